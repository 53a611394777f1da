import { expect } from "chai";
import {
  ArgumentOutOfRangeError,
  Enumerable,
  from,
  fromEnd,
  InvalidOperationError,
} from "truelinq";
import { expectError, spy } from "../support/assertions.js";
import { identity } from "../support/data.js";
import { PolicedSource } from "../support/policed-source.js";
import { opaque } from "../support/source-kinds.js";

for (const [kind, hold] of Object.entries({ "an array": identity, "an iterable": opaque })) {
  describe(`picking one element of ${kind}`, () => {
    const [none, three] = [from(hold([])), from(hold([1, 2, 3]))];
    const fails = (action: () => unknown, message: string) =>
      expectError(action, InvalidOperationError, `Sequence contains ${message}`);

    it("says in .NET's words that there is none", () => {
      for (const method of ["first", "last", "single"]) {
        fails(() => none[method](), "no elements");
        fails(() => none[method](() => true), "no matching element");
        fails(() => three[method](() => false), "no matching element");
      }
    });

    it("says in .NET's words that there are too many, even with a default", () => {
      fails(() => three.single(), "more than one element");
      fails(() => three.singleOrDefault(0), "more than one element");
      fails(() => three.single((n) => n !== 2), "more than one matching element");
      fails(() => three.singleOrDefault((n) => n !== 2, 0), "more than one matching element");
    });

    it("gives undefined when there is no default", () => {
      for (const method of ["firstOrDefault", "lastOrDefault", "singleOrDefault"]) {
        expect([none[method](), three[method](() => false)]).to.eql([undefined, undefined]);
      }
    });

    it("takes a second function for the default value", () => {
      expect(three.firstOrDefault(() => false, identity)).to.equal(identity);
    });

    it("counts an index from either end", () => {
      expect([0, 1, 2].map((index) => three.elementAt(index))).to.eql([1, 2, 3]);
      expect([1, 2, 3].map((offset) => three.elementAt(fromEnd(offset)))).to.eql([3, 2, 1]);
    });

    it("finds nothing at a negative index, at fromEnd(0), or beyond either end", () => {
      const message =
        "Specified argument was out of the range of valid values. (Parameter 'index')";
      for (const index of [-1, 3, fromEnd(0), fromEnd(4), fromEnd(9), Number.MAX_SAFE_INTEGER]) {
        expectError(() => three.elementAt(index), ArgumentOutOfRangeError, message);
        expect(three.elementAtOrDefault(index)).to.equal(undefined);
      }
    });

    it("answers any, all and contains both ways", () => {
      expect([none.any(), none.all(() => false), none.contains(undefined)]).to.eql([
        false,
        true,
        false,
      ]);
      expect([three.any((n) => n > 3), three.all((n) => n > 0)]).to.eql([false, true]);
    });
  });
}

describe("an operator that has its answer", () => {
  for (const [title, pulls, run] of [
    ["first", 1, (query) => query.first()],
    ["first with a predicate", 2, (query) => query.first((n) => n > 1)],
    ["any", 1, (query) => query.any()],
    ["all", 2, (query) => query.all((n) => n < 2)],
    ["contains", 3, (query) => query.contains(3)],
    ["elementAt", 3, (query) => query.elementAt(2)],
    ["elementAt a negative index", 0, (query) => query.elementAtOrDefault(-1)],
    ["elementAt fromEnd(0)", 0, (query) => query.elementAtOrDefault(fromEnd(0))],
    ["single", 2, (query) => expect(() => query.single()).to.throw("more than one")],
    ["sequenceEqual", 2, (query) => query.sequenceEqual([1, 9, 3, 4])],
  ] as const) {
    it(`stops reading: ${title} pulls ${pulls}`, () => {
      const source = new PolicedSource([1, 2, 3, 4]);
      run(from(source));
      expect(source.pulls).to.equal(pulls);
      source.verify();
    });
  }
});

describe("contains", () => {
  it("uses the default equality, not the collection's own", () => {
    expect(from(new Set([[1]])).contains([1])).to.equal(true);
    expect(from(from([1]).toHashSet(() => true)).contains(2)).to.equal(false);
  });

  it("gives a comparer the element and then the value", () => {
    const equals = spy(() => false);
    from([1]).contains(2, equals);
    expect(equals.calls).to.eql([[1, 2]]);
  });
});

describe("sequenceEqual", () => {
  it("needs the same elements, order and length", () => {
    const equal = (first, second) => from(first).sequenceEqual(second);
    expect([equal([], []), equal([1, null], opaque([1, undefined]))]).to.eql([true, true]);
    expect(equal([1, 2], [2, 1])).to.equal(false);
    expect(equal(opaque([1]), [1, undefined])).to.equal(false);
    expect(equal(opaque([1, undefined]), [1])).to.equal(false);
  });

  it("gives a comparer only pairs of elements, the first sequence's first", () => {
    const equals = spy(() => true);
    expect(from(opaque([1, 2])).sequenceEqual([3], equals)).to.equal(false);
    expect(from(opaque([4])).sequenceEqual([5, 6], equals)).to.equal(false);
    expect(equals.calls).to.eql([
      [1, 3],
      [4, 5],
    ]);
  });
});

describe("last with a predicate", () => {
  const numbers = [3, 1, 4, 2, 5];

  /** The elements that the predicate sees on the way to the last even one. */
  function asked(query: Enumerable<number>, method = "last"): number[] {
    const isEven = spy((n) => n % 2 === 0);
    query[method](isEven);
    return isEven.calls.flat();
  }

  // Each expectation is what .NET 10 does.
  it("searches a list from its end", () => {
    expect(from([null, "ab"]).last((text) => text.length > 1)).to.equal("ab");
    for (const method of ["last", "lastOrDefault"]) {
      expect(asked(from(numbers), method)).to.eql([5, 2]);
    }
    expect(asked(from(Int32Array.from(numbers)))).to.eql([5, 2]);
    expect(asked(from(numbers).skip(1))).to.eql([5, 2]);
    expect(asked(from(numbers).take(4))).to.eql([2]);
    expect(asked(from(numbers).skip(4), "lastOrDefault")).to.eql([5]);
    expect(asked(Enumerable.range(1, 5).skip(1))).to.eql([5, 4]);
    expect(
      asked(
        from(numbers)
          .groupBy(() => 0)
          .first(),
      ),
    ).to.eql([5, 2]);
  });

  it("reads anything else from its start", () => {
    const queries = [
      from(new Set(numbers)),
      from(numbers).select((n) => n),
      from(numbers).takeLast(5),
    ];
    for (const query of queries) expect(asked(query)).to.eql(numbers);
  });

  it("notices an array that changes length meanwhile", () => {
    const array = [...numbers];
    expect(() => from(array).last(() => array.pop() === 0)).to.throw("Collection was modified");
  });
});
