// Compiles every spec/**/*.types.ts in one program. A file passes when it has no error.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import ts from "typescript";

const root = process.cwd();
const files = readdirSync(join(root, "spec"), { recursive: true, encoding: "utf8" })
  .filter((file) => file.endsWith(".types.ts"))
  .map((file) => join("spec", file))
  .sort();

const host = {
  getCanonicalFileName: (name: string) => name,
  getCurrentDirectory: () => root,
  getNewLine: () => "\n",
};

describe("the types", () => {
  let program: ts.Program;

  before(() => {
    const { config } = ts.readConfigFile(join(root, "tsconfig.json"), ts.sys.readFile);
    const { options } = ts.parseJsonConfigFileContent(config, ts.sys, root);
    program = ts.createProgram(
      files.map((file) => join(root, file)),
      { ...options, noUnusedLocals: false, noUnusedParameters: false },
    );
  });

  it("have specs", () => {
    expect(files).not.to.be.empty;
  });

  for (const file of files) {
    it(`are as ${file} says`, () => {
      const source = program.getSourceFile(join(root, file));
      const errors = [
        ...program.getSyntacticDiagnostics(source),
        ...program.getSemanticDiagnostics(source),
      ];
      if (errors.length > 0) expect.fail(ts.formatDiagnostics(errors, host));
    });
  }
});
