// lib/ is compiled with neither the DOM's types nor Node's, but must fit a project that has either.
import { join } from "node:path";
import { expect } from "chai";
import ts from "typescript";

const USAGE = `
import { expectTypeOf } from "expect-type";
import { fromAsync, type AsyncEnumerable } from "truelinq/async";

const text = fromAsync(async (signal) => {
  const { body } = await fetch("/log", { signal });
  return body!.pipeThrough(new TextDecoderStream());
});
expectTypeOf(text).toEqualTypeOf<AsyncEnumerable<string>>();
text.selectConcurrent((url, _, signal) => fetch(url, { signal }), 2);
text.withCancellation(AbortSignal.timeout(5));
// @ts-expect-error A controller is not its signal.
text.withCancellation(new AbortController());

declare const bytes: ReadableStream<Uint8Array>;
expectTypeOf(fromAsync(bytes)).toEqualTypeOf<AsyncEnumerable<Uint8Array>>();
`;

function errorsWith(overrides: ts.CompilerOptions): string[] {
  const root = process.cwd();
  const { config } = ts.readConfigFile(join(root, "tsconfig.json"), ts.sys.readFile);
  const options = { ...ts.parseJsonConfigFileContent(config, ts.sys, root).options, ...overrides };
  const file = join(root, "usage.ts").replaceAll("\\", "/");
  const host = ts.createCompilerHost(options);
  host.readFile = (name) => (name === file ? USAGE : ts.sys.readFile(name));
  const program = ts.createProgram([file], options, host);
  return program
    .getSemanticDiagnostics(program.getSourceFile(file))
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n"));
}

describe("the types of signals and streams", () => {
  it("fit the DOM's", () => {
    expect(errorsWith({ lib: ["lib.es2022.d.ts", "lib.dom.d.ts"] })).to.eql([]);
  });

  it("fit Node's", () => {
    expect(errorsWith({ types: ["node"] })).to.eql([]);
  });
});
