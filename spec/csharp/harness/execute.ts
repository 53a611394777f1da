// Runs a translated module against lib/, and catches what it prints.
import { setImmediate } from "node:timers/promises";
import { format } from "node:util";
import { runInNewContext } from "node:vm";
import ts from "typescript";

const AsyncFunction = (async () => {}).constructor as FunctionConstructor;
const TIME_LIMIT_MS = 20_000;

export interface Execution {
  output: string;
  exports: Record<string, unknown>;
  /** What ended the module, if it threw. */
  thrown?: unknown;
}

/** Compiles `code` once, and gives a way to run it afresh in a time zone. */
export async function load(code: string): Promise<(timeZone?: string) => Promise<Execution>> {
  const { outputText } = ts.transpileModule(code, {
    compilerOptions: {
      module: ts.ModuleKind.CommonJS,
      moduleDetection: ts.ModuleDetectionKind.Force,
      target: ts.ScriptTarget.ES2022,
    },
  });
  const modules = new Map<string, unknown>();
  for (const { fileName } of ts.preProcessFile(code).importedFiles) {
    modules.set(fileName, { ...(await import(fileName)), __esModule: true });
  }

  return async (timeZone = "UTC") => {
    const execution: Execution = { output: "", exports: {} };
    const restore = enter(timeZone, (text) => (execution.output += text));
    try {
      const module = new AsyncFunction("exports", "require", outputText);
      const start = () => module(execution.exports, (name: string) => modules.get(name));
      // Only a script can be stopped in the middle of an endless loop.
      await runInNewContext("start()", { start }, { timeout: TIME_LIMIT_MS });
    } catch (error) {
      execution.thrown = error;
    }
    await setImmediate();
    restore();
    return execution;
  };
}

function enter(timeZone: string, print: (text: string) => void): () => void {
  const { log } = console;
  const { write } = process.stdout;
  const { TZ } = process.env;
  console.log = (...values) => print(`${format(...values)}\n`);
  process.stdout.write = (text) => {
    print(String(text));
    return true;
  };
  process.env.TZ = timeZone;
  return () => {
    console.log = log;
    process.stdout.write = write;
    if (TZ === undefined) delete process.env.TZ;
    else process.env.TZ = TZ;
  };
}
