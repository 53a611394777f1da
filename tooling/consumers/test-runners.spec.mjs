import { expect } from "chai";
import { sqlApp } from "./support/apps.mjs";
import { run, tool } from "./support/run.mjs";

const passedOfTotal = (report) => {
  const { numPassedTests, numTotalTests } = JSON.parse(report);
  return [numPassedTests, numTotalTests];
};

describe("A test runner with no configuration", () => {
  it("Jest requires every entry point, and compares results", () => {
    const report = run(sqlApp(), tool(".bin/jest"), "--json", "jest.test.cjs");
    expect(passedOfTotal(report)).to.deep.equal([6, 6]);
  });

  it("Vitest imports every entry point, and compares results", () => {
    const args = ["run", "--globals", "--reporter=json", "vitest.test.mjs"];
    expect(passedOfTotal(run(sqlApp(), tool(".bin/vitest"), ...args))).to.deep.equal([6, 6]);
  });
});
