// Every path of the sort against Array#sort with a plain comparison. Positions are sorted, not keys,
// so that an unstable tie shows.
import assert from "node:assert/strict";
import { expect } from "chai";
import fc from "fast-check";
import { Comparer, from, fromEnd, InvalidOperationError } from "truelinq";
import { check, identity, scrambled, seededRandom, times } from "../support/data.js";
import { referenceCompare } from "../support/reference-order.js";

interface Level {
  keys: unknown[];
  descending?: boolean;
  custom?: boolean;
}

function sortedBy(levels: Level[]) {
  const positions = times(levels[0].keys.length, identity);
  const query = levels.reduce((query, { keys, descending, custom }, level) => {
    const method = (level === 0 ? "orderBy" : "thenBy") + (descending ? "Descending" : "");
    return query[method]((at) => keys[at], custom ? (a, b) => referenceCompare(b, a) : undefined);
  }, from(positions));
  const expected = positions.toSorted((left, right) => {
    for (const { keys, descending, custom } of levels) {
      const order = referenceCompare(keys[left], keys[right]);
      if (order !== 0) return !descending === !custom ? order : -order;
    }
    return 0;
  });
  return { query, expected };
}

function expectSorted(...levels: Level[]): void {
  const { query, expected } = sortedBy(levels);
  assert.deepEqual(query.toArray(), expected);
}

function expectSortedBothWays(keys: unknown[]): void {
  expectSorted({ keys });
  expectSorted({ keys, descending: true });
}

type Random = () => number;
const pick = <T>(random: Random, values: readonly T[]) =>
  values[Math.floor(random() * values.length)];
const text = (random: Random, alphabet: Iterable<string>, longest: number) =>
  times(Math.floor(random() * (longest + 1)), () => pick(random, [...alphabet])).join("");
const orNull = (make) => (random: Random) =>
  random() < 0.1 ? pick(random, [null, undefined]) : make(random);

const ASCII = times(128, (code) => String.fromCharCode(code));
const PRINTABLE = [...ASCII.slice(9, 14), ...ASCII.slice(32, 127)];
const EDGES = [
  0,
  Infinity,
  NaN,
  Number.MIN_VALUE,
  Number.MAX_VALUE,
  1,
  1 + Number.EPSILON,
  2 ** 31,
  2 ** 32,
  2 ** 53,
];

const KEYS: Record<string, (random: Random) => unknown> = {
  "small integers": (random) => Math.floor(random() * 7) - 3,
  "large integers": (random) => Math.floor((random() - 0.5) * 2 ** 34),
  "close integers, and a few far off": (random) =>
    random() < 0.05 ? pick(random, [-(2 ** 31), 2 ** 31 - 1, 70_000]) : Math.floor(random() * 900),
  "integers of 32 bits": (random) => (random() * 2 ** 32) | 0,
  doubles: (random) => (random() - 0.5) * 10 ** (random() * 40 - 20),
  "doubles that differ in their last bits": (random) =>
    pick(random, [1, -1]) * (1 + Math.floor(random() * 5000) * Number.EPSILON),
  "edge numbers and nulls": orNull((random) => pick(random, EDGES) * pick(random, [1, -1])),
  "numbers among bigints": (random) =>
    pick(random, [Number, BigInt])(Math.floor(random() * 99) - 9),
  booleans: orNull((random) => random() < 0.5),
  Dates: orNull((random) => new Date(random() < 0.1 ? NaN : (random() - 0.5) * 1e13)),
  "nothing but nulls": (random) => pick(random, [null, undefined]),
  "repeated strings": orNull((random) => pick(random, ["", "a", "A", "\u00e9", "e\u0301"])),
  "printable ASCII": orNull((random) => text(random, PRINTABLE, 7)),
  "strings that differ in case": (random) => text(random, "aAbB", 12),
  "strings with a long prefix": (random) =>
    "x".repeat(pick(random, [4, 79, 80])) + text(random, "aB_-1 ", 4),
  "strings with control characters": (random) => text(random, "ab\0\x01\b\x0e\x1f\x7f\t", 5),
  "strings beyond ASCII": (random) => text(random, "aeEzßsæé\u0301\u00ad\u200dяあ😀\ud800", 5),
};

