// Checks translated modules together, as one strict program against lib/.
import ts from "typescript";

const root = process.cwd().replaceAll("\\", "/");
const options: ts.CompilerOptions = {
  strict: true,
  noImplicitOverride: true,
  verbatimModuleSyntax: true,
  target: ts.ScriptTarget.ES2022,
  lib: ["lib.es2022.d.ts"],
  module: ts.ModuleKind.NodeNext,
  moduleDetection: ts.ModuleDetectionKind.Force,
  types: [],
  skipLibCheck: true,
  noEmit: true,
  paths: { truelinq: [`${root}/lib/index.ts`], "truelinq/*": [`${root}/lib/*/index.ts`] },
};

/** All that a module may take from its surroundings, be they Node or a browser. */
const GLOBALS = "declare const console: Record<'log' | 'error', (...values: unknown[]) => void>;";

/** Gives a way to ask for the faults of each of `modules`: the compiler's errors, and any `any`. */
export function typeCheck(modules: string[]): (module: string) => string[] {
  const nameOf = (module: string) => `${root}/translated-${modules.indexOf(module)}.ts`;
  const files = new Map(modules.map((module) => [nameOf(module), module]));
  files.set(`${root}/globals.d.ts`, GLOBALS);
  const disk = ts.createCompilerHost(options);
  const program = ts.createProgram([...files.keys()], options, {
    ...disk,
    getSourceFile: (name, version) =>
      files.has(name)
        ? ts.createSourceFile(name, files.get(name)!, version, true)
        : disk.getSourceFile(name, version),
  });

  return (module) => {
    const file = program.getSourceFile(nameOf(module))!;
    const at = (start: number, message: string) => {
      const { line } = file.getLineAndCharacterOfPosition(start);
      return `${message}\n  ${line + 1}: ${module.split("\n")[line]?.trim()}`;
    };
    const errors = [
      ...program.getSyntacticDiagnostics(file),
      ...program.getSemanticDiagnostics(file),
    ].map(({ start = 0, code, messageText }) =>
      at(start, `TS${code}: ${ts.flattenDiagnosticMessageText(messageText, "\n")}`),
    );
    if (errors.length > 0) return errors;
    return findAny(file, program.getTypeChecker()).map((node) => at(node.getStart(), "An `any`"));
  };
}

/** Each `any` that is written, and each parameter or initialized variable inferred as one. */
function findAny(file: ts.SourceFile, checker: ts.TypeChecker): ts.Node[] {
  const found: ts.Node[] = [];
  const visit = (node: ts.Node) => {
    const declares = ts.isParameter(node) || (ts.isVariableDeclaration(node) && node.initializer);
    const isNamed = (declares || ts.isBindingElement(node)) && ts.isIdentifier(node.name);
    const isInferred = isNamed && checker.getTypeAtLocation(node.name).flags & ts.TypeFlags.Any;
    if (node.kind === ts.SyntaxKind.AnyKeyword || isInferred) found.push(node);
    ts.forEachChild(node, visit);
  };
  visit(file);
  return found;
}
