import assert from "node:assert/strict";
import { inspect } from "node:util";
import { expect } from "chai";
import { Comparer, Dictionary, EqualityComparer, HashSet, StringComparer } from "truelinq";

describe("a collection in a tool", () => {
  for (const [kind, make] of Object.entries({
    "dictionaries, by a value": (word) => new Dictionary([["key", word]]),
    "dictionaries, by a key": (word) => new Dictionary([[[0, word], 1]]),
    "dictionaries with a comparer": (word) => new Dictionary([[word, 1]], StringComparer.ordinal),
    sets: (word) => new HashSet([word]),
    "sets of records": (word) => new HashSet([{ word }]),
  })) {
    it(`is told apart by node:assert and chai: ${kind}`, () => {
      assert.deepEqual(make("ox"), make("ox"));
      assert.throws(() => assert.deepEqual(make("ox"), make("yak")), /yak/);
      expect(make("ox")).to.eql(make("ox")).and.not.eql(make("yak"));
    });
  }

  it("shows its contents in the console, and nothing else", () => {
    expect(inspect(new Dictionary([[[0, 1], "a"]]))).to.equal(
      "Dictionary(1) [Map] { [ 0, 1 ] => 'a' }",
    );
    expect(inspect(new HashSet([1]))).to.equal("HashSet(1) [Set] { 1 }");
  });

  it("is cloned as a plain Map or Set", () => {
    const clones = structuredClone([new Dictionary([[1, 2]]), new HashSet([1])]);
    assert.deepEqual(clones, [new Map([[1, 2]]), new Set([1])]);
  });
});

describe("a comparer in a tool", () => {
  it("is never taken for a different one", () => {
    for (const [left, right] of [
      [Comparer.default, Comparer.default.reverse()],
      [EqualityComparer.default, EqualityComparer.reference],
      [StringComparer.ordinal, StringComparer.ordinalIgnoreCase],
    ]) {
      assert.notDeepEqual(left, right);
      expect(left).to.not.eql(right);
    }
  });
});
