// The routes by which an omitted field could come back. tooling/consumers/orms tries real entities.
import { inspect } from "node:util";
import { expect } from "chai";
import { makeAutoObservable, observable } from "mobx";
import { InvalidOperationError } from "truelinq";
import { Query } from "truelinq/query";
import { open } from "./held.js";

const PIN = "s3cret";
const omitted = (text: string, row: unknown) => open.selectFields(text).run([row]).single();

describe("an omitted field", () => {
  const ROWS: Record<string, () => object> = {
    "a getter that reads it": () =>
      new (class {
        name = "Ann";
        pin = PIN;
        get hint() {
          return this.pin.slice(0, 2);
        }
        get everything() {
          return { ...this };
        }
      })(),
    "a plain object's getter": () => ({
      name: "Ann",
      pin: PIN,
      get hint() {
        return this.pin.length;
      },
    }),
    "a getter over a closure": () => ({
      name: "Ann",
      pin: PIN,
      get login() {
        return `Ann:${PIN}`;
      },
    }),
    "a getter over a private field": () =>
      new (class {
        #data = { name: "Ann", pin: PIN };
        get name() {
          return this.#data.name;
        }
        get pin() {
          return this.#data.pin;
        }
        get raw() {
          return this.#data;
        }
      })(),
    "a backing field": () =>
      new (class {
        name = "Ann";
        _pin = PIN;
        get pin() {
          return this._pin;
        }
        get hint() {
          return this._pin[0];
        }
      })(),
    "a copy kept for changes": () =>
      new (class {
        name = "Ann";
        pin = PIN;
        _history = [{ before: { pin: PIN } }];
      })(),
    "a toJSON over private fields": () =>
      new (class {
        #pin = PIN;
        toJSON() {
          return { name: "Ann", pin: this.#pin };
        }
      })(),
    "an observable's computed value": () =>
      makeAutoObservable({
        name: "Ann",
        pin: PIN,
        get login() {
          return `Ann:${this.pin}`;
        },
      }),
  };
  for (const [route, make] of Object.entries(ROWS)) {
    it(`does not come back through ${route}`, () => {
      expect(omitted("-pin", make())).to.eql({ name: "Ann" });
      for (const path of [
        "hint",
        "login",
        "raw.pin",
        "everything.pin",
        "_pin",
        "_history.before.pin",
      ]) {
        const result = omitted(`${path},-pin`, make());
        expect(inspect(result, { depth: 9 }), path).not.to.match(/hint|s3/);
      }
    });
  }

  it("leaves the object in which a class stores its fields", () => {
    class Model {
      attributes = { name: "Ann", pin: PIN };
      get pin() {
        return this.attributes.pin;
      }
      get hint() {
        return this.attributes.pin[0];
      }
    }
    expect(omitted("-pin", new Model())).to.eql({ attributes: { name: "Ann" } });
  });

  it("does not come back through a getter of a parent", () => {
    class Worker {
      jobs = [{ team: "red", pay: 30 }];
      get team() {
        return this.jobs[0].team;
      }
      get yearly() {
        return this.jobs[0].pay * 12;
      }
      get job() {
        return this.jobs[0];
      }
    }
    expect(omitted("-jobs.pay", new Worker())).to.eql({ jobs: [{ team: "red" }], team: "red" });
  });

  it("leaves every kind of collection", () => {
    class Bag {
      #items = [{ id: 1, pin: PIN }];
      *[Symbol.iterator]() {
        yield* this.#items;
      }
    }
    const item = { id: 1, pin: PIN };
    for (const items of [new Set([item]), new Bag(), [item].values()]) {
      expect(omitted("-items.pin", { items })).to.eql({ items: [{ id: 1 }] });
    }
    const byId = new Map<unknown, unknown>([
      [1, item],
      ["pin", PIN],
    ]);
    expect(omitted("-byId.pin", { byId })).to.eql({ byId: new Map([[1, { id: 1 }]]) });
    expect(omitted("-byId.1,-byId.pin", { byId })).to.eql({ byId: new Map() });
    expect(omitted("items.id,-items.pin", { items: new Bag() })).to.eql({ items: [{ id: 1 }] });
    expect(omitted("-later.pin", { later: Promise.resolve(item) })).to.eql({});
  });

  it("leaves a URL, and the text that spells it", () => {
    const result = omitted("-link.password", { link: new URL(`https://ann:${PIN}@example.com`) });
    expect(JSON.stringify(result)).to.contain("example.com").and.not.to.contain(PIN);
  });

  it("does not come back through a link to its row", () => {
    const row = { id: 1, pin: PIN, books: [] as object[], tags: new Set<object>() };
    row.books.push({ title: "Dune", author: row }, { title: "Emma", author: { id: 1, pin: PIN } });
    row.tags.add({ toJSON: () => ({ by: row }) });
    expect(omitted("-pin", row)).to.eql({
      id: 1,
      books: [
        { title: "Dune", author: { id: 1 } },
        { title: "Emma", author: { id: 1 } },
      ],
      tags: [{ by: { id: 1 } }],
    });
    expect(omitted("-pin,-id,-tags", row)).to.eql({
      books: [{ title: "Dune" }, { title: "Emma", author: {} }],
    });
    expect(omitted("books.author(id,pin),-pin", row)).to.eql({
      books: [{ author: { id: 1 } }, { author: { id: 1 } }],
    });
    const listed = Query.of({ allow: { code: "pin", works: "books" } }).selectFields("-code");
    expect(JSON.stringify(listed.run([row])))
      .to.contain("Dune")
      .and.not.to.contain(PIN);
  });

  it("does not come back through a link that is private, or not enumerable", () => {
    const row = { id: 1, pin: PIN, parts: [] as object[] };
    class Part {
      kind = "a";
      get owner() {
        return row;
      }
    }
    row.parts.push(new Part(), Object.defineProperty({ kind: "b" }, "owner", { value: row }));
    const [first, second] = (omitted("-pin", row) as typeof row).parts;
    expect(first).to.eql({ kind: "a", owner: { id: 1 } });
    expect(second).not.to.have.property("owner");
  });

  it("leaves the other rows of its class that a row links to", () => {
    class User {
      pin = PIN;
      constructor(readonly manager?: User) {}
    }
    expect(omitted("-pin", new User(new User()))).to.eql({ manager: {} });
  });

  it("is not taken for another field of the same name or value", () => {
    const address = { zip: "0150" };
    const row = {
      id: 1,
      name: "Oslo",
      billing: address,
      shipping: address,
      team: { id: 1, name: "red" },
    };
    expect(omitted("-name,-billing.zip", row)).to.eql({
      id: 1,
      billing: {},
      shipping: address,
      team: row.team,
    });
    expect(omitted("-a", observable({ a: "same", b: "same" }))).to.eql({ b: "same" });
    class Player {
      _name = "Ann";
      _team = { name: "red" };
      get name() {
        return this._name;
      }
      get team() {
        return this._team;
      }
    }
    expect(omitted("team,-name", new Player())).to.eql({ team: { name: "red" } });
  });

  it("leaves alone what has nothing to lose, and reads no iterator for it", () => {
    const kept = {
      tags: new Set([{}]),
      byId: new Map([[1, {}]]),
      rest: [1].values(),
      bytes: Uint8Array.of(1),
    };
    const result = omitted("-pin", { ...kept, pin: PIN }) as typeof kept;
    for (const [name, value] of Object.entries(kept)) expect(result).to.have.property(name, value);
    expect([...result.rest]).to.eql([1]);
  });

  it("can be a list's length", () => {
    expect(omitted("items.length,-items.length", { items: [1] })).to.eql({ items: {} });
  });

  it("is an error in a row that links too deep to look through", () => {
    const chain = Array.from({ length: 600 }).reduce((next) => ({ next }), {});
    expect(() => omitted("-pin", chain)).to.throw(InvalidOperationError, "500 objects deep");
  });
});
