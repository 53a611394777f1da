// The edges of what a query hides: each case has a near neighbour that must come out differently.
import Big from "big.js";
import { expect } from "chai";
import { observable } from "mobx";
import { ArgumentError, from, InvalidOperationError } from "truelinq";
import { Query } from "truelinq/query";
import { open } from "./held.js";

const PIN = "s3cret";

const omitted = (text: string, row: unknown, base = open) =>
  base.selectFields(text).run([row]).single();
const asJSON = (text: string, row: unknown) => JSON.parse(JSON.stringify(omitted(text, row)));

/** The shape of MikroORM's `Collection`. */
const collection = (items?: { toJSON?(): object }[]) =>
  new (class {
    isInitialized = () => items !== undefined;
    getItems = () => items;
    [Symbol.iterator] = () => items!.values();
  })();

describe("another appearance of a row", () => {
  it("needs an id, however alike the rest is", () => {
    for (const id of [{}, { id: null }]) {
      const twin = { ...id, pin: PIN };
      const holder = { toJSON: () => ({ twin }) };
      expect(asJSON("-pin", { ...twin, holder })).to.eql({ ...id, holder: { twin } });
    }
  });

  it("is not an instance of another class, unless its JSON is a plain copy", () => {
    class Card {
      id = 1;
      pin = PIN;
    }
    class Snapshot {
      toJSON = () => ({ id: 1, pin: PIN });
    }
    const row = { id: 1, pin: PIN, card: new Card(), snapshot: new Snapshot() };
    expect(asJSON("-pin", row)).to.eql({ id: 1, card: { id: 1, pin: PIN }, snapshot: { id: 1 } });
  });

  it("may hold methods, and values as the row's JSON masks them", () => {
    class User {
      id = 1;
      pin = PIN;
      toJSON = () => ({ id: 1, pin: "****", copy: { id: 1, pin: "****", save() {} } });
    }
    expect(asJSON("-pin", new User())).to.eql({ id: 1, copy: { id: 1 } });
  });

  it("is known by the instance that a toJSON made it from", () => {
    class User {
      pin = PIN;
      _boss?: User;
      friends?: Iterable<User>;
      toJSON(): object {
        const friends = this.friends && [...this.friends].map((friend) => friend.toJSON());
        return { pin: this.pin, boss: this._boss?.toJSON(), friends };
      }
    }
    for (const friends of [new Set([new User()]), collection([new User()])]) {
      const row = Object.assign(new User(), { _boss: new User(), friends });
      expect(asJSON("-pin", row)).to.eql({ boss: {}, friends: [{}] });
    }
  });

  it("loses the path that an omitted public name stands for, and no other", () => {
    const base = Query.of({ allow: { id: "id", code: "pin", pin: "pin", copy: "copy" } });
    const fields = { id: 1, pin: PIN, code: PIN };
    expect(omitted("-code", { ...fields, copy: fields }, base)).to.eql({
      id: 1,
      pin: PIN,
      copy: { id: 1, code: PIN },
    });
  });
});

describe("the field behind an omitted one", () => {
  it("goes from a plain object only if a getter stands before it", () => {
    const backed = {
      _pin: PIN,
      get pin() {
        return this._pin;
      },
    };
    expect(omitted("-pin", backed)).to.eql({});
    expect(omitted("-pin", { pin: 1, _pin: 2 })).to.eql({ _pin: 2 });
  });

  it("goes from a store that a getter reads, and not from an object beside it", () => {
    class Model {
      _state = { pin: PIN, name: "Ann" };
      defaults = { pin: "0000" };
      get pin() {
        return this._state.pin;
      }
    }
    expect(asJSON("-pin,-absent", new Model())).to.eql({
      _state: { name: "Ann" },
      defaults: { pin: "0000" },
    });
  });

  it("goes from the array in which a collection keeps its elements", () => {
    class Bag {
      label = "spare";
      items = [{ id: 1, pin: PIN, label: "a" }];
      [Symbol.iterator]() {
        return this.items.values();
      }
    }
    const row = { bag: new Bag() };
    expect(asJSON("-bag.pin,-bag.label", row)).to.eql({ bag: { items: [{ id: 1 }] } });
    expect(asJSON("-bag.label", row)).to.eql({ bag: { items: row.bag.items } });
  });

  it("goes from an ORM's inner copy, in an entity that was spread", () => {
    const spread = { $__: {}, _doc: { name: "Ann", pin: PIN }, other: { pin: 1 } };
    expect(asJSON("-pin", spread)).to.eql({ _doc: { name: "Ann" }, other: { pin: 1 } });
    expect(omitted("-pin", { _doc: { pin: 1 } })).to.eql({ _doc: { pin: 1 } });
  });
});

