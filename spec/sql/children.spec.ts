import { expect } from "chai";
import fc from "fast-check";
import { CamelCasePlugin, ParseJSONResultsPlugin, type KyselyPlugin } from "kysely";
import { fromAsync } from "truelinq/async";
import { Query } from "truelinq/query";
import { openSqlSource, sqlSource, type SqlOptions, type SqlTableSource } from "truelinq/sql";
import { times } from "../support/data.js";
import { expectAgreement, RUNS } from "./agreeing.js";
import { ENGINES, execute, failureOf, type Db } from "./engines.js";
import { follow } from "./following.js";

const parts = times(14, (id) => ({ id, lineId: id % 5, grams: id % 4 === 0 ? null : id }));
const items = [
  { id: 0, name: "a" },
  { id: 1, name: null },
];
const lines = times(12, (id) => ({
  id,
  basketId: id % 4,
  qty: id === 7 ? null : (id * 5) % 3,
  cost: id + 0.25,
  item: items[id % 3] ?? null,
  parts: parts.filter(({ lineId }) => lineId === id),
}));
const notes = times(5, (id) => ({ id, basketId: 2 + (id % 3), stars: id }));

/** The baskets as memory holds them. The last has no child of any kind. */
const baskets = times(6, (id) => ({
  id,
  shop: ["a", "b", null][id % 3],
  fee: id * 10,
  lines: lines.filter(({ basketId }) => basketId === id),
  notes: notes.filter(({ basketId }) => basketId === id),
}));

const LINES = {
  table: "basketLine",
  foreignKey: "basketId",
  references: { item: { table: "item", foreignKey: "itemId" } },
  relations: { parts: { table: "linePart", foreignKey: "lineId" } },
};
const NOTES = { table: "basketNote", foreignKey: "basketId" };
const OPTIONS: SqlOptions = { relations: { lines: LINES, notes: NOTES } };

const all = Query.of({ allow: "*", defaultOrder: "id" });

const NUMBERS = [
  ...["fee", "lines.length", "lines.qty", "lines.cost", "lines.item.id", "lines.parts.length"],
  ...["lines.parts.grams", "notes.stars"],
];
const filter = fc.constantFrom(
  { and: [] },
  { path: "id", op: ">", value: 3 },
  { path: "id", op: "<", value: 0 },
  { path: "lines", any: { path: "qty", op: "=", value: 2 } },
);
const total = fc.oneof(
  fc.constant("count"),
  fc
    .tuple(
      fc.constantFrom("sum", "average", "min", "max", "countDistinct"),
      fc.constantFrom(...NUMBERS),
    )
    .map(([kind, path]) => ({ [kind]: path })),
);

async function storeBaskets(db: Db): Promise<void> {
  await execute(
    db,
    "create table basket (id integer primary key, shop text, fee integer)",
    "create table item (id integer primary key, name text)",
    `create table basket_line (id integer not null, basket_id integer, qty integer,
      cost numeric(6, 2), item_id integer, primary key (id, basket_id))`,
    "create table line_part (id integer primary key, line_id integer, grams integer)",
    "create table basket_note (id integer primary key, basket_id integer, stars integer)",
  );
  const tables = {
    basket: baskets.map(({ id, shop, fee }) => ({ id, shop, fee })),
    item: items,
    basketLine: lines.map(({ item, ...line }) => ({ ...line, parts: undefined, itemId: item?.id })),
    linePart: parts,
    basketNote: notes,
  };
  // Backwards, so that the order of a list is not that of storage.
  for (const [name, rows] of Object.entries(tables)) {
    await db
      .insertInto(name)
      .values([...rows].reverse())
      .execute();
  }
}

