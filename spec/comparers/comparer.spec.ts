import { expect } from "chai";
import { ArgumentNullError, Comparer, InvalidOperationError, StringComparer } from "truelinq";
import { expectRefusal, expectRising } from "../support/assertions.js";
import { identity } from "../support/data.js";
import { PolicedSource } from "../support/policed-source.js";

const byLength = Comparer.by((word: string) => word.length);
const backwards = (left: number, right: number) => right - left;

describe("Comparer", () => {
  it("is made of a function, or of an object with compare", () => {
    expectRising(Comparer.create(backwards).compare, [2, 1]);
    expectRising(Comparer.create(new Intl.Collator("sv")).compare, ["z", "å"]);
  });

  it("orders by a key, with a comparer of its own if given", () => {
    expectRising(byLength.compare, ["z", "aa"]);
    expectRising(Comparer.by((word: string) => word.length, backwards).compare, ["aa", "z"]);
  });

  it("breaks ties by a key or by another comparer, in either direction", () => {
    const { ordinal } = StringComparer;
    expectRising(byLength.thenBy(identity).compare, ["a", "B", "aa"]);
    expectRising(byLength.thenBy(identity, ordinal).compare, ["B", "a", "aa"]);
    expectRising(byLength.thenBy(ordinal).compare, ["B", "a", "aa"]);
    expectRising(byLength.thenBy(Comparer.default).compare, ["a", "B", "aa"]);
    expectRising(byLength.thenByDescending(identity).compare, ["B", "a", "aa"]);
    expectRising(byLength.thenByDescending(identity, ordinal).compare, ["a", "B", "aa"]);
    expectRising(byLength.thenByDescending(ordinal).compare, ["a", "B", "aa"]);
    expectRising(Comparer.create(() => 0).thenBy(identity).compare, [1, 2]);
    expect(byLength.compare("a", "b")).to.equal(0);
  });

  it("reverses every level", () => {
    expectRising(byLength.thenBy(identity).reverse().compare, ["aa", "b", "a"]);
    expectRising(Comparer.default.reverse().compare, [2, 1, null]);
    expectRising(Comparer.default.reverse().reverse().compare, [null, 1, 2]);
  });

  it("puts null values last, and null keys last at each level", () => {
    expectRising(Comparer.default.nullsLast().compare, [NaN, 1, null]);
    expectRising(Comparer.default.reverse().nullsLast().compare, [2, 1, undefined]);
    expectRising(Comparer.default.nullsLast().reverse().compare, [null, 2, 1]);
    const byBoth = Comparer.by(([a]) => a)
      .thenBy(Comparer.by(([, b]) => b))
      .nullsLast();
    expectRising(byBoth.compare, [[1, 1], [1, null], [2, 0], [null, 1], [null, null], null]);
  });

  it("refuses a bad argument by name", () => {
    for (const bad of [null, 42, identity]) expectRefusal(() => Comparer.create(bad), "compare");
    for (const bad of [null, 42, async () => 1]) {
      expectRefusal(() => Comparer.by(bad), "keySelector");
      expectRefusal(() => Comparer.firstMatch(() => true, bad), "predicates");
    }
    expectRefusal(() => Comparer.by(identity, 42), "comparer");
    expectRefusal(() => Comparer.sequence(42), "comparer");
    expectRefusal(() => Comparer.ranking(42), "values");
    expect(() => byLength.thenBy()).to.throw(ArgumentNullError, "'keySelector'");
    expectRefusal(() => byLength.thenByDescending({}), "compare");
  });

  it("refuses a promise for a key or a match, and a boolean for an order", () => {
    const promise = () => Promise.resolve(1);
    for (const comparer of [Comparer.by(promise), Comparer.firstMatch(promise)]) {
      expect(() => comparer.compare(1, 2)).to.throw(InvalidOperationError, "fromAsync");
    }
    expect(() => Comparer.create((a, b) => a > b).compare(1, 2)).to.throw("returned boolean");
  });
});

describe("Comparer.ranking", () => {
  it("orders as listed, by the first mention, with the unlisted last and tied", () => {
    const { compare } = Comparer.ranking(["S", "M", "S", "L"].values());
    expectRising(compare, ["S", "M", "L", "XXL"]);
    expect([compare("XXL", "XS"), compare(null, "XS"), compare([], "XS")]).to.eql([0, 0, 0]);
  });

  it("finds values by the default equality", () => {
    const { compare } = Comparer.ranking([[1], null, NaN, new Date(5), 0]);
    expectRising(compare, [[1], undefined, NaN, new Date(5), -0, [2]]);
  });

  it("keeps the list as it was given", () => {
    const list = [[2], [1]];
    const { compare } = Comparer.ranking(list);
    list.reverse();
    expectRising(compare, [[2], [1]]);
  });
});

describe("Comparer.firstMatch", () => {
  it("orders by the first predicate that holds, with the rest last and tied", () => {
    const { compare } = Comparer.firstMatch(
      (n: number) => n > 10,
      (n: number) => n % 2 === 0,
    );
    expectRising(compare, [12, 2, 1]);
    expect([compare(12, 11), compare(1, 3)]).to.eql([0, 0]);
  });
});

describe("Comparer.sequence", () => {
  const { compare } = Comparer.sequence();

  it("orders any iterables element by element, null and prefixes first", () => {
    expectRising(compare, [null, [], [undefined], new Set([1]), [1, 9], Uint8Array.of(1, 10), [2]]);
    expectRising(Comparer.sequence(backwards).compare, [[2], [1], [1, 2], [1, 1]]);
  });

  it("reads both only as far as the first difference, and closes them", () => {
    const sides = [new PolicedSource([1, 2, 3, 4]), new PolicedSource([1, 9, 3, 4])];
    expect(compare(...sides)).to.be.below(0);
    for (const side of sides) expect(side).to.include({ pulls: 2, closes: 1 });
  });

  it("closes both when their elements have no order", () => {
    const sides = [new PolicedSource([1, 2]), new PolicedSource(["a", "b"])];
    expect(() => compare(...sides)).to.throw("have no order");
    for (const side of sides) side.verify();
  });

  it("refuses what is not iterable", () => {
    expectRefusal(() => compare(1, []), "left");
    expectRefusal(() => compare([], 1), "right");
  });
});
