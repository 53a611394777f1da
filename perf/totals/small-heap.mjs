// Long runs that must keep nothing for each row. run.mjs starts this with a limit on the heap.
import { strictEqual } from "node:assert";
import { Enumerable } from "truelinq";
import { fromAsync } from "truelinq/async";
import { moving, summarizeBy } from "truelinq/operators";

const size = Number(process.argv[2]);
const rows = Enumerable.range(0, size).select((id) => ({
  id,
  team: id % 20,
  pay: (id % 1000) / 100,
}));
const pay = (row) => row.pay;
const byTeam = summarizeBy((row) => row.team, {
  n: "count",
  pay: { sum: pay },
  mean: { average: pay },
});
const lately = moving(1000, {
  mid: { median: pay },
  top: { max: (row) => -row.id },
  ids: { countDistinct: (row) => row.id },
});

/** A tenth is enough for the slower jobs: one promise kept for each row would fill the heap. */
const tenth = size / 10;
const stream = fromAsync(async function* () {
  yield* rows.take(tenth);
}).withCancellation(new AbortController().signal);
const silent = fromAsync(() => new Promise(() => {}));

const jobs = [
  ["summarizeBy", size, () => rows.pipe(byTeam).sum(([, { n }]) => n)],
  ["summarizeBy, on a stream", tenth, () => stream.pipe(byTeam).sum(([, { n }]) => n)],
  ["moving", tenth, () => rows.take(tenth).pipe(lately).count()],
  ["merge, with a silent source", tenth, () => stream.merge(silent).take(tenth).count()],
  [
    "chunk, with a time limit",
    tenth,
    () => stream.chunk(3, { within: 60_000 }).sum((chunk) => chunk.length),
  ],
  [
    "selectConcurrent, past a call that never ends",
    tenth - 1,
    () =>
      stream
        .selectConcurrent(async ({ id }) => id || new Promise(() => {}), 8, { ordered: false })
        .take(tenth - 1)
        .count(),
  ],
];

for (const [name, expected, run] of jobs) {
  const start = performance.now();
  strictEqual(await run(), expected);
  const seconds = ((performance.now() - start) / 1000).toFixed(1);
  console.log(`${name}: ${expected.toLocaleString("en")} rows in ${seconds} s`);
}
