import { runInNewContext } from "node:vm";
import { expect } from "chai";
import { EqualityComparer, from, InvalidOperationError } from "truelinq";
import { expectError } from "../support/assertions.js";
import { times } from "../support/data.js";
import { expectEquality } from "./expect-equality.js";

const { equals } = EqualityComparer.default;

class Money {
  constructor(readonly cents: number) {}
  equals(other: Money) {
    return this.cents === other.cents;
  }
}

class Moment {
  constructor(readonly time: unknown) {}
  valueOf() {
    return this.time;
  }
}

describe("the default equality", () => {
  it("compares primitives by value, without coercion", () => {
    const symbol = Symbol();
    expectEquality(true, [NaN, NaN], [0, -0], [1n, 1n], [symbol, symbol], [null, undefined]);
    expectEquality(
      false,
      [1, "1"],
      [1, 1n],
      [0, false],
      [0, null],
      ["", undefined],
      [NaN, null],
      [symbol, Symbol()],
    );
    expectEquality(false, ["a", "A"], ["\u00e9", "e\u0301"]);
  });

  it("compares Dates by time", () => {
    expectEquality(true, [new Date(5), new Date(5)], [new Date(NaN), new Date(NaN)]);
    expectEquality(true, [new Date(5), new (class extends Date {})(5)]);
    expectEquality(
      false,
      [new Date(5), new Date(6)],
      [new Date(5), 5],
      [new Date(5), new Moment(5)],
    );
  });

  it("takes another realm's Date for a Date", () => {
    expectEquality(true, [new Date(5), runInNewContext("new Date(5)")]);
  });

  it("refuses a Date that a Proxy makes unreadable", () => {
    expectError(
      () => equals(new Proxy(new Date(5), {}), new Date(5)),
      InvalidOperationError,
      "Cannot read a Date through a Proxy. Unwrap it first.",
    );
  });

  it("compares arrays and plain objects by contents, property order aside", () => {
    expectEquality(
      true,
      [[], []],
      [{}, {}],
      [
        { a: 1, b: [2] },
        { b: [2], a: 1 },
      ],
    );
    expectEquality(
      false,
      [
        [1, 2],
        [2, 1],
      ],
      [[1], [1, undefined]],
      [
        { a: 1, b: 2 },
        { b: 1, a: 2 },
      ],
    );
    expectEquality(false, [{ a: undefined }, {}], [{ a: undefined }, { b: undefined }]);
    expectEquality(
      false,
      [
        { a: 1, b: null },
        { a: 1, c: null },
      ],
      [{ toString: Object.prototype.toString }, { a: 1 }],
    );
  });

  it("does not take a container for what resembles it", () => {
    expectEquality(
      false,
      [[], {}],
      [[], 0],
      [{}, ""],
      [{}, null],
      [{ a: 1 }, "a"],
      [[7], { 0: 7 }],
      [[7], { 0: 7, length: 1 }],
    );
    expectEquality(false, [{ time: 1 }, new Moment(1)], [[1], new Date(1)]);
  });

  it("leaves out properties that are keyed by a symbol, as Object.keys does", () => {
    const id = Symbol("id");
    expectEquality(true, [{ [id]: 1 }, { [id]: 2 }], [{ [id]: 1 }, {}]);
  });

  it("hashes Buffers by their bytes", () => {
    let comparisons = 0;
    const counted = (n: number) =>
      Object.assign(Buffer.from([n >> 8, n & 255]), {
        equals(other: Buffer) {
          comparisons++;
          return Buffer.compare(this, other) === 0;
        },
      });
    expect(
      from(times(1000, (n) => counted(n % 500)))
        .distinct()
        .count(),
    ).to.equal(500);
    expect(comparisons).to.be.below(2000);
  });

  it("hashes Temporal values by their text, less the time zone's name", () => {
    let comparisons = 0;
    class Zoned {
      readonly [Symbol.toStringTag] = "Temporal.ZonedDateTime";
      constructor(
        readonly year: number,
        readonly zone: string,
      ) {}
      equals(other: Zoned) {
        comparisons++;
        return this.year === other.year;
      }
      toString() {
        return `${this.year}-01-01T00:00:00+05:30[${this.zone}]`;
      }
    }
    const aliases = ["Asia/Kolkata", "Asia/Calcutta"];
    const values = aliases.flatMap((zone) => times(100, (n) => new Zoned(2000 + n, zone)));
    expect(from(values).distinct().count()).to.equal(100);
    expect(comparisons).to.be.below(400);
  });

  it("hashes by another member when one has nothing but an equals method", () => {
    let comparisons = 0;
    class Counted extends Money {
      equals(other: Money) {
        comparisons++;
        return super.equals(other);
      }
    }
    for (const key of [(n) => [new Counted(n), n], (n) => [n, new Counted(n)]]) {
      comparisons = 0;
      expect(from(times(200, key)).distinct().count()).to.equal(200);
      expect(comparisons).to.be.below(400);
    }
  });

  it("heeds a hashCode only beside an equals method", () => {
    expectEquality(true, [
      { hashCode: Math.random, id: 1 },
      { hashCode: Math.random, id: 1 },
    ]);
  });

  it("compares other instances, functions, maps and sets by reference", () => {
    class Point {
      x = 1;
    }
    for (const make of [
      () => new Point(),
      () => () => 1,
      () => new Map(),
      () => new Set(),
      () => /a/,
      () => new Moment("text"),
    ]) {
      const value = make();
      expectEquality(true, [value, value]);
      expectEquality(false, [value, make()]);
    }
  });

  it("compares an instance with a numeric valueOf by its class and that number", () => {
    expectEquality(true, [new Moment(1), new Moment(1)], [new Moment(1n), new Moment(1n)]);
    expectEquality(
      false,
      [new Moment(1), new Moment(2)],
      [new Moment(1), 1],
      [new Moment(1), new (class extends Moment {})(1)],
    );
  });

  it("asks an equals method, of a class or of a plain object", () => {
    const loose = (id: number, note: string) => ({ id, note, equals: (other) => other.id === id });
    expectEquality(
      true,
      [new Money(1), new Money(1)],
      [new Money(1), new (class extends Money {})(1)],
      [loose(1, "a"), loose(1, "b")],
    );
    expectEquality(
      false,
      [new Money(1), new Money(2)],
      [loose(1, "a"), loose(2, "a")],
      [loose(1, "a"), { id: 1, note: "a" }],
    );
  });

  it("never asks equals about a stranger", () => {
    class Stranger {
      cents = 1;
      equals = () => true;
    }
    expectEquality(
      false,
      [new Money(1), new Stranger()],
      [new Money(1), { cents: 1 }],
      [new Money(1), null],
      [new Money(1), 1],
    );
  });

  it("tells keys apart by a later member when equals settles nothing", () => {
    const keys = [
      [1, 1],
      [2, 1],
      [1, 2],
      [3, 1],
      [2, 1],
      [1, 2],
      [1, 1],
      [2, 2],
    ];
    const distinct = from(keys).distinctBy(([cents, n]) => [new Money(cents), [n]]);
    expect(distinct.toArray()).to.eql([
      [1, 1],
      [2, 1],
      [1, 2],
      [3, 1],
      [2, 2],
    ]);
  });

  for (const hash of ["getHashCode", "hashCode", "valueOf"]) {
    it(`hashes an object with equals by its ${hash}`, () => {
      let comparisons = 0;
      class Hashed extends Money {
        equals(other: Money) {
          comparisons++;
          return super.equals(other);
        }
        [hash]() {
          return this.cents >> 1;
        }
      }
      expect(
        from(times(400, (n) => new Hashed(n % 200)))
          .distinct()
          .count(),
      ).to.equal(200);
      expect(comparisons).to.be.below(800);
    });
  }

  it("refuses an equals that gives no boolean, and a hash that is an object", () => {
    const count = (make) => () => from([make(), make(), make()]).distinct().count();
    expect(count(() => ({ equals: () => 1 }))).to.throw(
      InvalidOperationError,
      "Expected a boolean",
    );
    expect(count(() => ({ equals: () => false, hashCode: () => [] }))).to.throw(
      InvalidOperationError,
      "hash function",
    );
  });

  it("is safe on cycles, of any length", () => {
    const ring = (values: unknown[]) => {
      const nodes = values.map((value) => ({ value }));
      nodes.forEach((node, at) => Object.assign(node, { next: nodes[(at + 1) % nodes.length] }));
      return nodes[0];
    };
    const zeros = times(100, () => 0);
    expectEquality(
      true,
      [ring([1]), ring([1])],
      [ring([1, 2]), ring([1, 2, 1, 2])],
      [ring([0]), ring(zeros)],
    );
    expectEquality(false, [ring([1, 2]), ring([1, 3])], [ring([0]), ring([...zeros, 1])]);
  });

  it("visits a shared part once, however many paths lead to it", () => {
    const diamonds = (core: number) => times(60, () => 0).reduce((below) => [below, below], [core]);
    expect([equals(diamonds(1), diamonds(1)), equals(diamonds(1), diamonds(2))]).to.eql([
      true,
      false,
    ]);
  });
});
