// An example in a doc comment has every public name in scope.
import ts from "typescript";
import { descendants, parse, readLibrary } from "./compiler.js";
import type { Example } from "./examples.js";

/** Adds imports for the public names that it uses. Of two alike, its own entry point's wins. */
export function withPublicNames(example: Example): Example {
  const file = parse(example.code);
  const wanted = new Set(descendants(file).filter(ts.isIdentifier).map(textOf));
  for (const name of topLevelNames(file)) wanted.delete(name);

  const { entryPoints } = readLibrary();
  const own = entryPoints.filter(({ folder }) => example.file.startsWith(`${folder}/`)).reverse();
  const imports = [...own, ...entryPoints].flatMap(({ specifier, exports }) => {
    const names = exports.map(({ name }) => name).filter((name) => wanted.delete(name));
    return names.length > 0 ? `import { ${names.join(", ")} } from "${specifier}";\n` : [];
  });
  return { ...example, setup: imports.join("") };
}

const textOf = (identifier: ts.Identifier): string => identifier.text;

const DECLARATIONS = [
  ts.isVariableDeclaration,
  ts.isBindingElement,
  ts.isFunctionDeclaration,
  ts.isClassDeclaration,
  ts.isInterfaceDeclaration,
  ts.isTypeAliasDeclaration,
  ts.isImportSpecifier,
  ts.isImportClause,
];

function topLevelNames(file: ts.SourceFile): string[] {
  return descendants(file, (node) => ts.isFunctionLike(node) || ts.isBlock(node))
    .filter((node) => DECLARATIONS.some((isKind) => isKind(node)))
    .flatMap((node) => ts.getNameOfDeclaration(node as ts.Declaration) ?? [])
    .filter(ts.isIdentifier)
    .map(textOf);
}
