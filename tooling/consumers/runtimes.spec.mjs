import { expect } from "chai";
import { bareApp, expected, newestSqlApp, sqlApp } from "./support/apps.mjs";
import { run, tool } from "./support/run.mjs";

// Each setting is the path of a `node`. Without it, that runtime's specs are reported as skipped.
const { TRUELINQ_OLDEST_NODE: oldestNode, TRUELINQ_NEWEST_NODE: newestNode } = process.env;

function skipWithout(program) {
  before(function () {
    if (!program) this.skip();
  });
}

const runtimes = {
  // It cannot require an ES module, so there import and require load a copy each.
  "The oldest Node": { command: [oldestNode], oneCopy: false },
  "This Node, with code generation from strings forbidden": {
    command: [process.execPath, "--disallow-code-generation-from-strings"],
    oneCopy: process.features.require_module === true,
  },
  "The newest Node": { command: [newestNode], oneCopy: true },
  Bun: { command: [tool(".bin/bun"), "--no-install"], oneCopy: true },
  Deno: { command: [tool(".bin/deno"), "run", "--cached-only", "--allow-read"], oneCopy: true },
};

const print = (app, command, module) => JSON.parse(run(app, ...command, "print.mjs", module));

for (const [name, { command, oneCopy }] of Object.entries(runtimes)) {
  describe(name, () => {
    skipWithout(command[0]);

    for (const format of ["esm", "cjs"]) {
      it(`runs every entry point but SQL as ${format}, with Kysely absent`, () => {
        expect(print(bareApp(), command, `./${format}/tour.js`)).to.deep.equal(expected.tour);
      });

      it(`runs a query on SQLite as ${format}`, () => {
        expect(print(sqlApp(), command, `./${format}/sql.js`)).to.deep.equal(expected.sql);
      });
    }

    it(`mixes import and require, with ${oneCopy ? "one copy" : "two copies"} of the classes`, () => {
      const printed = print(bareApp(), command, "./esm/mixed.js");
      expect(printed).to.deep.equal({ ...expected.mixed, oneCopy });
    });
  });
}

describe("The newest Kysely, on the newest Node", () => {
  skipWithout(newestNode);

  for (const format of ["esm", "cjs"]) {
    it(`runs a query on SQLite as ${format}`, () => {
      const { command } = runtimes["The newest Node"];
      expect(print(newestSqlApp(), command, `./${format}/sql.js`)).to.deep.equal(expected.sql);
    });
  }
});
