import { checkout, run } from "../support/run.mjs";

describe("The types of a query over an ORM's entities", () => {
  it("compile, and refuse a typo", () => {
    run(
      checkout,
      process.execPath,
      "node_modules/typescript/bin/tsc",
      "-p",
      "tooling/consumers/orms",
    );
  });
});
