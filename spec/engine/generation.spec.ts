import { expect } from "chai";
import { ArgumentOutOfRangeError, Enumerable } from "truelinq";
import { expectElements, expectRefusal } from "../support/assertions.js";

const { MAX_SAFE_INTEGER } = Number;

describe("empty", () => {
  it("has no elements", () => {
    expectElements(Enumerable.empty(), []);
  });
});

describe("range", () => {
  it("takes a start and a count", () => {
    expectElements(Enumerable.range(-1, 3), [-1, 0, 1]);
    expectElements(Enumerable.range(5, 0), []);
  });

  it("reaches the last safe integer, and no further", () => {
    const start = MAX_SAFE_INTEGER - 1;
    expectElements(Enumerable.range(start, 2), [start, MAX_SAFE_INTEGER]);
    expect(() => Enumerable.range(start, 3)).to.throw(
      ArgumentOutOfRangeError,
      "(Parameter 'count') The last value would not be a safe integer.",
    );
  });

  it("refuses what is no integer, and a negative count", () => {
    for (const bad of [0.5, NaN, Infinity, "1", undefined]) {
      expectRefusal(() => Enumerable.range(bad, 1), "start");
      expectRefusal(() => Enumerable.range(1, bad), "count");
    }
    expectRefusal(() => Enumerable.range(1, -1), "count");
  });
});

describe("repeat", () => {
  it("gives the very same element each time", () => {
    const element = {};
    expect(Enumerable.repeat(element, 2).toArray()).to.have.ordered.members([element, element]);
    expectElements(Enumerable.repeat(undefined, 1), [undefined]);
    expectElements(Enumerable.repeat("x", 0), []);
  });

  it("refuses a count that is negative or no integer", () => {
    for (const bad of [-1, 1.5, Infinity]) expectRefusal(() => Enumerable.repeat(0, bad), "count");
  });
});

describe("sequence", () => {
  it("includes its end only on an exact hit", () => {
    expectElements(Enumerable.sequence(0, 4, 2), [0, 2, 4]);
    expectElements(Enumerable.sequence(0, 5, 2), [0, 2, 4]);
    expectElements(Enumerable.sequence(4, 0, -2), [4, 2, 0]);
    expectElements(Enumerable.sequence(4, 1, -2), [4, 2]);
    expectElements(Enumerable.sequence(0, 0.3, 0.1), [0, 0.1, 0.2]);
  });

  it("gives one element when it starts at its end, whatever the step", () => {
    for (const step of [-1, 0, 1]) expectElements(Enumerable.sequence(5, 5, step), [5]);
  });

  it("stops when the step no longer changes the number", () => {
    expectElements(Enumerable.sequence(2 ** 53 - 1, Infinity, 1).take(5), [2 ** 53 - 1, 2 ** 53]);
    expectElements(Enumerable.sequence(-(2 ** 53), -Infinity, -1).take(5), [-(2 ** 53)]);
  });

  it("refuses a step that never leads to the end", () => {
    const away = "(Parameter 'endInclusive') The step points away from it.";
    const still = "(Parameter 'step') A step of 0 never reaches the end.";
    expect(() => Enumerable.sequence(0, 1, -1)).to.throw(ArgumentOutOfRangeError, away);
    expect(() => Enumerable.sequence(1, 0, 1)).to.throw(ArgumentOutOfRangeError, away);
    expect(() => Enumerable.sequence(0, 1, 0)).to.throw(ArgumentOutOfRangeError, still);
  });

  it("names the argument that is no number", () => {
    for (const bad of [NaN, "1", null]) {
      expectRefusal(() => Enumerable.sequence(bad, 1, 1), "start");
      expectRefusal(() => Enumerable.sequence(1, bad, 1), "endInclusive");
      expectRefusal(() => Enumerable.sequence(1, 1, bad), "step");
    }
  });
});

describe("infiniteSequence", () => {
  it("adds its step again and again, as .NET does", () => {
    expectElements(Enumerable.infiniteSequence(1, -2).take(3), [1, -1, -3]);
    expectElements(Enumerable.infiniteSequence(1, 0).take(2), [1, 1]);
    expect(Enumerable.infiniteSequence(0, 0.1).elementAt(10)).to.equal(0.9999999999999999);
  });

  it("lets NaN through, but nothing that is no number", () => {
    expectElements(Enumerable.infiniteSequence(NaN, NaN).take(2), [NaN, NaN]);
    expectRefusal(() => Enumerable.infiniteSequence("1", 1), "start");
    expectRefusal(() => Enumerable.infiniteSequence(1), "step");
  });
});

describe("sequences of bigints", () => {
  const huge = 2n ** 64n;

  it("count exactly, up or down", () => {
    expect([...Enumerable.sequence(huge, huge + 3n, 2n)]).to.eql([huge, huge + 2n]);
    expect([...Enumerable.sequence(1n, -1n, -1n)]).to.eql([1n, 0n, -1n]);
    expect([...Enumerable.sequence(1n, 1n, 0n)]).to.eql([1n]);
    expect([...Enumerable.infiniteSequence(huge, -1n).take(2)]).to.eql([huge, huge - 1n]);
  });

  it("refuse a step that never reaches the end", () => {
    expect(() => Enumerable.sequence(1n, 2n, 0n)).to.throw("(Parameter 'step')");
    expect(() => Enumerable.sequence(1n, 2n, -1n)).to.throw("(Parameter 'endInclusive')");
  });

  it("do not mix with numbers", () => {
    expect(() => Enumerable.sequence(1n, 2 as never, 1n)).to.throw(/bigint.*'endInclusive'/);
    expect(() => Enumerable.sequence(1n, 2n, 1 as never)).to.throw(/bigint.*'step'/);
    expect(() => Enumerable.infiniteSequence(1n, 1 as never)).to.throw(/bigint.*'step'/);
    expect(() => Enumerable.infiniteSequence(1, 1n as never)).to.throw(/number.*'step'/);
  });
});
