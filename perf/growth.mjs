// How time and memory grow. Each job runs in a process of its own, so that no other's garbage counts.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { jobs, SMALL_HEAP_JOBS, CONSTANT_TIME_JOBS } from "./growth-jobs.mjs";
import { rounded } from "./ratios.mjs";

const worker = fileURLToPath(new URL("growth-worker.mjs", import.meta.url));

function run(name, size, heapMegabytes) {
  const command = [`--max-old-space-size=${heapMegabytes}`, worker, name, String(size)];
  return JSON.parse(execFileSync(process.execPath, command, { encoding: "utf8" }));
}

const count = (size) => size.toLocaleString("en");

/** Rows of a table. A job that outgrows its heap ends the benchmark with the engine's error. */
export function measureSmallHeap(shrink) {
  return Object.entries(SMALL_HEAP_JOBS).map(([name, size]) => {
    const { milliseconds } = run(name, size / shrink, 64);
    return [`\`${name}\``, count(size / shrink), `${rounded(milliseconds / 1000)} s`];
  });
}

export function measureConstantTime(shrink) {
  return CONSTANT_TIME_JOBS.map((name) => [
    `\`${name}\``,
    ...[1000, 10_000_000 / shrink].map(
      (size) => `${rounded(run(name, size, 4096).milliseconds * 1e6)} ns`,
    ),
  ]);
}

export function measureScale(shrink, isWanted) {
  const sizes = [200_000 / shrink, 2_000_000 / shrink];
  return Object.keys(jobs)
    .filter((name) => !(name in SMALL_HEAP_JOBS) && !CONSTANT_TIME_JOBS.includes(name))
    .filter(isWanted)
    .map((name) => {
      const [small, large] = sizes.map((size) => run(name, size, 8192));
      return [
        `\`${name}\``,
        ...[small, large].map(({ milliseconds }) => `${rounded(milliseconds)} ms`),
        ((large.megabytes * 2 ** 20) / sizes[1]).toFixed(0),
      ];
    });
}
