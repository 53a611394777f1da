// The stages after parsing, which one file and a whole project share.
import { bind } from "./binding/bind.js";
import { Catalog } from "./bound/catalog.js";
import type { BoundProgram } from "./bound/program.js";
import type { SourceFile } from "./bound/symbols.js";
import { Diagnostics } from "./diagnostics.js";
import type { LibraryType } from "./library/contract.js";
import { library } from "./library/index.js";
import { lower, type Lowering } from "./lowering/modules.js";
import type { LowerOptions } from "./lowering/site.js";
import type { Settings } from "./options.js";
import { parse } from "./syntax/parse.js";
import { TEST_ATTRIBUTES } from "./testing/attributes.js";
import { withTests } from "./testing/suites.js";

let sharedCatalog: Catalog<LibraryType> | undefined;

const catalog = (): Catalog<LibraryType> => (sharedCatalog ??= new Catalog(library));

/** The option `declarations` as a file, if it can be read. `report` is told of its faults. */
export function readDeclarations(
  { declarations: text, defines }: Settings,
  report: (message: string) => void,
): SourceFile[] {
  const own = new Diagnostics(text);
  const syntax = parse(text, own, defines);
  for (const { line, column, message } of own.toArray()) {
    report(`In the declarations, at ${line}:${column}: ${message}`);
  }
  return syntax ? [{ path: "declarations", text, syntax, isReferenced: true }] : [];
}

export function bindFiles(
  sources: readonly SourceFile[],
  { map, isComplete }: Settings,
  isSnippet: boolean,
): BoundProgram {
  const mapped = { types: [...map.types.keys()], extensions: [...map.extensions.keys()] };
  const options = { isSnippet, isComplete, mapped, honouredAttributes: TEST_ATTRIBUTES };
  return withTests(bind(sources, catalog(), options), catalog());
}

export function lowerFiles(program: BoundProgram, options: LowerOptions): Lowering {
  return lower(program, catalog(), options);
}
