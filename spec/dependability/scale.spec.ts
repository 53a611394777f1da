// Nothing here is timed. Either work is counted, or the size is one that a quadratic could not finish.
import { expect } from "chai";
import { Enumerable, EqualityComparer, from, fromEnd, StringComparer } from "truelinq";
import { expectPlainResults, STEPS } from "../support/chains.js";
import { identity, scrambled, times } from "../support/data.js";
import { PolicedSource } from "../support/policed-source.js";

describe("a query built in a loop", () => {
  const LINKS = 100_000;
  const rising = times(LINKS, identity).join();

  for (const [name, link] of Object.entries({
    concat: (query, n) => query.concat([n]),
    "concat, nested on the right": (query, n) => from([LINKS - 1 - n]).concat(query),
    append: (query, n) => query.append(n),
    prepend: (query, n) => query.prepend(LINKS - 1 - n),
    union: (query, n) => query.union([n, 0]),
    "union and append in turn": (query, n) => (n % 2 ? query.union([0, n]) : query.append(n)),
  })) {
    it(`may have 100,000 links of ${name}`, () => {
      let query = Enumerable.empty();
      for (let n = 0; n < LINKS; n++) query = link(query, n);
      expect(query.stringJoin(",") === rising).to.equal(true);
      expect([query.count(), query.first()]).to.eql([LINKS, 0]);
    });
  }

  it("may skip its way through an array", () => {
    let query = from(times(LINKS + 1, identity));
    for (let n = 0; n < LINKS; n++) query = query.skip(1);
    expect(query.toArray()).to.eql([LINKS]);
  });
});

describe("a long sequence", () => {
  it("is counted, indexed and skipped without a walk, when it is a range or a repetition", () => {
    const size = 2 ** 50;
    const range = Enumerable.range(1, size);
    expect([range.count(), range.last(), range.elementAt(size - 2)]).to.eql([size, size, size - 1]);
    expect(range.skip(size - 1).toArray()).to.eql([size]);
    expect(range.takeLast(2).toArray()).to.eql([size - 1, size]);
    expect([
      range
        .skip(5)
        .take(size / 2)
        .count(),
      range.elementAt(fromEnd(size)),
    ]).to.eql([size / 2, 1]);
    expect(Enumerable.repeat("x", size).last()).to.equal("x");
  });

  it("is never spread into arguments", () => {
    const length = 300_000;
    const numbers = from(times(length, identity));
    const lazy = numbers.where(() => true);
    expect([numbers.max(), numbers.min(), numbers.sum()]).to.eql([299_999, 0, 44_999_850_000]);
    for (const query of [
      lazy.takeLast(length),
      lazy.reverse(),
      lazy.shuffle(),
      from([0]).selectMany(() => numbers),
      from([0]).join(numbers, identity, () => 0),
      from([]).fullJoin(numbers, identity, () => 0),
    ]) {
      expect(query.toArray().length).to.equal(length);
    }
  });

  it("is streamed past long runs that yield nothing, without recursion", () => {
    const source = from(new PolicedSource(Enumerable.range(0, 100_000)));
    for (const query of [
      source.where(() => false),
      source.skipWhile(() => true),
      source.selectMany(() => []),
      source.join([-1], identity, identity),
    ]) {
      expect([...query]).to.eql([]);
    }
  });

  it("is sorted correctly by numbers and by strings", () => {
    const numbers = from(scrambled(100_000));
    for (const key of [(n) => n / 7 - 999, (n) => `id-${String(n).padStart(6, "0")}`]) {
      expect(
        numbers
          .orderBy(key)
          .toArray()
          .every((n, index) => n === index),
      ).to.equal(true);
    }
  });
});

describe("a keyed operator", () => {
  it("handles 100,000 composite keys", () => {
    const numbers = Enumerable.range(0, 100_000);
    const pair = (n: number) => [n % 317, Math.floor(n / 317)];
    expect(numbers.select(pair).distinct().count()).to.equal(100_000);
    expect(numbers.groupBy((n) => ({ day: new Date(n >> 1), kind: "a" })).count()).to.equal(50_000);
    expect(numbers.join(numbers, pair, pair).count()).to.equal(100_000);
  });

  it("handles 100,000 keys by reference, and 50,000 by a collation", () => {
    const objects = Enumerable.range(0, 100_000).select(() => ({}));
    expect(objects.distinct(EqualityComparer.reference).count()).to.equal(100_000);
    const words = from(scrambled(50_000)).select((n) => `${"wW"[n % 2]}${n >> 1}`);
    expect(words.distinct(StringComparer.invariantCulture).count()).to.equal(50_000);
  });

  it("compares keys that are 100,000 levels deep", () => {
    const nested = (core: number) => times(100_000, identity).reduce((inner) => [inner], core);
    expect(
      from([nested(1), nested(2), nested(1)])
        .distinct()
        .count(),
    ).to.equal(2);
  });
});

describe("the default equality", () => {
  let reads = 0;
  const watched = <T extends object>(target: T) =>
    new Proxy(target, { get: (object, name) => (reads++, object[name]) });

  function entities(count: number, make: (id: number, all: object[]) => object): object[] {
    const all = watched([]);
    for (let id = 0; id < count; id++) all.push(watched(make(id, all)));
    return [...all];
  }

  for (const [shape, make] of Object.entries({
    "keys that differ only deep inside": (id) =>
      times(20, identity).reduce((inner) => watched({ inner }), { id }),
    "keys that differ only at their end": (id) => [...times(100, () => 0), id],
    "keys that differ only in their last property": (id) => ({ ...times(50, () => 0), z: id }),
    "entities that all link to each other": (id, all) => ({ all, id }),
    "entities whose links come before their id": (id, all) => ({
      owner: watched({ all }),
      details: { id },
    }),
    "entities in a chain": (id, all) => ({ previous: all.at(-1), details: { id } }),
  })) {
    it(`reads no more of each as there are more ${shape}`, () => {
      const [few, many] = [100, 800].map((count) => {
        const keys = entities(count, make);
        reads = 0;
        expect(from(keys).concat(keys).distinct().count()).to.equal(count);
        return reads / count;
      });
      expect(many).to.be.within(1, few * 1.5);
    });
  }
});

describe("any three operators with shortcuts", () => {
  it("give what plain enumeration gives, over short and empty input", () => {
    const steps = Object.keys(STEPS);
    for (const first of steps) {
      for (const second of steps) {
        for (const third of steps) {
          for (const length of [0, 4]) expectPlainResults("array", length, [first, second, third]);
        }
      }
    }
  });
});
