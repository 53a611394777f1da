// node perf/totals/run.mjs [--smoke]   summarizeBy beside Arquero, and in a small heap
import { deepStrictEqual } from "node:assert";
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import * as arquero from "arquero";
import { from } from "truelinq";
import { summarizeBy } from "truelinq/operators";
import { flights } from "../data.mjs";
import { FULL_EFFORT, measure, SMOKE_EFFORT } from "../measure.mjs";
import { table } from "../report.mjs";

const smoke = process.argv.includes("--smoke");
const TARGET = 1.5;
const HEAP_MEGABYTES = 64;

/** Each gives a count, a sum and a maximum for every distance, from the same array of objects. */
const contenders = {
  arquero: (rows) =>
    arquero
      .from(rows)
      .groupby("distance")
      .rollup({
        n: arquero.op.count(),
        delay: arquero.op.sum("delay"),
        worst: arquero.op.max("delay"),
      })
      .objects(),
  summarizeBy: (rows) =>
    from(rows)
      .pipe(
        summarizeBy((row) => row.distance, {
          n: "count",
          delay: { sum: (row) => row.delay },
          worst: { max: (row) => row.delay },
        }),
      )
      .select(([distance, totals]) => ({ distance, ...totals }))
      .toArray(),
  groupBy: (rows) =>
    from(rows)
      .groupBy((row) => row.distance)
      .select((group) => ({
        distance: group.key,
        n: group.count(),
        delay: group.sum((row) => row.delay),
        worst: group.max((row) => row.delay),
      }))
      .toArray(),
};

const rows = flights(smoke ? 200 : 200_000);
for (const run of Object.values(contenders)) deepStrictEqual(run(rows), contenders.arquero(rows));
const times = measure(contenders, rows, rows.length, smoke ? SMOKE_EFFORT : FULL_EFFORT);
console.log(
  table(
    [`${rows.length.toLocaleString("en")} flights`, "Time", "Speed, as a multiple of Arquero's"],
    Object.entries(times).map(([name, time]) => [
      name,
      `${time.toFixed(1)} ms`,
      (times.arquero / time).toFixed(2),
    ]),
  ),
);
if (!smoke && times.arquero / times.summarizeBy < TARGET) {
  console.error(`summarizeBy is under its target of ${TARGET}.`);
  process.exitCode = 1;
}

// V8 adds a young generation of three semi-spaces to the old one.
const limits = [`--max-old-space-size=${HEAP_MEGABYTES - 12}`, "--max-semi-space-size=4"];
const job = fileURLToPath(new URL("small-heap.mjs", import.meta.url));
console.log(`\nIn a heap of ${HEAP_MEGABYTES} MB:`);
execFileSync(process.execPath, [...limits, job, smoke ? "10000" : "10000000"], {
  stdio: "inherit",
});
