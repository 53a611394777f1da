// `npm run test:csharp`: runs the recorded programs on .NET and compares what they print with their
// records, then compares the parser with Roslyn on `--count` expressions made from `--seed`.
// `--record` writes the records. Other arguments pick what runs: parts of paths, or `trees`.
import { writeFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { hasDotnet } from "../dotnet/dotnet.js";
import { startHost, type Host } from "./harness/host.js";
import { firstDifference, readPrograms, type Program } from "./harness/programs.js";
import { generateExpressions } from "./syntax/expressions.js";
import { RECORDED_SHAPES, shapesOf } from "./syntax/shapes.js";

const RECORDED_EXPRESSIONS = 400;

const { values, positionals } = parseArgs({
  options: {
    record: { type: "boolean" },
    seed: { type: "string", default: "1" },
    count: { type: "string", default: "20000" },
  },
  allowPositionals: true,
});

async function faultOf(program: Program, host: Host): Promise<string | undefined> {
  const { output, thrown, compilerErrors } = await host.run(program.source);
  if (compilerErrors.length > 0) return compilerErrors.join("\n");
  if (thrown) return `It must catch what it throws: ${thrown}`;
  if (output === "") return "It prints nothing.";
  if (!values.record) return firstDifference(output, program.recorded ?? "");
  writeFileSync(program.recordFile, output);
}

/** Each expression that Roslyn reads without an error, followed by how it reads it. */
async function askRoslyn(host: Host): Promise<string[][]> {
  const expressions = new Set(generateExpressions(Number(values.seed), Number(values.count)));
  const readings = await Promise.all(
    [...expressions].map(async (expression) => [expression, ...(await host.shapes(expression))]),
  );
  return readings.filter((reading) => reading.length > 1);
}

function compareTrees(readings: string[][]): string | undefined {
  const differing = readings
    .filter(([expression, ...shapes]) => shapesOf(expression).join() !== shapes.join())
    .sort(([a], [b]) => a.length - b.length);
  console.log(`${differing.length} of ${readings.length} trees differ from Roslyn's.`);
  if (readings.length === 0) return "No expression was compared.";
  const examples = differing.slice(0, 12).map(([expression, ...theirs]) => {
    const ours = shapesOf(expression);
    const only = (some: string[], others: string[]) => some.filter((one) => !others.includes(one));
    return `\n${expression}\n  Roslyn: ${only(theirs, ours)}\n  Ours:   ${only(ours, theirs)}`;
  });
  return examples.join("") || undefined;
}

async function main(): Promise<void> {
  const host = startHost();
  const faults = new Map<string, string | undefined>();
  for (const program of readPrograms(positionals)) {
    faults.set(program.file, await faultOf(program, host));
  }
  if (positionals.length === 0 || positionals.includes("trees")) {
    const readings = await askRoslyn(host);
    faults.set("The trees", compareTrees(readings));
    const lines = readings.slice(0, RECORDED_EXPRESSIONS).map((each) => JSON.stringify(each));
    if (values.record) writeFileSync(RECORDED_SHAPES, `${lines.join("\n")}\n`);
  }
  host.stop();

  const failing = [...faults].filter(([, fault]) => fault);
  for (const [name, fault] of failing) console.log(`${name}: ${fault}`);
  console.log(`  ${faults.size - failing.length} passing\n  ${failing.length} failing`);
  if (failing.length > 0 || faults.size === 0) process.exitCode = 1;
}

if (hasDotnet()) {
  await main();
} else {
  console.log("Nothing was run: dotnet is not on PATH. This needs the .NET 10 SDK.");
  console.log("`npm test` checks the translator against .NET's recorded output.");
  if (values.record) process.exitCode = 1;
}
