// Runs and checks the modules of a ported project, in memory and against lib/.
import { posix } from "node:path";
import ts from "typescript";
import { type ProjectOptions, translateProject } from "truelinq/csharp";
import type { Result } from "../testing/suites.js";

export type Modules = Readonly<Record<string, string>>;

/** The code of each module, by its path, with the rest of the translation. */
export function port(files: Record<string, string>, options?: ProjectOptions) {
  const result = translateProject(files, options);
  const modules: Modules = Object.fromEntries(result.files.map(({ path, code }) => [path, code]));
  return { ...result, modules };
}

const compilerOptions = { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 };

/** Gives a way to load the modules afresh, starting from one. `supplied` stands in for packages. */
export async function loaderOf(modules: Modules, supplied: Record<string, object> = {}) {
  const packages = new Map(Object.entries(supplied));
  const scripts = new Map<string, string>();
  for (const [path, code] of Object.entries(modules)) {
    scripts.set(path, ts.transpileModule(code, { compilerOptions }).outputText);
    for (const { fileName } of ts.preProcessFile(code).importedFiles) {
      if (fileName.startsWith(".") || packages.has(fileName)) continue;
      packages.set(fileName, { ...(await import(fileName)), __esModule: true });
    }
  }
  return () => {
    const loaded = new Map();
    return function load(path: string) {
      if (loaded.has(path)) return loaded.get(path)!;
      if (!scripts.has(path)) throw new Error(`${path} is imported, but was not written.`);
      const exports = {};
      loaded.set(path, exports);
      const require = (name: string) =>
        packages.get(name) ?? load(posix.join(path, "..", name).replace(/\.js$/, ".ts"));
      new Function("exports", "require", scripts.get(path)!)(exports, require);
      return exports;
    };
  };
}

/** Runs every `*.test.ts`, as `node:test` would. */
export async function runTests(modules: Modules): Promise<Result[]> {
  type Step = (context: { skip(): void }) => unknown;
  const results: Result[] = [];
  const steps: (() => unknown)[] = [];
  const endings: (() => unknown)[] = [];
  const attempt = async (title: string, run: Step) => {
    const result: Result = { title, outcome: "passed" };
    results.push(result);
    try {
      await run({ skip: () => (result.outcome = "skipped") });
    } catch (error) {
      Object.assign(result, { outcome: "failed", error });
    }
  };
  const nodeTest = {
    describe(_title: string, define: () => void) {
      define();
      steps.push(...endings.splice(0));
    },
    it: (title: string, run: Step) => steps.push(() => attempt(title, run)),
    before: (hook: () => unknown) => steps.push(hook),
    after: (hook: () => unknown) => endings.push(hook),
  };
  const load = (await loaderOf(modules, { "node:test": nodeTest }))();
  for (const path of Object.keys(modules)) if (path.endsWith(".test.ts")) load(path);
  for (const step of steps) await step();
  return results;
}

/** What the strict compiler says of the modules. */
export function compilerErrors(modules: Modules): string[] {
  const root = process.cwd().replaceAll("\\", "/");
  const files = new Map(
    Object.entries(modules).map(([path, code]) => [`${root}/ported/${path}`, code]),
  );
  const options: ts.CompilerOptions = {
    strict: true,
    verbatimModuleSyntax: true,
    target: ts.ScriptTarget.ES2022,
    lib: ["lib.es2022.d.ts"],
    module: ts.ModuleKind.NodeNext,
    types: ["node"],
    skipLibCheck: true,
    paths: { truelinq: [`${root}/lib/index.ts`], "truelinq/*": [`${root}/lib/*/index.ts`] },
  };
  const disk = ts.createCompilerHost(options);
  const program = ts.createProgram([...files.keys()], options, {
    ...disk,
    directoryExists: undefined,
    fileExists: (name) => files.has(name) || disk.fileExists(name),
    getSourceFile: (name, version) =>
      files.has(name)
        ? ts.createSourceFile(name, files.get(name)!, version)
        : disk.getSourceFile(name, version),
  });
  return [...files].flatMap(([name, code]) => {
    const file = program.getSourceFile(name)!;
    const errors = [
      ...program.getSyntacticDiagnostics(file),
      ...program.getSemanticDiagnostics(file),
    ];
    return errors.map(({ start = 0, messageText }) => {
      const line = code.split("\n")[file.getLineAndCharacterOfPosition(start).line].trim();
      return `${posix.basename(name)}: ${ts.flattenDiagnosticMessageText(messageText, " ")} In: ${line}`;
    });
  });
}
