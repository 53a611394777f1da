import { expect } from "chai";
import fc from "fast-check";
import { sql } from "kysely";
import { Temporal } from "temporal-polyfill";
import { Query } from "truelinq/query";
import { openSqlSource, type SqlTableSource } from "truelinq/sql";
import { comparable, expectAgreement, RUNS } from "./agreeing.js";
import {
  dayColumn,
  POSTGRES_COLUMNS,
  POSTGRES_TYPES,
  SQLITE_COLUMNS,
  WALL_IN_UTC,
  type ColumnCase,
} from "./columns.js";
import { DRIVER, ENGINES, execute, inTimeZone, type Db } from "./engines.js";
import { follow } from "./following.js";

const all = Query.of({ allow: "*", defaultOrder: "id" });

const PARTS = ["year", "quarter", "month", "day", "hour"].map((name) => `value.${name}`);
const ZONES = [undefined, "Pacific/Chatham"];
const YEAR_TESTS = [
  ["=", 1969],
  ["!=", 2021],
  ["<=", 1799],
] as const;

const justAfter = (date: Date) => new Temporal.Instant(BigInt(+date) * 1_000_000n + 1n);

/** The values of a column, those given to probe it, and the times next to each. */
function valuesOf({ holds, probes = [] }: ColumnCase): unknown[] {
  const held = holds.map(([, read]) => read).filter((value) => !Number.isNaN(value));
  const near = held.flatMap((value) =>
    value instanceof Date ? [new Date(+value - 1), new Date(+value + 1), justAfter(value)] : [],
  );
  return [...held, ...near, ...probes];
}

function criteria(column: ColumnCase, isPostgres: boolean): fc.Arbitrary<object> {
  const values = valuesOf(column);
  const path = fc.constant("value");
  const value = fc.constantFrom(...values, null);
  const orders = column.hasOwnOrder ? [] : ["<", "<=", ">", ">="];
  const terms = values
    .filter((each) => !(each instanceof Date || each instanceof Temporal.Instant))
    .map((each) => String(each).slice(0, 9));
  const tests: fc.Arbitrary<object>[] = [
    fc.record({ path, op: fc.constantFrom("=", "!=", ...orders), value }),
    fc.record({
      path,
      op: fc.constantFrom("in", "not in"),
      value: fc.array(value, { maxLength: 3 }),
    }),
    fc.record({
      search: fc.constantFrom("0", ...terms.filter((term) => !/Infinity|e\+/.test(term))),
      fields: fc.constant(["value"]),
      words: fc.boolean(),
      ignoreAccents: isPostgres ? fc.boolean() : fc.constant(false),
    }),
  ];
  if (typeof values[0] === "string") {
    const text = fc.constantFrom(...values);
    const ops = ["=", "!=", "contains", "startsWith", "endsWith"];
    tests.push(
      fc.record({ path, op: fc.constantFrom(...ops), value: text, ignoreCase: fc.boolean() }),
      fc.record({
        path,
        op: fc.constantFrom(...ops, ...(isPostgres ? orders : [])),
        value: text,
        ignoreCase: fc.constant(true),
      }),
      fc.record({
        path,
        op: fc.constant("in"),
        value: fc.array(text, { maxLength: 3 }),
        ignoreCase: fc.constant(true),
      }),
    );
  }
  const test = fc.oneof(...tests);
  return fc.oneof(test, test, fc.record({ not: test }));
}

/** The columns that have no zone are read in the one that the driver reads them in. */
async function postgresColumns(db: Db): Promise<Record<string, ColumnCase>> {
  const sample = sql<
    Record<string, Date>
  >`select date '2021-01-01' as day, timestamp '2021-01-01' as wall`;
  const [{ day, wall }] = (await sample.execute(db)).rows;
  return {
    ...POSTGRES_COLUMNS,
    ...(wall.getHours() === 0 ? {} : { wall: WALL_IN_UTC }),
    day: dayColumn(day.getHours() === 0),
  };
}

