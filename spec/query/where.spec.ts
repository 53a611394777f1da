import { expect } from "chai";
import { ArgumentError } from "truelinq";
import { field, Query, type Criterion } from "truelinq/query";
import { FILTERS } from "./filters.js";
import { idsOf, people, type Person } from "./people.js";

const all = Query.of<Person>();
const untyped = Query.of();

describe("Query#where", () => {
  for (const [title, criterion, ids] of FILTERS) {
    it(title, () => expect(idsOf(all.where(criterion))).to.eql(ids));
  }

  it("takes a path, a selector, a field or names", () => {
    const queries = [
      all.where("address.city", "=", "Oslo"),
      all.where((person) => person.address.city, "=", "Oslo"),
      all.where(field("address.city"), "=", "Oslo"),
      all.where(["address", "city"], "in", new Set(["Oslo"])),
    ];
    for (const query of queries) expect(idsOf(query)).to.eql([1, 4]);
  });

  it("ands each call on, and leaves the first query alone", () => {
    const thirty = all.where("age", "=", 30);
    expect(idsOf(thirty.where("active", "=", true))).to.eql([4]);
    expect(idsOf(thirty)).to.eql([4, 5]);
    expect(thirty).to.be.frozen;
  });

  it("keeps its own copy of what it is given", () => {
    const born = new Date("1996-01-31");
    const list = [born];
    const query = all.where("born", "in", list);
    born.setTime(0);
    list.length = 0;
    expect(idsOf(query)).to.eql([4, 5]);
  });

  it("has the core's equality and order", () => {
    const rows = [NaN, -0, 1, "1", 1n, undefined].map((x) => ({ x }));
    const found = (value: number | null) => untyped.where("x", "=", value).run(rows).toArray();
    expect([NaN, 0, 1, null].map(found)).to.eql([[rows[0]], [rows[1]], [rows[2]], [rows[5]]]);
    expect(idsOf(all.where("name", "<", "Cy"))).to.eql([1, 2]);
  });

  it("takes contains on a list as membership, and finds no text in a number", () => {
    expect(idsOf(all.where("orders.status", "contains", "open"))).to.eql([1, 4]);
    expect(idsOf(all.where("orders.status", "contains", "ope"))).to.eql([]);
    expect(untyped.where("age", "contains", "3").total(people)).to.equal(0);
  });

  it("takes a missing list as empty, and any iterable as a list", () => {
    const rows = [{}, { a: null }, { a: [null] }, { a: new Set([{ b: 1 }]) }];
    const test = { path: "b", op: "=", value: 2 } as const;
    expect(untyped.where({ path: "a", all: test }).run(rows).toArray()).to.eql(rows.slice(0, 3));
    expect(untyped.where({ path: "a", any: { not: test } }).total(rows)).to.equal(1);
  });

  it("names the field when the rows hold something that it cannot be tested as", () => {
    const faults: [Criterion, string][] = [
      [{ path: "age", op: "<", value: "9" }, '"age" holds number, which cannot be compared with'],
      [{ path: "orders.total", op: ">", value: 9 }, '"orders.total" is a list: use { path, any }'],
      [{ path: "address", all: { and: [] } }, '"address" is not a list'],
      [{ path: "name", any: { and: [] } }, '"name" is not a list'],
    ];
    for (const [criterion, message] of faults) {
      expect(() => untyped.where(criterion).total(people)).to.throw(ArgumentError, message);
    }
  });

  it("lets the error of a row's own code through", () => {
    const error = new RangeError("mine");
    const x = {
      get compareTo() {
        throw error;
      },
    };
    expect(() => untyped.where("x", "<", new Date(0)).matches({ x })).to.throw(error);
  });

  it("refuses a lambda, and points to run", () => {
    const lambda = ((person: Person) => person.active) as never;
    expect(() => all.where(lambda)).to.throw(ArgumentError, ".run(rows).where(…)");
    expect(() => all.where({ not: lambda })).to.throw(ArgumentError, ".run(rows).where(…)");
  });

  it("refuses bad input at the call, and names it", () => {
    const refused: [unknown[], string][] = [
      [["age", "==", 1], 'Unknown operator "=="'],
      [["age", 5, 1], "Unknown operator of type number"],
      [["age", 5], "a field, an operator and a value"],
      [["age", "in", 1], 'Expected an array for "age" in, but got number'],
      [["age", "=", [1]], 'Expected a single value for "age" ='],
      [["name", "endsWith", 1], 'Expected a string for "name" endsWith'],
      [["age", "=", { $gt: 1 }], "but got plain object"],
      [["age", "in", [() => 1]], "but got function"],
      [["born", "=", new Date(NaN)], "The Date is invalid"],
      [["age"], "Expected a criterion"],
      [[{}], "Expected a criterion"],
      [[{ some: [] }], 'Unknown key "some"'],
      [[{ and: [], or: [] }], 'Unknown key "or"'],
      [[{ and: {} }], "Expected an array"],
      [[{ or: new Array(1) }], "Expected a criterion"],
      [[{ path: "age", op: "=" }], 'The criterion has no "value"'],
      [[{ path: "a.constructor", op: "=", value: 1 }], '"constructor" is refused'],
    ];
    for (const [args, message] of refused) {
      expect(() => all.where(...(args as [never]))).to.throw(ArgumentError, message);
    }
  });
});

describe("Query#search", () => {
  it("finds the term in any of the fields, ignoring case", () => {
    expect(idsOf(all.search("B", ["name", (person) => person.address.city]))).to.eql([2, 5]);
  });

  it("folds case beyond ASCII, a final sigma too", () => {
    const rows = [{ a: "ÉCOLE" }, { a: "οδοσος" }];
    expect(["école", "ΟΔΟΣ"].map((term) => untyped.search(term, ["a"]).total(rows))).to.eql([1, 1]);
  });

  it("looks in the digits of numbers and in lists", () => {
    expect(idsOf(all.search("993", ["age", "balance"]))).to.eql([1]);
    expect(idsOf(all.search("OPE", ["orders.status"]))).to.eql([1, 4]);
  });

  it("filters nothing for a blank term", () => {
    for (const term of ["", " \t", null, undefined]) {
      expect(all.search(term, ["name"]).toJSON()).to.eql({ version: 1 });
    }
  });

  it("refuses a term that is not text, and an empty list of fields", () => {
    expect(() => all.search(5 as never, ["name"])).to.throw(ArgumentError, "term");
    expect(() => all.search("a", [])).to.throw(ArgumentError, "needs a field");
  });
});
