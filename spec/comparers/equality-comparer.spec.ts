import { expect } from "chai";
import { EqualityComparer, from, StringComparer } from "truelinq";
import { expectElements, expectRefusal, spy } from "../support/assertions.js";
import { identity, times } from "../support/data.js";

describe("EqualityComparer.reference", () => {
  const { reference } = EqualityComparer;
  const point = { x: 1 };

  it("compares objects by identity, and primitives as ever", () => {
    const values = [point, { x: 1 }, point, NaN, NaN, 0, -0, null, undefined, "0"];
    expectElements(from(values).distinct(reference), [point, point, NaN, 0, null, "0"]);
    expect([reference.equals(point, point), reference.equals(point, { x: 1 })]).to.eql([
      true,
      false,
    ]);
    expect([reference.equals(null, undefined), reference.equals(0, null)]).to.eql([true, false]);
  });

  it("still finds an object that has changed since it was stored", () => {
    const row = { x: 1 };
    const rows = from([row]).toHashSet(reference);
    expect([rows.has(Object.assign(row, { x: 2 })), rows.has({ x: 2 })]).to.eql([true, false]);
  });
});

describe("EqualityComparer.by", () => {
  const name = (row) => row.name;
  const rows = ["a", "A", "b", "a"].map((name, id) => ({ name, id }));
  const ids = (comparer) =>
    from(rows)
      .distinct(comparer)
      .select((row) => row.id);

  it("compares keys by the default equality, or by a given one", () => {
    expectElements(ids(EqualityComparer.by((row) => [row.name])), [0, 1, 2]);
    for (const comparer of [
      StringComparer.ordinalIgnoreCase,
      StringComparer.invariantCultureIgnoreCase,
      EqualityComparer.by((text: string) => text.toLowerCase()),
      (a: string, b: string) => a.toLowerCase() === b.toLowerCase(),
    ]) {
      const byName = EqualityComparer.by(name, comparer);
      expectElements(ids(byName), [0, 2]);
      expect([byName.equals(rows[0], rows[1]), byName.equals(rows[0], rows[2])]).to.eql([
        true,
        false,
      ]);
    }
  });

  it("is hashed as its keys are", () => {
    const keySelector = spy((n) => [n]);
    const comparer = EqualityComparer.by(keySelector);
    from(times(200, identity)).distinct(comparer).count();
    expect(keySelector.calls.length).to.be.at.most(400);
  });

  it("refuses a bad argument by name", () => {
    for (const bad of [null, async () => 1])
      expectRefusal(() => EqualityComparer.by(bad), "keySelector");
    expectRefusal(() => EqualityComparer.by(name, 42), "comparer");
  });
});

describe("EqualityComparer.create", () => {
  const sameParity = (a: number, b: number) => a % 2 === b % 2;

  it("works with a hash or without one", () => {
    for (const hash of [(n: number) => n % 2, (n: number) => `${n % 2}`, null, undefined]) {
      const comparer = EqualityComparer.create(sameParity, hash);
      expectElements(from([1, 3, 4, 6]).distinct(comparer), [1, 4]);
      const equals = spy(sameParity);
      from([1, 2]).distinct(EqualityComparer.create(equals, hash)).count();
      expect(equals.calls.length).to.equal(hash ? 0 : 1);
    }
  });

  it("refuses a bad argument by name", () => {
    for (const bad of [null, { equals: sameParity }, identity]) {
      expectRefusal(() => EqualityComparer.create(bad), "equals");
    }
    expectRefusal(() => EqualityComparer.create(sameParity, 42), "getHashCode");
  });
});

describe("a user's equality comparer", () => {
  it("has its methods called as methods", () => {
    const comparer = {
      modulus: 3,
      equals(a, b) {
        return a % this.modulus === b % this.modulus;
      },
      getHashCode(n) {
        return n % this.modulus;
      },
    };
    expectElements(from([1, 4, 2]).distinct(comparer), [1, 2]);
  });

  it("is asked only about keys with the same hash, the stored one first", () => {
    const equals = spy(() => false);
    from([1, 2, 3])
      .distinct({ equals, getHashCode: (n) => n % 2 })
      .count();
    expect(equals.calls).to.eql([[1, 3]]);
  });

  it("is never asked to hash null, which hashes to 0", () => {
    const getHashCode = spy(identity);
    const comparer = { equals: (a, b) => (a ?? 0) === (b ?? 0), getHashCode };
    expect(from([null, 0, undefined, 1]).distinct(comparer).toArray()).to.eql([null, 1]);
    expect(getHashCode.calls).to.eql([[0], [1]]);
  });

  it("is tried on the newest key first, as in .NET", () => {
    const near = { equals: (a, b) => Math.abs(a - b) <= 1 };
    const groups = from([1, 3, 2]).groupBy(identity, near);
    expectElements(
      groups.select((group) => [...group]),
      [[1], [3, 2]],
    );
  });
});

describe("EqualityComparer.sequence", () => {
  const { equals } = EqualityComparer.sequence();

  it("compares any iterables by their elements, in order", () => {
    expect(equals(Uint8Array.of(1, 2), Buffer.of(1, 2))).to.equal(true);
    expect(equals(new Set([[1], [2]]), from([[1], [2]]))).to.equal(true);
    expect([equals([1, 2], [2, 1]), equals([1], [1, 1]), equals("", [])]).to.eql([
      false,
      false,
      true,
    ]);
  });

  it("takes null for equal to null alone, with or without a comparer for the elements", () => {
    for (const same of [equals, EqualityComparer.sequence((a, b) => a === b).equals]) {
      expect([same(null, undefined), same(null, []), same([], null)]).to.eql([true, false, false]);
    }
  });

  it("asks the comparer about each pair of elements", () => {
    const same = EqualityComparer.sequence<number>((a, b) => a % 10 === b % 10).equals;
    const others = [[11, 12], [11, 13], [11], [11, 12, 13]];
    expect(others.map((other) => same([1, 2], other))).to.eql([true, false, false, false]);
  });

  it("finds equal bytes, short or long, which are otherwise references", () => {
    for (const length of [2, 100]) {
      const bytes = Array.from({ length: 3000 }, (_, n) =>
        new Uint8Array(length).fill(n % 250, -1).fill(n % 3, 0, 1),
      );
      expect(from(bytes).distinct(EqualityComparer.sequence()).count()).to.equal(750);
      expect(from(bytes).distinct().count()).to.equal(3000);
    }
  });

  it("refuses what is no iterable, and an iterator that it has read", () => {
    expect(() => equals(1, [])).to.throw(
      "Expected an iterable, but got number. (Parameter 'value')",
    );
    const once = [1].values();
    expect(equals(once, [1])).to.equal(true);
    expect(() => equals(once, [1])).to.throw("only once");
  });
});
