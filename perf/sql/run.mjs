// Times queries against hand-written SQL, which goes through the same Kysely and driver:
//   .ci/with-postgres node perf/sql/run.mjs [--smoke] [--load]
// --load only fills the tables, for a later run on the same server.
import { deepStrictEqual, ok } from "node:assert";
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { openSqlSource } from "truelinq/sql";
import { measureAsync, SMOKE_EFFORT } from "../measure.mjs";
import { rounded } from "../ratios.mjs";
import { table } from "../report.mjs";
import { postgresCases, SQLITE_CASES } from "./cases.mjs";
import { connect, loadFlights, loadPilots } from "./tables.mjs";

const flag = { type: "boolean" };
const { smoke, load } = parseArgs({ options: { smoke: flag, load: flag } }).values;
const url = process.env.TRUELINQ_POSTGRES_URL;
if (!url) {
  console.error("It needs a server: .ci/with-postgres node perf/sql/run.mjs");
  process.exit(1);
}

const sizes = smoke ? [1000, 10_000] : [10_000, 1_000_000];
const WARM_UP = { rounds: 1, milliseconds: 300 };
const effort = smoke ? SMOKE_EFFORT : { rounds: 15, milliseconds: 40 };

async function compare(db, source, { title, query, hand, most }) {
  const contenders = {
    truelinq: () => source.run(query),
    // A source keeps what it compiled for a query, which one that is made for a request never meets.
    anew: () => source.run(query.skip(0)),
    hand: async () => (await hand.execute(db)).rows,
  };
  const rows = await contenders.truelinq();
  ok(rows.length > 0, title);
  deepStrictEqual(rows, await contenders.hand(), title);
  await measureAsync(contenders, undefined, smoke ? effort : WARM_UP);
  const times = await measureAsync(contenders, undefined, effort);
  const ratios = [times.truelinq, times.anew].map((time) => time / times.hand);
  const cells = ratios.map(
    (ratio) => `${ratio.toFixed(2)}×${smoke || ratio <= most ? "" : " MISSED"}`,
  );
  return [title, rounded(times.hand), ...cells, `${most}×`];
}

async function compareAll(db, name, cases) {
  const source = await openSqlSource(db, name);
  const rows = [];
  for (const each of cases) rows.push(await compare(db, source, each));
  return rows;
}

function peakMemory(name) {
  const script = fileURLToPath(new URL("memory.mjs", import.meta.url));
  return Math.round(execFileSync(process.execPath, [...process.execArgv, script, name]));
}

const postgres = connect(url);
const names = [];
for (const size of sizes) names.push(await loadFlights(postgres, size));

if (!load) {
  const [largest, size] = [names.at(-1), sizes.at(-1)];
  const rows = await compareAll(postgres, largest, postgresCases(largest));
  rows.push(...(await compareAll(loadPilots(size), "pilot", SQLITE_CASES)));
  const headings = [
    `On ${size.toLocaleString("en")} rows`,
    "By hand, ms",
    "The same query again",
    "A new query",
    "Target",
  ];
  console.log(table(headings, rows));
  const peaks = names.map((name, place) => [sizes[place].toLocaleString("en"), peakMemory(name)]);
  console.log(`\n${table(["Rows grouped", "Node's peak memory, MB"], peaks)}`);
}
await postgres.destroy();
