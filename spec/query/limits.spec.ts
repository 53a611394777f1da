import { expect } from "chai";
import fc from "fast-check";
import { ArgumentError } from "truelinq";
import { Query, type Criterion } from "truelinq/query";
import { check, times } from "../support/data.js";
import { storedQueries } from "./arbitraries.js";

const open = Query.of({ allow: "*" });
const test: Criterion = { path: "a", op: "=", value: 1 };
const names = (count: number) => times(count, (n) => `f${n}`);
const nest = (count: number, wrap: (inner: Criterion) => Criterion) =>
  times(count, Number).reduce(wrap, test);

describe("the limits of a query", () => {
  const limits: [number, string, (count: number) => Query<unknown>][] = [
    [32, "levels of nesting", (n) => open.where(nest(n - 1, (not) => ({ not })))],
    [8, "levels of subqueries", (n) => open.where(nest(n, (any) => ({ path: "a", any })))],
    [1000, "conditions", (n) => open.where(test).where({ or: times(n - 2, () => test) })],
    [1000, "conditions", (n) => open.search("a", names(n))],
    [10_000, "values", (n) => open.where(test).orderBy("a", { rank: times(n - 1, Number) })],
    [32, "sort keys", (n) => open.orderBy("a").sortBy(names(n - 1).join())],
    [1000, "selected fields", (n) => open.selectFields(names(n).join())],
    [10_000, "characters of text", (n) => open.where("a", "=", "x".repeat(n))],
    [10_000, "characters of text", (n) => open.sortBy("a".padEnd(n))],
    [1000, "digits in a bigint", (n) => open.where("a", "=", -(10n ** BigInt(n - 1)))],
    [1_000_000, "characters of JSON", (n) => open.withJSON('{"version":1}'.padEnd(n))],
  ];
  for (const [most, what, build] of limits) {
    it(`allow ${most} ${what}, stored and read back too, and no more`, () => {
      const json = build(most).toJSON();
      expect(open.withJSON(json).toJSON()).to.eql(json);
      expect(() => build(most + 1)).to.throw(ArgumentError, `limited to ${most} ${what}`);
    });
  }

  it("stop input that could never be read to its end", () => {
    const cyclic = { not: test };
    cyclic.not = cyclic;
    const calls = [
      () => open.where(cyclic),
      () => open.where(nest(30, (inner) => ({ and: [inner, inner, inner] }))),
      () => open.where("a", "in", new Array(2 ** 32 - 1)),
      () => open.selectFields("a(".repeat(5000)),
      () => open.withJSON(`{"version":1,"where":[${'{"not":'.repeat(9999)}1${"}".repeat(9999)}]}`),
    ];
    for (const call of calls) expect(call).to.throw(ArgumentError, "limited to");
  });
});

describe("random input", () => {
  const bases = [
    open,
    Query.of({ allow: { a: "x", "b.a": "y.z", "b.0": "y.0", "a b": "z" }, maxTake: 9 }),
  ];

  /** Each input gives an ArgumentError, or a query that can be stored. Both must be common. */
  function fuzz<T>(
    inputs: fc.Arbitrary<T>,
    read: (base: Query<unknown>, input: T) => Query<unknown>,
  ) {
    const counts = { read: 0, refused: 0 };
    const property = fc.property(fc.constantFrom(...bases), inputs, (base, input) => {
      let query;
      try {
        query = read(base, input);
      } catch (error) {
        if (!(error instanceof ArgumentError)) throw error;
        return void counts.refused++;
      }
      counts.read++;
      expect(base.withJSON(JSON.stringify(query)).cacheKey()).to.equal(query.cacheKey());
    });
    check(property, 2000);
    expect(Math.min(counts.read, counts.refused)).to.be.above(100);
  }

  const token = fc.constantFrom(..."aaAbb0,,.()*-+ \\\n\0\ud83d", " desc", "length", "__proto__");
  const text = fc.oneof(fc.string({ unit: token, maxLength: 8 }), fc.string({ unit: "binary" }));

  it("gives sortBy a query or an ArgumentError", () => {
    fuzz(text, (base, input) => base.sortBy(input));
  });

  it("gives selectFields a query or an ArgumentError", () => {
    fuzz(text, (base, input) => base.selectFields(input));
  });

  it("gives withJSON a query or an ArgumentError", () => {
    const fields = { a: [1, { $bigint: "1" }, { $date: "2020-01-01T00:00:00Z" }], "a b": ["x"] };
    const valid = storedQueries({ fields, lists: { b: { fields } } }, ["a", "b", "b.a"]);
    const junk = fc.oneof(fc.jsonValue({ maxDepth: 2 }), text);
    const damaged = fc.tuple(valid, fc.nat(40), junk).map(([json, place, replacement]) => {
      let seen = 0;
      return JSON.stringify(json, (_, value) => (seen++ === place ? replacement : value));
    });
    const cut = fc.tuple(damaged, fc.nat(200)).map(([json, end]) => json.slice(0, end));
    fuzz(fc.oneof(damaged, damaged, cut), (base, input) => base.withJSON(input));
  });
});