describe("a getter beside an omitted field", () => {
  class Account {
    #pin = PIN;
    cards = [{ pin: "1" }, { pin: "2" }];
    get pin() {
      return this.#pin;
    }
    get firstPin() {
      return this.cards[0].pin;
    }
    get secondPin() {
      return this.cards[1].pin;
    }
    get wrapped() {
      return { deep: [this.cards] };
    }
  }

  it("is gone if it is the omitted field, though JSON never showed it", () => {
    expect("pin" in (omitted("-pin", new Account()) as object)).to.equal(false);
  });

  it("gives what it holds less the omitted part", () => {
    class Safe {
      #owner = { name: "Ann", pin: PIN };
      get owner() {
        return this.#owner;
      }
    }
    expect((omitted("-owner.pin", new Safe()) as Safe).owner).to.eql({ name: "Ann" });
  });

  it("is left out only if it reads the omitted element, or holds it", () => {
    const text = "firstPin,secondPin,wrapped,-cards.1.pin";
    expect(omitted(text, new Account())).to.eql({ firstPin: "1" });
  });
});

describe("an omission that leads through a collection", () => {
  const item = (id: number) => ({ id, pin: PIN });

  it("reaches the values of a Map that a selection reads", () => {
    const byName = new Map([
      ["a", item(1)],
      ["b", item(2)],
    ]);
    expect(asJSON("byName(id,pin),-byName.pin", { byName })).to.eql({
      byName: [{ id: 1 }, { id: 2 }],
    });
    expect(asJSON("byName.id,-byName.a", { byName })).to.eql({ byName: [{ id: 2 }] });
  });

  it("reaches a Map whose JSON lists its entries, by key and by field", () => {
    const byName = observable.map({ a: item(1), b: item(2) });
    expect(asJSON("-byName.a,-byName.pin", { byName })).to.eql({ byName: [["b", { id: 2 }]] });
  });

  it("keeps to the JSON of a collection that has its own", () => {
    const masked = Object.assign(new Map([["a", { ...item(1), hash: "x" }]]), {
      toJSON: () => ({ a: item(1) }),
    });
    const { byName } = omitted("-byName.pin", { byName: masked }) as { byName: unknown };
    expect(byName).to.eql({ a: { id: 1 } });
  });

  it("gives an array for a Set, and counts the places of any other iterable", () => {
    const { set } = omitted("-set.pin", { set: new Set([item(1)]) }) as { set: unknown };
    expect(set).to.eql([{ id: 1 }]);
    const bag = { [Symbol.iterator]: () => [item(1), item(2), item(3)].values() };
    const result = omitted("-bag.0,-bag.2.pin", { bag }) as { bag: Iterable<unknown> };
    expect([...result.bag]).to.eql([undefined, item(2), { id: 3 }]);
  });

  it("reads a query once, though it loses nothing", () => {
    const result = omitted("-items.pin", { items: from([{ id: 1 }].values()) });
    expect(JSON.stringify(result)).to.equal('{"items":[{"id":1}]}');
  });

  it("leaves no null in JSON for an element that goes whole", () => {
    const links = [new URL(`https://ann:${PIN}@example.com`), undefined, 1];
    expect(asJSON("-links.password", { links })).to.eql({ links: [null, 1] });
  });

  it("shares what no path leads into", () => {
    const kept = {
      promise: Promise.resolve(),
      bytes: Buffer.of(1),
      list: { toJSON: () => [{ id: 2 }] },
      plain: { inner: { id: 2 } },
    };
    const result = omitted("-pin,-plain.inner.pin", { ...kept, pin: PIN }) as typeof kept;
    for (const [name, value] of Object.entries(kept)) expect(result[name], name).to.equal(value);
  });
});

