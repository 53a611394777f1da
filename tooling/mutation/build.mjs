// Compiles the sandbox once. Stryker restarts its runner for every static mutant, and tsx would
// make each restart several times as long.
import { readFile } from "node:fs/promises";
import { build } from "esbuild";

// Stryker's instrumented code records coverage at every step, even under a mutant, when nobody
// reads it. That is most of a run's time. Have it count the step instead (see hooks.mjs).
const COVER = "function cover() {";
const COUNTING_COVER = `${COVER} countStep(); if (ns.activeMutant !== undefined) return;`;

const countSteps = {
  name: "count-steps",
  setup({ onLoad }) {
    onLoad({ filter: /\.ts$/ }, async ({ path }) => ({
      contents: (await readFile(path, "utf8")).replace(COVER, COUNTING_COVER),
      loader: "ts",
    }));
  },
};

await build({
  entryPoints: ["spec/**/*.spec.ts", { in: "tooling/mutation/fill-caches.ts", out: "fill-caches" }],
  outbase: "spec",
  outdir: "built",
  bundle: true,
  splitting: true,
  packages: "external",
  format: "esm",
  target: "es2022",
  platform: "node",
  // Otherwise a class that refers to itself is renamed.
  keepNames: true,
  plugins: [countSteps],
  logLevel: "error",
});