for (const engine of ENGINES) {
  describe(`each type of column on ${engine.name}`, () => {
    inTimeZone("America/New_York");
    before(async function () {
      this.timeout(120_000);
      if (engine.isPostgres) await execute(await engine.open(), ...POSTGRES_TYPES);
    });

    const cases = engine.isPostgres
      ? { ...POSTGRES_COLUMNS, day: dayColumn(true) }
      : SQLITE_COLUMNS;
    for (const [name, { holds }] of Object.entries(cases)) {
      describe(name, () => {
        let column: ColumnCase;
        let source: SqlTableSource;
        let rows: { id: number; value: unknown }[];

        before(async () => {
          const db = await engine.open();
          column = (engine.isPostgres ? await postgresColumns(db) : SQLITE_COLUMNS)[name];
          const stored = [...column.holds, ["null"], column.holds[0]].map(
            ([text], id) => `(${id}, ${text})`,
          );
          const table = `of_${name.toLowerCase()}`;
          const open = () => openSqlSource(db, table, { columns: { value: column.options ?? {} } });
          await execute(db, `create table ${table} (id integer primary key, value ${column.type})`);
          source = await open();
          await execute(db, `insert into ${table} values ${stored.join()}`);
          if (!column.opensEmpty) source = await open();
          rows = (await source.run(all)) as typeof rows;
        });

        it("is read back as what it holds", () => {
          const held = column.holds.map(([, read]) => read);
          expect(comparable(rows.map(({ value }) => value))).to.eql(
            comparable([...held, null, held[0]]),
          );
        });

        it("is read back the same in a child list", async () => {
          const table = `of_${name.toLowerCase()}`;
          const columns = { value: column.options ?? {} };
          const relations = { twins: { table, foreignKey: "id", columns } };
          const parents = await openSqlSource(await engine.open(), table, { columns, relations });
          const results = (await parents.run(all.select("value", "twins.value"))) as Record<
            string,
            unknown
          >[];
          expect(results.map(({ twins }) => twins)).to.eql(results.map(({ value }) => [{ value }]));
        });

        it("is filtered as in memory", async () => {
          const property = fc.asyncProperty(
            criteria(column, engine.isPostgres),
            async (criterion) => {
              await expectAgreement(source, all.where(criterion as never).select("id"), rows);
            },
          );
          const isText = name === "text";
          await fc.assert(property, {
            seed: 14,
            numRuns: isText ? RUNS * 8 : RUNS,
            endOnFailure: true,
          });
        });

        it("is sorted, ranked and grouped as in memory", async () => {
          const rank = valuesOf(column).slice(0, 3).reverse() as never;
          const orders = [{ direction: "asc" }, { direction: "desc" }, { nulls: "last" }] as const;
          for (const how of [{ rank }, ...(column.hasOwnOrder ? [] : orders)]) {
            await expectAgreement(source, all.orderBy("value", how).select("id"), rows);
          }
          const groups = all.groupBy(["value"], { n: "count", first: { min: "id" } });
          await expectAgreement(
            source,
            column.hasOwnOrder ? groups.orderBy("first") : groups,
            rows,
          );
          await expectAgreement(
            source,
            all.groupBy([], { kinds: { countDistinct: "value" } }),
            rows,
          );
        });

        if (holds[0][1] instanceof Date) {
          it("has the parts that it has in memory", async () => {
            // A day keeps its own parts in any zone, which a Date cannot.
            const ofDay = rows[0].value instanceof Date && rows[0].value.getHours() === 0;
            const ofPostgres = name === "day" ? [ofDay ? "America/New_York" : "UTC"] : ZONES;
            for (const timeZone of engine.isPostgres ? ofPostgres : [undefined]) {
              const zoned = Query.of({ allow: "*", defaultOrder: "id", timeZone });
              await expectAgreement(source, zoned.select(...PARTS), rows);
              await expectAgreement(source, zoned.groupBy(PARTS, { n: "count" }), rows);
              for (const [op, year] of YEAR_TESTS) {
                await expectAgreement(source, zoned.where("value.year", op, year), rows);
              }
            }
          });
        }

        it("is paged in its order, with or without an index", async () => {
          const db = await engine.open();
          const options = { columns: { value: { ...column.options, indexed: true } } };
          const indexed = await openSqlSource(db, `of_${name.toLowerCase()}`, options);
          // Of the text, a few rows will do.
          const some = all.where("id", ">=", rows.length - 12).select("id");
          for (const [from, direction] of [
            [source, "asc"],
            [indexed, "desc"],
          ] as const) {
            const query = some.orderBy("value", direction);
            const paged = await follow((after) => from.runPage(query.take(1), { after }));
            expect(paged).to.eql(await from.run(query));
          }
        });

        it("is totalled as in memory", async () => {
          const isNumber = ["number", "bigint"].includes(typeof column.holds[0][1]);
          const extremes = column.hasOwnOrder ? [] : ["min", "max"];
          for (const kind of [...extremes, ...(isNumber ? ["sum", "average"] : [])]) {
            for (const ids of [[], [0, 1], [1, 2], rows.map(({ id }) => id)]) {
              const some = all
                .where("id", "in", ids)
                .groupBy([], { total: { [kind]: "value" } as never });
              // Before release 3.43, SQLite rounds at each step of a sum that has a fraction.
              const isRounded = name === "whole" && DRIVER === "SQLite 3.38";
              await expectAgreement(
                source,
                some,
                rows,
                isRounded || /single|double|rounded/.test(name),
              );
            }
          }
        });
      });
    }
  });
}
