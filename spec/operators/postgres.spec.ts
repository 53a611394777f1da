// The report operators beside PostgreSQL's aggregate and window functions, on generated rows.
import { expect } from "chai";
import fc from "fast-check";
import { sql } from "kysely";
import { from } from "truelinq";
import { moving, percentile, pivot, running, summarize, summarizeBy } from "truelinq/operators";
import { ENGINES, type Db } from "../sql/engines.js";

const amount = fc.oneof(
  fc.constant(null),
  fc.integer({ min: -3, max: 3 }),
  fc.tuple(fc.integer(), fc.nat(5)).map(([units, places]) => Number(`${units}e-${places}`)),
  fc.double({ min: 0.001, max: 1e9, noNaN: true }),
);
const tables = fc
  .array(fc.record({ team: fc.constantFrom("a", "b", "c", null), month: fc.nat(3), pay: amount }), {
    maxLength: 40,
    size: "max",
  })
  .map((rows) => rows.map((row, id) => ({ id, ...row })));

const pay = (row) => row.pay;
const TOTALS = {
  n: "count",
  sum: { sum: pay },
  average: { average: pay },
  min: { min: pay },
  max: { max: pay },
  median: { median: pay },
  kinds: { countDistinct: pay },
} as const;

/** The added places make PostgreSQL's quotient longer than a number, so that it is rounded once. */
const totalsOver = (window = "") => `
  (count(*) ${window})::int as n,
  coalesce(sum(pay) ${window}, 0)::float8 as sum,
  (avg(pay::numeric(100, 60)) ${window})::float8 as average,
  (min(pay) ${window})::float8 as min,
  (max(pay) ${window})::float8 as max`;
const SORTING_TOTALS = `
  percentile_cont(0.5) within group (order by pay) as median, count(distinct pay)::int as kinds`;

/** `percentile_cont` and `count(distinct)` take no window, so they read the frame in a subquery. */
const windowed = (preceding: number) => `
  select ${totalsOver("over frame")}, median, kinds
  from rows, lateral (
    select ${SORTING_TOTALS} from rows other where other.id between rows.id - ${preceding} and rows.id
  ) sorted
  window frame as (order by id rows ${preceding} preceding) order by id`;

describe("the report operators beside PostgreSQL", () => {
  let db: Db;
  before(async () => void (db = await ENGINES.find(({ isPostgres }) => isPostgres)!.open()));

  function agree(
    title: string,
    setting,
    query: (setting) => string,
    ours: (rows, setting) => unknown,
  ) {
    it(title, () =>
      fc.assert(
        fc.asyncProperty(tables, setting, async (rows, value) => {
          const answer = await sql`
            with rows as (
              select * from json_to_recordset(${JSON.stringify(rows)}::text::json)
              as given(id int, team text, month int, pay numeric)
            ) ${sql.raw(query(value))}`.execute(db);
          expect(ours(from(rows), value)).to.eql(answer.rows);
        }),
        { seed: 24, numRuns: 30 },
      ),
    );
  }
  const none = fc.constant(undefined);
  const totalsOf = (pairs) => pairs.select(([, totals]) => totals).toArray();

  agree(
    "summarize agrees with the aggregates",
    none,
    () => `select ${totalsOver()}, ${SORTING_TOTALS} from rows`,
    (rows) => [rows.pipe(summarize(TOTALS))],
  );
  agree(
    "summarizeBy agrees with group by",
    none,
    () =>
      `select team, ${totalsOver()}, ${SORTING_TOTALS} from rows group by team order by min(id)`,
    (rows) =>
      rows
        .pipe(summarizeBy((row: { team: string }) => row.team, TOTALS))
        .select(([team, totals]) => ({ team, ...totals }))
        .toArray(),
  );
  agree(
    "running agrees with a window of all rows so far",
    none,
    () => windowed(1000),
    (rows) => totalsOf(rows.pipe(running(TOTALS))),
  );
  agree(
    "moving agrees with a window of the last few rows",
    fc.integer({ min: 1, max: 12 }),
    (size) => windowed(size - 1),
    (rows, size) => totalsOf(rows.pipe(moving(size, TOTALS))),
  );
  agree(
    "percentile agrees with percentile_cont",
    fc.nat(100).map((percent) => percent / 100),
    (fraction) => `select percentile_cont(${fraction}) within group (order by pay) as at from rows`,
    (rows, fraction) => [{ at: rows.pipe(percentile(fraction, pay)) }],
  );

  const months = [0, 1, 2, 3, 4];
  const cell = (month) =>
    `coalesce(sum(pay) filter (where month = ${month}), 0)::float8 as "${month}"`;
  agree(
    "pivot agrees with filtered sums",
    none,
    () => `select team as key, ${months.map(cell).join()} from rows group by team order by min(id)`,
    (rows) =>
      rows.pipe(
        pivot(
          (row: { team: string; month: number }) => row.team,
          (row) => row.month,
          { sum: pay },
          { columns: months },
        ),
      ),
  );
});
