import { copyFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { sqlApp } from "../support/apps.mjs";
import { run, tool } from "../support/run.mjs";

const TESTS = "collections.test.cjs";

describe("Dictionaries, sets and comparers in a test runner", () => {
  for (const [runner, options] of Object.entries({
    jest: ["--json"],
    vitest: ["run", "--globals", "--reporter=json"],
  })) {
    it(`${runner} passes equal ones, and shows how others differ`, () => {
      copyFileSync(new URL(TESTS, import.meta.url), join(sqlApp(), TESTS));
      const report = JSON.parse(run(sqlApp(), tool(`.bin/${runner}`), ...options, TESTS));
      expect([report.numPassedTests, report.numTotalTests]).to.deep.equal([14, 14]);
    });
  }
});
