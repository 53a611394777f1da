// Each way of indexing keys against a list that is searched from end to end.
import assert from "node:assert/strict";
import { expect } from "chai";
import fc from "fast-check";
import { EqualityComparer, from, HashSet, StringComparer } from "truelinq";
import { check, identity, scrambled, times } from "../support/data.js";

class Unhashed {
  constructor(readonly id: number) {}
  equals(other: Unhashed) {
    return this.id === other.id;
  }
}

class Ordered extends Unhashed {
  equals(other: Unhashed) {
    return this.id === other.id;
  }
  /** It ties some values that are not equal. */
  compareTo(other: Ordered) {
    return (this.id >> 1) - (other.id >> 1);
  }
}

/** The default equality, by plain recursion. */
function deepEquals(a, b): boolean {
  if (typeof (a ?? 0) !== "object" || typeof (b ?? 0) !== "object") {
    return [a ?? null].includes(b ?? null);
  }
  if (a.constructor !== b.constructor) return false;
  if (a instanceof Date) return Object.is(a.getTime(), b.getTime());
  const names = Object.keys(a);
  return (
    names.length === Object.keys(b).length &&
    names.every((name) => name in b && deepEquals(a[name], b[name]))
  );
}

/** An equal key that shares no object with `key`, and is spelt otherwise where it can be. */
function respell(key) {
  if (key === null || key === undefined) return key === null ? undefined : null;
  if (typeof key !== "object") return key === 0 ? -key : key;
  if (key instanceof Date) return new Date(key.getTime());
  if (key instanceof Unhashed) return new key.constructor(key.id);
  if (Array.isArray(key)) return key.map(respell);
  return Object.fromEntries(
    Object.entries(key)
      .reverse()
      .map(([name, value]) => [name, respell(value)]),
  );
}

// Few leaves and few names, chosen to resemble the lengths and names of containers.
const { key: compositeKey } = fc.letrec((tie) => ({
  key: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(
      0,
      1,
      2,
      NaN,
      "",
      "a",
      "a,b",
      null,
      new Date(1),
      new Date(NaN),
      new Unhashed(1),
      new Unhashed(2),
    ),
    fc.array(tie("key"), { maxLength: 2 }),
    fc.dictionary(fc.constantFrom("a", "b", "a,b", "0", "length"), tie("key"), {
      maxKeys: 2,
      noNullPrototype: true,
    }),
  ),
}));

function checkAgainstList(
  key: fc.Arbitrary<unknown>,
  equals,
  comparer?,
  runs = 60,
  scale = 1,
): void {
  const step = fc.tuple(fc.constantFrom("add", "add", "has", "delete"), fc.nat());
  const steps = fc.array(step, { minLength: 30 * scale, maxLength: 100 * scale });
  const pool = fc.array(key, { minLength: 2 * scale ** 2, maxLength: 25 * scale, size: "max" });
  check(
    fc.property(pool, steps, (keys, steps) => {
      const set = new HashSet(null, comparer);
      const list = [];
      for (const [action, choice] of steps) {
        const chosen = keys[choice % keys.length];
        const value = choice % 3 === 0 ? chosen : respell(chosen);
        const at = list.findIndex((stored) => equals(stored, value));
        if (action === "add") set.add(value);
        else assert.equal(set[action](value), at >= 0);
        if (action === "add" && at < 0) list.push(value);
        if (action === "delete" && at >= 0) list.splice(at, 1);
        assert.equal(set.size, list.length);
      }
      assert.deepEqual([...set], [...new Set(list)]);
    }),
    runs,
  );
}

describe("the map of keys", () => {
  it("agrees with a list on composite keys, as they are added, found and deleted", () => {
    checkAgainstList(compositeKey, deepEquals, undefined, 200);
  });

  it("agrees on keys of one shape, which differ in a member or two", () => {
    const member = fc.constantFrom(
      0,
      1,
      null,
      [0],
      [1],
      { a: 0 },
      new Unhashed(1),
      new Unhashed(2),
    );
    checkAgainstList(fc.tuple(member, member, member), deepEquals, undefined, 100);
  });

  it("agrees on many keys that only an order tells apart, among others that have none", () => {
    const leaf = fc.oneof(
      { weight: 6, arbitrary: fc.nat(60).map((id) => new Ordered(id)) },
      { weight: 1, arbitrary: fc.nat(3).map((id) => new Unhashed(id)) },
      { weight: 1, arbitrary: fc.constantFrom(null, 1) },
    );
    for (const key of [
      leaf,
      fc.tuple(leaf),
      fc.record({ a: leaf, b: leaf }, { noNullPrototype: true }),
    ]) {
      checkAgainstList(key, deepEquals, undefined, 8, 6);
    }
  });

  it("agrees on sequences, whatever compares their elements", () => {
    const key = fc.option(fc.array(fc.constantFrom("a", "A", "b", null), { maxLength: 3 }));
    const text = (letters) => JSON.stringify(letters ?? null).toLowerCase();
    const equals = (a, b) => text(a) === text(b);
    for (const elements of [
      StringComparer.ordinalIgnoreCase,
      StringComparer.invariantCultureIgnoreCase,
      EqualityComparer.by(text),
      equals,
    ]) {
      checkAgainstList(key, equals, EqualityComparer.sequence(elements), 15);
    }
  });

  it("agrees under the default equality's own hash, used as a user's would be", () => {
    const { equals, getHashCode } = EqualityComparer.default;
    checkAgainstList(compositeKey, deepEquals, { equals, getHashCode });
  });

  it("agrees under a hash that collides, and under none", () => {
    const equals = (a, b) => a % 9 === b % 9;
    checkAgainstList(fc.nat(30), equals, { equals, getHashCode: (n) => n % 3 });
    checkAgainstList(fc.nat(30), equals, equals);
  });

  it("agrees under a collation", () => {
    const word = fc.string({ unit: fc.constantFrom("a", "A", "é", "É", "e"), maxLength: 2 });
    const equals = (a, b) => a.toLowerCase() === b.toLowerCase();
    checkAgainstList(word, equals, StringComparer.invariantCultureIgnoreCase);
  });

  it("keeps many collated keys findable while whole stretches come and go", () => {
    const word = (n: number) => `w${String(n).padStart(4, "0")}`;
    const all = times(1500, identity);
    for (const order of [all, all.toReversed(), scrambled(1500)]) {
      const set = new HashSet(order.map(word), StringComparer.invariantCultureIgnoreCase);
      const present = () => all.filter((n) => set.has(word(n).toUpperCase()));
      assert.deepEqual(present(), all);
      for (const n of order) if (n >= 100 && n < 1300) set.delete(word(n));
      assert.deepEqual(present(), [...all.slice(0, 100), ...all.slice(1300)]);
      for (const n of order) set.delete(word(n));
      assert.deepEqual([set.add(word(7)).size, present()], [1, [7]]);
    }
  });

  it("groups composite keys as a search of the groups would", () => {
    check(
      fc.property(fc.array(compositeKey, { maxLength: 20, size: "max" }), (some) => {
        const keys = [...some, ...some.map(respell)];
        const firstEqual = keys.map((key) => keys.findIndex((other) => deepEquals(key, other)));
        const groups = from(keys.keys()).groupBy((at) => keys[at]);
        expect(groups.select((group) => [...group]).toArray()).to.eql(
          [...new Set(firstEqual)].map((first) =>
            [...keys.keys()].filter((at) => firstEqual[at] === first),
          ),
        );
      }),
      60,
    );
  });
});
