import { readFileSync } from "node:fs";
import { expect } from "chai";
import { translate } from "truelinq/csharp";
import { faultsOf } from "./harness/faults.js";
import { readPrograms } from "./harness/programs.js";
import { typeCheck } from "./harness/type-check.js";
import { RECORDED_WARNINGS, warningsOf } from "./harness/warnings.js";

describe("The translations of the recorded programs", () => {
  const programs = readPrograms();

  it("are at least 150", () => {
    expect(programs.length).to.be.at.least(150);
  });

  for (const program of programs) {
    it(`print what .NET printed for ${program.file}`, async () => {
      expect(await faultsOf(program)).to.deep.equal([]);
    });
  }

  it("get the warnings that are recorded (see `check.ts --record-warnings`)", () => {
    const recorded = readFileSync(RECORDED_WARNINGS, "utf8").replaceAll("\r\n", "\n");
    expect(warningsOf(programs)).to.equal(recorded);
  });

  it("pass the strict compiler, with no any", function () {
    this.timeout(180_000);
    // A name that the C# does not declare is missing from the TypeScript too.
    const modules = programs
      .map(({ source, options }) => translate(source, options))
      .map(({ code, diagnostics }) =>
        diagnostics.some((each) => each.code === "unknown-name") ? "" : code,
      );
    const faultsIn = typeCheck(modules);
    const faults = programs.flatMap(({ file }, index) =>
      faultsIn(modules[index]).map((fault) => `${file}: ${fault}`),
    );
    expect(faults).to.deep.equal([]);
  });
});
