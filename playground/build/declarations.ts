// What the language service reads: the standard library, truelinq's declarations, and the globals.
import { readFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { fileURLToPath } from "node:url";
import ts from "typescript";
import type { Files } from "../src/typescript/service.js";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));
/** The entry points whose names are in scope without an import. */
const ENTRIES = ["", "/operators", "/async", "/tree"];
const LIBRARIES = ["es2024", "webworker", "webworker.iterable", "webworker.asynciterable"];

export function declarationFiles(): Files {
  const paths = ENTRIES.map((entry) => join(ROOT, `lib${entry}/index.ts`));
  const program = ts.createProgram(paths, {
    target: ts.ScriptTarget.ES2022,
    lib: ["lib.es2022.d.ts"],
    module: ts.ModuleKind.NodeNext,
    types: [],
    declaration: true,
    emitDeclarationOnly: true,
    stripInternal: true,
    noCheck: true,
  });
  const files: Record<string, string> = {};
  program.emit(undefined, (path, text) => {
    files[`/${relative(ROOT, path).replaceAll("\\", "/")}`] = text;
  });
  return {
    ...files,
    "/globals.d.ts": globals(program, paths),
    "/standard.d.ts": standardLibrary(),
  };
}

function globals(program: ts.Program, paths: readonly string[]): string {
  const checker = program.getTypeChecker();
  const imports = ENTRIES.map(
    (entry, index) => `import * as entry${index} from "truelinq${entry}";`,
  );
  const aliases = paths.flatMap((path, index) =>
    checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(path)!)!)
      .map(({ name }) => `export import ${name} = entry${index}.${name};`),
  );
  return [...imports, "declare global {", ...aliases, "}"].join("\n");
}

/** One file, in which a library comes after those that it refers to. */
function standardLibrary(): string {
  const folder = dirname(ts.getDefaultLibFilePath({}));
  const texts = new Map<string, string>();
  const add = (name: string): void => {
    if (texts.has(name)) return;
    const text = readFileSync(join(folder, `lib.${name}.d.ts`), "utf8");
    for (const { fileName } of ts.preProcessFile(text).libReferenceDirectives) add(fileName);
    // The worker's own comments are a third of the download, and no query needs them.
    texts.set(name, name === "webworker" ? text.replace(/\/\*\*.*?\*\//gs, "") : text);
  };
  LIBRARIES.forEach(add);
  return [...texts.values()].join("\n").replace(/^\/\/\/ <reference.*$/gm, "");
}
