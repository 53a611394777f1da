// The shapes here are those of real packages, which tooling/consumers/values/ runs.
import { Int32, Long, ObjectId, UUID } from "bson";
import { expect } from "chai";
import { Comparer, from, HashSet } from "truelinq";
import { expectRising } from "../support/assertions.js";
import { scrambled, times } from "../support/data.js";
import { expectEquality } from "./expect-equality.js";

const { compare } = Comparer.default;

let calls = 0;
const METHODS = {
  same(other) {
    calls++;
    return this.n === other.n;
  },
  order(other) {
    calls++;
    return this.n - other.n;
  },
  unrelated: () => expect.fail("An unrelated method was called."),
};
const { same, order, unrelated } = METHODS;

/** Gives the maker of a new class's instances. Each holds `n`, and what `fields` gives for it. */
function classWith(methods: object, fields?: (n: number) => object) {
  const prototype = { ...methods };
  return (n: number) => Object.assign(Object.create(prototype), { n }, fields?.(n));
}

function expectValues(make: (n: number) => unknown): void {
  expectEquality(true, [make(1), make(1)]);
  expectEquality(false, [make(1), make(2)]);
}

function expectReferences(make: (n: number) => unknown): void {
  expectEquality(false, [make(1), make(1)]);
  expectNoOrder(make(1), make(2));
}

function expectNoOrder(left: unknown, right: unknown): void {
  expect(() => compare(left, right)).to.throw("have no order");
  expect(() => compare(right, left)).to.throw("have no order");
}

/** How often the class's methods are called for each key, as 600 values come twice. */
function callsAKey(make: (n: number) => unknown): number {
  const keys = [...scrambled(600), ...scrambled(600)].map(make);
  calls = 0;
  expect(from(keys).distinct().count()).to.equal(600);
  return calls / keys.length;
}

describe("a class with methods for its equality and order", () => {
  for (const methods of [
    { equals: same, compareTo: order },
    { isEqual: same, compareTo: order },
    { eq: same, cmp: order },
    { eq: same, comparedTo: order },
    { equals: same, cmp: order },
    { equals: same, compare: order, lt: unrelated },
  ]) {
    it(`is equal, ordered and indexed by ${Object.keys(methods).join(", ")}`, () => {
      const make = classWith(methods);
      expectValues(make);
      expectRising(compare, [2, 9, 10].map(make));
      for (const key of [make, (n) => ["a", make(n)], (n) => ({ a: make(n % 3), b: make(n) })]) {
        expect(callsAKey(key)).to.be.below(60);
      }
    });
  }

  it("is equal by isEqual alone", () => {
    expectValues(classWith({ isEqual: same }));
  });

  it("is not compared with another class that has the same names", () => {
    const stranger = classWith({ eq: (other) => unrelated(other), cmp: unrelated });
    const number = classWith({ eq: same, cmp: order });
    expectEquality(false, [number(1), stranger(1)], [number(1), classWith({ equals: same })(1)]);
    expectNoOrder(number(1), stranger(2));
  });

  it("is not asked for its order against another class, or a primitive, among the same keys", () => {
    const strangers = [];
    const defineClass = () =>
      class {
        constructor(readonly n: number) {}
        equals(other) {
          return this.n === other.n;
        }
        compareTo(other) {
          if (other?.constructor !== this.constructor) strangers.push(other);
          return this.n - other.n;
        }
      };
    const [Left, Right] = [defineClass(), defineClass()];
    const keys = scrambled(60).flatMap((n) => [[new Left(n)], [new Right(n)], [n]]);
    expect(from(keys).concat(keys).distinct().count()).to.equal(180);
    expect(strangers).to.eql([]);
  });

  it("is never hashed by its text, which may heed case where equals does not", () => {
    class Tag {
      constructor(readonly text: string) {}
      equals(other: Tag) {
        return this.text.toLowerCase() === other.text.toLowerCase();
      }
      toString() {
        return this.text;
      }
    }
    const tags = times(100, (n) => [new Tag(`a${n}`), new Tag(`A${n}`)]).flat();
    expect(from(tags).distinct().count()).to.equal(100);
  });

  it("keeps its equality under an order that is of no use as an index", () => {
    for (const compareTo of [
      () => 0,
      () => NaN,
      () => false,
      () => expect.fail("No order."),
      function (other) {
        return this.n < other.n ? -1 : 1;
      },
    ]) {
      const keys = times(80, (n) => n % 40).map(classWith({ equals: same, compareTo }));
      expect(from(keys).distinct().count()).to.equal(40);
    }
  });

  it("is indexed within each currency, when its order refuses to mix them", () => {
    const money = classWith({
      equals: same,
      compareTo(other) {
        if (this.n % 3 !== other.n % 3) throw new Error("The currencies differ.");
        return order.call(this, other);
      },
    });
    expect(callsAKey(money)).to.be.below(60);
  });

  it("is indexed by the member that has an order, beside one that has none", () => {
    const [plain, ordered] = [classWith({ equals: same }), classWith({ eq: same, cmp: order })];
    expect(callsAKey((n) => [ordered(n), plain(n % 7)])).to.be.below(60);
    expect(callsAKey((n) => [plain(n % 7), ordered(n)])).to.be.below(60);
  });

  it("can be taken out of a set again, as can others beside it", () => {
    const makers = [classWith({ eq: same, cmp: order }), classWith({ equals: same })];
    const keys = () => makers.flatMap((make) => times(40, make));
    const set = new HashSet(keys());
    expect(keys().map((key) => [set.delete(key), set.has(key)].join())).to.eql(
      times(80, () => "true,false"),
    );
  });
});

