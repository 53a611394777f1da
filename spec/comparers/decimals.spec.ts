import Big from "big.js";
import { BigNumber } from "bignumber.js";
import { Decimal128 } from "bson";
import { expect } from "chai";
import { Decimal } from "decimal.js";
import { Comparer } from "truelinq";
import { expectRising } from "../support/assertions.js";
import { expectEquality } from "./expect-equality.js";

const { compare } = Comparer.default;

const WITH_INFINITY = [
  (text) => new Decimal(text),
  (text) => new BigNumber(text),
  (text) => Decimal128.fromString(text),
];
const ALL = [...WITH_INFINITY, (text) => new Big(text)];

const pairsOf = (makers) => makers.flatMap((left) => makers.map((right) => [left, right]));

/** Expects the texts to rise, when two packages take turns to read them. */
function expectRisingAcross(makers, texts: string[]): void {
  for (const pair of pairsOf(makers)) {
    expectRising(
      compare,
      texts.map((text, index) => pair[index % 2](text)),
    );
  }
}

describe("decimals", () => {
  it("are equal by value, whatever their package and their spelling", () => {
    for (const [left, right] of pairsOf(ALL)) {
      for (const [a, b] of [
        ["1.5", "1.50"],
        ["0", "-0.00"],
        ["100", "1E+2"],
        ["-0.0102", "-102.0E-4"],
        ["1020000000000000000000000000", "1.02E+27"],
        ["0.00000000001", "1E-11"],
      ]) {
        expectEquality(true, [left(a), right(b)]);
        expect(compare(left(a), right(b))).to.equal(0);
      }
      expectEquality(
        false,
        [left("1.5"), right("-1.5")],
        [left("1.5"), right("15")],
        [left("0.1"), right("0.10000000000000000000001")],
      );
    }
  });

  it("are in the order of their values, beyond a double's range and precision too", () => {
    const sizes = ["1E-400", "0.1", "0.10000000000000000000001", "2", "9.99", "10.1", "1E+400"];
    expectRisingAcross(ALL, [...sizes.map((size) => `-${size}`).reverse(), "0", ...sizes]);
  });

  it("have NaN first and equal to itself, as numbers do", () => {
    expectRisingAcross(WITH_INFINITY, ["NaN", "-Infinity", "-9", "0", "9E+99", "Infinity"]);
    for (const [left, right] of pairsOf(WITH_INFINITY)) {
      for (const text of ["NaN", "Infinity"]) {
        expectEquality(true, [left(text), right(text)]);
        expect(compare(left(text), right(text))).to.equal(0);
      }
    }
  });

  it("do not depend on a constructor's settings", () => {
    const Strict = Object.assign(Big(), { strict: true, PE: 1 });
    const Coarse = Decimal.clone({ precision: 1, toExpPos: 1 });
    expectEquality(true, [new Strict("125"), new Big(125)], [new Coarse(125), new Decimal(125)]);
    expectRising(compare, [new Strict("124"), new Coarse(125), new Big(126), new Strict("127")]);
  });

  it("are never taken for a number or a text", () => {
    expectEquality(false, [new Big(1), 1], [new Big(1), "1"], [new Big(1), "1e+0"]);
    expect(() => compare(new Big(1), 2)).to.throw("Big and number have no order");
  });

  it("leave a subclass its own equals", () => {
    class Rounded extends Decimal {
      equals(other) {
        return this.round().eq(other.round());
      }
    }
    expectEquality(true, [new Rounded(1.1), new Rounded(1.2)]);
  });
});
