// What the language service reads: the standard library, truelinq's declarations, and the globals.
import { readFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { fileURLToPath } from "node:url";
import ts from "typescript";
import { IN_SCOPE, MODULES } from "../src/running/modules.js";
import type { Files } from "../src/typescript/service.js";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));
const LIBRARIES = ["es2024", "webworker", "webworker.iterable", "webworker.asynciterable"];

const pathOf = (entry: string): string => join(ROOT, entry.replace("truelinq", "lib"), "index.ts");

export function declarationFiles(): Files {
  const paths = MODULES.filter((name) => name.startsWith("truelinq")).map(pathOf);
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
    "/globals.d.ts": globals(program),
    "/decimal.d.ts": readFileSync(
      join(ROOT, "playground/node_modules/decimal.js/decimal.d.ts"),
      "utf8",
    ),
    "/standard.d.ts": standardLibrary(),
  };
}

function globals(program: ts.Program): string {
  const checker = program.getTypeChecker();
  const imports = IN_SCOPE.map((entry, index) => `import * as entry${index} from "${entry}";`);
  const aliases = IN_SCOPE.map(pathOf).flatMap((path, index) =>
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
