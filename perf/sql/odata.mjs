// Times a whole OData request against the same two statements written by hand, which go through the
// same Kysely and driver. Both sides end with the body as JSON text.
//   .ci/with-postgres node perf/sql/odata.mjs [--smoke]
import { ok, strictEqual } from "node:assert";
import { parseArgs } from "node:util";
import { sql } from "kysely";
import { answerOData } from "truelinq/odata";
import { Query } from "truelinq/query";
import { openSqlSource } from "truelinq/sql";
import { measureAsync, SMOKE_EFFORT } from "../measure.mjs";
import { rounded } from "../ratios.mjs";
import { table } from "../report.mjs";
import { connect, loadFlights } from "./tables.mjs";

const { smoke } = parseArgs({ options: { smoke: { type: "boolean" } } }).values;
const url = process.env.TRUELINQ_POSTGRES_URL;
if (!url) {
  console.error("It needs a server: .ci/with-postgres node perf/sql/odata.mjs");
  process.exit(1);
}

const TARGET = 1.5;
const size = smoke ? 10_000 : 1_000_000;
const effort = smoke ? SMOKE_EFFORT : { rounds: 15, milliseconds: 40 };

const CASES = [
  {
    title: "A range of an indexed column",
    request: "$filter=delay gt 120&$orderby=delay desc&$top=20",
    where: sql`delay > ${120}`,
    order: sql`delay desc, id`,
  },
  {
    title: "A column with no index",
    request: "$filter=dest eq 'D7' and delay ge 0&$orderby=delay&$top=20",
    where: sql`dest = ${"D7"} and delay >= ${0}`,
    order: sql`delay, id`,
  },
  {
    title: "`contains(tolower(…))`, with a trigram index",
    request: "$filter=contains(tolower(pilot),'abc1')&$orderby=id desc&$top=20",
    where: sql`pilot ilike ${"%abc1%"}`,
    order: sql`id desc`,
  },
  {
    title: "One value of an indexed column, with a next link",
    request: "$filter=delay eq 30&$orderby=id desc",
    where: sql`delay = ${30}`,
    order: sql`id desc`,
  },
];

const db = connect(url);
const name = await loadFlights(db, size);
const flights = await openSqlSource(db, name);
const api = Query.of({ allow: ["id", "dest", "delay", "pilot"], defaultOrder: "id", maxTake: 20 });

async function byHand({ where, order }) {
  const from = sql`from ${sql.table(name)} where ${where}`;
  const [page, total] = await Promise.all([
    sql`select id, dest, delay, pilot ${from} order by ${order} limit ${20}`.execute(db),
    sql`select count(*) ${from}`.execute(db),
  ]);
  return { "@odata.count": Number(total.rows[0].count), value: page.rows };
}

async function compare(each) {
  const answer = () => answerOData(api, flights, `/flights?${each.request}&$count=true`);
  const [ours, theirs] = [await answer(), await byHand(each)];
  ok(ours.value.length > 0, each.title);
  strictEqual(JSON.stringify({ ...ours, "@odata.nextLink": undefined }), JSON.stringify(theirs));
  const contenders = {
    truelinq: async () => JSON.stringify(await answer()),
    hand: async () => JSON.stringify(await byHand(each)),
  };
  await measureAsync(contenders, undefined, smoke ? effort : { rounds: 1, milliseconds: 1000 });
  const times = await measureAsync(contenders, undefined, effort);
  const ratio = times.truelinq / times.hand;
  const verdict = smoke || ratio <= TARGET ? "" : " MISSED";
  const found = ours["@odata.count"].toLocaleString("en");
  return [each.title, found, rounded(times.hand), `${ratio.toFixed(2)}×${verdict}`];
}

const rows = [];
for (const each of CASES) rows.push(await compare(each));
const headings = [
  `A filter on ${size.toLocaleString("en")} rows`,
  "Rows counted",
  "By hand, ms",
  "`answerOData`",
];
console.log(table(headings, rows));
await db.destroy();
