// Shuffle has no one right answer for .NET to give. The recorded cases check that it keeps the
// elements; these check that no order is favoured.
import { expect } from "chai";
import { from, type Enumerable } from "truelinq";
import { Random } from "./generator/random.js";

const DRAWS = 24_000;

/** Pearson's statistic for `kinds` outcomes that should be equally likely. */
function chiSquared(kinds: number, draw: () => unknown): number {
  const counts = new Map<unknown, number>();
  for (let draws = 0; draws < DRAWS; draws++) {
    const outcome = draw();
    counts.set(outcome, (counts.get(outcome) ?? 0) + 1);
  }
  expect(counts.size).to.equal(kinds);
  const expected = DRAWS / kinds;
  return [...counts.values()].reduce((sum, count) => sum + (count - expected) ** 2 / expected, 0);
}

describe("shuffle", () => {
  function shuffled<T>(elements: Iterable<T>): Enumerable<T> {
    const random = new Random(1, 0);
    return from(elements).shuffle(() => random.next());
  }

  it("gives a permutation, and leaves its source as it was", () => {
    const sorted = Array.from({ length: 500 }, (_, index) => index >> 1);
    const source = [...sorted];
    const result = from(source).shuffle().toArray();
    expect(result).not.to.deep.equal(sorted);
    expect(result.sort((a, b) => a - b)).to.deep.equal(sorted);
    expect(source).to.deep.equal(sorted);
  });

  // Each bound is the 99.9th percentile of chi-squared, for one degree of freedom less than kinds.
  it("makes each of the 24 orders of four elements equally likely", () => {
    const query = shuffled("abcd");
    expect(chiSquared(24, () => query.stringJoin(""))).to.be.below(49.73);
  });

  it("makes each ordered pair equally likely under take", () => {
    const query = shuffled([..."abcde"]).take(2);
    expect(chiSquared(20, () => query.stringJoin(""))).to.be.below(43.82);
  });

  it("makes each element equally likely to be first", () => {
    const query = shuffled([..."abcdefghij"]);
    expect(chiSquared(10, () => query.first())).to.be.below(27.88);
  });
});
