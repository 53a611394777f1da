import { expect } from "chai";
import { Comparer, InvalidOperationError } from "truelinq";
import { expectError, expectRising } from "../support/assertions.js";

const { compare } = Comparer.default;

class Version {
  constructor(readonly number: number) {}
  compareTo(other: Version) {
    return this.number - other.number;
  }
}

class Amount {
  constructor(readonly value: unknown) {}
  valueOf() {
    return this.value;
  }
}

describe("the default order", () => {
  it("puts null first, then NaN, then numbers with bigints among them", () => {
    expectRising(compare, [null, NaN, -Infinity, -1n, -0.5, 0, 2 ** 53, 2n ** 53n + 1n, Infinity]);
  });

  it("ties the two nulls, the two zeros, and a number with its bigint", () => {
    for (const [left, right] of [
      [null, undefined],
      [0, -0],
      [1, 1n],
      ["\u00e9", "e\u0301"],
    ]) {
      expect(compare(left, right) === 0 && compare(right, left) === 0).to.equal(true);
    }
  });

  it("puts false before true", () => {
    expectRising(compare, [undefined, false, true]);
  });

  it("orders strings as .NET's invariant culture does", () => {
    expectRising(compare, [
      null,
      "",
      "_x",
      "10",
      "9",
      "a",
      "A",
      "a-b",
      "ab",
      "b",
      "B",
      "e",
      "é",
      "f",
    ]);
  });

  it("orders Dates by time, an invalid one as NaN", () => {
    expectRising(compare, [null, new Date(NaN), new Date(-1), new Date(0), new Date(1)]);
    expect(compare(new Date(NaN), new Date(NaN))).to.equal(0);
  });

  it("orders arrays element by element, a prefix first", () => {
    expectRising(compare, [
      [],
      [null],
      [2],
      [2, "a"],
      [2, "a", [1]],
      [2, "a", [2]],
      [2, "B"],
      [10],
    ]);
    expect(compare([true, [null]], [true, [undefined]])).to.equal(0);
  });

  it("asks compareTo, then a static compare, then valueOf", () => {
    class Both extends Version {
      static compare = () => 0;
    }
    class Backwards extends Amount {
      static compare = (left, right) => right.value - left.value;
    }
    expectRising(compare, [null, new Version(1), new Both(2), new Both(3)]);
    expectRising(compare, [new Backwards(2), new Backwards(1)]);
    expectRising(compare, [new Amount(NaN), new Amount(1), new (class extends Amount {})(2n)]);
  });

  it("lets unrelated classes compare, unless compareTo cannot read the other", () => {
    class Release {
      constructor(readonly number: number) {}
      compareTo(other: Version) {
        return this.number - other.number;
      }
    }
    class Unnumbered {
      compareTo = () => NaN;
    }
    expectRising(compare, [new Version(1), new Release(2), new Version(3)]);
    expect(() => compare(new Version(1), new Unnumbered())).to.throw("have no order");
  });

  it("takes NaN for a tie when both keys have the same compareTo", () => {
    expect(compare(new Version(Infinity), new (class extends Version {})(Infinity))).to.equal(0);
  });

  it("does not let an object's own order reach a primitive", () => {
    expect(() => compare(new Number(1), 2)).to.throw("Number and number have no order");
    expect(() => compare(2, new Number(1))).to.throw("number and Number have no order");
  });

  it("orders objects of one class that each have their own valueOf", () => {
    expectRising(
      compare,
      [1, 2].map((n) => ({ valueOf: () => n })),
    );
  });

  it("names both kinds, and a way out, when there is no order", () => {
    class Ranked {
      static compare = () => 0;
    }
    for (const [left, right, leftKind, rightKind] of [
      [1, "1", "number", "string"],
      [true, 1, "boolean", "number"],
      [Symbol(), Symbol(), "symbol", "symbol"],
      [new Date(1), 1, "Date", "number"],
      [[1], "1", "Array", "string"],
      [[1], { length: 1 }, "Array", "plain object"],
      [new Date(1), new Amount(1), "Date", "Amount"],
      [new Amount(1), new Amount("2"), "Amount", "Amount"],
      [new Version(1), { number: 2 }, "Version", "plain object"],
      [new Ranked(), Object.create(null), "Ranked", "plain object"],
    ]) {
      const message = (a, b) =>
        `Failed to compare two elements: ${a} and ${b} have no order. ` +
        "Select a key that has one, or pass a comparer.";
      expectError(() => compare(left, right), InvalidOperationError, message(leftKind, rightKind));
      expectError(() => compare(right, left), InvalidOperationError, message(rightKind, leftKind));
    }
  });

  it("points from plain objects to arrays and thenBy", () => {
    expectError(
      () => compare({ y: 1, m: 2 }, { y: 1, m: 3 }),
      InvalidOperationError,
      "Failed to compare two elements: plain object and plain object have no order. " +
        "Select a key that has one, or pass a comparer. " +
        "To sort by several members, use an array such as [y, m] in place of { y, m }, or thenBy.",
    );
  });

  it("refuses a compareTo or a compare that gives no number", () => {
    class Wrong {
      static compare = () => true;
    }
    for (const make of [() => ({ compareTo: () => true }), () => new Wrong()]) {
      expect(() => compare(make(), make())).to.throw(InvalidOperationError, "returned boolean");
    }
  });

  it("goes 1,000 arrays deep, and fails clearly beyond that or on a cycle", () => {
    const nested = (depth: number, core: unknown) =>
      depth === 0 ? core : [nested(depth - 1, core)];
    const message = "A sort key is cyclic, or over 1000 arrays deep.";
    expect(compare(nested(1000, 1), nested(1000, 2))).to.be.below(0);
    expectError(() => compare(nested(1001, 1), nested(1001, 2)), InvalidOperationError, message);
    const [left, right] = [[], []];
    left.push(left);
    right.push(right);
    expectError(() => compare(left, right), InvalidOperationError, message);
  });
});
