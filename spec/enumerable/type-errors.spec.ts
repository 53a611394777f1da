import { join } from "node:path";
import { expect } from "chai";
import ts from "typescript";

const root = process.cwd();
const file = join(root, "spec", "mistakes.ts");
const MISTAKES = {
  "from([1]).groupBy((n) => n, (key, group) => group)": "A result selector comes third",
  "fromAsync([1]).groupBy((n) => n, (key, group) => group)": "A result selector comes third",
  "from([1]).groupBy((n) => { id: n })": "Put an object key in parentheses",
};

describe("the first type error", () => {
  let errors: readonly ts.Diagnostic[];
  const imports = 'import { from } from "truelinq"; import { fromAsync } from "truelinq/async";';
  const text = [imports, ...Object.keys(MISTAKES)].join(";\n");

  before(() => {
    const { config } = ts.readConfigFile(join(root, "tsconfig.json"), ts.sys.readFile);
    const { options } = ts.parseJsonConfigFileContent(config, ts.sys, root);
    const host = ts.createCompilerHost(options);
    host.readFile = (name) => (name === file ? text : ts.sys.readFile(name));
    const program = ts.createProgram([file], options, host);
    errors = program.getSemanticDiagnostics(program.getSourceFile(file));
  });

  for (const [code, cause] of Object.entries(MISTAKES)) {
    it(`names the cause in ${code}`, () => {
      const first = errors.find(({ start }) => start! >= text.indexOf(code))!;
      const opening = ts.flattenDiagnosticMessageText(first.messageText, "\n").split("\n", 3);
      expect(opening.join()).to.contain(cause);
    });
  }
});
