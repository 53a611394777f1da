import { expect } from "chai";
import dayjs from "dayjs";
import fc from "fast-check";
import { DateTime } from "luxon";
import { Temporal } from "temporal-polyfill";
import { ArgumentError } from "truelinq";
import { field, Query } from "truelinq/query";

const PARTS = ["year", "quarter", "month", "day", "hour"].map((name) => `at.${name}`);
const EVE = "2025-12-31T23:30:00Z";
const [IN_UTC, IN_OSLO] = [
  [2025, 4, 12, 31, 23],
  [2026, 1, 1, 1, 0],
];

function partsOf(at: unknown, rules: object = {}): unknown[] {
  const query = Query.of(rules);
  const [grouped, selected] = [query.groupBy(PARTS, {}), query.select(...PARTS)].map(
    (each) => (each.run([{ at }]).single() as { at: object }).at,
  );
  expect(selected).to.eql(grouped);
  return Object.values(grouped);
}

describe("the parts of a date", () => {
  it("are those that Temporal gives, in any zone", () => {
    const zone = fc.constantFrom("UTC", "Europe/Oslo", "America/St_Johns", "Australia/Lord_Howe");
    const nearChange = fc
      .tuple(fc.constantFrom("2026-03-29", "2026-10-25", "2026-11-01"), fc.nat(8 * 3_600_000))
      .map(([day, later]) => Date.parse(day) + later);
    const time = fc.oneof(fc.integer({ min: -3e12, max: 4e12 }), nearChange);
    const property = fc.property(zone, time, (timeZone, milliseconds) => {
      const instant = Temporal.Instant.fromEpochMilliseconds(milliseconds);
      const { year, month, day, hour } = instant.toZonedDateTimeISO(timeZone);
      const expected = [year, Math.floor((month + 2) / 3), month, day, hour];
      expect(partsOf(new Date(milliseconds), { timeZone })).to.eql(expected);
    });
    fc.assert(property, { seed: 25, numRuns: 100 });
  });

  it("are in UTC by default, for every class of instant", () => {
    for (const at of [new Date(EVE), Temporal.Instant.from(EVE), dayjs(EVE)]) {
      expect(partsOf(at)).to.eql(IN_UTC);
      expect(partsOf(at, { timeZone: "Europe/Oslo" })).to.eql(IN_OSLO);
    }
    expect(field("at.year")({ at: new Date(EVE) })).to.equal(2025);
  });

  it("are a value's own if it has a zone, unless the rules name one", () => {
    const zoned = Temporal.Instant.from(EVE).toZonedDateTimeISO("Europe/Oslo");
    for (const at of [zoned, DateTime.fromISO(EVE, { zone: "Europe/Oslo" })]) {
      expect(partsOf(at)).to.eql(IN_OSLO);
      expect(partsOf(at, { timeZone: "UTC" })).to.eql(IN_UTC);
    }
    const plain = Temporal.PlainDateTime.from("2025-12-31T23:30");
    expect(partsOf(plain, { timeZone: "Europe/Oslo" })).to.eql(IN_UTC);
  });

  it("are read from text and counts only where those are declared to be dates", () => {
    const rules = { types: { at: "date" }, timeZone: "Europe/Oslo" };
    expect(partsOf(EVE, rules)).to.eql(IN_OSLO);
    expect(partsOf(Date.parse(EVE), rules)).to.eql(IN_OSLO);
    expect(() => partsOf("soon", rules)).to.throw(ArgumentError, "is declared as date");
    expect(() => partsOf(EVE)).to.throw(ArgumentError, 'give that the type "date"');
    const typed = Query.of(rules as object);
    expect(() => typed.where("at.year", "=", "2026")).to.throw(ArgumentError, "holds number");
    expect(() => typed.orderBy("at.week")).to.throw(ArgumentError, "unknown or not allowed");
  });

  it("are null without a date, and leave other fields of those names alone", () => {
    const rows = [{ at: null }, { at: { year: "leap" } }, { at: new Date(EVE) }];
    const where = (value: unknown) => Query.of().where("at.year", "=", value).run(rows);
    expect([null, "leap", 2025].map((value) => where(value).single())).to.eql(rows);
  });

  it("are reached through lists, and do not change the rows", () => {
    const row = { lines: [{ at: new Date(EVE) }, { at: null }, { at: new Date(0) }] };
    const query = Query.of().where("lines.at.year", "contains", 1970);
    expect(query.select("lines.at.month").run([row]).single()).to.eql({
      lines: [{ at: { month: 12 } }, { at: null }, { at: { month: 1 } }],
    });
    expect(Object.keys(row.lines[0].at!)).to.eql([]);
  });

  it("are hidden with their date, and can be allowed without it", () => {
    const rows = [{ id: 1, at: new Date(EVE) }];
    const refusal = "unknown or not allowed";
    expect(() => Query.of({ allow: ["id"] }).orderBy("at.year")).to.throw(refusal);
    const undated = Query.of({ allow: "*" }).selectFields("-at");
    expect(() => undated.groupBy(["at.year"], {})).to.throw("not among those");
    const years = Query.of({ allow: ["at.year"] });
    expect(years.run(rows).toArray()).to.eql([{ at: { year: 2025 } }]);
    expect(() => years.orderBy("at.month")).to.throw(refusal);
    expect(() => years.orderBy("at")).to.throw(refusal);
  });

  it("take only a zone that a database reads alike", () => {
    for (const timeZone of ["Mars/Base", "+05:30", "CET", "", "Europe/Oslo'"]) {
      expect(() => Query.of({ timeZone })).to.throw(ArgumentError, "Unknown time zone");
    }
  });

  it("tell a cache and a cursor which zone they are in", () => {
    const [utc, oslo] = ["UTC", "Europe/Oslo"].map((timeZone) =>
      Query.of({ timeZone, defaultOrder: "at.day,id" }).take(1),
    );
    const rows = [1, 2].map((id) => ({ id, at: new Date(EVE) }));
    expect(utc.cacheKey()).not.to.equal(oslo.cacheKey());
    expect(() => oslo.runPage(rows, { after: utc.runPage(rows).next })).to.throw("another order");
  });
});

describe("a total of a child's field", () => {
  const orders = [
    { fee: 1, lines: [{ qty: 2, parts: [{ n: 1 }, { n: 2 }] }, { qty: null }, { qty: 4 }] },
    { fee: 10, lines: [] },
    { fee: 100, lines: new Set([{ qty: 4, parts: [{ n: 4 }] }]) },
    { fee: 1000, lines: null },
  ];

  it("takes each child once, and each parent once", () => {
    const query = Query.of().groupBy([], {
      n: "count",
      fees: { sum: "fee" },
      qty: { sum: "lines.qty" },
      mean: { average: "lines.qty" },
      least: { min: "lines.qty" },
      kinds: { countDistinct: "lines.qty" },
      parts: { sum: "lines.parts.n" },
    });
    expect(query.run(orders).toArray()).to.eql([
      { n: 4, fees: 1111, qty: 10, mean: 10 / 3, least: 2, kinds: 2, parts: 7 },
    ]);
  });
});
