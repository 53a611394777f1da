import { expect } from "chai";
import fc from "fast-check";
import { CompiledQuery } from "kysely";
import { Query } from "truelinq/query";
import { openSqlSource, sqlSource, type SqlTableSource } from "truelinq/sql";
import { storedQueries } from "../query/arbitraries.js";
import { expectAgreement, RUNS } from "./agreeing.js";
import { ENGINES, execute, failureOf, inTimeZone, type Db } from "./engines.js";
import { follow } from "./following.js";

/** Both sides of a new year, of a quarter and of a change of the clock, in UTC and in Oslo. */
const TIMES = [
  "2025-12-31T22:59:59.999Z",
  "2025-12-31T23:00:00.000Z",
  "2025-12-31T23:59:59.999Z",
  "2026-01-01T00:00:00.000Z",
  "2026-03-29T00:59:59.999Z",
  "2026-03-29T01:00:00.000Z",
  "2026-03-31T22:00:00.000Z",
  "2026-10-25T00:30:00.000Z",
  "2026-10-25T01:30:00.000Z",
  "2024-02-29T12:00:00.000Z",
  null,
];
const rows = TIMES.map((time, id) => ({
  id,
  placed: time === null ? null : new Date(time),
  doc: { at: time, year: id % 2 },
}));

const FIELDS = {
  "placed.year": [2024, 2025, 2026, 2025.5, 0, 1e6],
  "placed.quarter": [1, 2, 4],
  "placed.month": [1, 3, 12, 13],
  "placed.day": [1, 29, 31],
  "placed.hour": [0, 1, 2, 23],
  "doc.at.year": [2025, 2026],
  "doc.at.month": [1, 12],
  "doc.year": [0, 1],
};
const queries = storedQueries({ fields: FIELDS }, ["id", ...Object.keys(FIELDS)]);

const inZone = (timeZone?: string) =>
  Query.of({ allow: "*", defaultOrder: "id", types: { "doc.at": "date" }, timeZone });

for (const engine of ENGINES) {
  describe(`the parts of dates on ${engine.name}`, () => {
    inTimeZone("Asia/Tokyo");
    const bases = [inZone(), ...(engine.isPostgres ? [inZone("Europe/Oslo")] : [])];
    let db: Db;
    let source: SqlTableSource;
    let unread: SqlTableSource;

    before(async function () {
      this.timeout(120_000);
      db = await engine.open();
      const stored = rows.map(
        ({ id, doc }) => `(${id}, ${doc.at && `'${doc.at}'`}, '${JSON.stringify(doc)}')`,
      );
      await execute(
        db,
        "create table sale (id integer primary key, placed timestamptz, doc json)",
        "create index sale_placed on sale (placed)",
        `insert into sale values ${stored}`,
      );
      source = await openSqlSource(db, "sale");
      unread = sqlSource(db, "sale", {
        columns: { placed: { type: "date" }, doc: { type: "json" } },
      });
    });

    it("are filtered, sorted and selected as in memory", async () => {
      const property = fc.asyncProperty(
        fc.constantFrom(...bases),
        queries,
        fc.nat(3),
        async (base, json, pick) => {
          const query = base.withJSON({ ...json, select: json.select ?? ["id"] });
          await expectAgreement(pick === 0 ? unread : source, query, rows);
        },
      );
      await fc.assert(property, { seed: 25, numRuns: RUNS * 2, endOnFailure: true });
    });

    it("are grouped by, totalled and paged as in memory", async () => {
      for (const base of bases) {
        const months = base.groupBy(["placed.year", "placed.month"], {
          hours: { sum: "placed.hour" },
          days: { countDistinct: "doc.at.day" },
          first: { min: "placed" },
        });
        await expectAgreement(source, months.where("placed.year", ">", 2024), rows);
        await expectAgreement(source, months.sortBy("-first.day").select("first.hour"), rows);
        for (const query of [months, base.sortBy("-placed.year,placed.hour").select("id")]) {
          const paged = await follow((after) => source.runPage(query.take(3), { after }));
          expect(paged).to.eql(query.run(rows).toArray());
        }
      }
    });

    it("can be allowed without their date, under any name", async () => {
      const query = Query.of({
        allow: { id: "id", month: "placed.month", "placed.year": "placed.year" },
        defaultOrder: "id",
      });
      expect(await source.run(query.where("month", "=", 2))).to.eql([
        { id: 9, month: 2, placed: { year: 2024 } },
      ]);
    });

    it("find a year by the column's index", async () => {
      await db.transaction().execute(async (transaction) => {
        if (engine.isPostgres) await execute(transaction, "set local enable_seqscan = off");
        for (const [op, value] of [
          ["=", 2026],
          [">", 2025],
          ["in", [2024, 2026]],
        ]) {
          const query = Query.of({ timeZone: engine.isPostgres ? "Europe/Oslo" : "UTC" });
          const { sql, parameters } = source.compile(
            query.where({ path: "placed.year", op, value } as never),
          );
          const explain = `explain ${engine.isPostgres ? "" : "query plan "}${sql}`;
          const plan = await transaction.executeQuery(CompiledQuery.raw(explain, [...parameters]));
          expect(JSON.stringify(plan.rows), `${op}`).to.match(
            /Index Cond: \(+placed >=|INDEX sale_placed \(placed>/,
          );
        }
      });
    });

    it("are refused where there is no date, or none is declared", async () => {
      const all = Query.of();
      expect(await failureOf(source.run(all.where("id.year", "=", 1)))).to.contain("has no column");
      expect(await failureOf(source.run(all.orderBy("placed.week")))).to.contain("has no column");
      expect(await failureOf(source.run(all.where("doc.at.year", "=", 2026)))).to.contain(
        'give that the type "date"',
      );
    });

    if (!engine.isPostgres) {
      it("are refused in any zone but UTC", async () => {
        const oslo = inZone("Europe/Oslo");
        for (const query of [oslo.where("placed.year", "=", 2026), oslo.orderBy("placed.day")]) {
          expect(await failureOf(source.run(query))).to.match(
            /^ArgumentError: The field "placed.\w+" cannot be read in the time zone "Europe\/Oslo" on SQLite/,
          );
        }
        await expectAgreement(source, oslo.orderBy("placed").select("id"), rows);
      });
      return;
    }

    it("are those of the calendar for a `date` column, in any zone", async () => {
      await execute(db, "create view bill as select 1 as id, date '2026-01-01' as due");
      const bills = await openSqlSource(db, "bill");
      for (const timeZone of [undefined, "America/Denver", "Pacific/Auckland"]) {
        const base = inZone(timeZone).where("due.year", "=", 2026).where("due.month", "=", 1);
        const expected = [{ due: { year: 2026, day: 1, hour: 0 } }];
        const parts = ["due.year", "due.day", "due.hour"];
        expect(await bills.run(base.select(...parts))).to.eql(expected);
        expect(await bills.run(base.groupBy(parts, {}))).to.eql(expected);
        expect(await bills.run(base.groupBy(["due"], {}).select(...parts))).to.eql(expected);
      }
    });
  });
}
