// Ids, decimals and times as fields and as values. tooling/consumers/orms has the heavier packages.
import Big from "big.js";
import { BigNumber } from "bignumber.js";
import { expect } from "chai";
import dayjs from "dayjs";
import { Decimal } from "decimal.js";
import fc from "fast-check";
import { Temporal } from "temporal-polyfill";
import { ArgumentError, InvalidOperationError } from "truelinq";
import { Query } from "truelinq/query";
import { check } from "../support/data.js";
import { Id, kept, open, sorted } from "./held.js";

const DECIMALS = { "decimal.js": Decimal, "big.js": Big, "bignumber.js": BigNumber };
const LONG = "0.30000000000000000001";

describe("a decimal in a query", () => {
  for (const [name, Class] of Object.entries(DECIMALS)) {
    it(`of ${name} compares with a number, a bigint, its text and another decimal`, () => {
      const held = ["10.10", "9.99", "2", null].map((text) => text && new Class(text));
      expect(kept(held, ">", 10)).to.eql([0]);
      expect(kept(held, "=", 10.1)).to.eql([0]);
      expect(kept(held, "in", [2n, "9.990", Infinity])).to.eql([1, 2]);
      expect(kept(held, "!=", new Decimal(2))).to.eql([0, 1, 3]);
      expect(kept(held, "<", Infinity)).to.eql([0, 1, 2]);
      expect(kept([2, 2n, "2.0", 3, "x", true], "=", new Class(2))).to.eql([0, 1, 2]);
      expect(kept([1, 3n, "2.5"], ">", new Class(2))).to.eql([1, 2]);
      expect(sorted(held)).to.eql([3, 2, 1, 0]);
      expect(sorted(held, { rank: [9.99, new Class(2)] })).to.eql([1, 2, 0, 3]);
    });
  }

  it("keeps digits that a number would lose", () => {
    const held = [new Decimal(LONG), 0.3, new Decimal("0.29999999999999999999"), new Decimal(0.3)];
    expect(kept(held, "=", 0.3)).to.eql([1, 3]);
    expect(kept(held, ">", 0.3)).to.eql([0]);
    expect(sorted(held)).to.eql([2, 1, 3, 0]);
    expect(sorted(held.map((each) => [each]))).to.eql([2, 1, 3, 0]);
  });

  it("sorts among numbers and bigints as decimal.js orders them", () => {
    const start = fc.constantFrom(
      "0.",
      "-0.",
      "0.3",
      "-0.3",
      "9007199254740993.",
      "-9007199254740993.",
    );
    const text = fc.tuple(start, fc.stringMatching(/^(?:0{20}|9{20}|0{400})?[019]$/));
    const value = fc.oneof(
      text.map((parts) => new Decimal(parts.join(""))),
      fc.constantFrom(0, 0.3, -0.3, 1, 9007199254740993n, -9007199254740994n),
    );
    const property = fc.property(fc.array(value), (held) => {
      const expected = [...held.keys()].sort((a, b) =>
        new Decimal(String(held[a])).cmp(String(held[b])),
      );
      expect(sorted(held)).to.eql(expected);
    });
    check(property, 200);
  });

  it("is NaN or infinite as a number is", () => {
    expect(kept([new Decimal(NaN), new Decimal(Infinity)], ">", 1)).to.eql([1]);
    expect(kept([NaN, 1], "=", new Decimal(NaN))).to.eql([0]);
  });
});

describe("an id in a query", () => {
  const held = [new Id("0b"), new Id("0a"), new Id("10"), null];

  it("compares with an id, and with its text in either case", () => {
    expect(kept(held, "in", [new Id("0a"), "0B"])).to.eql([0, 1]);
    expect(kept(held, ">", new Id("0a"))).to.eql([0, 2]);
    expect(kept(held, "startsWith", "0")).to.eql([0, 1]);
    expect(kept(held, "=", "0A", { ignoreCase: true })).to.eql([1]);
    expect(kept(["0a", "0b"], "=", new Id("0a"))).to.eql([0]);
    expect(kept([[new Id("0a")], []], "contains", "0a")).to.eql([0]);
    expect(open.search("0A", ["x"]).matches({ x: held[1] })).to.be.true;
  });

  it("sorts, and is stored, as its text", () => {
    expect(sorted(held)).to.eql([3, 1, 0, 2]);
    expect(open.where("x", "=", new Id("0a")).toJSON()).to.eql(open.where("x", "=", "0a").toJSON());
  });

  it("is not read through, as if its relation were populated", () => {
    const query = open.where("x.banned", "!=", true);
    expect(() => query.matches({ x: held[0] })).to.throw(ArgumentError, "is not loaded");
  });
});

