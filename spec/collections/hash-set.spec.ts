import { expect } from "chai";
import { ArgumentError, EqualityComparer, from, HashSet, StringComparer } from "truelinq";
import { expectError, expectRefusal } from "../support/assertions.js";

const letters = (text: string) => new HashSet(text, StringComparer.ordinalIgnoreCase);

describe("HashSet", () => {
  it("finds and deletes by a part of the value, which may be missing", () => {
    const set = new HashSet(
      ["ox"],
      EqualityComparer.by((word: string) => word.length),
    );
    expect([set.has("elk"), set.delete("elk"), set.has("be"), set.delete("be")]).to.eql([
      false,
      false,
      true,
      true,
    ]);
  });

  it("is a Set that finds a value by its contents", () => {
    const points = from([{ x: 1 }, { x: 1 }]).toHashSet();
    expect(points).to.be.instanceOf(HashSet).and.instanceOf(Set);
    expect([points.size, points.has({ x: 1 }), points.has({ x: 2 })]).to.eql([1, true, false]);
    expect(new HashSet().size).to.equal(0);
  });

  it("holds one null, in the spelling first seen", () => {
    const set = new HashSet([undefined, null]);
    expect([[...set], set.has(null), set.has([])]).to.eql([[undefined], true, false]);
    expect([set.delete(null), set.size]).to.eql([true, 0]);
  });

  it("keeps the first spelling, until it is deleted or cleared", () => {
    const set = letters("abA");
    expect(set.add("B")).to.equal(set);
    expect([set.delete("A"), set.delete("A")]).to.eql([true, false]);
    expect([...set.add("A")]).to.eql(["b", "A"]);
    set.clear();
    expect([...set.add("B").add("b")]).to.eql(["B"]);
  });

  it("tells from tryAdd whether the value was new", () => {
    const set = letters("a");
    expect([..."AbB"].map((letter) => set.tryAdd(letter))).to.eql([false, true, false]);
    expect([...set]).to.eql(["a", "b"]);
  });

  it("combines with another set by its own equality, into a new HashSet like itself", () => {
    const set = letters("abc");
    for (const [method, expected] of Object.entries({
      union: "abcD",
      intersection: "bc",
      difference: "a",
      symmetricDifference: "aD",
    })) {
      const result = set[method](new Set("CBDd"));
      expect([...result].join(""), method).to.equal(expected);
      expect(result.has(expected[0].toUpperCase()), method).to.equal(true);
    }
    expect([...set]).to.eql(["a", "b", "c"]);
  });

  it("relates to another set by its own equality, whatever the sizes", () => {
    const relations = (text: string, other: string) =>
      ["isSubsetOf", "isSupersetOf", "isDisjointFrom"].filter((is) =>
        letters(text)[is](new Set(other)),
      );
    expect(relations("a", "AB")).to.eql(["isSubsetOf"]);
    expect(relations("ab", "A")).to.eql(["isSupersetOf"]);
    expect(relations("a", "aA")).to.eql(["isSubsetOf", "isSupersetOf"]);
    expect(relations("ab", "BC")).to.eql([]);
    expect(relations("a", "B")).to.eql(["isDisjointFrom"]);
    expect(relations("", "")).to.eql(["isSubsetOf", "isSupersetOf", "isDisjointFrom"]);
  });

  it("takes a Map for its keys, and itself again and again", () => {
    const set = letters("a");
    expect([
      ...set
        .union(new Map([["b", "c"]]))
        .union(set)
        .union(set),
    ]).to.eql(["a", "b"]);
  });

  it("refuses an array for a set, whose keys would be indices", () => {
    const message = "Expected a set, but got Array. (Parameter 'other')";
    expectError(() => letters("a").union(["b"]), ArgumentError, message);
    expectRefusal(() => letters("a").isSubsetOf(null), "other");
  });

  it("is written as a JSON array", () => {
    expect(JSON.stringify({ tags: letters("abA") })).to.equal('{"tags":["a","b"]}');
  });

  it("refuses bad arguments by name", () => {
    expectRefusal(() => new HashSet(42), "values");
    expectRefusal(() => new HashSet([], 42), "comparer");
  });
});