describe("the sort", () => {
  for (const [kind, make] of Object.entries(KEYS)) {
    it(`agrees with a plain stable sort on ${kind}`, () => {
      for (const length of [0, 1, 2, 10, 11, 24, 25, 64, 65, 300]) {
        const random = seededRandom(length + 1);
        expectSortedBothWays(times(length, () => make(random)));
      }
    });

    it(`agrees on ${kind} that are sorted already, reversed, or nearly so`, () => {
      const random = seededRandom();
      const sorted = times(70, () => [make(random)])
        .sort(([a], [b]) => referenceCompare(a, b))
        .flat();
      for (const keys of [sorted, sorted.toReversed()]) {
        expectSortedBothWays(keys);
        expectSortedBothWays([...keys.slice(1), keys[0]]);
        expectSortedBothWays([keys.at(-1), ...keys.slice(0, -1)]);
      }
    });
  }

  it("agrees where there are more rows than buckets", () => {
    const random = seededRandom();
    for (const length of [4095, 4097]) {
      for (const kind of ["large integers", "doubles that differ in their last bits"]) {
        expectSorted({ keys: times(length, () => KEYS[kind](random)) });
      }
    }
    expectSorted(
      { keys: times(4200, (at) => at % 2) },
      { keys: times(4200, random), descending: true },
    );
  });

  it("knows the place of every ASCII character, at the start and the end of a word", () => {
    for (const prefix of ["", "abcd", "zzzzz"]) {
      expectSortedBothWays(scrambled(100).map((at) => prefix + PRINTABLE[at] + "z".repeat(at % 3)));
    }
  });

  it("is not misled by one odd character among plain strings", () => {
    const plain = scrambled(60).map((n) => `k${n}`);
    for (const odd of [
      ...ASCII.filter((character) => !PRINTABLE.includes(character)),
      "\x80",
      "é",
    ]) {
      expectSorted({ keys: [...plain, `k${odd}35`] });
    }
  });

  it("agrees however often strings repeat", () => {
    for (const distinct of [1, 2, 49, 50, 51, 52, 399]) {
      expectSortedBothWays(
        scrambled(400).map((n) => `${"éeE"[(n % distinct) % 3]}${n % distinct}`),
      );
    }
  });

  const levels = fc
    .record({
      seed: fc.integer({ min: 1, max: 9999 }),
      length: fc.constantFrom(3, 13, 24, 25, 140, 260),
      shapes: fc.array(
        fc.record({
          kind: fc.constantFrom(...Object.keys(KEYS)),
          variety: fc.constantFrom(1, 2, 5, 300),
          descending: fc.boolean(),
          custom: fc.constantFrom(false, false, false, true),
        }),
        { minLength: 1, maxLength: 4 },
      ),
    })
    .map(({ seed, length, shapes }) => {
      const random = seededRandom(seed);
      return shapes.map(({ kind, variety, ...shape }) => {
        const pool = times(Math.min(variety, length), () => KEYS[kind](random));
        return { ...shape, keys: times(length, () => pick(random, pool)) };
      });
    });

  it("agrees over several levels, of mixed kinds, directions and comparers", () => {
    check(
      fc.property(levels, (all) => expectSorted(...all)),
      250,
    );
  });

  it("agrees when only a page of the result is asked for", () => {
    check(
      fc.property(levels, fc.nat(30), fc.nat(60), (all, skipped, taken) => {
        const { query, expected } = sortedBy(all);
        assert.deepEqual(
          query.skip(skipped).take(taken).toArray(),
          expected.slice(skipped, skipped + taken),
        );
        assert.deepEqual(query.take(taken).skip(skipped).toArray(), expected.slice(skipped, taken));
        assert.deepEqual(query.takeLast(taken).toArray(), taken ? expected.slice(-taken) : []);
        assert.deepEqual(query.elementAtOrDefault(fromEnd(skipped + 1)), expected.at(-skipped - 1));
        assert.deepEqual(
          [query.first(), query.elementAtOrDefault(skipped), query.last()],
          [expected[0], expected[skipped], expected.at(-1)],
        );
      }),
      150,
    );
  });
});

