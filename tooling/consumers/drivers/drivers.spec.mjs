import { expect } from "chai";
import { checkout, run } from "../support/run.mjs";
import { DRIVERS } from "./drivers.mjs";

const { TRUELINQ_NEWEST_NODE: newestNode, TRUELINQ_POSTGRES_URL: server } = process.env;

/** The other specs also run `sqlSource`, which gives a column with no type as the driver does. */
const specsFor = (driver) =>
  driver.endsWith("bigints")
    ? ["spec/sql/columns.spec.ts", "spec/sql/pages.spec.ts"]
    : ["spec/sql/*.spec.ts"];

describe("The SQL specs, far from UTC,", () => {
  for (const driver of Object.keys(DRIVERS)) {
    const node = driver === "node:sqlite" ? newestNode : process.execPath;
    const canRun = node && (server || !driver.startsWith("postgres"));

    (canRun ? it : it.skip)(`pass on ${driver}`, () => {
      const settings = [
        `TRUELINQ_SQL_DRIVERS=${new URL("drivers.mjs", import.meta.url)}`,
        `TRUELINQ_SQL_DRIVER=${driver}`,
        `TRUELINQ_SQL_RUNS=${process.env.TRUELINQ_SQL_RUNS ?? 10}`,
        "TZ=Pacific/Auckland",
      ];
      const mocha = [
        "node_modules/mocha/bin/mocha.js",
        "--no-config",
        "--require=tsx",
        "--timeout=60000",
        "--reporter=dot",
      ];
      const output = run(checkout, "env", ...settings, node, ...mocha, ...specsFor(driver));
      expect(Number(/(\d+) passing/.exec(output)[1])).to.be.above(60);
    });
  }
});
