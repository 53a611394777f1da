// What each compiler says of a mistake in a Query. The newest explains only the last overload.
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { expect } from "chai";
import { checkout } from "../support/run.mjs";

const COMPILERS = ["node_modules/typescript", "tooling/consumers/node_modules/typescript-newest"];

/** What the message has to say, for each line of mistakes.mts that holds one. */
const EXPECTED = [
  /'"totl"' is not assignable to parameter of type 'DataKey/,
  /'"1"' is not assignable to parameter of type 'number/,
  /'"job.tem"' is not assignable to parameter of type '"job.team"/,
  /'"1"' is not assignable to parameter of type 'number/,
  /'"=="' is not assignable to parameter of type 'ComparisonOperator/,
  /'"totl"' is not assignable to parameter of type 'DataKey/,
  /'"totl"' is not assignable to parameter of type 'DataKey/,
  /'"down"' is not assignable to parameter of type 'SortOptions<number>/,
];

for (const compiler of COMPILERS) {
  describe(`A mistake in a Query, under ${compiler}`, () => {
    it("is named", () => {
      const project = "tooling/consumers/orms/tsconfig.mistakes.json";
      const tsc = [join(compiler, "bin/tsc"), "-p", project, "--pretty", "false"];
      const { stdout } = spawnSync(process.execPath, tsc, { cwd: checkout, encoding: "utf8" });
      const messages = stdout.trim().split(/\n(?=\S)/);
      expect(messages, stdout).to.have.length(EXPECTED.length);
      messages.forEach((message, index) => expect(message).to.match(EXPECTED[index]));
    });
  });
}
