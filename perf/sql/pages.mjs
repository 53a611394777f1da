// Times the last page of a table against its first, in orders that have an index:
//   .ci/with-postgres node perf/sql/pages.mjs [--smoke]
import { deepStrictEqual } from "node:assert";
import { parseArgs } from "node:util";
import { Query } from "truelinq/query";
import { openSqlSource } from "truelinq/sql";
import { measureAsync, SMOKE_EFFORT } from "../measure.mjs";
import { rounded } from "../ratios.mjs";
import { table } from "../report.mjs";
import { connect, execute, sqliteWith } from "./tables.mjs";

const { smoke } = parseArgs({ options: { smoke: { type: "boolean" } } }).values;
const url = process.env.TRUELINQ_POSTGRES_URL;
if (!url) {
  console.error("It needs a server: .ci/with-postgres node perf/sql/pages.mjs");
  process.exit(1);
}

const COUNT = smoke ? 10_000 : 1_000_000;
const PAGE_SIZE = 50;
const MOST_RATIO = 2;
const WARM_UP = { rounds: 1, milliseconds: 300 };
const effort = smoke ? SMOKE_EFFORT : { rounds: 15, milliseconds: 40 };

const ORDERS = {
  id: "The key",
  "-at,-id": "A time, newest first",
  "-stage,id": "Mixed directions, with long ties",
  "score,id": "A column with nulls",
};

/** `stage` has three values, and one `score` in 50 is null. */
const valuesAt = (time) => `n, ${time}, n % 3, case when n % 50 <> 0 then n % 997 end`;
const columnsWith = (timeType) =>
  `id integer primary key, at ${timeType} not null, stage integer not null, score integer`;
const indexesWith = (nullsFirst) => [
  "create index event_at on event (at, id)",
  "create index event_stage on event (stage desc, id)",
  `create index event_score on event (score ${nullsFirst}, id)`,
];

async function onPostgres(db) {
  const time = "timestamptz '2020-01-01' + n * interval '1.000001 seconds'";
  await execute(
    db,
    `create temporary table event (${columnsWith("timestamptz")})`,
    `insert into event select ${valuesAt(time)} from generate_series(1, ${COUNT}) as n`,
    ...indexesWith("nulls first"),
    "analyze event",
  );
  return openSqlSource(db, "event");
}

function onSqlite() {
  const db = sqliteWith(`
    create table event (${columnsWith("integer")});
    with recursive number(n) as (select 1 union all select n + 1 from number where n < ${COUNT})
    insert into event select ${valuesAt("1577836800 + n")} from number;
    ${indexesWith("").join(";")}`);
  return openSqlSource(db, "event", { columns: { at: { storedAs: "seconds" } } });
}

async function compare(source, defaultOrder) {
  const all = Query.of({ defaultOrder, maxTake: PAGE_SIZE });
  const { next: after } = await source.runPage(all.skip(COUNT - 2 * PAGE_SIZE));
  const contenders = {
    first: () => source.runPage(all),
    last: () => source.runPage(all, { after }),
  };
  deepStrictEqual(await contenders.last(), { rows: await source.run(all.skip(COUNT - PAGE_SIZE)) });
  await measureAsync(contenders, undefined, smoke ? effort : WARM_UP);
  const { first, last } = await measureAsync(contenders, undefined, effort);
  const verdict = smoke || last <= first * MOST_RATIO ? "" : " MISSED";
  return [rounded(first), `${(last / first).toFixed(2)}×${verdict}`];
}

const postgres = connect(url);
const sources = [await onPostgres(postgres), await onSqlite()];
const rows = [];
for (const [order, title] of Object.entries(ORDERS)) {
  const row = [`${title}: \`${order}\``];
  for (const source of sources) row.push(...(await compare(source, order)));
  rows.push(row);
}
const headings = ["PostgreSQL", "SQLite"].flatMap((name) => [`${name}, first, ms`, "Last"]);
console.log(table([`On ${COUNT.toLocaleString("en")} rows`, ...headings], rows));
await postgres.destroy();
