import { inspect } from "node:util";
import { expect } from "chai";
import {
  ArgumentError,
  ArgumentNullError,
  Comparer,
  Dictionary,
  Enumerable,
  from,
  HashSet,
  InvalidOperationError,
} from "truelinq";
import { expectElements, expectError, spy } from "../support/assertions.js";
import { identity } from "../support/data.js";
import { PolicedSource } from "../support/policed-source.js";

const ASYNC_HINT = 'Use fromAsync from "truelinq/async".';

describe("from", () => {
  it("takes any iterable", () => {
    expectElements(from(new Set([1, 2])), [1, 2]);
    expectElements(from(new Map([["a", 1]])), [["a", 1]]);
    expectElements(from(Float64Array.of(0.5, -0)), [0.5, -0]);
    expectElements(from(new URLSearchParams("a=1")), [["a", "1"]]);
    expectElements(Enumerable.from([1]), [1]);
  });

  it("reads a string by code point", () => {
    expectElements(from("a😀"), ["a", "😀"]);
    expect([from("a😀").count(), from("").count()]).to.eql([2, 0]);
  });

  it("gives a query back as it is", () => {
    const query = from([1]).order();
    expect(from(query)).to.equal(query);
    expect(query.asEnumerable()).to.equal(query);
  });

  it("calls a function once for each enumeration, and not before", () => {
    const factory = spy(() => [1, 2].values());
    const query = from(factory);
    expect(factory.calls).to.eql([]);
    expectElements(query, [1, 2]);
    expect(factory.calls).to.eql([[], []]);
  });

  it("iterates a function that is itself iterable", () => {
    const both = Object.assign(() => ["called"], { [Symbol.iterator]: () => ["read"].values() });
    expectElements(from(both), ["read"]);
  });

  it("obeys an array's own iterator", () => {
    const query = from(Object.assign([1, 2], { [Symbol.iterator]: () => [9].values() }));
    expectElements(query, [9]);
    expect([query.count(), query.last()]).to.eql([1, 9]);
  });

  it("says what to do with anything else", () => {
    const hint = "For an object, use Object.entries.";
    for (const [source, type, advice] of [
      [{ a: 1 }, "plain object", hint],
      [7, "number", hint],
      [Promise.resolve([]), "Promise", ASYNC_HINT],
      [{ async *[Symbol.asyncIterator]() {} }, "plain object", ASYNC_HINT],
    ]) {
      const message = `Expected an iterable, but got ${type}. (Parameter 'source') ${advice}`;
      expectError(() => from(source), ArgumentError, message);
    }
    const missing = "Value cannot be null. (Parameter 'source') Expected an iterable.";
    expectError(() => from(null), ArgumentNullError, missing);
    expect(() => from(async function* () {})).to.throw(ArgumentError, `'source') ${ASYNC_HINT}`);
    expect(() => from(() => 7).count()).to.throw("but got number. (Parameter 'source')");
  });

  it("refuses an iterable that breaks the protocol", () => {
    const giving = (iterator) => () => from({ [Symbol.iterator]: () => iterator }).toArray();
    for (const [iterator, message] of [
      [null, "The iterable returned null. Expected an iterator."],
      [{ next: () => 1 }, "The iterator returned number. Expected { value, done }."],
      [{ next: async () => ({ done: true }) }, `The iterator returned Promise. ${ASYNC_HINT}`],
    ] as const) {
      expectError(giving(iterator), InvalidOperationError, message);
    }
  });

  it("does not take a step for a promise when it says whether it is done", () => {
    const next = () => ({ done: false, value: 7, then: identity });
    expect(from({ [Symbol.iterator]: () => ({ next }) }).first()).to.equal(7);
  });

  it("accepts an iterator that leaves out done, or has no return", () => {
    const ones = from({ [Symbol.iterator]: () => ({ next: () => ({ value: 1 }) }) });
    expectElements(ones.take(2), [1, 1]);
  });
});

describe("a one-shot iterator", () => {
  const SPENT =
    "This iterator can be read only once. To read it again, use from(() => …) or .memoize().";
  const spent = () => {
    const iterator = [
      [1, 2],
      [3, 4],
    ].values();
    from(iterator).first();
    return iterator;
  };

  it("is known to be spent in another query, in any position", () => {
    const one = from([1]);
    for (const query of [
      from(spent()),
      from(spent),
      one.selectMany(spent),
      ...["concat", "zip", "union", "except", "intersect"].map((method) => one[method](spent())),
      ...["join", "leftJoin", "rightJoin", "fullJoin", "groupJoin"].map((method) =>
        one[method](spent(), identity, identity),
      ),
    ]) {
      expectError(() => query.toArray(), InvalidOperationError, SPENT);
    }
    expectError(() => one.sequenceEqual(spent()), InvalidOperationError, SPENT);
  });

  it("is known to be spent by the collections and the comparers", () => {
    for (const read of [
      () => new HashSet(spent()),
      () => new Dictionary(spent()),
      () => Comparer.ranking(spent()),
      () => Comparer.sequence().compare(spent(), []),
      () => Comparer.sequence().compare([], spent()),
    ]) {
      expectError(read, InvalidOperationError, SPENT);
    }
  });

  it("cannot be zipped with itself", () => {
    const query = from([1, 2].values());
    expectError(() => query.zip(query).toArray(), InvalidOperationError, SPENT);
  });

  it("is not spent by a query that never opens it", () => {
    const query = from([1, 2].values());
    query.take(0).toArray();
    expect(query.toArray()).to.eql([1, 2]);
  });
});

