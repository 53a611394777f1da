// The fast paths change no result, so they show only in how little work a sort does.
import { expect } from "chai";
import { from } from "truelinq";
import { callsDuring, spy } from "../support/assertions.js";
import { identity, scrambled, times } from "../support/data.js";

const LENGTH = 1000;
const numbers = scrambled(LENGTH);

function callsWhileSorting(prototype: object, method: string, keys: unknown[]): number {
  const query = from(keys)
    .orderBy(() => 0)
    .thenBy(identity);
  return callsDuring(prototype, method, () => query.toArray());
}

const collations = (keys: unknown[]) => callsWhileSorting(String.prototype, "localeCompare", keys);

function typedArraysMade(keys: unknown[]): number {
  const original = Int32Array;
  const construct = spy(Reflect.construct);
  globalThis.Int32Array = new Proxy(original, { construct });
  try {
    from(keys).order().toArray();
    return construct.calls.length;
  } finally {
    globalThis.Int32Array = original;
  }
}

describe("the work of a long sort", () => {
  it("is O(n log n) comparisons, and about n on input that is in order or reversed", () => {
    const comparisons = (keys: number[]) => {
      const compare = spy((a, b) => a - b);
      from(keys).order(compare).toArray();
      return compare.calls.length;
    };
    expect(comparisons(numbers)).to.be.below(LENGTH * Math.log2(LENGTH));
    expect(comparisons(times(LENGTH, identity))).to.be.at.most(LENGTH * 2);
    expect(comparisons(times(LENGTH, (n) => -n))).to.be.at.most(LENGTH * 2);
  });

  it("reads each Date about once", () => {
    const dates = [...numbers.map((n) => new Date(n)), null];
    expect(callsWhileSorting(Date.prototype, "valueOf", dates)).to.be.below(LENGTH * 2);
  });

  it("collates no strings that differ in their plain letters, accented or not", () => {
    for (const prefix of ["item ", "Ça ira, ", "Ελλάδα", "Россия—"]) {
      expect(collations([...numbers.map((n) => `${prefix}${n}`), null]), prefix).to.be.below(20);
    }
  });

  it("collates only the few strings that it must, and those that repeat only once", () => {
    const mostlyPlain = numbers.map((n) => (n % 100 === 0 ? `山${n}` : `a${n}`));
    expect(collations(mostlyPlain)).to.be.below(LENGTH / 5);
    expect(collations([...numbers.map((n) => `山${n % 20}`), null])).to.be.below(LENGTH / 5);
  });

  it("is one pass over strings that are in order, or in reverse", () => {
    const sorted = times(LENGTH, (n) => `a${LENGTH + n}`);
    for (const keys of [sorted, sorted.toReversed()]) {
      expect(callsWhileSorting(String.prototype, "charCodeAt", keys)).to.equal(0);
      expect(collations(keys)).to.be.at.most(LENGTH);
    }
  });
});

