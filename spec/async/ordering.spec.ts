import assert from "node:assert/strict";
import { expect } from "chai";
import { fromEnd } from "truelinq";
import { fromAsync } from "truelinq/async";
import { spy } from "../support/assertions.js";
import { scrambled } from "../support/data.js";

describe("the end of an async ordering", () => {
  const numbers = scrambled(2000);
  const tens = (n: number) => Math.floor(n / 10);
  const sorted = numbers.toSorted((a, b) => tens(a) - tens(b));

  it("is that of a stable sort", async () => {
    const query = fromAsync(numbers).orderBy(async (n) => tens(n));
    expect(await query.last()).to.equal(sorted.at(-1));
    expect(await query.elementAt(fromEnd(12))).to.equal(sorted.at(-12));
    expect(await query.takeLast(15).toArray()).to.eql(sorted.slice(-15));
    expect(await query.take({ start: fromEnd(15), end: 1990 }).toArray()).to.eql(
      sorted.slice(-15, 1990),
    );
  });

  it("is found without a full sort", async () => {
    const compare = spy((a, b) => a - b);
    await fromAsync(numbers).order(compare).last();
    expect(compare.calls.length).to.be.below(numbers.length * 2);
  });

  it("obeys a signal that was given after the ordering", async () => {
    const query = fromAsync(numbers).order().withCancellation(AbortSignal.abort());
    await assert.rejects(query.last(), { name: "AbortError" });
    await assert.rejects(query.takeLast(2).toArray(), { name: "AbortError" });
  });
});
