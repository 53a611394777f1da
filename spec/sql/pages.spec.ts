import { expect } from "chai";
import fc from "fast-check";
import { CamelCasePlugin, CompiledQuery, type KyselyPlugin } from "kysely";
import { ArgumentError } from "truelinq";
import { Query } from "truelinq/query";
import { openSqlSource, sqlSource, type SqlTableSource } from "truelinq/sql";
import { Cursors } from "../../lib/query/paging/cursors.js";
import { PLAN } from "../../lib/query/rules/plan.js";
import { times } from "../support/data.js";
import { RUNS } from "./agreeing.js";
import { ENGINES, execute, failureOf, inTimeZone, type Db } from "./engines.js";
import { follow } from "./following.js";

type Row = { id: number };

const all = Query.of({ allow: "*", defaultOrder: "id" });
const idsOf = (rows: unknown[]) => rows.map((row) => Number((row as Row).id));

/** Thirty rows within three milliseconds, with nulls and ties in every column but the key. */
const STORED = times(30, (id) => {
  const at = id % 7 === 0 ? "null" : `'2026-03-08 06:59:59.00${id % 3}${(id * 37) % 5}01'`;
  const [score, word] = [
    id % 4 === 0 ? "null" : id % 3,
    id % 5 === 0 ? "null" : `'${"aBc"[id % 3]}'`,
  ];
  return `(${id}, ${at}, ${score}, ${word}, ${id % 2}, '{"n": ${["1", '"x"', "null", "2.5"][id % 4]}}')`;
});

const key = fc.record({
  path: fc.constantFrom("at", "score", "word", "shard", "doc.n"),
  direction: fc.constantFrom("asc", "desc"),
  nulls: fc.constantFrom("first", "last", undefined),
});
const ranked = fc.constant({ path: "word", rank: ["c", null] });
const orders = fc.array(fc.oneof({ arbitrary: key, weight: 6 }, ranked), { maxLength: 4 });

