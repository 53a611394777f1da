import { ArgumentError } from "../errors.js";
import { bind } from "./binding/bind.js";
import { Catalog } from "./bound/catalog.js";
import type { SourceFile } from "./bound/symbols.js";
import { type Diagnostic, Diagnostics } from "./diagnostics.js";
import type { LibraryType } from "./library/contract.js";
import { library } from "./library/index.js";
import { lower } from "./lowering/modules.js";
import { printModules } from "./printing/print.js";
import { parse } from "./syntax/parse.js";

/** How `translate` reads the C#, and names what it writes. */
export interface TranslateOptions {
  /** Keeps the C# names of members, as for JSON that has them. By default they become camelCase. */
  readonly keepNames?: boolean;
  /**
   * C# that declares what the source uses: types, variables and functions. It is read for its
   * types, and is not written out.
   */
  readonly declarations?: string;
  /** Makes every integer operation .NET's, with `long` and `ulong` as `bigint`. */
  readonly exact?: boolean;
}

/** What `translate` gives. */
export interface Translation {
  /** A whole TypeScript module, imports included. It is empty if the C# could not be read. */
  readonly code: string;
  /** Where the code is missing, or may not give .NET's answer, in the order of the source. */
  readonly diagnostics: readonly Diagnostic[];
  /** For each line of `code`, the line of the C# that it comes from, or 0 if none. */
  readonly sourceLines: readonly number[];
}

let catalog: Catalog<LibraryType> | undefined;

function readDeclarations(text: string, diagnostics: Diagnostics): SourceFile[] {
  const own = new Diagnostics(text);
  const program = parse(text, own);
  for (const { line, column, message } of own.toArray()) {
    diagnostics.error({ start: 0 }, `In the declarations, at ${line}:${column}: ${message}`);
  }
  return program ? [{ path: "declarations", text, syntax: program, isReferenced: true }] : [];
}

/**
 * Translates C# into TypeScript that uses truelinq. The output gives .NET's answer, or a diagnostic
 * says where it may not.
 *
 * @param source - An expression, some statements, a method, or a small program.
 * @throws `ArgumentError` if `source` or `declarations` is not a string. Faults in the C# are diagnostics.
 *
 * @example
 * const { code } = translate("from w in words where w.Length > 3 select w");
 * code.includes("from(words).where((w) => w.length > 3)"); // => true
 */
export function translate(source: string, options: TranslateOptions = {}): Translation {
  const { keepNames = false, declarations = "", exact = false } = options;
  if (typeof source !== "string") throw new ArgumentError("The C# must be a string.", "source");
  if (typeof declarations !== "string")
    throw new ArgumentError("The declarations must be a string of C#.", "options");
  const diagnostics = new Diagnostics(source);
  const ambient = readDeclarations(declarations, diagnostics);
  const program = parse(source, diagnostics);
  if (!program) return { code: "", diagnostics: diagnostics.toArray(), sourceLines: [] };
  catalog ??= new Catalog(library);
  const file: SourceFile = { path: "source", text: source, syntax: program };
  const bound = bind([...ambient, file], catalog, { isSnippet: true });
  const { modules, reports } = lower(bound, catalog, { keepNames, exact });
  for (const report of reports.get(file)!) diagnostics.add(report);
  const [{ code, sourceLines }] = printModules(modules);
  return { code, diagnostics: diagnostics.toArray(), sourceLines };
}
