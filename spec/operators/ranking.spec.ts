import { expect } from "chai";
import fc from "fast-check";
import { StringComparer } from "truelinq";
import { denseRank, rank } from "truelinq/operators";

describe("rank and denseRank", () => {
  it("count the elements, or the distinct keys, that are less", () => {
    const property = fc.property(fc.array(fc.nat(6)), (keys) => {
      const sorted = [...keys].sort();
      const less = (key: number) => keys.filter((other) => other < key);
      expect([...rank((n) => n)(keys)]).to.deep.equal(sorted.map((n) => [n, less(n).length + 1]));
      expect([...denseRank((n) => n)(keys)]).to.deep.equal(
        sorted.map((n) => [n, new Set(less(n)).size + 1]),
      );
    });
    fc.assert(property, { seed: 1 });
  });

  it("let the comparer say what a tie is, and ask for each key once", () => {
    const asked: string[] = [];
    const ranked = rank((s: string) => (asked.push(s), s), StringComparer.ordinalIgnoreCase);
    expect([...ranked(["b", "A", "a"])].join(" ")).to.equal("A,1 a,1 b,3");
    expect(asked).to.deep.equal(["b", "A", "a"]);
  });

  it("put nulls first, as one key", () => {
    expect([...rank((n) => n)([1, null, undefined])].map(([, place]) => place)).to.deep.equal([
      1, 1, 3,
    ]);
  });
});