for (const engine of ENGINES) {
  describe(`child rows on ${engine.name}`, () => {
    let db: Db;
    let source: SqlTableSource;
    const withLines = (more: object) =>
      openSqlSource(db, "basket", { relations: { lines: { ...LINES, ...more } } });

    before(async function () {
      this.timeout(120_000);
      db = (await engine.open()).withPlugin(new CamelCasePlugin());
      await storeBaskets(db);
      source = await openSqlSource(db, "basket", OPTIONS);
    });

    it("are selected as in memory, at any depth", async () => {
      const paths = fc.subarray(
        [...NUMBERS, "shop", "notes", "lines.item", "lines.item.name", "lines.parts", "lines.1.id"],
        { minLength: 1, maxLength: 4 },
      );
      const property = fc.asyncProperty(paths, filter, async (selected, where) => {
        await expectAgreement(source, all.where(where as never).select(...selected), baskets);
      });
      await fc.assert(property, { seed: 25, numRuns: RUNS, endOnFailure: true });
    });

    it("are totalled as in memory, with no parent counted twice", async () => {
      const totals = fc.record({ a: total, b: total, c: total });
      const keys = fc.subarray(["shop", "notes.length"]);
      const property = fc.asyncProperty(keys, totals, filter, async (by, chosen, where) => {
        const query = all.where(where as never).groupBy(by, chosen as never);
        await expectAgreement(source, query.sortBy("-a"), baskets, true);
      });
      await fc.assert(property, { seed: 25, numRuns: RUNS * 2, endOnFailure: true });
      const sums = {
        fee: { sum: "fee" },
        qty: { sum: "lines.qty" },
        stars: { sum: "notes.stars" },
      };
      expect(await source.run(all.groupBy([], { n: "count", ...sums }))).to.eql([
        { n: 6, fee: 150, qty: 10, stars: 10 },
      ]);
    });

    it("come in the statement of their parents, which a page and a stream count", async () => {
      let statements = 0;
      const counter: KyselyPlugin = {
        transformQuery: ({ node }) => node,
        transformResult: async ({ result }) => (statements++, result),
      };
      const query = all.select("id", "lines.parts.grams", "notes");
      const expected = query.run(baskets).toArray();
      const parsing = db.withPlugin(new ParseJSONResultsPlugin()).withPlugin(counter);
      expect(await source.using(parsing).run(query)).to.eql(expected);
      expect(statements).to.equal(1);
      expect(await follow((after) => source.runPage(query.take(4), { after }))).to.eql(expected);
      expect(await fromAsync(source.stream(query)).toArray()).to.eql(expected);
    });

    it("are not loaded unless they are selected", () => {
      const listed = Query.of({ allow: ["id", "lines.qty"] });
      for (const query of [all, listed, all.select("id"), all.selectFields("id,lines,-lines")]) {
        expect(source.compile(query as Query<unknown>).sql).not.to.contain("basket_line");
      }
    });

    it("show and fetch only what is allowed, and not omitted", async () => {
      const listed = Query.of({
        allow: { id: "id", "rows.n": "lines.qty", "rows.what": "lines.item.name" },
        defaultOrder: "id",
      });
      for (const query of [listed.select("rows"), all.selectFields("lines(id,cost,-cost)")]) {
        expect(await expectAgreement(source, query, baskets)).to.equal(true);
        expect(source.compile(query).sql).not.to.contain("cost");
      }
      expect(() => listed.select("rows.cost")).to.throw("unknown or not allowed");
      expect(() => listed.groupBy([], { n: { sum: "lines.cost" } })).to.throw("not allowed");
    });

    it("have the order that their relation names, and then that of their key", async () => {
      const idsBy = async (orderBy: string) => {
        const query = all.where("id", "=", 3).select("lines.id");
        const [{ lines }] = (await (await withLines({ orderBy })).run(query)) as typeof baskets;
        return lines.map(({ id }) => id);
      };
      expect(await idsBy("-cost")).to.eql([11, 7, 3]);
      expect(await idsBy("qty")).to.eql([7, 3, 11]);
      expect(await idsBy("item.name")).to.eql([7, 11, 3]);
      expect(await failureOf(idsBy("weight"))).to.match(/ArgumentError.*has no column "weight"/);
    });

    it("load without a schema, as the driver would read them", async () => {
      const unread = sqlSource(db, "basket", {
        relations: { lines: { ...LINES, orderBy: "id", columns: { cost: { type: "number" } } } },
      });
      const query = all.select("id", "lines.qty", "lines.cost", "lines.item.name");
      await expectAgreement(unread, query, baskets);
      await expectAgreement(unread, all.groupBy(["shop"], { n: { sum: "lines.cost" } }), baskets);
    });

    it("hold bytes, JSON and arrays, and keep every digit with or without a schema", async () => {
      const at = new Date("2026-03-05T18:00:00.5Z");
      const bytes = engine.isPostgres ? "bytea '\\x00ff'" : "x'00ff'";
      type Case = [type: string, stored: string, read: unknown, readWithoutSchema?: unknown];
      const ofPostgres: Case[] = [
        ["bigint", "9007199254740993", 2n ** 53n + 1n, "9007199254740993"],
        [
          "bigint[]",
          "'{9007199254740993,null}'",
          [2n ** 53n + 1n, null],
          ["9007199254740993", null],
        ],
        ["text[]", `'{a,"b,c"}'`, ["a", "b,c"]],
        ["timestamptz", `'${at.toISOString()}'`, at],
        ["jsonb", `'{"a_b": [1]}'`, { a_b: [1] }],
        ["real", "'-Infinity'", -Infinity],
      ];
      const ofSqlite: Case[] = [
        ["integer", "9007199254740993", 2n ** 53n + 1n],
        ["json", `'{"a_b": [1]}'`, { a_b: [1] }, '{"a_b": [1]}'],
        ["real", "-9e999", -Infinity],
      ];
      const cases: Case[] = [
        [engine.isPostgres ? "bytea" : "blob", bytes, new Uint8Array([0, 255])],
        ["double precision", "0.30000000000000004", 0.1 + 0.2],
        ["text", `'"[\\'`, '"[\\'],
        ["text", "null", null],
        ...(engine.isPostgres ? ofPostgres : ofSqlite),
      ];
      await execute(
        db,
        `create table odd_child (owner integer, ${cases.map(([type], n) => `c${n} ${type}`)})`,
        `insert into odd_child values (0, ${cases.map(([, stored]) => stored)})`,
      );
      const relations = { odd: { table: "oddChild", foreignKey: "owner" } };
      const query = all.select(...cases.map((_, n) => `odd.c${n}`)).take(1);
      for (const open of [openSqlSource, sqlSource]) {
        const parents = await open(db, "basket", { relations });
        const [{ odd }] = (await parents.run(query)) as { odd: object[] }[];
        expect(Object.values(odd[0])).to.eql(
          cases.map(([, , read, bare = read]) => (open === sqlSource ? bare : read)),
        );
      }
    });

    it("load with more columns than a function takes arguments", async () => {
      const names = times(130, (place) => `c${place}`);
      const terms = names.map((name, place) => `${place} + 0 as ${name}`);
      await execute(db, `create view wide as select 0 as owner, ${terms}`);
      const relations = { wide: { table: "wide", foreignKey: "owner" } };
      const wide = await openSqlSource(db.withoutPlugins(), "basket", { relations });
      const row = Object.fromEntries(names.map((name, place) => [name, place]));
      expect(await wide.run(all.select("wide").take(2))).to.eql([
        { wide: [{ owner: 0, ...row }] },
        { wide: [] },
      ]);
    });

    it("are no key of a group", async () => {
      expect(await failureOf(source.run(all.groupBy(["lines.qty"], {})))).to.contain("is a list");
      const ofRows = all.groupBy([], { n: { sum: "lines" } });
      expect(await failureOf(source.run(ofRows))).to.contain('"lines" holds no numbers');
    });
  });
}
