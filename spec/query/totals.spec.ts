import Big from "big.js";
import { expect } from "chai";
import { Decimal } from "decimal.js";
import fc from "fast-check";
import { ArgumentError, ArgumentOutOfRangeError, from, InvalidOperationError } from "truelinq";
import { Query } from "truelinq/query";
import { check } from "../support/data.js";
import { Id, open } from "./held.js";
import { people, type Person } from "./people.js";

const all = Query.of<Person>({ allow: "*" });
const byCity = all.groupBy(["address.city"], { n: "count", years: { sum: "age" } });
const city = (name: string | null, n: number, years: number) => ({
  address: { city: name },
  n,
  years,
});

function totalOf(kind: string, held: unknown[], base: Query<unknown> = open): unknown {
  const query = base.groupBy([], { total: { [kind]: "x" } as never });
  return query.run(held.map((x) => ({ x }))).single().total;
}

describe("Query#groupBy", () => {
  it("gives the keys and the totals, in the order of the keys", () => {
    expect([...byCity.run(people)]).to.eql([
      city(null, 1, 0),
      city("Bern", 1, 30),
      city("Oslo", 2, 71),
      city("Rome", 1, 17),
    ]);
  });

  it("filters, orders, pages, selects and counts the groups", () => {
    const query = byCity.where("years", ">", 0).orderBy("n", "desc").page(1, 2);
    expect([...query.run(people)]).to.eql([city("Oslo", 2, 71), city("Bern", 1, 30)]);
    expect([...query.select("n").run(people)]).to.eql([{ n: 2 }, { n: 1 }]);
    expect(byCity.sortBy("-YEARS").selectFields("-address").run(people).first()).to.eql({
      n: 2,
      years: 71,
    });
    expect(query.total(people)).to.equal(3);
    expect(() => byCity.where("age" as never, "=", null as never)).to.throw(
      "Allowed fields: address.city, n, years",
    );
  });

  it("gives one row for no fields, even of no rows", () => {
    const totals = {
      n: "count",
      a: { sum: "age" },
      b: { average: "age" },
      c: { min: "age" },
      d: { max: "age" },
      e: { countDistinct: "age" },
    } as const;
    expect([...all.groupBy([], totals).run([])]).to.eql([
      { n: 0, a: 0, b: null, c: null, d: null, e: 0 },
    ]);
    expect([...all.groupBy([], totals).run(people)]).to.eql([
      { n: 5, a: 118, b: 29.5, c: 17, d: 41, e: 3 },
    ]);
    expect([...all.groupBy(["age"], totals).run([])]).to.eql([]);
  });

  it("agrees with the core's operators", () => {
    const cell = fc.option(fc.integer({ min: -3, max: 3 }));
    const query = open.groupBy(["a", "b"], {
      sum: { sum: "x" },
      mean: { average: "x" },
      top: { max: "x" },
    });
    const property = fc.property(fc.array(fc.record({ a: cell, b: cell, x: cell })), (rows) => {
      const expected = from(rows)
        .groupBy(({ a, b }) => [a, b])
        .orderBy((group) => group.key)
        .select((group) => {
          const [[a, b], xs] = [group.key, group.select(({ x }) => x)];
          return { a, b, sum: xs.sum(), mean: xs.average() ?? null, top: xs.max() ?? null };
        });
      expect([...query.run(rows)]).to.eql([...expected]);
    });
    check(property, 200);
  });

  it("makes one group of equal values, and of null and what is missing", () => {
    const held = [undefined, null, new Big("1.50"), 1.5, new Id("0a"), new Id("0a")];
    const groups = (values: unknown[]) => [
      ...open.groupBy(["x"], { n: "count" }).run(values.map((x) => ({ x }))),
    ];
    expect(groups(held.slice(0, 4))).to.eql([
      { x: null, n: 2 },
      { x: held[2], n: 2 },
    ]);
    expect(groups(held.slice(4))).to.eql([{ x: held[4], n: 2 }]);
    expect(totalOf("countDistinct", held)).to.equal(2);
  });

  it("is lazy, and reads the rows anew each time", () => {
    const rows = [{ x: 1 }];
    const result = open.groupBy([], { n: "count" }).run(rows);
    rows.push({ x: 2 });
    expect([result.single().n, result.single().n]).to.eql([2, 2]);
  });

  it("tests a row, and lists paths, by what comes before the grouping", () => {
    const query = all
      .where("id", ">", 1)
      .orderBy("name")
      .groupBy(["active"], { n: "count", top: { max: "age" } })
      .where("n", ">", 9);
    expect(people.map((person) => query.matches(person))).to.eql([false, true, true, true, true]);
    expect(query.paths()).to.eql(["id", "active", "age"]);
  });

  it("refuses to follow paging or another grouping", () => {
    expect(() => all.take(2).groupBy(["age"])).to.throw(
      InvalidOperationError,
      "Cannot group after skip",
    );
    expect(() => byCity.groupBy(["n"])).to.throw(InvalidOperationError, "one groupBy");
  });

  it("refuses bad arguments at the call", () => {
    const many = (count: number) => Array.from({ length: count }, (_, index) => `f${index}`);
    const refused: [unknown, unknown, string][] = [
      ["age", {}, "Expected an array"],
      [[], {}, "needs a field or a total"],
      [[], null, "totals"],
      [[], { n: "sum" }, 'The total "n" must be "count", or'],
      [[], { n: { sum: "a", max: "a" } }, 'The total "n" must be'],
      [[], { n: { median: "a" } }, 'Unknown key "median"'],
      [[], { "a.b": "count" }, "has a dot"],
      [[], JSON.parse('{"__proto__":"count"}'), "is refused"],
      [["n.a"], { n: "count" }, '"n" is used twice'],
      [["a", "a"], {}, '"a" is used twice'],
      [many(33), {}, "32 group keys"],
      [[], Object.fromEntries(many(101).map((name) => [name, "count"])), "100 totals"],
    ];
    for (const [fields, totals, message] of refused) {
      expect(() => open.groupBy(fields as never, totals as never)).to.throw(ArgumentError, message);
    }
  });

  it("refuses what is no single value as it runs", () => {
    expect(() => [...all.groupBy(["address"]).run(people)]).to.throw(
      '"address" holds plain object',
    );
    expect(() => totalOf("countDistinct", [[1]])).to.throw("holds a list");
    expect(() => totalOf("sum", [[1]])).to.throw("holds a list, which cannot be added");
    expect(() => totalOf("sum", ["1"])).to.throw("unless the rule types");
    expect(() => totalOf("max", [{ pin: 1 }])).to.throw("has no order");
    expect(() => totalOf("min", [1, "a"])).to.throw("holds string beside number");
  });
});

