// Mocha's root hooks for a mutation run.
import { readFileSync, writeFileSync } from "node:fs";
import fc from "fast-check";

// A failure need only be found, not shrunk.
fc.configureGlobal({ endOnFailure: true });

// An endless loop is stopped by a count of steps, which the machine's load cannot change and
// which needs no new process. The run without a mutant records how many each spec takes.
const USUAL_STEPS_FILE = "built/steps.json";
const allowedSteps = (usual) => usual * 20 + 5_000_000;

const stryker = globalThis.__stryker__;
const isMutated = () => stryker.activeMutant !== undefined;
const recordedSteps = {};
let usualSteps;
let steps = 0;
let limit = Infinity;

// build.mjs has the instrumented code call this at each place that has a mutant.
globalThis.countStep = () => {
  if (++steps <= limit) return;
  // Stryker reports a mutant that passes its hit limit as timed out.
  stryker.hitCount = Infinity;
  throw new Error("The spec took too many steps.");
};

/** PGlite takes seconds to start, in each new runner. The same specs run on SQLite. */
function dropPGlite(suite) {
  const isQuick = ({ title }) => !title.includes("PGlite");
  suite.tests = suite.tests.filter(isQuick);
  suite.suites = suite.suites.filter(isQuick);
  suite.suites.forEach(dropPGlite);
}

export const mochaHooks = {
  beforeAll() {
    dropPGlite(this.test.parent);
  },
  beforeEach() {
    const spec = this.currentTest;
    // An incremental run looks for changes in the spec's source, not in what was built from it.
    spec.file = spec.file.replace(/built([\\/][\w\\/-]+\.spec)\.js$/, "spec$1.ts");
    steps = 0;
    if (!isMutated()) return;
    usualSteps ??= JSON.parse(readFileSync(USUAL_STEPS_FILE, "utf8"));
    limit = allowedSteps(usualSteps[spec.fullTitle()]);
  },
  afterEach() {
    recordedSteps[this.currentTest.fullTitle()] = steps;
  },
  afterAll() {
    if (!isMutated()) writeFileSync(USUAL_STEPS_FILE, JSON.stringify(recordedSteps));
  },
};
