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

  it("collates far less for ASCII strings, or for strings that repeat, than for others", () => {
    const others = collations(numbers.map((n) => `é${n}`));
    expect(collations([...numbers.map((n) => `item ${n}`), null])).to.be.below(others * 0.7);
    expect(collations([...numbers.map((n) => `é${n % 20}`), null])).to.be.below(others * 0.1);
  });
});
