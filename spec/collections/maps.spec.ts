// What the maps promise beyond the right answer, and paths that only a huge or unlucky input takes.
import { expect } from "chai";
import { Dictionary, from, HashSet, InvalidOperationError } from "truelinq";
import { hashOfPrimitive } from "../../lib/collections/maps/hashes.js";
import { nativeMap } from "../../lib/collections/maps/native-map.js";
import { arraysEqual, hashOfKey, recordsEqual } from "../../lib/collections/maps/small-keys.js";
import { identity, scrambled, times } from "../support/data.js";

describe("a native map", () => {
  it("goes on in other Maps as each is full", () => {
    const sizes: number[] = [];
    const map = nativeMap(2);
    intercepting(
      Map.prototype,
      "set",
      (target) => sizes.push(target.size),
      () => {
        for (const key of [1, 2, 3, 1, 4, 5, 3]) map(key, String);
      },
    );
    expect(sizes).to.eql([0, 1, 0, 1, 0]);
    expect([1, 4, 4, 6].map((key) => map(key, "remove"))).to.eql(["1", "4", undefined, undefined]);
    expect(times(6, (key) => map(key, "find") ?? "-").join("")).to.equal("--23-5");
  });
});

/** Runs `work` with a native method that first calls `before`. */
function intercepting(prototype: object, name: string, before: (target) => void, work: () => void) {
  const original = prototype[name];
  prototype[name] = function (...args) {
    before(this);
    return original.apply(this, args);
  };
  try {
    work();
  } finally {
    prototype[name] = original;
  }
}

describe("a collection that the engine finds full", () => {
  for (const [prototype, method, collection] of [
    [Map.prototype, "set", new Dictionary([[[1], 1]])],
    [Set.prototype, "add", new HashSet([[1]])],
  ]) {
    it(`says so from ${method}, and forgets the key`, () => {
      const cause = new RangeError("Maximum size exceeded");
      const refuse = (target) => {
        if (target === collection) throw cause;
      };
      intercepting(prototype, method, refuse, () => {
        expect(() => collection[method]([2], 2))
          .to.throw(InvalidOperationError, "Map and Set hold no more than 1. toLookup, groupBy")
          .with.property("cause", cause);
      });
      const key = [2];
      expect([...collection[method](key, 2).keys()][1]).to.equal(key);
    });
  }
});

describe("the hash of a small key", () => {
  for (const [kind, make] of Object.entries({
    "pairs of small numbers": (n) => [n >> 5, n & 31],
    "multiples of a large power of two": (n) => n * 2 ** 20,
    fractions: (n) => n / 1024,
    "doubles that differ in their last bits": (n) => 1 + n * Number.EPSILON,
    bigints: (n) => [BigInt(n) << 70n],
    texts: (n) => `order-${n}`,
    Dates: (n) => new Date(n * 86_400_000),
    "arrays of zeros": (n) => [times(n >> 5, () => 0), times(n & 31, () => 0)],
    "records with their values swapped": (n) => ({ a: n >> 5, b: n & 31 }),
    "records that differ in a name": (n) => ({ [`k${n}`]: true }),
  })) {
    it(`spreads ${kind}`, () => {
      // Of 1,024 chains, a random hash fills about 647. Fewer than 400 would be no accident.
      const chains = new Set(times(1024, (n) => hashOfKey(make(n))! & 1023));
      expect(chains.size).to.be.above(400);
    });
  }

  it("is missing for a key that is large, or that holds something with nothing to hash", () => {
    const wide = (length: number) => times(length, identity);
    const hashed = (...keys) => keys.map((key) => hashOfKey(key) !== undefined);
    expect(hashed([[1]], wide(64), { ...wide(8) }, ["x".repeat(128)])).to.not.include(false);
    expect(hashed([[[1]]], { a: { b: {} } }, wide(65), { ...wide(9) })).to.not.include(true);
    expect(
      hashed(["x".repeat(129)], [Symbol()], [identity], { a: { equals: identity } }, [new Map()]),
    ).to.not.include(true);
  });

  it("is one for every NaN, and leaves out what is inherited", () => {
    const [otherNaN] = new Float64Array(BigUint64Array.of(0xfff8000000000001n).buffer);
    expect(hashOfPrimitive(otherNaN)).to.equal(hashOfPrimitive(NaN));
    const heir = Object.create(Object.assign(Object.create(null), { inherited: 1 }));
    expect(from([{}, heir, {}]).distinct().count()).to.equal(1);
  });

  it("is not trusted: keys that collide are compared", () => {
    const arrays = [[1], [1, 2, 3], [1, 3], [0, 2], [1, 2]];
    expect(arrays.filter((other) => arraysEqual([1, 2], other))).to.eql([[1, 2]]);
    const records = [{ a: 1 }, { a: 1, b: 3 }, { a: 1, c: undefined }, { a: 1, b: null }];
    expect(records.filter((other) => recordsEqual({ a: 1, b: undefined }, other))).to.eql([
      { a: 1, b: null },
    ]);
  });
});

describe("the nodes of a linked list whose values are all equal", () => {
  function readsToTellApart(length: number, arrange: (nodes: object[]) => object[]): number {
    let reads = 0;
    const nodes: object[] = [];
    for (let count = 0; count < length; count++) {
      const node = { value: 0, next: nodes.at(-1) ?? null };
      nodes.push(new Proxy(node, { get: (target, name) => (reads++, target[name]) }));
    }
    expect(from(arrange(nodes)).concat(nodes).distinct().count()).to.equal(length);
    return reads;
  }

  for (const [order, arrange] of Object.entries({
    "from the tail": identity,
    "from the head": (nodes) => nodes.toReversed(),
    "in any order": (nodes) => scrambled(nodes.length).map((at) => nodes[at]),
  })) {
    it(`take quadratic time as keys, and not cubic, ${order}`, () => {
      expect(readsToTellApart(120, arrange) / readsToTellApart(30, arrange)).to.be.below(20);
    });
  }
});

describe("a key that is changed between two lookups", () => {
  it("is read anew", () => {
    const deep = (n: number) => ({ a: { b: { n } } });
    const set = new HashSet([deep(1), deep(2)]);
    const probe = deep(0);
    const found = times(4, (n) => {
      probe.a.b.n = n;
      return set.has(probe);
    });
    expect(found).to.eql([false, true, true, false]);
  });
});