describe("an unrelated class", () => {
  for (const names of [
    ["eq"],
    ["cmp"],
    ["comparedTo"],
    ["compare"],
    ["eq", "compare"],
    ["eq", "lt", "compare"],
    ["isEqual"],
    ["toHexString"],
    ["toExponential", "cmp"],
    ["toExponential", "eq"],
    ["distribute"],
    ["compare", "comparePre"],
    ["compare", "compareBuild"],
    ["comparePre", "compareBuild"],
    ["compare", "cycle"],
    ["isEqual", "toMillis"],
  ]) {
    it(`stays a reference with no order, though it has ${names.join(", ")}`, () => {
      expectReferences(classWith(Object.fromEntries(names.map((name) => [name, unrelated]))));
    });
  }

  it("stays a reference if its isEqual gives no boolean", () => {
    expectReferences(classWith({ isEqual: (other) => ({ other }) }));
  });

  it("is not asked to compare, though it has equals", () => {
    const user = classWith({ equals: same, compare: unrelated });
    expect(from(times(40, user)).distinct().count()).to.equal(40);
    expectNoOrder(user(1), user(2));
  });

  it("is not what a plain object becomes by such a member", () => {
    const members = { isEqual: same, eq: same, cmp: order };
    expectEquality(false, [{ ...members, n: 1 }, classWith(members)(1)]);
    expectEquality(false, [
      { ...members, n: 1, note: "a" },
      { ...members, n: 1, note: "b" },
    ]);
  });
});

describe("a class that is known by its shape", () => {
  const hex = (n: number, length = 24) => n.toString(16).padStart(length, "0");
  const text = (prefix: string) =>
    function () {
      return prefix + this.n;
    };

  // Each is called twice, for two copies of a package.
  const ORDERED = {
    ObjectId: () => classWith({ _bsontype: "ObjectID", toHexString: text("a") }),
    "Firestore's Timestamp": () =>
      classWith({ isEqual: unrelated, toMillis: unrelated }, (n) => ({
        seconds: n >> 1,
        nanoseconds: n & 1,
      })),
    SemVer: () =>
      classWith(
        {
          comparePre: unrelated,
          compareBuild: unrelated,
          compare(version) {
            return this.n - parseInt(version);
          },
        },
        (n) => ({ version: `${n}.0.0` }),
      ),
    CalendarDate: () =>
      classWith({ compare: order, cycle: unrelated, calendar: {}, toString: text("d") }),
    "currency.js": () => classWith({ distribute: unrelated, intValue: 0, toString: text("0.0") }),
  };

  for (const [name, copy] of Object.entries(ORDERED)) {
    it(`is equal and ordered across two copies of ${name}`, () => {
      const [make, other] = [copy(), copy()];
      expectValues(make);
      expectEquality(true, [make(1), other(1)]);
      expectEquality(false, [make(1), other(3)], [make(2), other(3)]);
      expectRising(compare, [make(1), other(2), make(3), other(4)]);
      expectNoOrder(make(1), new Date(2));
    });
  }

  it("does not take a duration for a timestamp, though it has nanoseconds", () => {
    class Duration {
      seconds = 1;
      nanoseconds = 0;
      toMillis = () => 1000;
    }
    expect(from([new Duration(), new Duration()]).distinct().count()).to.equal(2);
  });

  it("tells an ObjectId from a UUID, and from its own text", () => {
    const [id, uuid] = [new ObjectId(hex(1)), new UUID(hex(1, 32))];
    expectEquality(false, [id, uuid], [id, hex(1)], [id, classWith({ equals: () => true })(1)]);
    expectNoOrder(id, uuid);
  });

  it("takes two copies of bson's other classes for one", () => {
    const int32 = (_bsontype: string) => classWith({ _bsontype, valueOf: () => 1 })(1);
    expectEquality(true, [new Int32(1), int32("Int32")], [Long.fromInt(1), Long.fromInt(1)]);
    expectEquality(false, [new Int32(1), int32("Double")]);
  });

  it("compares URLs by href, and gives them no order", () => {
    const url = (text: string) => new URL(text, "https://example.org");
    expectEquality(true, [url("/a"), url("HTTPS://EXAMPLE.org:443/b/../a")]);
    expectEquality(
      false,
      [url("/a"), url("/A")],
      [url("#a"), url("#b")],
      [url("/"), url("/").href],
    );
    expectNoOrder(url("/a"), url("/b"));
  });

  it("leaves a subclass its own equals", () => {
    class Site extends URL {
      equals(other: Site) {
        return this.host === other.host;
      }
    }
    expectEquality(true, [new Site("https://example.org/a"), new Site("https://example.org/b")]);
  });
});
