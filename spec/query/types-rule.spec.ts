import { expect } from "chai";
import { Decimal } from "decimal.js";
import { ArgumentError } from "truelinq";
import { Query, type ValueType } from "truelinq/query";
import { Id, placesOf } from "./held.js";
import { idsOf, people, type Person } from "./people.js";

const typed = Query.of<Person>({
  allow: { id: "id", who: "name", years: "age", born: "born", orders: "orders" },
  types: { who: "string", years: "number", born: "date", "orders.total": "number" },
});
const filtered = (criterion: unknown) => typed.withJSON({ version: 1, where: [criterion] });

describe("the rule types", () => {
  it("refuses a value of another type at the call, under every operator", () => {
    const message = '"years" holds number, which cannot be compared with string';
    for (const op of ["=", "!=", "<", "<=", ">", ">=", "contains", "startsWith", "endsWith"]) {
      expect(() => filtered({ path: "YEARS", op, value: "30" })).to.throw(ArgumentError, message);
    }
    for (const op of ["in", "not in"]) {
      expect(() => filtered({ path: "years", op, value: [1, "30"] })).to.throw(
        ArgumentError,
        message,
      );
    }
    expect(() => typed.orderBy("years", { rank: ["30"] })).to.throw(ArgumentError, message);
    expect(() => typed.where("born", ">", "2020-01-31")).to.throw(ArgumentError, "holds date");
    expect(() => typed.where("years", "=", 30n)).to.throw(ArgumentError, "with bigint");
  });

  it("holds inside a subquery", () => {
    const any = { path: "total", op: "=", value: true };
    expect(() => filtered({ path: "orders", any })).to.throw(
      ArgumentError,
      '"orders.total" holds number',
    );
  });

  it("takes the type's own values, null, and a bigint as the bound of a number", () => {
    expect(idsOf(typed.where("years", "in", [17, null]))).to.eql([2, 3]);
    expect(idsOf(typed.where("years", ">", 30n))).to.eql([1]);
    expect(idsOf(typed.where("born", "<", new Date("1990-01-01")))).to.eql([1]);
    expect(typed.where("id", "=", "1").total(people)).to.equal(0);
  });

  it("leaves nothing below a field that has a type", () => {
    expect(() => typed.sortBy("who.length")).to.throw(ArgumentError, "unknown or not allowed");
    expect(() => typed.selectFields("orders(total(x))")).to.throw(ArgumentError, "not allowed");
    expect(() => filtered({ path: "who", any: { and: [] } })).to.throw(ArgumentError, "not a list");
    expect(() => Query.of({ types: { a: "date" } }).select("a.b")).to.throw(
      ArgumentError,
      /not allowed\. \(Parameter 'fields'\)$/,
    );
  });

  it("is part of the cache key", () => {
    expect(Query.of({ types: { a: "date" } }).cacheKey()).not.to.equal(Query.of().cacheKey());
  });

  it("refuses a field that is not allowed, an unknown type, and null", () => {
    const refused: [unknown, string][] = [
      [{ agee: "number" }, '"agee" is unknown or not allowed'],
      [{ age: "int" }, 'Unknown type "int"'],
      [null, "types"],
    ];
    for (const [types, message] of refused) {
      expect(() => Query.of({ allow: ["age"], types: types as never })).to.throw(
        ArgumentError,
        message,
      );
    }
  });
});

describe("a field's declared type", () => {
  const as = (x: ValueType) => Query.of({ types: { x } });

  it("holds for sorting, the default order included", () => {
    const held = ["100", "99", 99.5, "99.000000000000000000001", new Decimal(1), 7n];
    expect(placesOf(as("number").orderBy("x"), held)).to.eql([4, 5, 1, 3, 2, 0]);
    expect(placesOf(as("string").orderBy("x"), [99, 100])).to.eql([1, 0]);
    const renamed = Query.of({ allow: { p: "x" }, types: { p: "number" }, defaultOrder: "x" });
    expect([...renamed.run([{ x: "100" }, { x: "99" }])]).to.eql([{ p: "99" }, { p: "100" }]);
  });

  it("holds for filters and searches", () => {
    const cases: [ValueType, unknown, unknown[]][] = [
      ["number", 5, ["5.0", 5n, new Decimal(5)]],
      ["bigint", 5, ["5", 5, 5n]],
      ["string", "10", [10, 10n, new Id("10")]],
      ["boolean", true, [1, 1n, true]],
      ["date", new Date(3_600_000), ["1970-01-01 01:00:00", "1970-01-01T02:00+01:00", 3_600_000]],
    ];
    for (const [type, value, held] of cases) {
      expect(placesOf(as(type).where("x", "=", value as never), [...held, null]), type).to.eql([
        0, 1, 2,
      ]);
    }
    expect(placesOf(as("number").where("x", "contains", 3), [["3"], ["33"]])).to.eql([0]);
    expect(placesOf(as("number").search("90", ["x"]), ["1.90", "90"])).to.eql([1]);
  });

  it("leaves a bound in JSON as it was given", () => {
    expect(as("bigint").where("x", ">", 5).toJSON().where).to.eql([
      { path: "x", op: ">", value: 5 },
    ]);
  });

  it("holds in the scope", () => {
    const scope = { not: { path: "x", op: "=", value: 5 } } as const;
    expect(placesOf(Query.of({ types: { x: "number" }, scope }), ["5", "6"])).to.eql([1]);
  });

  it("is an error where a row holds something else", () => {
    const cases: [ValueType, unknown][] = [
      ["number", "five"],
      ["number", "1e9999"],
      ["bigint", 1.5],
      ["string", true],
      ["boolean", 2],
      ["date", "2021-02-30"],
      ["date", "soon"],
    ];
    for (const [type, held] of cases) {
      expect(() => placesOf(as(type).orderBy("x"), [held, held])).to.throw(
        ArgumentError,
        `"x" is declared as ${type}`,
      );
    }
  });
});
