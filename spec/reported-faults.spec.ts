// Faults that users report in other libraries of this kind. Those of scale are in dependability/,
// those of types in enumerable/*.types.ts, and the table of operators covers state and closing.
import { expect } from "chai";
import { ArgumentError, from, InvalidOperationError } from "truelinq";
import { expectElements, spy } from "./support/assertions.js";
import { identity } from "./support/data.js";
import { opaque } from "./support/source-kinds.js";

const FALSY = [0, -0, false, "", null, undefined, NaN, 0n];

/** For each keyed operator: how many different keys it finds among those given. */
const KEY_COUNTERS: Record<string, (keys: unknown[]) => number> = {
  distinct: (keys) => from(keys).distinct().count(),
  distinctBy: (keys) => from(keys).distinctBy(identity).count(),
  union: (keys) => from(keys).union(keys).count(),
  unionBy: (keys) => from(keys).unionBy(keys, identity).count(),
  intersect: (keys) => from(keys).intersect(keys).count(),
  intersectBy: (keys) => from(keys).intersectBy(keys, identity).count(),
  except: (keys) => from(keys).except([]).count(),
  exceptBy: (keys) => from(keys).exceptBy([], identity).count(),
  groupBy: (keys) => from(keys).groupBy(identity).count(),
  countBy: (keys) => from(keys).countBy(identity).count(),
  aggregateBy: (keys) => from(keys).aggregateBy(identity, 0, identity).count(),
  toLookup: (keys) => from(keys).toLookup(identity).size,
  toHashSet: (keys) => from(keys).toHashSet().size,
};

/** Expects every keyed operator to take the first and third key as one, and the second as another. */
function expectOddOneOut(key: unknown, different: unknown, same: unknown): void {
  for (const [name, count] of Object.entries(KEY_COUNTERS)) {
    expect(count([key, different, same]), name).to.equal(2);
  }
  for (const join of ["join", "leftJoin", "rightJoin", "fullJoin"]) {
    const rows = from([key])[join]([different, same], identity, identity);
    const matched = rows.where((pair) => !pair.includes(undefined));
    expect(matched.toArray(), join).to.eql([[key, same]]);
  }
  expect(from([key]).groupJoin([different, same], identity, identity).single().count()).to.equal(1);
  expect([from([key]).contains(same), from([key]).contains(different)]).to.eql([true, false]);
  expect(from([key]).sequenceEqual([same])).to.equal(true);
  expect(from([key]).sequenceEqual([different])).to.equal(false);
  expect(from([key, different]).toDictionary(identity).get(same)).to.eql(key);
  expect(() => from([key, same]).toDictionary(identity)).to.throw(ArgumentError);
}

