import { expect } from "chai";
import { from } from "truelinq";
import { expectElements } from "../support/assertions.js";
import { PolicedSource } from "../support/policed-source.js";

describe("concat, append and prepend", () => {
  it("keep the order however they are nested", () => {
    const middle = from([]).concat([3]).concat(from([]).append(4).prepend(3.5));
    expectElements(from([2]).concat(middle).concat([]).prepend(1).append(5), [1, 2, 3, 3.5, 4, 5]);
  });

  it("leave a shared stem alone", () => {
    const stem = from([1]).append(2);
    const [left, right] = [stem.append("l"), stem.append("r")];
    expectElements(left.concat(right).concat(stem), [1, 2, "l", 1, 2, "r", 1, 2]);
  });

  it("add an array as one element", () => {
    expectElements(from([]).append([1]).prepend([0]), [[0], [1]]);
  });

  it("open a part only when it is reached", () => {
    const later = new PolicedSource([2]);
    from([1]).concat(later).first();
    from(later).prepend(0).first();
    expect(later.opens).to.equal(0);
  });
});

describe("zip", () => {
  const pullsOf = (...lists: number[][]) => {
    const sources = lists.map((list) => new PolicedSource(list));
    from(sources[0])
      .zip(...sources.slice(1))
      .toArray();
    for (const source of sources) source.verify();
    return sources.map((source) => source.pulls);
  };

  it("pulls from left to right, and stops at the first sequence that ends", () => {
    expect(pullsOf([1, 2, 3], [1])).to.eql([2, 2]);
    expect(pullsOf([1], [1, 2, 3])).to.eql([2, 1]);
    expect(pullsOf([1, 2], [1], [1, 2])).to.eql([2, 2, 1]);
    expect(pullsOf([], [1])).to.eql([1, 0]);
  });

  it("keeps an element that is an array in one piece", () => {
    expectElements(from([[1]]).zip([[2]], [[3]]), [[[1], [2], [3]]]);
  });

  it("closes from right to left, and passes on the first failure to close", () => {
    const [first, second] = ["first", "second"].map(
      (name) => new PolicedSource([1, 2], { in: "return", error: new Error(name) }),
    );
    expect(() => from(first).zip(second).first()).to.throw("second");
    expect([first.closes, second.closes]).to.eql([1, 1]);
  });
});

describe("defaultIfEmpty", () => {
  it("stands in only for an empty sequence, with undefined unless told", () => {
    expectElements(from([]).defaultIfEmpty(), [undefined]);
    expectElements(from([1]).defaultIfEmpty(0), [1]);
  });
});
