import { expect } from "chai";
import { ArgumentError } from "truelinq";
import { Query } from "truelinq/query";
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