describe("what an ORM has not loaded", () => {
  it("is left out of a result", () => {
    const row = { id: 1, books: collection() };
    for (const allow of [["id", "books.title"], { id: "id", "read.name": "books.title" }]) {
      expect(Query.of({ allow }).run([row]).single()).to.eql({ id: 1 });
    }
  });

  it("makes a scope throw, where a null would show the row", () => {
    const id = new (class {
      _bsontype = "ObjectId";
      toHexString = () => "ab";
    })();
    const shown = (path: string, author: unknown) => () =>
      Query.of({ scope: { path, op: "!=", value: true } }).matches({ author });
    for (const author of [Promise.resolve(), collection()]) {
      expect(shown("author", author)).to.throw(InvalidOperationError, "is not loaded");
    }
    for (const author of [Promise.resolve(), collection(), id]) {
      expect(shown("author.blocked", author)).to.throw(InvalidOperationError, "is not loaded");
    }
  });
});

describe("a scope that hides a value in two types", () => {
  const shown = (value: unknown[], x: unknown) =>
    Query.of({ scope: { path: "x", op: "not in", value } as never }).matches({ x });

  it("takes a decimal for any number or text, but not for a boolean", () => {
    for (const held of [1, 1n, "1.0"]) expect(shown([Big(1)], held)).to.equal(false);
    expect(() => shown([Big(1)], true)).to.throw(InvalidOperationError, "give it the same type");
  });

  it("hides a Date that is listed beside its text", () => {
    expect(shown([new Date(0).toJSON(), new Date(0)], new Date(0))).to.equal(false);
  });
});

describe("a flat row", () => {
  it("makes a caller's path throw, but not a name that it lacks", () => {
    const row = { "author.name": "Ann" };
    expect(() => open.where("author.name", "=", "Ann").matches(row)).to.throw("spelt with dots");
    expect(open.where("author", "=", null).matches(row)).to.equal(true);
  });
});

describe("public names that are nested", () => {
  const row = { id: 1, job: { team: "red", pay: 9 }, home: { team: "hidden", city: "Oslo" } };
  const shown = (allow: Record<string, string>, of: object = row) =>
    Query.of({ allow }).run([of]).single();

  it("each read their own path, whichever parents those have", () => {
    expect(shown({ "home.city": "home.city", "home.team": "job.team" })).to.eql({
      home: { city: "Oslo", team: "red" },
    });
    expect(shown({ "job.team": "job.team", "job.id": "id" })).to.eql({
      job: { team: "red", id: 1 },
    });
    expect(shown({ "job.team": "job.team", "job.pay": "job.team" })).to.eql({
      job: { team: "red", pay: "red" },
    });
  });

  it("make one object where any of them picks from a list", () => {
    const allow = { "tags.first": "list.0.name", "tags.names": "list.name" };
    expect(shown(allow, { list: [{ name: "a" }, { name: "b" }] })).to.eql({
      tags: { first: "a", names: ["a", "b"] },
    });
  });
});

describe("what a query selects", () => {
  it("has no element after the last index that it names", () => {
    expect(omitted("items.0", { items: [1, 2] })).to.eql({ items: [1] });
  });

  it("is among its paths, less each omission", () => {
    expect(open.selectFields("a,b,c,-a,-b").paths()).to.eql(["c"]);
  });

  it("keeps its declared type after a grouping", () => {
    const groups = Query.of({ types: { a: "number" } }).groupBy(["a"], { n: "count" });
    for (const name of ["a", "n"] as const) {
      expect(() => groups.where(name, "=", "1" as never)).to.throw(ArgumentError, "holds number");
    }
  });
});
