import { ArgumentError } from "../errors.js";
import { type Diagnostic, Diagnostics } from "./diagnostics.js";
import { emitModule } from "./emitting/module.js";
import { library } from "./library/index.js";
import { layOut } from "./output/layout.js";
import type * as Syntax from "./syntax/nodes.js";
import { parse } from "./syntax/parse.js";
import { Catalog } from "./types/catalog.js";

/** How `translate` reads the C#, and names what it writes. */
export interface TranslateOptions {
  /** Keeps the C# names of members, as for JSON that has them. By default they become camelCase. */
  readonly keepNames?: boolean;
  /**
   * C# that declares what the source uses: types, variables and functions. It is read for its
   * types, and is not written out.
   */
  readonly declarations?: string;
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

let catalog: Catalog | undefined;

function readDeclarations(text: string, diagnostics: Diagnostics): readonly Syntax.Item[] {
  const own = new Diagnostics(text);
  const program = parse(text, own);
  for (const { line, column, message } of own.toArray()) {
    diagnostics.error({ start: 0 }, `In the declarations, at ${line}:${column}: ${message}`);
  }
  return program?.items ?? [];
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
  const { keepNames = false, declarations = "" } = options;
  if (typeof source !== "string") throw new ArgumentError("The C# must be a string.", "source");
  if (typeof declarations !== "string")
    throw new ArgumentError("The declarations must be a string of C#.", "options");
  const diagnostics = new Diagnostics(source);
  const ambient = readDeclarations(declarations, diagnostics);
  const program = parse(source, diagnostics);
  if (!program) return { code: "", diagnostics: diagnostics.toArray(), sourceLines: [] };
  catalog ??= new Catalog(library);
  const { text, reports } = emitModule({ text: source, program, ambient, keepNames, catalog });
  for (const report of reports) diagnostics[report.severity](report, report.message);
  const { code, sourceLines } = layOut(text);
  return { code, diagnostics: diagnostics.toArray(), sourceLines };
}
