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
