// node perf/keys/run.mjs           how time grows with value classes as keys, and the memory of a key
// node perf/keys/run.mjs --huge    also more keys than one Map can hold, which takes about 1 GB
// node perf/keys/run.mjs --smoke   tiny inputs, to see that it all still runs
import { strictEqual } from "node:assert";
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { measure, processorTime } from "../measure.mjs";
import { rounded } from "../ratios.mjs";
import { table } from "../report.mjs";
import { growthJobs, hugeJobs, memoryJobs } from "./jobs.mjs";

const flag = { type: "boolean" };
const { smoke, huge } = parseArgs({ options: { smoke: flag, huge: flag } }).values;
const shrink = smoke ? 1000 : 1;
const count = (size) => size.toLocaleString("en");

function growthTable() {
  const sizes = [10_000 / shrink, 100_000 / shrink];
  const effort = { rounds: smoke ? 1 : 3, milliseconds: 1, clock: processorTime };
  const rows = Object.entries(growthJobs).map(([name, prepare]) => {
    // The larger goes first, to warm the code up for the smaller.
    const [large, small] = sizes.toReversed().map((size) => {
      const [work, answer] = prepare(size);
      const check = () => strictEqual(work(), answer);
      // Told of fewer elements, `measure` would repeat the work, and a smoke run would be slow.
      return measure({ check }, undefined, Math.max(size, 10_000), effort).check;
    });
    return [name, `${rounded(small)} ms`, `${rounded(large)} ms`, `${rounded(large / small)}×`];
  });
  const growth = "Growth (linear is 10×, quadratic 100×)";
  return table(["Work", ...sizes.map((size) => `${count(size)} keys`), growth], rows);
}

/** Each job runs in a process of its own, so that no other's garbage counts. */
function memoryTable(jobs, size) {
  const worker = fileURLToPath(new URL("worker.mjs", import.meta.url));
  const rows = Object.keys(jobs).map((name) => {
    const command = ["--max-old-space-size=4096", worker, name, String(size)];
    const { milliseconds, bytes } = JSON.parse(execFileSync(process.execPath, command));
    return [name, `${rounded(milliseconds)} ms`, (bytes / size).toFixed(0)];
  });
  return table(["Work", `${count(size)} keys`, "Peak bytes a key"], rows);
}

// First, since a child process starts with its parent's peak of memory.
console.log(`${memoryTable(memoryJobs, 2_000_000 / shrink)}\n`);
if (huge) console.log(`${memoryTable(hugeJobs, 17_000_000 / shrink)}\n`);
console.log(growthTable());