describe("a partial sort", () => {
  for (const kind of ["small integers", "doubles", "edge numbers and nulls", "printable ASCII"]) {
    it(`agrees with a full one on ${kind} in any order, from an array or not`, () => {
      const random = seededRandom();
      const rows = times(700, () => ({ key: KEYS[kind](random) }));
      const byKey = (left, right) => referenceCompare(left.key, right.key);
      for (const input of [rows, rows.toSorted(byKey), rows.toSorted(byKey).reverse()]) {
        const expected = input.toSorted(byKey);
        for (const source of [input, new Set(input)]) {
          const query = from(source).orderBy((row) => row.key);
          expect(query.take(7).toArray()).to.have.ordered.members(expected.slice(0, 7));
          expect(query.takeLast(7).toArray()).to.have.ordered.members(expected.slice(-7));
        }
      }
    });
  }

  it("stops at once if a key selector changes the array's length", () => {
    for (const sign of [1, -1]) {
      const numbers = times(200, identity);
      let calls = 0;
      const query = from(numbers).orderBy((n) => {
        if (++calls === 100) numbers.push(0);
        return n * sign;
      });
      expect(() => query.first()).to.throw(InvalidOperationError, "modified");
      expect(calls).to.equal(100);
    }
  });
});

describe("a long sort", () => {
  const numbers = scrambled(100);

  it("throws on one key of another kind, wherever it stands", () => {
    for (const [make, odd] of [
      [identity, "5"],
      [identity, true],
      [identity, new Date(5)],
      [String, 5],
      [(n) => "ab"[n % 2], 5],
      [(n) => n % 2 === 0, 1],
      [(n) => new Date(n), 5],
      [(n) => new Date(n), { valueOf: () => 5 }],
    ]) {
      for (const at of [0, 50, 99]) {
        const sorted = from(numbers.map(make).with(at, odd)).order();
        expect(() => sorted.toArray()).to.throw(InvalidOperationError, "have no order");
        expect(() => sorted.first()).to.throw(InvalidOperationError, "have no order");
        expect(() => sorted.last()).to.throw(InvalidOperationError, "have no order");
      }
    }
  });

  it("throws on keys of two kinds even where a null would come first", () => {
    expect(() => from([null, 0, true]).order().first()).to.throw("have no order");
    expect(() => from([null, 0, true]).orderDescending().last()).to.throw("have no order");
  });

  it("does not mind later keys that have no order, while no tie needs them", () => {
    for (const key of [() => ({}), () => Object.create(null), () => ({ constructor: "x" })]) {
      expect(from(numbers).order().thenBy(key).toArray()).to.eql(times(100, identity));
    }
  });

  it("obeys a subclass of Date that has an order of its own", () => {
    class ByMethod extends Date {
      compareTo(other) {
        return other - this;
      }
    }
    class ByClass extends Date {
      static compare = (left, right) => right - left;
    }
    for (const type of [ByMethod, ByClass]) {
      expect(
        from(numbers)
          .orderBy((n) => new type(n))
          .toArray(),
      ).to.eql(times(100, (n) => 99 - n));
    }
  });

  it("sorts by arrays, and by Comparer.default as by none", () => {
    const sorted = times(100, identity);
    expect(
      from(numbers)
        .orderBy((n) => [n >> 3, `${n & 7}`])
        .toArray(),
    ).to.eql(sorted);
    expect(from(numbers).order(Comparer.default).toArray()).to.eql(sorted);
  });
});

describe("the first or last k of an ordering", () => {
  const length = 4000;
  const ORDERS = {
    rising: times(length, identity),
    falling: times(length, (n) => -n),
    scrambled: scrambled(length),
    equal: times(length, () => 0),
    "falling in steps": times(length, (n) => -(n >> 4)),
    "falling, but scrambled close by": times(length, (n) => ((n * 7) % 32) - (n & ~31)),
  };

  for (const [order, keys] of Object.entries(ORDERS)) {
    it(`take O(n log k) comparisons when the input is ${order}`, () => {
      for (const count of [1, 10, 100]) {
        let comparisons = 0;
        const best = from(keys)
          .order((a, b) => (comparisons++, a - b))
          .take(count);
        expect(best.toArray()).to.eql(keys.toSorted((a, b) => a - b).slice(0, count));
        expect(comparisons).to.be.below(length * (5 + 2 * Math.log2(count + 1)));
      }
    });
  }

  it("take little more than one comparison an element, on scrambled input", () => {
    for (const run of [
      (sorted) => sorted.first(),
      (sorted) => sorted.last(),
      (sorted) => sorted.takeLast(5).toArray(),
      (sorted) => sorted.elementAt(fromEnd(3)),
      (sorted) => sorted.skip(5).take(5).toArray(),
      (sorted) => sorted.select(identity).take(5).toArray(),
    ]) {
      let comparisons = 0;
      run(from(ORDERS.scrambled).order((a, b) => (comparisons++, a - b)));
      expect(comparisons).to.be.below(length * 1.5);
    }
  });
});
