import { expect } from "chai";
import { checkout, run } from "../support/run.mjs";
import { DRIVERS } from "./drivers.mjs";

const ALL = ["columns", "indexes", "json", "schemas", "totals"];

/** The others also run `sqlSource`, which gives a column with no type as the driver does. */
const specsFor = (driver) => (driver.endsWith("bigints") ? ["columns"] : ALL);

describe("The SQL specs on SQLite's native drivers", () => {
  for (const name of Object.keys(DRIVERS)) {
    it(`pass on ${name}`, () => {
      const settings = [
        `TRUELINQ_SQLITE_MODULE=${new URL("drivers.mjs", import.meta.url)}`,
        `TRUELINQ_SQLITE_DRIVER=${name}`,
      ];
      const mocha = [
        "node_modules/mocha/bin/mocha.js",
        "--no-config",
        "--require=tsx",
        "--timeout=60000",
        "--reporter=dot",
      ];
      const specs = specsFor(name).map((spec) => `spec/sql/${spec}.spec.ts`);
      const output = run(checkout, "env", ...settings, process.execPath, ...mocha, ...specs);
      expect(Number(/(\d+) passing/.exec(output)[1])).to.be.above(60);
    });
  }
});
