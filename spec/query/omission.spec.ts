// The routes by which an omitted field could come back. tooling/consumers/orms tries real entities.
import { inspect } from "node:util";
import { expect } from "chai";
import { observable } from "mobx";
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
    "a toJSON over private fields": () =>
      new (class {
        #pin = PIN;
        toJSON() {
          return { name: "Ann", pin: this.#pin };
        }
      })(),
  };
  for (const [route, make] of Object.entries(ROWS)) {
    it(`does not come back through ${route}`, () => {
      expect(omitted("-pin", make())).to.eql({ name: "Ann" });
      for (const path of ["hint", "everything.pin", "_pin"]) {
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
    const result = omitted("-jobs.pay", new Worker()) as Worker;
    expect(JSON.stringify(result)).to.equal('{"jobs":[{"team":"red"}]}');
    expect([result.team, result.yearly, result.job]).to.eql(["red", undefined, undefined]);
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
      const result = omitted("-items.pin", { items }) as { items: Iterable<object> };
      expect(JSON.stringify(result)).to.equal('{"items":{}}');
      expect([...result.items]).to.eql([{ id: 1 }]);
    }
    expect(JSON.stringify(omitted("-items.0", { items: new Set([PIN]) }))).to.equal('{"items":{}}');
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
    expect(result).to.eql({});
  });

  it("does not come back through a link to its row", () => {
    const row = { id: 1, pin: PIN, books: [] as object[], tags: [] as object[] };
    row.books.push({ title: "Dune", author: row }, { title: "Emma", author: { id: 1, pin: PIN } });
    row.tags.push({ toJSON: () => ({ by: row }) });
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