describe("an array that changes", () => {
  const MODIFIED = "Collection was modified; enumeration operation may not execute.";

  it("is seen as it is when enumeration starts", () => {
    const array = [1];
    const query = from(array);
    const [rest, last] = [query.skip(1), query.takeLast(1)];
    array.push(2, 3);
    expect([query.count(), query.last(), [...rest], [...last]]).to.eql([3, 3, [2, 3], [3]]);
  });

  it("throws if it grows or shrinks while it is streamed, even at its last element", () => {
    for (const change of ["push", "pop"]) {
      for (const at of [1, 3]) {
        for (const run of [
          (query, visit) => [...query.select(visit)],
          (query, visit) => query.select(visit).toArray(),
          (query, visit) => query.where(visit).toArray(),
          (query, visit) => query.where(visit).select(identity).sum(),
          (query, visit) => query.skip(0).forEach(visit),
          (query, visit) => query.count(visit),
          (query, visit) => query.sum(visit),
          (query, visit) => query.groupBy(visit).count(),
          (query, visit) => query.distinctBy(visit).toArray(),
        ]) {
          const array = [1, 2, 3];
          const visit = (n: number) => (n === at ? array[change](4) : n);
          expectError(() => run(from(array), visit), InvalidOperationError, MODIFIED);
        }
      }
    }
  });

  it("shows a write ahead of the cursor", () => {
    const array = [1, 2];
    expect(
      from(array)
        .select((n) => ((array[1] = 9), n))
        .toArray(),
    ).to.eql([1, 9]);
  });

  it("has no effect on a sort that has read it", () => {
    const array = [2, 1];
    const seen = [];
    for (const n of from(array).order()) seen.push(n, array.push(0));
    expect(seen).to.eql([1, 3, 2, 4]);
  });
});

describe("a query's iterator", () => {
  it("is iterable itself, and goes on from where it is", () => {
    const iterator = from([1, 2, 3])[Symbol.iterator]();
    expect(iterator.next()).to.eql({ value: 1, done: false });
    expect([...iterator]).to.eql([2, 3]);
    expect(iterator.next()).to.eql({ value: undefined, done: true });
  });

  it("closes the source when the body of a loop throws", () => {
    const source = new PolicedSource([1, 2]);
    expect(() => {
      for (const n of from(source).select(identity)) throw new Error(`body ${n}`);
    }).to.throw("body 1");
    expect(source.closes).to.equal(1);
  });

  it("stays ended after a failure", () => {
    const error = new Error("staged");
    const source = new PolicedSource([1], { in: "next", error });
    const iterator = from(source)[Symbol.iterator]();
    expect(() => iterator.next()).to.throw(error);
    expect(iterator.next().done).to.equal(true);
    source.verify();
  });
});

describe("logging a query", () => {
  it("does not run it", () => {
    const source = new PolicedSource([1]);
    expect(inspect(from(source), { getters: true, showHidden: true })).to.include("Enumerable");
    expect(String(from(source))).to.equal("[object Enumerable]");
    expect(source.opens).to.equal(0);
  });
});

describe("tryGetNonEnumeratedCount", () => {
  it("knows the size of a collection, a range and a repetition", () => {
    const lookup = from([1, 1, 2]).toLookup(identity);
    for (const source of [
      [1, 2],
      new Uint8Array(2),
      new Set([1, 2]),
      new Map([
        [1, 1],
        [2, 2],
      ]),
      new HashSet([1, 2]),
      from([1, 2]).toDictionary(identity),
      lookup,
      lookup.get(1),
      Enumerable.range(5, 2),
      Enumerable.repeat("x", 2),
    ]) {
      expect(from(source).tryGetNonEnumeratedCount()).to.equal(2);
    }
  });

  it("follows a set as it grows", () => {
    const set = new Set();
    const query = from(set);
    set.add(1);
    expect(query.tryGetNonEnumeratedCount()).to.equal(1);
  });

  it("trusts no other object's size or length", () => {
    for (const tag of ["Object", "Settings", "BitMap"]) {
      const source = Object.assign(new PolicedSource([1]), {
        size: 9,
        length: 9,
        [Symbol.toStringTag]: tag,
      });
      expect(from(source).tryGetNonEnumeratedCount()).to.equal(undefined);
      expect(source.opens).to.equal(0);
    }
  });
});
