import { expect } from "chai";
import { Decimal } from "decimal.js";
import fc from "fast-check";
import { ArgumentError, Enumerable, from, InvalidOperationError } from "truelinq";
import {
  median,
  moving,
  percentile,
  pivot,
  running,
  summarize,
  summarizeBy,
} from "truelinq/operators";

const itself = (value) => value;
const EVERY_TOTAL = {
  n: "count",
  sum: { sum: itself },
  average: { average: itself },
  median: { median: itself },
  min: { min: itself },
  max: { max: itself },
  distinct: { countDistinct: itself },
} as const;
const sumOf = (...values: unknown[]) => from(values).pipe(summarize({ sum: { sum: itself } })).sum;
const seeded = { seed: 24, numRuns: 200 };

describe("summarize", () => {
  it("gives 0 or null for a total of nothing, and counts an element that is null", () => {
    const nothing = { sum: 0, average: null, median: null, min: null, max: null, distinct: 0 };
    expect(from([]).pipe(summarize(EVERY_TOTAL))).to.eql({ n: 0, ...nothing });
    expect(from([null, undefined]).pipe(summarize(EVERY_TOTAL))).to.eql({ n: 2, ...nothing });
  });

  it("adds any numbers as decimal.js does, and rounds once", () => {
    const Exact = Decimal.clone({ precision: 1000 });
    const amounts = fc.oneof(
      fc
        .tuple(fc.maxSafeInteger(), fc.nat(18))
        .map(([units, places]) => Number(`${units}e-${places}`)),
      fc.tuple(fc.integer(), fc.nat(6)).map(([units, places]) => Number(`${units}e-${places}`)),
      fc.double({ min: -1e30, max: 1e30, noNaN: true }),
    );
    const property = fc.property(fc.array(amounts, { minLength: 1, maxLength: 30 }), (values) => {
      const { sum, average } = from(values).pipe(summarize(EVERY_TOTAL));
      const exact = Exact.sum(...values);
      expect([sum + 0, average! + 0]).to.eql([
        exact.toNumber() + 0,
        exact.div(values.length).toNumber() + 0,
      ]);
    });
    fc.assert(property, seeded);
  });

  it("adds decimal text, and gives a bigint for bigints", () => {
    expect(sumOf("0.10", 0.2)).to.equal(0.3);
    expect(sumOf(2n ** 64n, 1)).to.equal(2n ** 64n + 1n);
    expect(sumOf(2n, 0.5)).to.equal(2.5);
  });

  it("lets NaN and the infinities through", () => {
    expect([sumOf(1, Infinity), sumOf(Infinity, -Infinity), sumOf(NaN, 1n)]).to.eql([
      Infinity,
      NaN,
      NaN,
    ]);
  });

  it("orders and tells apart as the core does", () => {
    const dates = [new Date(5), new Date(1), new Date(5)];
    const totals = { min: { min: itself }, distinct: { countDistinct: itself } };
    expect(from(dates).pipe(summarize(totals))).to.eql({ min: new Date(1), distinct: 2 });
    expect(from(["Zest", "apple"]).pipe(summarize(totals)).min).to.equal("apple");
  });

  it("names the total that was given a value it cannot take", () => {
    for (const value of ["", "12 kr", true, new Date(), {}]) {
      expect(() => sumOf(value)).to.throw(InvalidOperationError, 'the total "sum"');
    }
    const promised = summarize({ top: { max: () => Promise.resolve(1) } });
    expect(() => promised([1])).to.throw(InvalidOperationError, "Await in a select");
  });

  it("refuses totals that it cannot read, at the call", () => {
    const misfits = [
      "sum",
      null,
      {},
      { sum: "pay" },
      { mean: itself },
      { toString: itself },
      { min: itself, max: itself },
    ];
    for (const total of misfits) {
      expect(() => summarize({ pay: total } as never)).to.throw(ArgumentError, 'the total "pay"');
    }
    for (const totals of [null, "count", [], itself]) {
      expect(() => summarize(totals as never)).to.throw(ArgumentError, "totals by name");
    }
  });

  it("takes any text as a name", () => {
    const summary = from([1]).pipe(summarize(JSON.parse('{ "__proto__": "count" }')));
    expect(Object.entries(summary)).to.eql([["__proto__", 1]]);
  });
});

describe("summarizeBy", () => {
  it("takes null and composite keys, in order of first appearance", () => {
    const groups = from([[2, 1], null, [1], undefined, [2, 1]]).pipe(
      summarizeBy(itself, { n: "count" }),
    );
    expect(groups.toArray()).to.eql([
      [[2, 1], { n: 2 }],
      [null, { n: 2 }],
      [[1], { n: 1 }],
    ]);
  });
});

