import { expect } from "chai";
import { Decimal } from "decimal.js";
import { ArgumentError } from "truelinq";
import { Query } from "truelinq/query";
import { idsOf, people, type Person } from "./people.js";

const operators = {
  multipleOf: (held: number, value: number) => held % value === 0,
  between: (held: number, [least, most]: number[]) => held >= least && held <= most,
};
const base = Query.of<Person>({ allow: "*", operators });

describe("an operator of one's own", () => {
  it("filters, in a scope, a subquery and a grouping too", () => {
    expect(idsOf(base.where("age", "between", [17, 30]))).to.eql([2, 4, 5]);
    const round = { path: "total", op: "multipleOf", value: 100 } as const;
    expect(idsOf(base.where({ path: "orders", any: round }))).to.eql([1, 5]);
    expect(
      idsOf(Query.of<Person>({ operators, scope: { ...round, path: "id", value: 2 } })),
    ).to.eql([2, 4]);
    expect(
      base.groupBy(["age"], { n: "count" }).where("n", "multipleOf", 2).total(people),
    ).to.equal(1);
  });

  it("is false on null without being called, so its not is true", () => {
    expect(idsOf(base.where({ not: { path: "age", op: "multipleOf", value: 10 } }))).to.eql([
      1, 2, 3,
    ]);
  });

  it("gets a decimal as its text, and a Date that it cannot change the query by", () => {
    const seen: unknown[] = [];
    const spy = Query.of({ operators: { spy: (_, value) => seen.push(value) > 0 } });
    const query = spy.where("x", "spy", [new Decimal("1.50"), new Date(5)]);
    query.matches({ x: 1 });
    expect(seen).to.eql([["1.5", new Date(5)]]);
    (seen[0] as Date[])[1].setTime(0);
    expect(JSON.stringify(query)).to.contain("00.005Z");
  });

  it("travels in format version 2, to a base that has it", () => {
    const json = base.where("age", "multipleOf", 10).toJSON();
    expect(json).to.eql({ version: 2, where: [{ path: "age", op: "multipleOf", value: 10 }] });
    expect(idsOf(base.withJSON(json))).to.eql([4, 5]);
    expect(() => Query.of({ allow: "*" }).withJSON(json)).to.throw('Unknown operator "multipleOf"');
  });

  it("shares a cache key only with the same function", () => {
    const keyOf = (multipleOf: typeof operators.multipleOf) =>
      Query.of({ operators: { multipleOf } }).where("x", "multipleOf", 2).cacheKey();
    expect(keyOf(operators.multipleOf)).to.equal(keyOf(operators.multipleOf));
    expect(keyOf(operators.multipleOf)).not.to.equal(keyOf(() => true));
  });

  it("must give a boolean", () => {
    const query = Query.of({ operators: { odd: (() => undefined) as never } }).where("x", "odd", 1);
    expect(() => query.matches({ x: 1 })).to.throw(/operator "odd".*a boolean/);
  });

  it("is refused when it is built in, badly named or no function", () => {
    const refused: [unknown, string][] = [
      [{ contains: () => true }, '"contains" cannot be replaced'],
      [{ "": () => true }, "1 to 64 characters"],
      [{ near: 1 }, "Expected a function"],
      [{ near: async () => true }, "async"],
      [null, "operators"],
    ];
    for (const [given, message] of refused) {
      expect(() => Query.of({ operators: given as never })).to.throw(ArgumentError, message);
    }
    expect(() => base.where("age", "toString", 1)).to.throw("Unknown operator");
    expect(() => base.where({ path: "age", op: "between", value: 1, ignoreCase: true })).to.throw(
      "no ignoreCase",
    );
  });
});