describe("the digits of a total", () => {
  const { MAX_SAFE_INTEGER } = Number;
  const asNumbers = Query.of({ types: { x: "number" } });

  it("are exact for numbers as they are written", () => {
    expect(totalOf("sum", [0.1, 0.2])).to.equal(0.3);
    expect(totalOf("average", [0.1, 0.1, 0.1])).to.equal(0.1);
    expect(totalOf("sum", [MAX_SAFE_INTEGER, 2, -3])).to.equal(MAX_SAFE_INTEGER - 1);
    expect(totalOf("sum", [1e30, 2e30])).to.equal(3e30);
    expect([totalOf("sum", [1, Infinity]), totalOf("average", [1, NaN])]).to.eql([Infinity, NaN]);
  });

  it("stay in the kind of number that the rows hold", () => {
    expect(totalOf("sum", [2n ** 60n, 1])).to.equal(2n ** 60n + 1n);
    expect(totalOf("sum", [], Query.of({ types: { x: "bigint" } }))).to.equal(0n);
    expect(totalOf("average", [1n, 2n])).to.equal(1.5);
    // decimal.js would round its own sum to 20 digits.
    const sum = totalOf("sum", [new Decimal("1e25"), new Decimal("0.01")]) as Decimal;
    expect(sum.toFixed()).to.equal("10000000000000000000000000.01");
    expect(totalOf("sum", ["12.50", "0.1"], asNumbers)).to.equal(12.6);
    expect(JSON.stringify(totalOf("sum", ["1e20", "0.01"], asNumbers))).to.equal(
      '"100000000000000000000.01"',
    );
  });

  it("are never lost in silence", () => {
    for (const [kind, held] of [
      ["sum", [MAX_SAFE_INTEGER, 2]],
      ["sum", [1e20, 0.5]],
      ["sum", [Number.MAX_VALUE, Number.MAX_VALUE]],
      ["sum", [2n ** 52n, 0.25]],
      ["average", [2n ** 60n + 1n]],
    ] as const) {
      expect(() => totalOf(kind, [...held]), String(held)).to.throw(
        ArgumentError,
        "would lose digits",
      );
    }
  });
});

describe("totals under rules", () => {
  const rules = {
    allow: { town: "address.city", years: "age", name: "name" },
    scope: { path: "active", op: "!=", value: null },
    types: { name: "string" },
    defaultOrder: "-id",
    maxTake: 2,
  } as const;
  const base = Query.of<Person>(rules);
  const grouped = base.groupBy(["town"], { top: { max: "years" } });
  const server = Query.of<Person>({ ...rules, allowTotals: true });

  it("group the scope's rows under public names, up to maxTake groups", () => {
    expect([...grouped.run(people)]).to.eql([
      { town: "Bern", top: 30 },
      { town: "Oslo", top: 41 },
    ]);
    expect(grouped.total(people)).to.equal(3);
    expect(() => grouped.take(3)).to.throw(ArgumentOutOfRangeError);
  });

  it("refuse a hidden field, and one that cannot be added", () => {
    expect(() => base.groupBy(["balance"])).to.throw(ArgumentError, "not allowed");
    expect(() => base.groupBy([], { n: { max: "age" } })).to.throw(ArgumentError, "not allowed");
    expect(() => base.groupBy([], { n: { sum: "name" } })).to.throw(
      ArgumentError,
      "cannot be added",
    );
  });

  it("refuse a field that the query has left out, by any path", () => {
    const message = "not among those that the query selects";
    expect(() => server.select("name").withJSON(grouped.toJSON())).to.throw(ArgumentError, message);
    for (const path of ["job.pay", "job", "_doc.job.pay"]) {
      expect(() => open.selectFields("-job.pay").groupBy([], { n: { max: path } })).to.throw(
        message,
      );
    }
    expect(open.selectFields("-job.pay").groupBy(["job.team"]).total([{}])).to.equal(1);
  });

  it("come from a client only under allowTotals", () => {
    const json = JSON.stringify(grouped.where("top", ">", 35));
    expect(() => base.withJSON(json)).to.throw(ArgumentError, "allowTotals");
    expect([...server.withJSON(json).run(people)]).to.eql([{ town: "Oslo", top: 41 }]);
    expect(() => server.take(1).withJSON(json)).to.throw(ArgumentError, "already paged");
    expect(() => server.groupBy(["town"]).withJSON(json)).to.throw(
      ArgumentError,
      "already grouped",
    );
    expect(() => Query.of({ allowTotals: null as never })).to.throw(ArgumentError, "allowTotals");
  });

  it("let a client narrow the groups of the server's own grouping", () => {
    const query = grouped.withJSON({ version: 1, where: [{ path: "top", op: "<", value: 20 }] });
    expect([...query.run(people)]).to.eql([{ town: "Rome", top: 17 }]);
  });
});
