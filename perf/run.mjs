// npm run perf                           every table of docs/performance.md
// npm run perf -- --write                the same, and put the tables and the chart in the docs
// npm run perf -- --only RE [--size N]   the rows whose titles match, as in --only "groupBy|cities"
// npm run perf -- --against COMMIT       each row, or those of --only, beside that commit's code
// npm run perf -- --scale RE             the jobs of the table of scale whose names match
// npm run perf -- --others               the benchmarks of keys, of totals and of the translator
// npm run perf -- --smoke                tiny inputs, to see that it all still runs
//
// On a busy machine, --processor-time leaves out what other programs took, and --rivals-only runs
// no other library unless a target names it.
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { checkAgreement } from "./agreement.mjs";
import { measureAsyncHeap } from "./async/memory.mjs";
import { measureAsyncSpeed } from "./async/speed.mjs";
import { chart } from "./chart.mjs";
import { measureDotnet } from "./dotnet.mjs";
import { loadEarlier } from "./earlier/load.mjs";
import { measureConstantTime, measureScale, measureSmallHeap } from "./growth.mjs";
import { FULL_EFFORT, measure, processorTime, SMOKE_EFFORT } from "./measure.mjs";
import { EARLIER, NOT_PEERS } from "./ratios.mjs";
import { earlierTable, resultTables, summary, table, writeTables } from "./report.mjs";
import { warmUp } from "./warm-up.mjs";
import { workloads } from "./workloads/index.mjs";

/** The benchmarks that print their own results. */
const OTHER_BENCHMARKS = ["keys", "totals", "csharp"];

const { values: options } = parseArgs({
  options: {
    only: { type: "string" },
    size: { type: "string" },
    against: { type: "string" },
    others: { type: "boolean" },
    scale: { type: "string" },
    smoke: { type: "boolean" },
    write: { type: "boolean" },
    "processor-time": { type: "boolean" },
    "rivals-only": { type: "boolean" },
  },
});
const { smoke } = options;
const shrink = smoke ? 1000 : 1;
const effort = {
  ...(smoke ? SMOKE_EFFORT : FULL_EFFORT),
  clock: options["processor-time"] ? processorTime : undefined,
};
const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));

if (options.write && Object.keys(options).length > 1) {
  console.error("--write takes no other option: the docs hold the figures of a whole run.");
  process.exit(2);
}
if (options.scale) console.log(scaleTable());
else if (options.others) runOtherBenchmarks();
else if (options.against) {
  console.log(`\n${earlierTable(await runWorkloads(options.against), options.against)}`);
} else if (options.only || options.size) await runWorkloads();
else await runEverything();

/** With a `commit`, the code of that commit is a contender too. */
async function runWorkloads(commit) {
  const wanted = workloads
    .map((workload, index) => ({
      ...workload,
      index,
      name: [workload.title, workload.data ?? []].flat().join(", "),
    }))
    .filter(({ name }) => new RegExp(options.only ?? "").test(name))
    .flatMap((workload) => sizesOf(workload).map((size) => [workload, size]));
  if (wanted.length === 0) {
    console.error("No row has that title and size. docs/performance.md lists them.");
    process.exit(2);
  }
  const rounds = smoke ? 1 : 12;
  const earlier = commit && (await loadEarlier(commit, rounds));
  warmUp(rounds);
  return wanted.map(([workload, size]) => {
    const result = runWorkload(workload, size, commit, earlier?.(workload.index));
    console.log(smoke ? `${result.name}: the contenders agree` : `\n${summary(result)}`);
    return result;
  });
}

function sizesOf({ sizes }) {
  if (smoke) return [500];
  return sizes.filter((size) => !options.size || size === Number(options.size));
}

function runWorkload(workload, size, commit, earlierContenders = {}) {
  const input = workload.input(size);
  const all = { ...workload.contenders, ...asEarlier(earlierContenders, input) };
  const targets = workload.targets
    .map(([at, against, ...rest]) => [at, against === commit ? "earlier" : against, ...rest])
    .filter(([at, against]) => at === size && (against in all || against === "peer"));
  const kept = [...NOT_PEERS, ...targets.map(([, against]) => against)];
  const isBrief = (options["rivals-only"] || options.against) && !kept.includes("peer");
  const contenders = Object.fromEntries(
    Object.entries(all).filter(([name]) => !isBrief || kept.includes(name)),
  );
  const ordinal = checkAgreement({ ...workload, contenders: all }, Object.keys(contenders), input);
  const times = measure(contenders, input, size, { ...effort, kept });
  return { ...workload, size, targets, ordinal, times };
}

/** Our contenders under their earlier names, less those that need something that came later. */
function asEarlier(contenders, input) {
  const earlier = {};
  for (const [name, earlierName] of Object.entries(EARLIER)) {
    try {
      contenders[name](input);
      earlier[earlierName] = contenders[name];
    } catch {
      // The table of earlier times shows the gap.
    }
  }
  return earlier;
}

function scaleTable() {
  return table(
    ["Work", "200,000 elements", "2 million", "Bytes an element"],
    measureScale(shrink, (name) => new RegExp(options.scale ?? "").test(name)),
  );
}

function addDotnetTimes(results) {
  const size = smoke ? 500 : 100_000;
  const times = measureDotnet(size, smoke ? 1 : 400);
  for (const result of results) {
    if (result.size === size && result.title in times) {
      result.times["System.Linq"] = times[result.title];
    }
  }
}

async function runEverything() {
  const results = await runWorkloads();
  addDotnetTimes(results);
  const tables = {
    ...resultTables(results),
    async: table(
      ["Contender", "Time", "Against truelinq"],
      await measureAsyncSpeed(smoke ? 1000 : 100_000, effort),
    ),
    heap: table(
      ["Work", "Elements", "Time"],
      [
        ...measureSmallHeap(shrink),
        await measureAsyncHeap({ bytes: smoke ? 2 ** 20 : 2 ** 29, heapMegabytes: 64 }),
      ],
    ),
    constant: table(["Work", "1,000 elements", "10 million"], measureConstantTime(shrink)),
    scale: scaleTable(),
  };
  // A smoke run is over before anything is warm, so its times would mislead.
  for (const [name, text] of Object.entries(tables)) {
    console.log(smoke ? `${name}: ran` : `\n## ${name}\n\n${text}`);
  }
  const picture = chart(results.filter(({ data, targets }) => data || targets.length > 0));
  if (options.write) {
    writeFileSync(path("../docs/images/performance.svg"), picture);
    for (const page of ["performance", "limits"]) {
      await writeTables(path(`../docs/${page}.md`), tables);
    }
  }
  if (smoke) runOtherBenchmarks();
}

function runOtherBenchmarks() {
  for (const folder of OTHER_BENCHMARKS) {
    console.log(`\n## ${folder}\n`);
    const command = [path(`${folder}/run.mjs`), ...(smoke ? ["--smoke"] : [])];
    execFileSync(process.execPath, command, { stdio: "inherit" });
  }
}