describe("running and moving", () => {
  const odd = fc.constantFrom(null, NaN, Infinity, -Infinity, 1e22, 1e-9, 3n, 0.1 + 0.2);
  const values = fc.array(
    fc.oneof(
      odd,
      fc.integer({ min: -30, max: 30 }).map((n) => n / 10),
    ),
    { maxLength: 80, size: "max" },
  );

  it("agree with summarize over the same elements", () => {
    const property = fc.property(values, fc.integer({ min: 1, max: 20 }), (all, size) => {
      const expected = (reach: number) =>
        all.map((value, index) => [
          value,
          summarize(EVERY_TOTAL)(all.slice(Math.max(0, index + 1 - reach), index + 1)),
        ]);
      expect(from(all).pipe(running(EVERY_TOTAL)).toArray()).to.eql(expected(Infinity));
      expect(from(all).pipe(moving(size, EVERY_TOTAL)).toArray()).to.eql(expected(size));
    });
    fc.assert(property, { ...seeded, numRuns: 60 });
  });

  it("does not drift once a huge value has left the window", () => {
    const sums = from([1e300, 0.1, 0.2, 0.3]).pipe(moving(2, { sum: { sum: itself } }));
    expect(sums.select(([, { sum }]) => sum).toArray()).to.eql([1e300, 1e300, 0.3, 0.5]);
  });

  it("reads each element once, and compares it about twice, whatever the size", () => {
    let [reads, comparisons] = [0, 0];
    class Reading {
      constructor(readonly value: number) {}
      compareTo(other: Reading) {
        comparisons++;
        return this.value - other.value;
      }
    }
    const top = { max: (n: number) => (reads++, new Reading((n * 7919) % 1000)) };
    Enumerable.range(0, 2000).pipe(moving(500, { top })).count();
    expect(reads).to.equal(2000);
    expect(comparisons).to.be.at.most(4000);
  });
});

describe("median and percentile", () => {
  it("give null for nothing, and NaN if a value is NaN", () => {
    expect([median()([null]), percentile(0)([]), median()([1, NaN, 3])]).to.eql([null, null, NaN]);
  });

  it("take decimal text and bigints", () => {
    expect(median()(["10", 9n, "100.5"])).to.equal(10);
  });

  it("interpolate between values that are far apart", () => {
    expect(median()([-1e308, 1e308])).to.equal(0);
    expect([median()([-Infinity, 1]), median()([Infinity, Infinity])]).to.eql([
      -Infinity,
      Infinity,
    ]);
  });

  it("leave the source as it is", () => {
    expect(percentile(1)(Object.freeze([3, 9, 1]))).to.equal(9);
  });
});

describe("pivot", () => {
  const sales = from([
    { city: "Oslo", month: "Mar", units: 5 },
    { city: "Lyon", month: "Jan", units: 3 },
    { city: "Oslo", month: "Mar", units: 2 },
  ]);
  const city = (sale) => sale.city;
  const month = (sale) => sale.month;

  it("has a cell of its own for every row and column", () => {
    const table = sales.pipe(pivot(city, month, { n: "count", top: { max: (s) => s.units } }));
    expect(table).to.eql([
      { key: "Oslo", Mar: { n: 2, top: 5 }, Jan: { n: 0, top: null } },
      { key: "Lyon", Mar: { n: 0, top: null }, Jan: { n: 1, top: 3 } },
    ]);
    expect(table[0].Jan).not.to.equal(table[1].Mar);
  });

  it("puts the given columns first, and loses no other", () => {
    const [oslo] = sales.pipe(
      pivot(city, month, "count", { columns: ["Jan", "Feb"], keyName: "city" }),
    );
    expect(Object.entries(oslo)).to.eql([
      ["city", "Oslo"],
      ["Jan", 0],
      ["Feb", 0],
      ["Mar", 2],
    ]);
  });

  it("takes null and any text as a column", () => {
    const [row] = pivot(() => 1, itself, "count")([null, "__proto__", undefined]);
    expect(Object.entries(row)).to.eql([
      ["key", 1],
      ["null", 2],
      ["__proto__", 1],
    ]);
  });

  it("refuses columns that would share a name, or have none", () => {
    const counting = pivot(() => 1, itself, "count");
    expect(() => counting(["key"])).to.throw(InvalidOperationError, "keyName");
    expect(() => counting([2024, "2024"])).to.throw(InvalidOperationError, "differ only in type");
    expect(() => counting([new Date()])).to.throw(InvalidOperationError, "returned Date");
  });

  it("refuses wrong options at the call", () => {
    for (const options of [["Jan"], { columns: "Jan" }, { columns: [[1]] }, { keyName: 1 }, null]) {
      expect(() => pivot(city, month, "count", options as never)).to.throw(ArgumentError);
    }
  });
});
