import { expect } from "chai";
import {
  ArgumentError,
  ArgumentNullError,
  Dictionary,
  from,
  InvalidOperationError,
  KeyNotFoundError,
  StringComparer,
} from "truelinq";
import { expectError, expectRefusal, spy } from "../support/assertions.js";
import { identity } from "../support/data.js";

const { ordinalIgnoreCase } = StringComparer;

describe("Dictionary", () => {
  it("is a Map that finds a key by value", () => {
    const board = new Dictionary([[[0, 1], "pawn"]]);
    expect(board).to.be.instanceOf(Map);
    expect([board.get([0, 1]), board.has([0, 1])]).to.eql(["pawn", true]);
    expect([board.get([1, 0]), board.has([1, 0]), board.size]).to.eql([undefined, false, 1]);
  });

  it("starts empty without entries", () => {
    expect([new Dictionary().size, new Dictionary(null, ordinalIgnoreCase).size]).to.eql([0, 0]);
  });

  it("keeps the first spelling and place of a key, and its last value", () => {
    const counts = new Dictionary(
      [
        ["a", 1],
        ["b", 2],
        ["A", 3],
      ],
      ordinalIgnoreCase,
    );
    expect(counts.set("B", 4)).to.equal(counts);
    expect([...counts]).to.eql([
      ["a", 3],
      ["b", 4],
    ]);
  });

  it("forgets a spelling on delete and on clear, but not its equality", () => {
    const counts = new Dictionary(
      [
        ["a", 1],
        ["b", 2],
      ],
      ordinalIgnoreCase,
    );
    expect([counts.delete("A"), counts.delete("A")]).to.eql([true, false]);
    expect([...counts.set("A", 3)]).to.eql([
      ["b", 2],
      ["A", 3],
    ]);
    counts.clear();
    expect([...counts.set("B", 4).set("b", 5)]).to.eql([["B", 5]]);
  });

  it("does not remember the spelling of a key that was only looked for", () => {
    const counts = new Dictionary(null, ordinalIgnoreCase);
    expect([counts.has("a"), counts.get("a")]).to.eql([false, undefined]);
    expect([...counts.set("A", 1).keys()]).to.eql(["A"]);
  });

  it("inserts only what is missing, and takes undefined for a value", () => {
    const values = new Dictionary([[[1], undefined]]);
    const create = spy(([n]) => n * 10);
    expect([values.getOrInsert([1], 5), values.getOrInsert([2], 6)]).to.eql([undefined, 6]);
    expect([[2], [3], [3]].map((key) => values.getOrInsertComputed(key, create))).to.eql([
      6, 30, 30,
    ]);
    expect(create.calls).to.eql([[[3]]]);
    expectRefusal(() => values.getOrInsertComputed([1], 5), "create");
  });

  it("throws from getOrThrow for a missing key, but not for an undefined value", () => {
    const values = new Dictionary([
      [[1], undefined],
      [[2], "two"],
    ]);
    expect([values.getOrThrow([1]), values.getOrThrow([2])]).to.eql([undefined, "two"]);
    const message = "The given key '[3]' was not present in the dictionary.";
    expectError(() => values.getOrThrow([3]), KeyNotFoundError, message);
  });

  it("keeps the old value when add or tryAdd meets a key again", () => {
    const values = new Dictionary(null, ordinalIgnoreCase);
    values.add("a", 1);
    const message = "An item with the same key has already been added. Key: A";
    expectError(() => values.add("A", 2), ArgumentError, message);
    expect([values.tryAdd("A", 3), values.tryAdd("b", 4)]).to.eql([false, true]);
    expect(Object.fromEntries(values)).to.eql({ a: 1, b: 4 });
  });

  it("is unchanged by a callback or a comparer that fails", () => {
    const fail = () => expect.fail("staged");
    const values = new Dictionary([[1, "a"]], (a, b) => (b === 3 ? fail() : a === b));
    expect(() => values.getOrInsertComputed(2, fail)).to.throw("staged");
    expect(() => values.set(3, "c")).to.throw("staged");
    expect([...values]).to.eql([[1, "a"]]);
  });

  it("is written as JSON with no entry lost", () => {
    const json = (...entries) => JSON.stringify(new Dictionary(entries));
    expect(json(["a", 1], ["__proto__", { b: 2 }])).to.equal('{"a":1,"__proto__":{"b":2}}');
    expect(json(["1", "a"], [1, "b"])).to.equal('[["1","a"],[1,"b"]]');
    expect(json([[0, 1], new Dictionary()])).to.equal("[[[0,1],{}]]");
  });

  it("refuses a null key everywhere", () => {
    for (const method of [
      "get",
      "has",
      "set",
      "delete",
      "getOrInsert",
      "getOrThrow",
      "add",
      "tryAdd",
    ]) {
      expect(() => new Dictionary()[method](null, 1)).to.throw(ArgumentNullError, "'key'");
    }
    expect(() => new Dictionary([[undefined, 1]])).to.throw(ArgumentNullError, "'key'");
  });

  it("refuses what is not a sequence of pairs", () => {
    expectRefusal(() => new Dictionary({ a: 1 }), "entries");
    expectRefusal(() => new Dictionary([], 42), "comparer");
    const message = "Expected a [key, value] pair, but got string.";
    expectError(() => new Dictionary(["ab"]), InvalidOperationError, message);
    expectError(() => from(["ab"]).toDictionary(), InvalidOperationError, message);
  });
});

describe("toDictionary", () => {
  it("gives a Dictionary that goes on using the query's equality", () => {
    const dictionary = from(["ox"]).toDictionary(identity, ordinalIgnoreCase);
    expect(dictionary).to.be.instanceOf(Dictionary);
    expect(dictionary.get("OX")).to.equal("ox");
  });

  it("names a key that comes twice, whatever it is", () => {
    const cyclic = [];
    cyclic.push(cyclic);
    for (const [key, text] of [
      [1, "1"],
      ["a", "a"],
      [Symbol("s"), "Symbol(s)"],
      [{ a: [1, "b"] }, '{"a":[1,"b"]}'],
      [[1n], "Array"],
      [cyclic, "Array"],
    ]) {
      const message = `An item with the same key has already been added. Key: ${text}`;
      expectError(() => from([key, key]).toDictionary(identity), ArgumentError, message);
    }
  });

  it("refuses a null key, and a key selector that is missing", () => {
    expect(() => from([1]).toDictionary(() => null)).to.throw(ArgumentNullError, "'key'");
    expectRefusal(() => from([1]).toDictionary(null, identity), "keySelector");
  });
});
