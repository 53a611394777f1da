// Runs an example against lib/, with each stated result turned into a check.
import { Console } from "node:console";
import { Writable } from "node:stream";
import { inspect, isDeepStrictEqual } from "node:util";
import ts from "typescript";
import { claimsOf, type Claim } from "./claims.js";
import { placeIn, type Example } from "./examples.js";

const AsyncFunction = (async () => {}).constructor as FunctionConstructor;
const silentConsole = new Console(new Writable({ write: (_chunk, _encoding, done) => done() }));
const show = (value: unknown) => inspect(value, { depth: 8, breakLength: 100 });

/** Runs TypeScript as a module, with `scope` as further globals, and gives its exports. */
export async function evaluate(source: string, scope = {}): Promise<Record<string, unknown>> {
  const { outputText } = ts.transpileModule(source, {
    compilerOptions: {
      module: ts.ModuleKind.CommonJS,
      moduleDetection: ts.ModuleDetectionKind.Force,
      target: ts.ScriptTarget.ES2022,
    },
  });
  // Imported from here, "truelinq" is the same copy of lib/ that the other specs use.
  const modules = new Map<string, unknown>();
  for (const { fileName } of ts.preProcessFile(source).importedFiles) {
    modules.set(fileName, { ...(await import(fileName)), __esModule: true });
  }
  const exports = {};
  const require = (name: string) => modules.get(name);
  const globals = { exports, require, console: silentConsole, ...scope };
  await new AsyncFunction(...Object.keys(globals), outputText)(...Object.values(globals));
  return exports;
}

/** What goes wrong when the example runs. */
export async function runtimeFaults(example: Example): Promise<string[]> {
  const faults: string[] = [];
  try {
    const claims = claimsOf(example);
    const unreached = new Set(claims);
    const settle = (index: number, outcome: Outcome, expected?: unknown) => {
      const claim = claims[index];
      unreached.delete(claim);
      if (!holds(claim, outcome, expected)) faults.push(mismatch(claim, outcome, expected));
    };
    await evaluate(example.setup + withChecks(example.code, claims), { $settle: settle });
    faults.push(...[...unreached].map(({ place }) => `${place}: This result is never reached.`));
  } catch (error) {
    faults.push(`${placeIn(example, 0)}: The example failed: ${error}`);
  }
  return faults;
}

type Outcome = { value: unknown } | { error: unknown };

function withChecks(code: string, claims: Claim[]): string {
  const edits = claims.flatMap((claim, index) => {
    const { statement } = claim;
    const expected = "literal" in claim ? `(${claim.literal}\n)` : "undefined";
    const ending = statement.getText().endsWith(";") ? statement.end - 1 : statement.end;
    return [
      {
        start: statement.getStart(),
        end: statement.getStart(),
        text: "{ let $outcome; try { $outcome = { value: (",
      },
      {
        start: ending,
        end: statement.end,
        text: `) }; } catch (error) { $outcome = { error }; } $settle(${index}, $outcome, ${expected}); }`,
      },
    ];
  });
  return edits
    .sort((left, right) => right.start - left.start)
    .reduce(
      (result, { start, end, text }) => result.slice(0, start) + text + result.slice(end),
      code,
    );
}

function holds(claim: Claim, outcome: Outcome, expected: unknown): boolean {
  if ("literal" in claim) return "value" in outcome && isDeepStrictEqual(outcome.value, expected);
  return (
    "error" in outcome &&
    outcome.error instanceof Error &&
    outcome.error.name === claim.errorName &&
    outcome.error.message.startsWith(claim.message)
  );
}

function mismatch(claim: Claim, outcome: Outcome, expected: unknown): string {
  const stated = "literal" in claim ? show(expected) : `${claim.errorName} ${claim.message}`.trim();
  const actual = "value" in outcome ? `gives ${show(outcome.value)}` : `throws ${outcome.error}`;
  return `${claim.place}: It states ${stated}, but ${actual}`;
}
