// Paths are relative to the repository's root, where `npm start` runs Stryker.
import { fileURLToPath } from "node:url";

const CORE_FOLDERS = "{comparers,collections,sorting,engine,enumerable}";

const besideThis = (name) => fileURLToPath(new URL(name, import.meta.url));

export default {
  mutate: ["lib/*.ts", `lib/${CORE_FOLDERS}/**/*.ts`],

  plugins: [fileURLToPath(import.meta.resolve("@stryker-mutator/mocha-runner"))],
  testRunner: "mocha",
  mochaOptions: {
    "no-config": true,
    require: [besideThis("hooks.mjs")],
    // A run stops at its first failure, so the quick specs go first.
    spec: [
      "built/fill-caches.js",
      "built/*.spec.js",
      "built/engine/!(depth|shortcuts).spec.js",
      "built/{comparers,collections,enumerable,sorting}/**/*.spec.js",
      "built/operators/sums.spec.js",
      "built/engine/@(depth|shortcuts).spec.js",
    ],
  },
  coverageAnalysis: "perTest",
  // Long enough that a busy machine does not pass for an endless loop. hooks.mjs stops those sooner.
  timeoutMS: 20_000,
  concurrency: 2,
  // A mutant that fills an array without end must not take the machine's memory with it.
  testRunnerNodeArgs: ["--max-old-space-size=1024"],

  // The sandbox holds only these.
  ignorePatterns: [
    "**",
    "!/{package,tsconfig}.json",
    "!/tooling/mutation/fill-caches.ts",
    "!/lib/*.ts",
    "!/spec/{arguments,errors,reported-faults}.spec.ts",
    // Exact addition, in lib/decimals.ts, is reached through `decimalSum`.
    "!/spec/operators/sums.spec.ts",
    "!/spec/support/*.ts",
    `!/{lib,spec}/${CORE_FOLDERS}/**/*.ts`,
    // The specs of what the console shows use these too.
    "!/lib/{async,operators}/**/*.ts",
    // It runs the compiler, and no mutant changes a type.
    "/spec/enumerable/type-errors.spec.ts",
  ],
  buildCommand: "node ../../build.mjs",
  disableTypeChecks: false,
  tempDirName: "tooling/mutation/.stryker-tmp",
  cleanTempDir: "always",

  reporters: ["clear-text", "progress-append-only", "html", "json"],
  clearTextReporter: { reportTests: false, reportMutants: false },
  htmlReporter: { fileName: "tooling/mutation/reports/index.html" },
  jsonReporter: { fileName: "tooling/mutation/reports/report.json" },
  incrementalFile: "tooling/mutation/reports/incremental.json",
  thresholds: { high: 95, low: 95, break: 95 },
};
