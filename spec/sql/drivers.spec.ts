// What lies between a source and its database: drivers' limits, and a connection's settings.
import { setTimeout } from "node:timers/promises";
import { expect } from "chai";
import { Kysely, PostgresDialect, sql } from "kysely";
import pg from "pg";
import { Query } from "truelinq/query";
import { openSqlSource, sqlSource, type SqlTableSource } from "truelinq/sql";
import { times } from "../support/data.js";
import { expectAgreement } from "./agreeing.js";
import { DRIVER, ENGINES, execute, failureOf, inTimeZone, type Db } from "./engines.js";

const all = Query.of({ allow: "*", defaultOrder: "id" });
const LONG_NUMBERS = [1700000000123456, 1700000000123457, 1700000000123458, 0.1 + 0.2];

for (const engine of ENGINES) {
  describe(`the driver and the connection of ${engine.name}`, () => {
    inTimeZone("America/New_York");
    const rows = LONG_NUMBERS.map((n, id) => ({ id, name: "Жук", doc: { n, é: n }, bare: n }));
    let db: Db;
    let source: SqlTableSource;

    before(async function () {
      this.timeout(120_000);
      db = await engine.open();
      const stored = rows.map(
        ({ id, doc, bare }) => `(${id}, 'Жук', '${JSON.stringify(doc)}', '${bare}')`,
      );
      await execute(
        db,
        `create table reading (id integer, name text, doc json, bare json, at timestamp)`,
        `insert into reading (id, name, doc, bare) values ${stored}`,
      );
      source = await openSqlSource(db, "reading");
    });

    it("keep every digit of a number in JSON", async () => {
      for (const path of ["doc.n", "doc.é", "bare"]) {
        await expectAgreement(source, all.select(path), rows);
        await expectAgreement(source, all.where(path, "=", 0.1 + 0.2).select("id"), rows);
        await expectAgreement(source, all.groupBy([path], { n: "count" }), rows);
        await expectAgreement(
          source,
          all.groupBy([], { a: { min: path }, z: { max: path } }),
          rows,
        );
      }
    });

    it("ignore the case of a whole alphabet", async () => {
      const letters = "абвгдеёжзийклмнопрстуфхцчшщъыьэюя";
      const query = all.where("name", "in", [letters, "жУК"], { ignoreCase: true }).select("id");
      expect(await source.run(query)).to.eql(rows.map(({ id }) => ({ id })));
      expect(await source.total(all.search(`жук${letters}`, ["name"]))).to.equal(0);
    });

    it("are sent no more parameters than they can take", async () => {
      const word = (n: number) => `жукиабвгдезлмнопрстфхцчшщыэюяйё${n}`;
      const ignoringCase = times(990, (n) => ({
        path: "name",
        op: "=",
        value: word(n),
        ignoreCase: true,
      }));
      const dates = { path: "at", op: "in", value: times(9000, (n) => new Date(n * 2)) };
      const inJson = { path: "doc.n", op: "=", value: 1 };
      const query = engine.isPostgres
        ? Query.of({ scope: dates as never })
            .where(dates as never)
            .where(inJson as never)
        : all.where({ or: ignoringCase } as never);
      for (const run of [source.run, source.total]) {
        expect(await failureOf(run(query))).to.match(/^ArgumentError: The query is too large for/);
      }
      const most = Query.of({ scope: dates as never }).where(dates as never);
      expect(await source.total(most.take(1))).to.equal(0);
    });

    it("run no raw `with` that changes data, to read a schema", async () => {
      const emptying = db.with("gone", () => sql`(delete from reading returning *)` as never);
      expect(await failureOf(openSqlSource(emptying, "gone"))).to.match(
        engine.isPostgres ? /it changes data/ : /syntax error/,
      );
      expect(await source.total(all)).to.equal(rows.length);
    });

    if (!engine.isPostgres) return;

    it("go on after a client's mistake in a transaction, from a savepoint", async () => {
      const transaction = await db.startTransaction().execute();
      try {
        const guarded = await transaction.savepoint("query").execute();
        const mistaken = source.using(guarded).run(all.where("doc", "<", 1));
        expect(await failureOf(mistaken)).to.match(/^ArgumentError: The field "doc"/);
        await guarded.rollbackToSavepoint("query").execute();
        expect(await source.using(transaction).total(all)).to.equal(rows.length);
      } finally {
        await transaction.rollback().execute();
      }
    });

    it("find a UUID that is written in capitals", async () => {
      const key = "a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11";
      await execute(
        db,
        `create view keyed as select 1 as id, uuid '${key}' as key, array[uuid '${key}'] as keys`,
      );
      const keyed = await openSqlSource(db, "keyed");
      expect(await keyed.total(all.where("key", "=", key.toUpperCase()))).to.equal(1);
      expect(await keyed.total(all.where("key", "not in", [key.toUpperCase()]))).to.equal(0);
      expect(await keyed.total(all.where("keys", "contains", key.toUpperCase()))).to.equal(1);
    });

    it("sort text as memory does, in a partitioned table until a partition has an index", async () => {
      await execute(
        db,
        'create table split (id integer, word text collate "C") partition by list (id)',
        "create table split_rest partition of split default",
        "insert into split values (1, 'Z'), (2, 'a'), (3, 'b')",
      );
      const words = async () =>
        (await openSqlSource(db, "split")).run(all.orderBy("word").select("word"));
      expect(await words()).to.eql([{ word: "a" }, { word: "b" }, { word: "Z" }]);
      await execute(db, "create index on split_rest (word)");
      expect(await words()).to.eql([{ word: "Z" }, { word: "a" }, { word: "b" }]);
    });

    it("give JSON that holds a NUL", async () => {
      await execute(db, `create view odd as select 1 as id, json '{"a": "\\u0000"}' as doc`);
      expect(await (await openSqlSource(db, "odd")).run(all)).to.eql([{ id: 1, doc: { a: "\0" } }]);
    });

    it("give the same times under any DateStyle", async () => {
      await execute(
        db,
        `create view styled as select 1 as id, at, array[at] as list, date '2026-03-05' as day
          from (values (timestamptz '2026-03-05 18:00:00.5+00')) as times(at)`,
      );
      const at = new Date("2026-03-05T18:00:00.500Z");
      await db.transaction().execute(async (transaction) => {
        await execute(transaction, "set local datestyle = German");
        const styled = await openSqlSource(transaction, "styled", {
          columns: { day: { type: "string" } },
        });
        expect(await styled.run(all.where("at", "=", at))).to.eql([
          { id: 1, at, list: [at], day: "2026-03-05" },
        ]);
        const days = await openSqlSource(transaction, "styled");
        const [{ day }] = (await days.run(all)) as { day: Date }[];
        expect(day).to.eql(new Date(2026, 2, 5));
        expect(await days.total(all.where("day", "=", day))).to.equal(1);
      });
    });
  });
}

const url = process.env.TRUELINQ_POSTGRES_URL;

if (url && !DRIVER) {
  describe("a stream whose connection the server ends", () => {
    it("fails and frees the connection, with the cursor that the manual gives", async () => {
      const { default: Cursor } = await import("pg-cursor" as string);
      class ClosingCursor extends Cursor {
        async close() {
          if (this.state !== "error") await super.close();
        }
      }
      const pool = new pg.Pool({ connectionString: url });
      pool.on("connect", (client) => client.on("error", () => {}));
      const cursor = ClosingCursor as never;
      const db = new Kysely({ dialect: new PostgresDialect({ pool, cursor }) });
      const numbers = sql`(select generate_series(1, 500) as id, pg_backend_pid() as pid)`;
      const source = sqlSource(
        db.with("numbers", () => numbers as never),
        "numbers",
      );
      const readAll = async () => {
        for await (const { id, pid } of source.stream(Query.of())) {
          if (id === 1) await sql`select pg_terminate_backend(${pid})`.execute(db);
          if (id === 2) await setTimeout(200);
        }
      };
      expect(await failureOf(readAll())).to.match(/terminat/);
      expect(pool.idleCount).to.equal(pool.totalCount);
      await db.destroy();
    });
  });
}
