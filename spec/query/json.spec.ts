import { readFileSync } from "node:fs";
import { expect } from "chai";
import { Decimal } from "decimal.js";
import { ArgumentError } from "truelinq";
import { Query } from "truelinq/query";
import { FILTERS } from "./filters.js";
import { ORDERS } from "./orders.js";
import { idsOf, people, type Person } from "./people.js";

const open = Query.of<Person>({ allow: "*" });
const withValue = (value: unknown) => ({ version: 1, where: [{ path: "born", op: "=", value }] });

// Users have stored queries like this one. Never change the file: add another for a new version.
describe("a query stored in format version 1", () => {
  const text = readFileSync("spec/query/stored/version-1.json", "utf8");

  it("gives the rows that it always gave", () => {
    const query = open.withJSON(text);
    expect(people.map((person) => query.matches(person))).to.eql([true, false, true, true, true]);
    expect(query.run(people).toArray()).to.eql([
      { id: 4, address: { city: "Oslo" }, orders: [{ total: null }] },
      { id: 1, address: { city: "Oslo" }, orders: [{ total: 50 }, { total: 200 }] },
    ]);
  });

  it("reads the escapes in its paths", () => {
    const row = { ...people[0], "dotted.name": { "back\\slash": 1 } };
    expect(open.withJSON(text).matches(row)).to.be.false;
  });

  it("is written back to the letter", () => {
    expect(JSON.stringify(open.withJSON(text))).to.equal(JSON.stringify(JSON.parse(text)));
  });
});

describe("a query stored in format version 2", () => {
  const text = readFileSync("spec/query/stored/version-2.json", "utf8");
  const operators = { multipleOf: (held: number, value: number) => held % value === 0 };
  const base = Query.of<Person>({ allow: "*", allowTotals: true, operators });

  it("gives the rows that it always gave", () => {
    const query = base.withJSON(text);
    expect(people.map((person) => query.matches(person))).to.eql([true, true, false, true, true]);
    expect(query.run(people).toArray()).to.eql([
      { address: { city: "Oslo" }, n: 2, years: 71, mean: 35.5, first: "Ann", last: "Dana" },
      { address: { city: "Bern" }, n: 1, years: 30, mean: 30, first: null, last: null },
    ]);
  });

  it("is written back to the letter", () => {
    expect(JSON.stringify(base.withJSON(text))).to.equal(JSON.stringify(JSON.parse(text)));
  });

  it("is written only for what version 1 lacks, and that is refused in version 1", () => {
    const plain = open
      .where("name", "=", "a", { ignoreCase: false })
      .search("a", ["name"], { words: false });
    expect(JSON.stringify(plain)).to.equal(
      '{"version":1,"where":[{"path":"name","op":"=","value":"a"},{"search":"a","fields":["name"]}]}',
    );
    for (const query of [
      base.where({ not: { path: "name", op: "=", value: "a", ignoreCase: true } }),
      base.search("a", ["name"], { words: true }),
      base.search("a", ["name"], { ignoreAccents: true }),
      base.where("orders.total", "contains", 50),
      base.where("age", "in", [new Decimal(1)]),
      base.where("age", "multipleOf", 2),
      base.orderBy("age", { rank: [new Decimal(1)] }),
      base.orderBy("name", { locale: "sv" }),
      base.groupBy(["age"]),
    ]) {
      const json = query.toJSON();
      expect(json.version).to.equal(2);
      expect(base.withJSON(json).toJSON()).to.eql(json);
      expect(() => base.withJSON({ ...json, version: 1 })).to.throw(ArgumentError);
    }
  });
});

describe("a query's JSON", () => {
  it("takes an instant in any zone", () => {
    expect(idsOf(open.withJSON(withValue({ $instant: "1985-03-01 05:30+05:30" })))).to.eql([1]);
  });

  it("is read after a byte-order mark", () => {
    expect(idsOf(open.withJSON('\ufeff{"version":1,"take":1}'))).to.eql([1]);
  });

  it("keeps the meaning of every filter, order and page", () => {
    const base = Query.of<Person>({ allow: "*", defaultOrder: "id" });
    const filtered = FILTERS.map(
      ([title, filter, ids]) => [title, base.where(filter), ids] as const,
    );
    for (const [title, query, ids] of [...filtered, ...ORDERS]) {
      expect(idsOf(base.withJSON(JSON.stringify(query))), title).to.eql(ids);
    }
  });

  it("is the same however the query was spelt", () => {
    const first = open
      .where("age", "=", -0)
      .where("name", "=", undefined)
      .orderBy("id")
      .select("id");
    const second = open
      .selectFields("id,id")
      .sortBy("id ASC")
      .where({ value: 0, op: "=", path: (person) => person.age })
      .where(["name"], "=", null);
    expect(first.toJSON()).to.eql(second.toJSON());
    expect(first.cacheKey()).to.equal(second.cacheKey());
  });

  it("can be changed without changing the query", () => {
    const query = open.where("id", "in", [1]);
    (query.toJSON().where![0] as { value: number[] }).value.push(2);
    expect(idsOf(query)).to.eql([1]);
  });

  it("never takes text for a Date or a bigint", () => {
    expect(idsOf(open.withJSON(withValue("1985-03-01T00:00:00.000Z")))).to.eql([]);
    expect(idsOf(open.withJSON(withValue({ $date: "1985-03-01T00:00:00Z" })))).to.eql([1]);
  });

  it("is refused when malformed, with the cause", () => {
    const refused: [unknown, string][] = [
      ["{", "The text is not JSON"],
      [null, "json"],
      ["[]", "Expected a plain object, but got Array"],
      [open, "Expected a plain object, but got Query"],
      [{}, "has no format version"],
      [{ version: 3, window: [] }, "is in format version 3"],
      [{ version: 1, limit: 1 }, 'Unknown key "limit"'],
      [{ version: 1, where: {} }, "Expected an array"],
      [{ version: 1, take: "1" }, "take"],
      [{ version: 1, take: null }, "take"],
      [{ version: 1, orderBy: ["id"] }, "orderBy"],
      [{ version: 1, select: [() => expect.fail()] }, "Expected a string"],
      [{ version: 2, having: [] }, 'has a "having", but no "groupBy"'],
      [withValue({ $decimal: "1e1001" }), "at most 1000 digits"],
      [withValue({ $instant: "2021-01-31" }), "Expected a time like"],
      [withValue({}), "but got plain object"],
      [withValue({ $regex: "." }), 'Unknown key "$regex"'],
      [withValue({ $date: "2021-02-30T00:00:00.000Z" }), "Expected a time like"],
      [withValue({ $date: "soon" }), "Expected a time like"],
      [withValue({ $bigint: "0x10" }), "Expected digits"],
      [withValue({ $number: "1" }), 'Unknown number "1"'],
    ];
    for (const [json, message] of refused) {
      expect(() => open.withJSON(json)).to.throw(ArgumentError, message);
    }
  });
});