describe("a time in a query", () => {
  class Timestamp {
    constructor(
      readonly seconds: number,
      readonly nanoseconds: number,
    ) {}
    toDate = () => new Date(this.seconds * 1000);
  }

  it("compares by its instant, whatever its class", () => {
    const held = [
      dayjs(2000),
      Temporal.Instant.fromEpochMilliseconds(1000),
      new Timestamp(2, 1),
      new Date(2000),
    ];
    expect(kept(held, "=", new Date(2000))).to.eql([0, 3]);
    expect(kept(held, ">", dayjs(2000))).to.eql([2]);
    expect(kept(held, "in", [new Timestamp(2, 1)])).to.eql([2]);
    expect(kept(held, "<", new Timestamp(2, 1))).to.eql([0, 1, 3]);
    expect(sorted([...held, dayjs(NaN)])).to.eql([4, 1, 0, 3, 2]);
    expect(() => kept(held, "=", dayjs(NaN))).to.throw(ArgumentError, "invalid");
  });

  it("keeps its nanoseconds in JSON, before 1970 too", () => {
    const json = open.where("x", "=", new Timestamp(-1, 5)).toJSON();
    expect(json.where).to.eql([
      { path: "x", op: "=", value: { $instant: "1969-12-31T23:59:59.000000005Z" } },
    ]);
    expect(open.withJSON(json).matches({ x: new Timestamp(-1, 5) })).to.be.true;
  });

  it("compares with its text if it has no zone, as a URL does", () => {
    const days = ["2020-02-01", "2020-01-31"].map((text) => Temporal.PlainDate.from(text));
    expect(kept(days, "=", days[1])).to.eql([1]);
    expect(kept(days, ">", "20200131")).to.eql([0]);
    expect(sorted(days)).to.eql([1, 0]);
    expect(() => kept(days, "=", "soon")).to.throw(ArgumentError, "cannot be compared");
    const links = [new URL("https://b.example"), new URL("https://a.example")];
    expect(kept(links, "in", ["https://B.example", "no address"])).to.eql([0]);
    expect(sorted(links)).to.eql([1, 0]);
  });
});

describe("a value class of one's own in a query", () => {
  class Size {
    constructor(readonly n: number) {}
    compareTo(other: Size) {
      return this.n - other.n;
    }
  }
  class Colour {
    constructor(readonly name: string) {}
    equals(other: Colour) {
      return this.name === other.name;
    }
  }

  it("is compared by its own methods", () => {
    const sizes = [new Size(2), new Size(1)];
    expect(kept(sizes, "=", new Size(1))).to.eql([1]);
    expect(kept(sizes, ">", new Size(1))).to.eql([0]);
    expect(kept([new Colour("red"), new Colour("tan")], "in", [null, new Colour("tan")])).to.eql([
      1,
    ]);
  });

  it("cannot be stored, and gives a cache key of its own", () => {
    const [red, tan] = ["red", "tan"].map((name) => open.where("x", "=", new Colour(name)));
    expect(() => red.toJSON()).to.throw(InvalidOperationError, "holds a Colour cannot be stored");
    expect(red.cacheKey()).to.equal(red.cacheKey()).and.not.to.equal(tan.cacheKey());
  });

  it("is refused beside another kind", () => {
    expect(() => kept(["red"], "!=", new Colour("red"))).to.throw("compared with Colour");
    expect(() => kept([new Colour("red")], "!=", "red")).to.throw('"x" holds Colour');
    expect(() => Query.of({ types: { x: "string" } }).where("x", "=", new Size(1))).to.throw(
      "with Size",
    );
  });
});

describe("a comparison that cannot be decided", () => {
  class Thing {}
  const cases: [string, unknown, string, unknown][] = [
    ["a decimal and a word", new Decimal(5), "=", "five"],
    ["the start of a decimal", new Decimal(5), "startsWith", "5"],
    ["an id and a number", new Id("05"), "=", 5],
    ["an id before a number", new Id("05"), "<", 5],
    ["a time and text", dayjs(0), "=", "1970-01-01"],
    ["a time before text", dayjs(0), "<", "1970-01-01"],
    ["an unknown instance", new Thing(), "=", 1],
    ["bytes", Uint8Array.of(1), "contains", 1],
    ["a list of unknown instances", [new Thing()], "contains", "a"],
    ["a list that holds the value", ["a"], "=", "a"],
    ["a Set that holds the value", new Set(["a"]), "in", ["a"]],
    ["a list with an element that starts so", ["ab"], "startsWith", "a"],
    ["a populated reference", { id: 7 }, "=", 7],
    ["a list of populated references", [{ _id: new Id("0a") }], "contains", "0a"],
    ["a single value for a list", 3, "contains", 3],
    ["text for a list", "1,3", "contains", 3],
    ["a Map for a list", new Map([["a", 1]]), "contains", "a"],
    ["a promise", Promise.resolve(), "=", null],
  ];
  for (const [title, x, op, value] of cases) {
    it(`throws for ${title}, so that not cannot show the row`, () => {
      const criterion = { not: { path: "x", op, value } } as never;
      expect(() => open.where(criterion).matches({ x })).to.throw(ArgumentError, '"x"');
      expect(() => Query.of({ scope: criterion }).matches({ x })).to.throw(
        InvalidOperationError,
        "rules",
      );
    });
  }

  it("is not one that is false however it is read", () => {
    expect(kept([["b"], { id: 8, a: "a" }, 1], "=", "a")).to.eql([]);
    expect(kept([["b"], { a: "a" }], "startsWith", "a")).to.eql([]);
    expect(kept([new Thing(), null], "!=", null)).to.eql([0]);
  });

  it("throws in a search too", () => {
    expect(() => open.search("a", ["x"]).matches({ x: new Thing() })).to.throw('"x" holds Thing');
  });
});

describe("contains", () => {
  it("finds any plain value in any list", () => {
    const held = [[1, 3], new Set([3]), Int32Array.of(3), ["3"], [true, null, new Date(0)], null];
    expect(kept(held, "contains", 3)).to.eql([0, 1, 2]);
    for (const value of [true, null, new Date(0)])
      expect(kept(held, "contains", value)).to.eql([4]);
  });

  it("refuses a value that is missing", () => {
    expect(() => kept([], "contains", undefined)).to.throw(ArgumentError, "Expected a value");
  });
});
