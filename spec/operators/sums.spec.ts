import Big from "big.js";
import BigNumber from "bignumber.js";
import { expect } from "chai";
import Decimal from "decimal.js";
import fc from "fast-check";
import { ArgumentError, from, InvalidOperationError } from "truelinq";
import { decimalSum, sumFrom } from "truelinq/operators";

describe("decimalSum", () => {
  const cases: [unknown[], number][] = [
    [[], 0],
    [[null, undefined], 0],
    [[0.1, "0.20", null], 0.3],
    [[1.1, 2.2, -3.3], 0],
    [["1e3", "2.5E-1", 1e-7, "+.5", "-1."], 999.7500001],
    [[1e21, 0.1, -1e21], 0.1],
    [["9007199254740993", -9007199254740992n], 1],
    [[Number.MIN_VALUE, Number.MAX_VALUE, -Number.MAX_VALUE], Number.MIN_VALUE],
  ];
  for (const [amounts, total] of cases) {
    it(`gives ${total} for [${amounts.join(", ")}]`, () => {
      expect(from(amounts).pipe(decimalSum())).to.equal(total);
    });
  }

  it("agrees with big.js on any finite numbers and their text", () => {
    const number = fc.double({ noNaN: true, min: -1e300, max: 1e300 });
    const cents = fc.integer().map((n) => (n / 100).toFixed(2));
    const property = fc.property(fc.array(fc.oneof(number, cents)), (amounts) => {
      const exact = amounts.reduce<Big>((sum, amount) => sum.plus(amount), new Big(0));
      expect(decimalSum()(amounts)).to.equal(exact.toNumber() + 0);
    });
    fc.assert(property, { seed: 1, numRuns: 200 });
  });

  for (const bad of ["", ".", " 1", "1\n", "1,5", "$1", "0x10", "1e", "1_0", NaN, Infinity]) {
    it(`refuses ${JSON.stringify(String(bad))}, and shows it`, () => {
      expect(() => decimalSum()([1, bad])).to.throw(
        InvalidOperationError,
        `Cannot add ${JSON.stringify(String(bad))}`,
      );
    });
  }

  it("refuses what would be slow to add, or too large to give", () => {
    for (const text of ["1e999999999", "1e-999999999", "1".repeat(5000)]) {
      expect(() => decimalSum()([text])).to.throw(
        InvalidOperationError,
        /^.{0,90}over 1000 digits/,
      );
    }
    expect(() => decimalSum()([1e308, 1e308])).to.throw(InvalidOperationError, "too large");
  });

  it("takes 1,000 digits, counting those on both sides of the point and in the exponent", () => {
    expect(decimalSum()(["10.5e-997"])).to.equal(0);
    expect(() => decimalSum()(["10.5e-998"])).to.throw(InvalidOperationError, "over 1000 digits");
  });

  it("shows the first 40 characters of what it refuses, and what it expects", () => {
    const forty = "x".repeat(40);
    const refusal = (shown) => `Cannot add "${shown}" to a total. Expected a decimal number`;
    expect(() => decimalSum()([forty])).to.throw(refusal(forty));
    expect(() => decimalSum()([`${forty}y`])).to.throw(refusal(`${forty}…`));
  });

  it("sends decimal objects to sumFrom", () => {
    expect(() => decimalSum()([new Big(1)])).to.throw(InvalidOperationError, "use sumFrom");
  });
});

describe("sumFrom", () => {
  for (const [name, Money] of Object.entries({ Big, BigNumber, Decimal })) {
    it(`adds ${name} values by their own addition, and leaves the zero as it was`, () => {
      const zero = new Money(0);
      const total = from([new Money("0.1"), null, new Money("0.2"), "1"]).pipe(sumFrom(zero));
      expect(total).to.be.instanceOf(Money);
      expect([String(total), String(zero)]).to.deep.equal(["1.3", "0"]);
      expect(from([]).pipe(sumFrom(zero))).to.equal(zero);
    });
  }

  it("uses add where there is no plus", () => {
    const cents = (n: number) => ({ n, add: (other: { n: number }) => cents(n + other.n) });
    expect(from([2, 3]).pipe(sumFrom(cents(0), cents)).n).to.equal(5);
  });

  it("refuses an add that does not give the sum", () => {
    expect(() => sumFrom({ add() {} })([1])).to.throw(InvalidOperationError, "returned undefined");
  });

  it("never joins a bigint and text", () => {
    for (const amount of ["2", 2]) {
      expect(() => sumFrom(0n)([1n, amount])).to.throw(InvalidOperationError, "to a bigint");
    }
  });

  it("sends numbers to sum and decimalSum", () => {
    expect(() => sumFrom(0)).to.throw(ArgumentError, "use sum or decimalSum");
  });
});
