import { ArgumentError } from "../errors.js";
import type { SourceFile } from "./bound/symbols.js";
import { type Diagnostic, Diagnostics } from "./diagnostics.js";
import { settingsOf, type TranslateOptions } from "./options.js";
import { printModules } from "./printing/print.js";
import { bindFiles, lowerFiles, readDeclarations } from "./stages.js";
import { parse } from "./syntax/parse.js";

/** What `translate` gives. */
export interface Translation {
  /** A whole TypeScript module, imports included. It is empty if the C# could not be read. */
  readonly code: string;
  /** Where the code is missing, or may not give .NET's answer, in the order of the source. */
  readonly diagnostics: readonly Diagnostic[];
  /** For each line of `code`, the line of the C# that it comes from, or 0 if none. */
  readonly sourceLines: readonly number[];
}

/**
 * Translates C# into TypeScript that uses truelinq. The output gives .NET's answer, or a diagnostic
 * says where it may not.
 *
 * @param source - An expression, some statements, a method, or a small program.
 * @throws `ArgumentError` if `source` is not a string, or an option is wrong. Faults in the C# are diagnostics.
 *
 * @example
 * const { code } = translate("from w in words where w.Length > 3 select w");
 * code.includes("from(words).where((w) => w.length > 3)"); // => true
 */
export function translate(source: string, options: TranslateOptions = {}): Translation {
  if (typeof source !== "string") throw new ArgumentError("The C# must be a string.", "source");
  const settings = settingsOf(options);
  const diagnostics = new Diagnostics(source);
  const heard = (): Diagnostic[] =>
    diagnostics.toArray().filter(({ code }) => !settings.silence.includes(code));
  const ambient = readDeclarations(settings, (message) => diagnostics.error({ start: 0 }, message));
  const syntax = parse(source, diagnostics, settings.defines);
  if (!syntax) return { code: "", diagnostics: heard(), sourceLines: [] };
  const file: SourceFile = { path: "source", text: source, syntax };
  const { modules, reports } = lowerFiles(bindFiles([...ambient, file], settings, true), settings);
  for (const report of reports.get(file)!) diagnostics.add(report);
  const [{ code, sourceLines }] = printModules(modules);
  return { code, diagnostics: heard(), sourceLines };
}