describe("the work of a sort by codes", () => {
  const pairwiseSorts = (keys: unknown[]) => callsWhileSorting(Array.prototype, "sort", keys);
  const doublesRead = (keys: unknown[]) =>
    callsWhileSorting(DataView.prototype, "setFloat64", keys);
  const lettersRead = (keys: unknown[]) => callsWhileSorting(String.prototype, "charCodeAt", keys);
  /** Each pass over a run starts by clearing its counts. */
  const passes = (keys: unknown[]) => callsWhileSorting(Int32Array.prototype, "fill", keys);

  it("compares no numbers, booleans or Dates in pairs, with nulls among them or not", () => {
    for (const make of [identity, (n) => n / 3, (n) => n % 2 === 0, (n) => new Date(n)]) {
      expect(pairwiseSorts(numbers.map(make)), String(make)).to.equal(0);
      expect(pairwiseSorts([...numbers.map(make), null]), String(make)).to.equal(0);
    }
    expect(pairwiseSorts(numbers.map(BigInt))).to.equal(1);
  });

  it("allocates only positions and words, and room for a pass over more than 4,096", () => {
    expect([4096, 4097].map((length) => typedArraysMade(scrambled(length)))).to.eql([2, 3]);
  });

  it("takes a number as it is", () => {
    expect(
      callsWhileSorting(
        Number.prototype,
        "valueOf",
        numbers.map((n) => n / 3),
      ),
    ).to.equal(0);
  });

  it("reads the bits of no integer, and of most doubles only once", () => {
    expect(doublesRead(numbers)).to.equal(0);
    expect(doublesRead(numbers.map((n) => n + 0.5))).to.equal(LENGTH);
  });

  it("is one pass over evenly spread integers, however large, and none over a few", () => {
    expect(passes(numbers.map((n) => 2 ** 30 + n))).to.equal(1);
    expect(passes(numbers.map((n) => (n - 500) * 2 ** 22))).to.equal(1);
    expect(passes(numbers.map((n) => n % 3))).to.equal(1);
    expect(passes(scrambled(24))).to.equal(0);
  });

  it("is a further pass for each crowd of keys that the first could not tell apart", () => {
    expect(passes([...numbers, 2 ** 30])).to.equal(2);
    expect(passes([...numbers, ...scrambled(25).map((n) => 2 ** 30 + n)])).to.equal(3);
    expect(passes([...numbers, ...scrambled(24).map((n) => 2 ** 30 + n)])).to.equal(2);
  });

  it("reads a string only as far as tells it from the others, and never past 65 letters", () => {
    const distinct = numbers.map((n) => String(LENGTH + n));
    expect(lettersRead(distinct.map((text) => text + "z".repeat(99)))).to.equal(LENGTH * 5);
    expect(lettersRead(distinct.map((text) => "z".repeat(99) + text))).to.equal(LENGTH * 5 * 16);
  });

  it("reads a string that repeats only once, and soon gives up looking for repeats", () => {
    expect(lettersRead(numbers.map((n) => String(100 + (n % 100))))).to.equal(300);
    expect(callsWhileSorting(Map.prototype, "set", numbers.map(String))).to.be.below(LENGTH / 4);
  });

  it("codes a later level once, however many runs of ties need it", () => {
    const query = from(numbers)
      .orderBy((n) => n % 5)
      .thenBy((n) => String(100 + (n % 99)));
    expect(callsDuring(String.prototype, "charCodeAt", () => query.toArray())).to.equal(99 * 3);
  });

  it("asks the collator about a character only the first time", () => {
    const keys = numbers.map((n) => `é${n}`);
    from(keys).order().toArray();
    expect(callsWhileSorting(String, "fromCharCode", keys)).to.equal(0);
  });
});

describe("the work of a short sort", () => {
  it("needs no array of positions for a handful of elements", () => {
    const made = (length: number) => typedArraysMade(scrambled(length).map(String));
    expect([10, 11, 24].map(made)).to.eql([0, 1, 1]);
  });

  it("needs none for up to 64 numbers", () => {
    expect([11, 64, 65].map((length) => typedArraysMade(scrambled(length)))).to.eql([0, 0, 2]);
  });

  it("is all that short runs of ties in a long sort need", () => {
    const query = from(numbers)
      .orderBy((n) => Math.floor(n / 24))
      .thenBy(String);
    expect(callsDuring(String.prototype, "charCodeAt", () => query.toArray())).to.equal(0);
    expect(callsDuring(Array.prototype, "sort", () => query.toArray())).to.equal(0);
  });

  it("does without Array#sort, and still halves its comparisons", () => {
    const compare = spy((a, b) => a - b);
    const query = from(scrambled(24)).order(compare);
    expect(callsDuring(Array.prototype, "sort", () => query.toArray())).to.equal(0);
    expect(compare.calls.length).to.be.below(24 * 4);
  });
});

describe("the work of a partial sort", () => {
  const laterKeys = (take: (query) => unknown, keys: number[]) => {
    const later = spy(identity);
    take(from(keys).order().thenBy(later));
    return later.calls.length;
  };
  const rising = times(LENGTH, identity);

  it("asks for the later keys of only the first batch, if the best come first", () => {
    expect(laterKeys((query) => query.take(5).toArray(), rising)).to.be.within(10, 50);
    expect(laterKeys((query) => query.takeLast(5).toArray(), rising.toReversed())).to.be.within(
      10,
      50,
    );
  });

  it("makes no candidate of an element that only ties with the worst", () => {
    const compare = spy(() => 0);
    from(rising).order(compare).first();
    expect(compare.calls.length).to.be.below(LENGTH * 1.2);
  });

  it("sorts longer and longer batches, up to a limit, if every element is a candidate", () => {
    const query = from(times(20_000, (n) => -n))
      .order()
      .take(5);
    expect(callsDuring(Int32Array.prototype, "slice", () => query.toArray())).to.be.within(20, 30);
  });
});