describe("faults reported in other libraries", () => {
  it("keeps a falsy fallback or seed", () => {
    const none = from([]);
    for (const value of FALSY) {
      for (const method of ["firstOrDefault", "lastOrDefault", "singleOrDefault"]) {
        expect(from([7])[method]((n) => n > 9, value)).to.eql(value);
        expect(none[method](value)).to.eql(value);
      }
      expectElements(none.defaultIfEmpty(value), [value]);
      expect(from([7]).aggregate(value, identity)).to.eql(value);
      expectElements(from([7, 7]).aggregateBy(identity, value, identity), [[7, value]]);
    }
  });

  it("never takes a falsy element for none", () => {
    for (const value of FALSY) {
      for (const query of [from([value]), from(opaque([value]))]) {
        for (const method of ["first", "last", "single"]) {
          expect(query[method]()).to.eql(value);
          expect(query[method](() => true)).to.eql(value);
          expect(query[`${method}OrDefault`]("none")).to.eql(value);
        }
        expect([query.elementAt(0), query.minBy(() => 1)]).to.eql([value, value]);
        expect([query.any(), query.contains(value), query.count()]).to.eql([true, true, 1]);
        expect(query.append(7).aggregate(identity)).to.eql(value);
        expect(() => query.append(7).single()).to.throw(InvalidOperationError);
        for (const kept of [
          query.defaultIfEmpty("none"),
          query.append(7).skipLast(1),
          query.takeLast(1),
          query.memoize(),
          query.distinct(),
          query.order().take(1),
          query.chunk(2).selectMany(identity),
          query.zip(query, identity),
          query.groupBy(identity).select((group) => group.key),
        ]) {
          expectElements(kept, [value]);
        }
      }
    }
  });

  it("drops duplicates in the By set operators", () => {
    const words = from(["ox", "elk", "yak"]);
    const length = (word: string) => word.length;
    expectElements(words.exceptBy([2], length), ["elk"]);
    expectElements(words.intersectBy([3, 3], length), ["elk"]);
    expectElements(words.unionBy(["ai", "lion", "puma"], length), ["ox", "elk", "lion"]);
  });

  it("does not count null as 0", () => {
    const numbers = from([3, null, 9, undefined]);
    expect([numbers.sum(), numbers.average(), numbers.min()]).to.eql([12, 6, 3]);
    expect([from([-3, null]).max(), numbers.minBy(identity)]).to.eql([-3, 3]);
  });

  it("never hands out an array that it or its source goes on using", () => {
    const array = [1, 2];
    const source = from(array);
    const group = source.toLookup(() => 0).get(0);
    for (const query of [source, source.skip(0), source.order(), source.memoize(), group]) {
      query.toArray().push(9);
      query.toList().push(9);
      query.chunk(5).first().push(9);
      expectElements(query, [1, 2]);
    }
    expect(array).to.eql([1, 2]);
  });

  it("does not read a spent iterator as empty", () => {
    const keys = from(new Map([["a", 1]]).keys());
    expect(keys.count()).to.equal(1);
    expect(() => keys.count()).to.throw(InvalidOperationError);
  });

  it("evaluates no more than the first element needs", () => {
    for (const method of ["select", "selectMany", "where", "takeWhile", "distinctBy"]) {
      const callback = spy((n) => [n]);
      from([1, 2, 3])[method](callback).first();
      expect(callback.calls, method).to.have.length(1);
    }
  });

  it("pulls twice for take(2), and then runs a generator's finally once", () => {
    const log = [];
    function* endless() {
      try {
        for (;;) yield log.push("pull");
      } finally {
        log.push("finally");
      }
    }
    expect(from(endless()).take(2).toArray()).to.eql([1, 2]);
    expect(log).to.eql(["pull", "pull", "finally"]);
  });

  it("compares composite keys by value", () => {
    expectOddOneOut({ r: "n", y: 1 }, { r: "s", y: 1 }, { y: 1, r: "n" });
  });

  it("keeps apart composite keys that would print alike", () => {
    expectOddOneOut(["a,b", "c"], ["a", "b,c"], ["a,b", "c"]);
    expectOddOneOut({ "a,b": 1, c: 1 }, { a: 1, "b,c": 1 }, { "a,b": 1, c: 1 });
  });

  it("takes equal Dates as one key", () => {
    expectOddOneOut(new Date(5), new Date(9), new Date(5));
  });

  it("does not turn keys into strings", () => {
    expectOddOneOut(1, "1", 1);
    expectOddOneOut([1], ["1"], [1]);
    expectElements(
      from([1, "1", 1])
        .groupBy(identity)
        .select((group) => group.key),
      [1, "1"],
    );
  });

  it("keeps keys clear of the prototype", () => {
    expectOddOneOut("__proto__", "valueOf", "__proto__");
    const row = (n: number) => JSON.parse(`{ "__proto__": ${n}, "constructor": 1, "equals": 1 }`);
    expectOddOneOut(row(1), row(2), row(1));
  });

  it("matches NaN with NaN", () => {
    expectOddOneOut(NaN, 4, NaN);
    expectOddOneOut([NaN], [4], [NaN]);
  });

  it("sorts numbers as numbers", () => {
    expectElements(from([10, 9, 2]).order(), [2, 9, 10]);
    expect([from([10, 9]).min(), from([10, 9]).max()]).to.eql([9, 10]);
  });

  it("sorts nulls first, undefined among them", () => {
    const letters = from(["m", null, "c", undefined, "h"]);
    expectElements(letters.order(), [null, undefined, "c", "h", "m"]);
    expectElements(letters.orderDescending(), ["m", "h", "c", null, undefined]);
  });

  it("sorts capitals and accents where a person looks for them", () => {
    const words = from(["pear", "Zest", "Éclair", "apple"]);
    expectElements(words.order(), ["apple", "Éclair", "pear", "Zest"]);
    expect([words.min(), words.max()]).to.eql(["apple", "Zest"]);
  });

  it("lets every thenBy count, in turn", () => {
    const sorted = from(["b11", "a23", "a19", "a21"])
      .orderBy((code) => code[0])
      .thenBy((code) => code[1])
      .thenBy((code) => code[2]);
    expectElements(sorted, ["a19", "a21", "a23", "b11"]);
  });

  it("does not join on null keys", () => {
    expectElements(from([1, 2, null]).leftJoin([2, null], identity, identity), [
      [1, undefined],
      [2, 2],
      [null, undefined],
    ]);
  });

  it("does not take a promise for true", () => {
    expect(() => from([1, 2]).where(async (n) => n > 1)).to.throw(ArgumentError, "fromAsync");
  });
});