for (const engine of ENGINES) {
  describe(`pages on ${engine.name}`, () => {
    inTimeZone("America/New_York");
    let db: Db;
    let source: SqlTableSource;
    const pagesOf = (query: Query<unknown>, size: number, from = source) =>
      follow((after) => from.runPage(query.take(size), { after }));
    const forge = (query: Query<unknown>, position: unknown[]) =>
      new Cursors(query[PLAN](), engine.isPostgres ? "PostgreSQL" : "SQLite").write(position);

    before(async function () {
      this.timeout(120_000);
      db = await engine.open();
      await execute(
        db,
        `create table entry (id integer primary key, at timestamp, score integer, word text,
          shard integer not null, doc json)`,
        "create index entry_order on entry (shard desc, id, score, at, word)",
        `insert into entry values ${STORED}`,
      );
      source = await openSqlSource(db, "entry");
    });

    it("give every row once, in any order", async () => {
      const unread = sqlSource(db, "entry", { columns: { doc: { type: "json" } } });
      const size = fc.integer({ min: 3, max: 9 });
      const property = fc.asyncProperty(orders, size, fc.nat(2), async (orderBy, take, pick) => {
        const from = pick === 0 ? unread : source;
        const query = all.withJSON({ version: 1, orderBy });
        expect(await pagesOf(query, take, from)).to.eql(await from.run(query));
      });
      await fc.assert(property, { seed: 25, numRuns: RUNS * 2, endOnFailure: true });
    });

    it("give every row once that stays, while others are added and removed", async () => {
      await execute(db, "create table changing as select * from entry");
      const changing = await openSqlSource(db, "changing", { columns: { at: { type: "date" } } });
      const query = all.sortBy("-at,score").take(4);
      let added = 100;
      const rows = await follow(
        (after) => changing.runPage(query, { after }),
        (page) =>
          execute(
            db,
            `delete from changing where id in (${idsOf(page.slice(-2))})`,
            `insert into changing (id, at) values (${added++}, '2030-01-01')`,
          ),
      );
      expect(idsOf(rows)).to.have.members(times(30, Number));
    });

    it("count the whole query, skip for the first page only, and end with no cursor", async () => {
      const query = all.where("id", "<", 6).select("id").skip(2).take(2);
      const { next, ...first } = await source.runPage(query, { total: true });
      expect(first).to.eql({ rows: [{ id: 2 }, { id: 3 }], total: 6 });
      expect(await source.runPage(query, { after: next, total: true })).to.eql({
        rows: [{ id: 4 }, { id: 5 }],
        total: 6,
      });
      expect(await source.runPage(all.take(0), { total: true })).to.eql({ rows: [], total: 30 });
      expect((await source.runPage(Query.of().select("id").select("at"))).rows).to.have.length(30);
    });

    it("page groups, and work under plugins and `with`", async () => {
      const groups = all.groupBy(["word", "score"], { n: "count" }).sortBy("-n");
      expect(await pagesOf(groups, 2)).to.eql(await source.run(groups));
      expect(await pagesOf(all.groupBy([], { n: "count" }), 1)).to.eql([{ n: 30 }]);
      const named = db
        .withPlugin(new CamelCasePlugin({ underscoreBeforeDigits: true }))
        .with("someOnes", (query) => query.selectFrom("entry").select(["id", "score as topScore"]));
      for (const open of [openSqlSource, sqlSource]) {
        const some = await open(named, "someOnes");
        expect(await pagesOf(all.sortBy("-topScore"), 7, some)).to.eql(
          await some.run(all.sortBy("-topScore")),
        );
      }
    });

    it("say so where the order has no unique key", async () => {
      const byScore = Query.of().orderBy("score").take(5);
      expect(await failureOf(source.runPage(byScore))).to.match(
        /^InvalidOperationError: runPage needs an order that ends in a unique key, but this one has none/,
      );
      expect(await failureOf(sqlSource(db, "entry").runPage(byScore))).to.contain("two rows tie");
      await execute(
        db,
        "create table seat (hall integer, place integer, code text unique, primary key (hall, place))",
        "insert into seat values (1, 1, 'b'), (1, 2, 'a'), (2, 1, 'c')",
      );
      const seats = await openSqlSource(db, "seat");
      const byPlace = Query.of().orderBy("place");
      expect(await failureOf(pagesOf(byPlace, 1, seats))).to.contain("has none of the table's");
      expect(await pagesOf(byPlace.where("hall", "=", 1), 1, seats)).to.have.length(2);
      expect(await pagesOf(byPlace.orderBy("code"), 1, seats)).to.have.length(3);
    });

    it("refuse a forged cursor, or stay within the scope", async () => {
      const scope = { path: "shard", op: "=", value: 1 } as const;
      const query = Query.of({ scope, defaultOrder: "-at,id" }).take(50);
      const values = [
        null,
        true,
        5,
        "",
        "1",
        "i1",
        "r-1",
        "rx",
        "b00",
        "b'",
        "t' or 1=1 --",
        "2026-13-45",
        "9999-01-01",
        "\0",
        {},
      ];
      let answered = 0;
      for (const position of [
        [],
        ...values.flatMap((value) => [
          [value, "1"],
          [value, "i1"],
          [null, value],
        ]),
      ]) {
        const page = await source
          .runPage(query, { after: forge(query, position) })
          .catch((error) => {
            expect(error, JSON.stringify(position))
              .to.be.instanceOf(ArgumentError)
              .with.property("paramName", "after");
          });
        expect(idsOf(page?.rows ?? []).filter((id) => id % 2 === 0)).to.eql([]);
        if (page) answered++;
      }
      expect(answered).to.be.within(2, 20);
    });

    it("let no row outside the scope cause an error", async () => {
      await execute(
        db,
        "create table spoilt as select id, doc from entry",
        `insert into spoilt values (99, '{"n": []}')`,
      );
      const spoilt = await openSqlSource(db, "spoilt", { columns: { doc: { type: "json" } } });
      const scope = { path: "id", op: "<", value: 99 } as const;
      const query = Query.of({ scope, defaultOrder: "doc.n,id" });
      expect(await pagesOf(query, 20, spoilt)).to.have.length(30);
    });

    it("go on under a filter that is too large to repeat", async () => {
      const listed = { path: "id", op: "in", value: times(10_000, Number) } as const;
      const query = Query.of({ scope: listed, defaultOrder: "-shard,id,-score" }).where(listed);
      expect(await pagesOf(query.orderBy("score", "desc").thenBy("at"), 20)).to.have.length(30);
    });

    it("start in the middle of an index, under mixed directions too", async () => {
      await db.transaction().execute(async (transaction) => {
        if (engine.isPostgres)
          await execute(
            transaction,
            "set local enable_seqscan = off",
            "set local enable_bitmapscan = off",
          );
        const sent: CompiledQuery[] = [];
        const recorder: KyselyPlugin = {
          transformQuery({ node, queryId }) {
            sent.push(db.getExecutor().compileQuery(node, queryId));
            return node;
          },
          transformResult: async ({ result }) => result,
        };
        await pagesOf(all.sortBy("-shard"), 20, source.using(transaction.withPlugin(recorder)));
        const { sql, parameters } = sent.at(-1)!;
        const explain = `explain ${engine.isPostgres ? "" : "query plan "}${sql}`;
        const { rows } = await transaction.executeQuery<object>(
          CompiledQuery.raw(explain, [...parameters]),
        );
        const plan = rows.map((row) => Object.values(row).at(-1)).join("\n");
        expect(plan).to.match(/Index Cond: .*id > |\(shard=\? AND id>\?\)/);
        expect(plan).to.match(/Index Cond: \(shard < |\(shard<\?\)/);
      });
    });
  });

  describe(`using, on ${engine.name}`, () => {
    let db: Db;

    before(async () => {
      db = await engine.open();
      await execute(db, "create table draft_note (id integer primary key, first_line text)");
    });

    it("runs in the transaction, with the source's plugins, and reads no schema", async () => {
      let statements = 0;
      const counter: KyselyPlugin = {
        transformQuery: ({ node }) => node,
        transformResult: async ({ result }) => (statements++, result),
      };
      const notes = await openSqlSource(
        db.withPlugin(new CamelCasePlugin()).withPlugin(counter),
        "draftNote",
      );
      const transaction = await db.startTransaction().execute();
      await execute(transaction, "insert into draft_note values (1, 'a')");
      statements = 0;
      const rows = await notes
        .using(transaction)
        .run(all)
        .finally(() => transaction.rollback().execute());
      expect(rows).to.eql([{ id: 1, firstLine: "a" }]);
      expect(statements).to.equal(1);
      expect(await notes.total(all)).to.equal(0);
    });

    it("refuses what cannot stand in for the source's connection", async () => {
      const narrowed = (from: Db) =>
        from.with("note", (query) => query.selectFrom("draft_note").selectAll());
      const notes = sqlSource(narrowed(db), "note");
      expect(() => notes.using(db)).to.throw(ArgumentError, "was opened on a `db.with(…)`");
      expect(await notes.using(narrowed(db)).total(all)).to.equal(0);
      expect(() => notes.using(undefined as never)).to.throw(ArgumentError, "a Kysely instance");
    });
  });
}
