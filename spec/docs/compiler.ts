// The TypeScript compiler over lib/, with examples as files that exist only in memory.
import { readFileSync } from "node:fs";
import { posix } from "node:path";
import ts from "typescript";
import { placeIn, type Example } from "./examples.js";

const root = process.cwd().replaceAll("\\", "/");
const { config } = ts.readConfigFile(`${root}/tsconfig.json`, ts.sys.readFile);
const options: ts.CompilerOptions = {
  ...ts.parseJsonConfigFileContent(config, ts.sys, root).options,
  types: ["node"],
  noUnusedLocals: false,
  noUnusedParameters: false,
  verbatimModuleSyntax: false,
  moduleDetection: ts.ModuleDetectionKind.Force,
};

const diskHost = ts.createCompilerHost(options);
const parsed = new Map<string, ts.SourceFile | undefined>();

function createProgram(files: string[], inMemory = new Map<string, string>()): ts.Program {
  return ts.createProgram([...files, ...inMemory.keys()], options, {
    ...diskHost,
    getSourceFile(name, version) {
      if (inMemory.has(name)) return ts.createSourceFile(name, inMemory.get(name)!, version);
      if (!parsed.has(name)) parsed.set(name, diskHost.getSourceFile(name, version));
      return parsed.get(name);
    },
  });
}

export interface EntryPoint {
  specifier: string;
  folder: string;
  exports: ts.Symbol[];
}

let library: { checker: ts.TypeChecker; entryPoints: EntryPoint[] } | undefined;

/** The package's entry points, the core first, with what each exports. */
export function readLibrary(): NonNullable<typeof library> {
  if (library) return library;
  const manifest = JSON.parse(readFileSync("package.json", "utf8"));
  const entries = Object.keys(manifest.exports)
    .filter((subpath) => subpath !== "./package.json")
    .map((subpath) => ({
      specifier: posix.join(manifest.name, subpath),
      folder: posix.join("lib", subpath),
      index: posix.join(root, "lib", subpath, "index.ts"),
    }));
  const program = createProgram(entries.map(({ index }) => index));
  const checker = program.getTypeChecker();
  const entryPoints = entries.map(({ index, ...entry }) => ({
    ...entry,
    exports: checker.getExportsOfModule(
      checker.getSymbolAtLocation(program.getSourceFile(index)!)!,
    ),
  }));
  return (library = { checker, entryPoints });
}

/** Puts the examples in one program, each as a module, and gives a way to ask for their errors. */
export function compile(examples: Example[]): (example: Example) => string[] {
  const nameOf = (example: Example) => `${root}/example-${examples.indexOf(example)}.ts`;
  const program = createProgram(
    [],
    new Map(examples.map((example) => [nameOf(example), example.setup + example.code])),
  );
  return (example) => {
    const file = program.getSourceFile(nameOf(example))!;
    return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map(
      ({ start = 0, code, messageText }) =>
        `${placeIn(example, start - example.setup.length)}: TS${code}: ` +
        ts.flattenDiagnosticMessageText(messageText, "\n"),
    );
  };
}

export function parse(code: string): ts.SourceFile {
  const parsing = {
    languageVersion: ts.ScriptTarget.ES2022,
    // Only in a module is `await` a keyword at the top level.
    setExternalModuleIndicator: (file: ts.SourceFile) =>
      Object.assign(file, { externalModuleIndicator: true }),
  };
  return ts.createSourceFile("example.ts", code, parsing, true);
}

/** `node` and all below it, tokens included, but not what is below a node that `isLeaf`. */
export function descendants(node: ts.Node, isLeaf?: (node: ts.Node) => boolean): ts.Node[] {
  if (isLeaf?.(node)) return [node];
  return [node, ...node.getChildren().flatMap((child) => descendants(child, isLeaf))];
}
