// Mutates the code that hides rows and fields: `npm run mutate:hiding`.
import core from "./stryker.config.mjs";

// A run stops at its first failure, so the quick specs go first.
const SPECS = {
  paths: "entities collections",
  query:
    "hiding omission select escapes rules look-alikes where totals tools text json omission-rule",
  sql: "compile hiding source schemas children totals scopes json pages",
};
const specs = Object.entries(SPECS).flatMap(([folder, names]) =>
  names.split(" ").map((name) => `${folder}/${name}.spec`),
);

// Each mutant that survives runs every property that reaches it, so they try fewer cases.
process.env.TRUELINQ_OMISSION_RUNS ??= "80";
process.env.TRUELINQ_SQL_RUNS ??= "4";

export default {
  ...core,
  mutate: [
    "lib/paths/omission/*.ts",
    "lib/paths/prune.ts",
    "lib/query/{rules,results}/*.ts",
    "lib/query/memory/{look-alikes,read-field}.ts",
    "lib/sql/compiling/*.ts",
    "lib/sql/operands/look-alikes.ts",
  ],
  mochaOptions: {
    ...core.mochaOptions,
    spec: specs.map((spec) => `built/${spec}.js`),
  },
  // The specs build many queries as they load, and each such mutant would need a process of its own.
  ignoreStatic: true,
  // A mutant that copies a cycle without end fills a small heap sooner.
  testRunnerNodeArgs: ["--max-old-space-size=400"],
  ignorePatterns: [
    "**",
    "!/{package,tsconfig}.json",
    "!/tooling/mutation/fill-caches.ts",
    "!/lib/**/*.ts",
    "/lib/{csharp,command}",
    "!/spec/{support,paths,query,sql}/**/*.{ts,json}",
    "/spec/**/*.spec.ts",
    ...specs.map((spec) => `!/spec/${spec}.ts`),
  ],
  htmlReporter: { fileName: "tooling/mutation/reports/hiding.html" },
  jsonReporter: { fileName: "tooling/mutation/reports/hiding.json" },
  incrementalFile: "tooling/mutation/reports/hiding-incremental.json",
  thresholds: { high: 90, low: 80, break: null },
};
