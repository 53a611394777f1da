import { expect } from "chai";
import { translate } from "truelinq/csharp";
import { faultsOf } from "./harness/faults.js";
import { readPrograms } from "./harness/programs.js";
import { typeCheck } from "./harness/type-check.js";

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

  it("pass the strict compiler, with no any", function () {
    this.timeout(180_000);
    const modules = programs.map(({ source, options }) => translate(source, options).code);
    const faultsIn = typeCheck(modules);
    const faults = programs.flatMap(({ file }, index) =>
      faultsIn(modules[index]).map((fault) => `${file}: ${fault}`),
    );
    expect(faults).to.deep.equal([]);
  });
});
