import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { expect } from "chai";

const script = fileURLToPath(new URL("matchers.mjs", import.meta.url));

describe("A Query under a test runner's matchers", () => {
  for (const [tool, name] of Object.entries({ Jest: "expect", Vitest: "vitest" })) {
    it(`${tool} passes an equal one, and fails another without showing a scope`, () => {
      const output = execFileSync(process.execPath, [script, name], { encoding: "utf8" });
      const verdicts = JSON.parse(output)
        .flat()
        .map((verdict) => verdict.split(":")[0]);
      const expected = ["equal", "different", "different"];
      expect(verdicts).to.eql([...expected, ...expected]);
      expect(output).not.to.match(/user-|owner/);
    });
  }
});
