import type { SourceFile } from "../bound/symbols.js";
import { Diagnostics } from "../diagnostics.js";
import { parse } from "../syntax/parse.js";
import type { Assembly, InputFile } from "./assembly.js";

/** A file that was read, with its faults of syntax. It has no `source` if those leave no tree. */
export interface ParsedFile extends InputFile {
  readonly diagnostics: Diagnostics;
  readonly source: SourceFile | undefined;
}

/** Parses every file. `usings` has one more for each assembly, with what its project file adds. */
export function parseAssemblies(assemblies: readonly Assembly[]): {
  files: ParsedFile[];
  usings: SourceFile[];
} {
  // Two projects may have one name.
  const keys = new Map(
    assemblies.map((assembly, index) => [assembly, `${assembly.name} ${index}`]),
  );
  const files: ParsedFile[] = [];
  const usings: SourceFile[] = [];
  for (const [assembly, project] of keys) {
    const { defines, isChecked, languageVersion } = assembly;
    const references = assembly.references.map((reference) => keys.get(reference)!);
    const read = (path: string, text: string, diagnostics: Diagnostics): SourceFile | undefined => {
      const syntax = parse(text, diagnostics, defines);
      return syntax && { path, text, syntax, project, references, isChecked, languageVersion };
    };
    const added = read(project, assembly.usings, new Diagnostics(assembly.usings));
    if (added) usings.push({ ...added, isReferenced: true });
    for (const file of assembly.files) {
      const diagnostics = new Diagnostics(file.text);
      files.push({ ...file, diagnostics, source: read(file.path, file.text, diagnostics) });
    }
  }
  return { files, usings };
}
