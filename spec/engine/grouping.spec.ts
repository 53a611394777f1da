import { expect } from "chai";
import { ArgumentNullError, Enumerable, from, Grouping, Lookup, StringComparer } from "truelinq";
import { expectElements, expectError, expectRefusal, spy } from "../support/assertions.js";
import { identity } from "../support/data.js";

const words = from(["elk", "ox", "yak"]);
const length = (word: string) => word.length;

describe("groupBy", () => {
  it("gives groupings, which are queries with a key", () => {
    const [group] = words.groupBy(length);
    expect(group).to.be.instanceOf(Grouping).and.instanceOf(Enumerable);
    expect([group.key, group.count(), group.last()]).to.eql([3, 2, "yak"]);
    expectElements(group, ["elk", "yak"]);
  });

  it("makes one group of the nulls, and keeps the first spelling of each key", () => {
    const groups = from([undefined, -0, null, 0]).groupBy(identity);
    expectElements(
      groups.select((group) => [group.key, ...group]),
      [
        [undefined, undefined, null],
        [-0, -0, 0],
      ],
    );
  });

  it("groups anew for each enumeration", () => {
    const array = [1];
    const groups = from(array).groupBy(identity);
    const [before] = groups;
    array.push(1);
    expect([before.count(), groups.single().count()]).to.eql([1, 2]);
  });

  it("computes each element's key and then its value", () => {
    const log = [];
    from([1, 2])
      .groupBy(
        (n) => log.push(`key ${n}`),
        (n) => log.push(`value ${n}`),
      )
      .count();
    expect(log).to.eql(["key 1", "value 1", "key 2", "value 2"]);
  });

  it("takes null for the default comparer, in every shape", () => {
    for (const rest of [
      [null],
      [identity, null],
      [identity, identity, null],
      [undefined, identity, undefined],
    ]) {
      expect(words.groupBy(length, ...rest).count()).to.equal(2);
    }
  });

  it("writes a grouping to JSON with its key", () => {
    expect(JSON.stringify(words.groupBy(length))).to.equal(
      '[{"key":3,"elements":["elk","yak"]},{"key":2,"elements":["ox"]}]',
    );
  });

  it("refuses an element selector that is missing before a comparer", () => {
    expectRefusal(
      () => words.groupBy(length, undefined, StringComparer.ordinal),
      "elementSelector",
    );
  });
});

describe("Lookup", () => {
  let lookup;
  beforeEach(() => {
    lookup = words.toLookup(length);
  });

  it("finds a group by its key", () => {
    expect(lookup).to.be.instanceOf(Lookup);
    expect([lookup.size, lookup.has(3)]).to.eql([2, true]);
    expectElements(lookup.get(3), ["elk", "yak"]);
    expectElements(
      lookup.select((group) => group.key),
      [3, 2],
    );
  });

  it("gives nothing for a missing key, and does not add it", () => {
    for (const key of [9, "3", null, [3]]) {
      expectElements(lookup.get(key), []);
      expect([lookup.has(key), lookup.size]).to.eql([false, 2]);
    }
  });

  it("goes on using the query's equality", () => {
    expectElements(words.toLookup((word) => [word.length]).get([2]), ["ox"]);
    expectElements(words.toLookup(identity, StringComparer.ordinalIgnoreCase).get("OX"), ["ox"]);
    expect(
      words
        .toLookup(() => null)
        .get(undefined)
        .count(),
    ).to.equal(3);
  });

  it("does not follow its source", () => {
    const array = [1];
    const snapshot = from(array).toLookup(identity);
    array.push(1, 2);
    expect([snapshot.size, snapshot.get(1).count()]).to.eql([1, 1]);
  });
});

describe("countBy and aggregateBy", () => {
  it("refuse a null key, and say what allows one", () => {
    const message = "Value cannot be null. (Parameter 'key') groupBy and toLookup allow null keys.";
    for (const key of [null, undefined]) {
      for (const query of [words.countBy(() => key), words.aggregateBy(() => key, 0, identity)]) {
        expectError(() => query.toArray(), ArgumentNullError, message);
      }
    }
  });

  it("give every key the same seed object, as .NET does", () => {
    const seed = {};
    const values = words.aggregateBy(length, seed, identity).select(([, value]) => value);
    expect(values.toArray()).to.have.ordered.members([seed, seed]);
  });

  it("call a seed selector once for each key", () => {
    const seedSelector = spy(() => undefined);
    words.aggregateBy(length, seedSelector, identity).toArray();
    words.aggregateBy((word) => [word.length], seedSelector, identity).toArray();
    expect(seedSelector.calls).to.eql([[3], [2], [[3]], [[2]]]);
  });
});
