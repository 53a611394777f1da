import { spawnSync } from "node:child_process";
import { expect } from "chai";

describe("npm run oracle", () => {
  function runWithoutDotnet(...options: string[]) {
    return spawnSync(process.execPath, ["--import", "tsx", "spec/dotnet/live.ts", ...options], {
      encoding: "utf8",
      env: { PATH: "" },
    });
  }

  it("says that it ran nothing where dotnet is missing", () => {
    const { status, stdout } = runWithoutDotnet("--seed", "1");
    expect(stdout).to.match(/^SKIPPED: no case was run/);
    expect(status).to.equal(0);
  });

  it("refuses a count that would check nothing", () => {
    const { status, stderr } = runWithoutDotnet("--count", "0");
    expect(stderr).to.include("--count must be a whole number from 1");
    expect(status).to.equal(2);
  });
});
