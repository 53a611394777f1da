import { expect } from "chai";
import { translate, type TranslateOptions } from "../../../lib/csharp/index.js";

/** The code for C# that has no errors, without its imports. */
export function codeOf(source: string, options?: TranslateOptions): string {
  const { code, diagnostics } = translate(source, options);
  expect(diagnostics.filter(({ severity }) => severity === "error")).to.deep.equal([]);
  return code.replace(/^import [^;]*;\n|^export \{\};\n/gm, "").trim();
}

/** Each diagnostic, as `severity: message`. */
export function reportsOf(source: string, options?: TranslateOptions): string[] {
  return translate(source, options).diagnostics.map((d) => `${d.severity}: ${d.message}`);
}
