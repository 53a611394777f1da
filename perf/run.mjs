// npm run perf                           everything
// npm run perf -- --write                everything, and put the results in the docs
// npm run perf -- --only RE [--size N]   the workloads whose titles match
// npm run perf -- --smoke                tiny inputs, to see that it all still runs
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { chart } from "./chart.mjs";
import { measureDotnet } from "./dotnet.mjs";
import { measureConstantTime, measureScale, measureSmallHeap } from "./growth.mjs";
import { checkAgreement, measure } from "./measure.mjs";
import { rounded, verdicts } from "./ratios.mjs";
import { ratioTable, table, targetTable, writeTables } from "./report.mjs";
import { warmUp } from "./warm-up.mjs";
import { workloads } from "./workloads.mjs";

const { values: options } = parseArgs({
  options: {
    only: { type: "string" },
    size: { type: "string" },
    smoke: { type: "boolean" },
    write: { type: "boolean" },
  },
});
const effort = options.smoke ? { rounds: 1, milliseconds: 1 } : { rounds: 7, milliseconds: 40 };

function sizesOf({ sizes }) {
  if (options.smoke) return [500];
  return sizes.filter((size) => !options.size || size === Number(options.size));
}

function print(result) {
  const { title, size, times, ordinal } = result;
  console.log(`\n${title}, ${size.toLocaleString("en")} rows`);
  const line = Object.entries(times)
    .sort(([, a], [, b]) => a - b)
    .map(
      ([name, time]) => `${name}${ordinal.includes(name) ? " (ordinal)" : ""} ${rounded(time, 3)}`,
    );
  console.log(`  ms: ${line.join(", ")}`);
  for (const { against, wanted, got, met } of verdicts(result)) {
    console.log(
      `  ${met ? "met   " : "MISSED"} ${rounded(got)}x ${against}, target ${rounded(wanted)}x`,
    );
  }
}

warmUp(options.smoke ? 1 : 12);
const results = [];
for (const workload of workloads) {
  if (options.only && !new RegExp(options.only).test(workload.title)) continue;
  for (const size of sizesOf(workload)) {
    const input = workload.input(size);
    const result = {
      title: workload.title,
      size,
      targets: workload.targets.filter((target) => target.size === size),
      ordinal: checkAgreement(workload, input),
      times: measure(workload.contenders, input, size, effort),
    };
    if (options.smoke) console.log(`${workload.title}: the contenders agree`);
    else print(result);
    results.push(result);
  }
}
if (options.only || options.size) process.exit();

const shrink = options.smoke ? 1000 : 1;
const size = options.smoke ? 500 : 100_000;
const tables = {
  targets: targetTable(results),
  ratios: ratioTable(results, { size, times: measureDotnet(size, 1000 / shrink) }),
  heap: table(["Work", "Elements", "Time"], measureSmallHeap(shrink)),
  constant: table(["Work", "1,000 elements", "10 million"], measureConstantTime(shrink)),
  scale: table(
    ["Work", "Time, 1 million", "10 million", "Memory, 1 million", "10 million"],
    measureScale(shrink),
  ),
};
// A smoke run is over before anything is warm, so its times would mislead.
for (const [name, text] of Object.entries(tables)) {
  console.log(options.smoke ? `${name}: ran` : `\n## ${name}\n\n${text}`);
}

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));
const picture = chart(results.filter((result) => result.size === size));
if (options.write && !options.smoke) {
  writeFileSync(path("../docs/images/performance.svg"), picture);
  for (const page of ["performance", "limits"])
    await writeTables(path(`../docs/${page}.md`), tables);
}

console.log("\n## truelinq/async\n");
const asyncOptions = options.smoke ? ["--smoke"] : [];
execFileSync(process.execPath, [path("async/run.mjs"), ...asyncOptions], { stdio: "inherit" });
