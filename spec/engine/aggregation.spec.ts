import { expect } from "chai";
import { Decimal } from "decimal.js";
import { ArgumentError, Comparer, from, InvalidOperationError } from "truelinq";
import { expectError, spy } from "../support/assertions.js";
import { identity } from "../support/data.js";
import { PolicedSource } from "../support/policed-source.js";

const NO_ELEMENTS = "Sequence contains no elements";

describe("sum and average", () => {
  it("add doubles from left to right, starting from 0", () => {
    expect(from([0.1, 0.2, 0.3]).sum()).to.equal(0.6000000000000001);
    expect(from([-0]).sum()).to.eql(0);
    expect(from([1, NaN]).sum()).to.eql(NaN);
    expect(from([1, 2]).average()).to.equal(1.5);
  });

  it("keep the sign of a zero only in an average, as .NET does", () => {
    expect([from([-0, -0]).average(), from([-0, 0]).average()]).to.eql([-0, 0]);
  });

  it("differ on nothing, and on nothing but nulls", () => {
    expect([from([]).sum(), from([null]).sum(), from([null]).average()]).to.eql([0, 0, undefined]);
    expectError(() => from([]).average(), InvalidOperationError, NO_ELEMENTS);
  });

  it("never coerce", () => {
    for (const [value, message] of [
      ["12", 'Cannot add string to a total. Use decimalSum(), from "truelinq/operators".'],
      ["-.5e3", 'Cannot add string to a total. Use decimalSum(), from "truelinq/operators".'],
      ...["", " 1", "1 kg", "Infinity"].map((text) => [
        text,
        "Cannot add string to a total. Select a number.",
      ]),
      ...[{ plus() {} }, { add() {} }, { plus() {}, toString: () => "12" }].map((decimal) => [
        decimal,
        'Cannot add plain object to a total. Use sumFrom(zero), from "truelinq/operators".',
      ]),
      [{ plus: 1 }, "Cannot add plain object to a total. Select a number."],
      [true, "Cannot add boolean to a total. Select a number."],
      [new Date(1), "Cannot add Date to a total. Select a number."],
      [1n, 'Cannot add bigint to a total. Use sumFrom(0n), from "truelinq/operators".'],
    ] as const) {
      expectError(() => from([1, value]).sum(), InvalidOperationError, message);
      expectError(() => from([1]).sum(() => value), InvalidOperationError, message);
    }
  });

  it("give advice for an average that leads to one", () => {
    const advice = "Select a number, as in average((value) => Number(value)).";
    for (const [values, type] of [
      [[2n, 5n], "bigint"],
      [["2", "5"], "string"],
      [[new Decimal(2), new Decimal(5)], "Decimal"],
    ] as const) {
      const message = `Cannot add ${type} to a total. ${advice}`;
      expectError(() => from(values).average(), InvalidOperationError, message);
      expect(from(values).average((value) => Number(value))).to.equal(3.5);
    }
    const message = "Cannot add boolean to a total. Select a number.";
    expectError(() => from([true]).average(), InvalidOperationError, message);
  });
});

describe("min and max", () => {
  it("throw on nothing, and give undefined for nothing but nulls", () => {
    for (const method of ["min", "max"]) {
      expectError(() => from([])[method](), InvalidOperationError, NO_ELEMENTS);
      expect(from([null, null])[method]()).to.equal(undefined);
    }
  });

  it("take NaN for the least number", () => {
    expect([from([1, NaN, -Infinity]).min(), from([NaN, 1, NaN]).max()]).to.eql([NaN, 1]);
    expect(from([NaN]).max()).to.eql(NaN);
  });

  it("stop at NaN only when nothing can beat it", () => {
    const source = new PolicedSource([1, NaN, 2]);
    from(source).min();
    expect(source).to.include({ pulls: 2, closes: 1 });
    expect(from([NaN, 1]).min(Comparer.default.reverse())).to.equal(1);
  });

  it("keep the earliest of a tie", () => {
    expect([from([0, -0]).min(), from([-0, 0]).max()]).to.eql([0, -0]);
  });

  it("never show null to a comparer", () => {
    const compare = spy((a, b) => a - b);
    expect(from([null, 1, undefined, 2, null]).max({ compare })).to.equal(2);
    expect(compare.calls.flat()).to.have.members([1, 2]);
  });

  it("take null for the default comparer", () => {
    expect(from([2, 1]).min(null)).to.equal(1);
  });

  it("refuse a selector and a comparer together", () => {
    const message = "Give a selector or a comparer, not both.";
    expectError(() => from([1]).min(identity, Comparer.default), ArgumentError, message);
  });

  it("throw on values that have no order", () => {
    expect(() => from([1, "2"]).max()).to.throw(InvalidOperationError, "have no order");
  });
});

describe("minBy and maxBy", () => {
  const key = ([first]) => first;

  it("give undefined for nothing", () => {
    expect([from([]).minBy(key), from([]).maxBy(key)]).to.eql([undefined, undefined]);
  });

  it("give the earliest element with the best key, passing over null keys", () => {
    const rows = from([
      [null, "a"],
      [1, "b"],
      [2, "c"],
      [1, "d"],
      [2, "e"],
      [null, "f"],
    ]);
    expect([rows.minBy(key)[1], rows.maxBy(key)[1]]).to.eql(["b", "c"]);
  });

  it("give the first element when every key is null", () => {
    const query = from(["a", "b"]);
    expect([query.minBy(() => null), query.maxBy(() => undefined)]).to.eql(["a", "a"]);
  });

  it("give a null element as it is", () => {
    expect(from([null]).minBy(() => 1)).to.equal(null);
  });

  it("compute each key once, even after NaN", () => {
    const keySelector = spy(identity);
    expect(from([1, NaN, 0]).minBy(keySelector)).to.eql(NaN);
    expect(keySelector.calls).to.eql([[1], [NaN], [0]]);
  });
});

describe("aggregate", () => {
  it("starts from the first element when it has no seed", () => {
    const func = spy((a, b) => a + b);
    expect(from(["a", "b", "c"]).aggregate(func)).to.equal("abc");
    expect(func.calls).to.eql([
      ["a", "b"],
      ["ab", "c"],
    ]);
    expectError(() => from([]).aggregate(func), InvalidOperationError, NO_ELEMENTS);
  });

  it("gives the seed for nothing, even one that is undefined or a function", () => {
    expect(from([]).aggregate(undefined, identity)).to.equal(undefined);
    expect(from([]).aggregate(identity, () => 1)).to.equal(identity);
    expect(from([]).aggregate(2, identity, (n) => -n)).to.equal(-2);
  });

  it("reads on when the accumulator is true", () => {
    expect(from([true, true, false]).aggregate((a, b) => a && b)).to.equal(false);
  });
});

describe("stringJoin", () => {
  it("writes null as no text", () => {
    expect(from([1, null, undefined, "a"]).stringJoin(", ")).to.equal("1, , , a");
    expect([from([]).stringJoin(","), from([1, 2]).stringJoin("")]).to.eql(["", "12"]);
  });
});
