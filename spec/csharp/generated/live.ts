// `npm run test:generated`: runs `--count` random programs, from `--seed` on, on .NET and as their
// translations with `exact`. `--numbers` adds every conversion and operator on the hardest numbers,
// `--types` checks the translations with the compiler too, and `--show` prints both sides.
import { parseArgs } from "node:util";
import { translate } from "truelinq/csharp";
import { hasDotnet } from "../../dotnet/dotnet.js";
import { load } from "../harness/execute.js";
import { startHost, type Host } from "../harness/host.js";
import { firstDifference } from "../harness/programs.js";
import { typeCheck } from "../harness/type-check.js";
import { NUMBER_PROGRAMS } from "./numbers.js";
import { generateProgram } from "./program.js";

const PROGRAMS_IN_A_COMPILATION = 100;
const SEPARATOR = "=====";

const { values } = parseArgs({
  options: {
    seed: { type: "string", default: "1" },
    count: { type: "string", default: "100" },
    numbers: { type: "boolean" },
    types: { type: "boolean" },
    show: { type: "boolean" },
  },
});

const start = (seed: number) => `P${seed}.Program.Run();\n`;

async function runOnDotnet(host: Host, seeds: number[]): Promise<string[]> {
  const starts = seeds.map((seed) => `${start(seed)}Console.Write("${SEPARATOR}");\n`);
  const source = [...starts, ...seeds.map(generateProgram)].join("\n");
  const { output, thrown, compilerErrors } = await host.run(source);
  const [fault = thrown] = compilerErrors;
  if (!fault) return output.split(SEPARATOR);
  const line = source.split("\n")[Number(/\((\d+),/.exec(fault)?.[1]) - 1];
  throw new Error(`The generator made a program that is not valid: ${fault}\n${line}`);
}

const counts = { same: 0, warned: 0, different: 0 };

async function compare(
  programs: { name: string; source: string }[],
  expected: string[],
): Promise<void> {
  const translations = programs.map(({ source }) => translate(source, { exact: true }));
  const typeFaultsOf = values.types ? typeCheck(translations.map(({ code }) => code)) : () => [];
  for (const [index, { code, diagnostics }] of translations.entries()) {
    const { name, source } = programs[index];
    if (values.show) console.log(`${source}\n\n${code}`);
    const { output, thrown } = await (await load(code))();
    const difference = thrown ? String(thrown) : firstDifference(expected[index], output);
    // Everything that is generated can be translated, so an error excuses nothing.
    const error = diagnostics.find(({ severity }) => severity === "error");
    const isExcused = difference !== undefined && diagnostics.length > 0;
    const fault = error?.message ?? typeFaultsOf(code)[0] ?? (isExcused ? undefined : difference);
    counts[fault ? "different" : isExcused ? "warned" : "same"]++;
    if (fault) console.log(`${name}: ${fault}`);
    else if (isExcused) console.log(`${name} differs, and warns: ${diagnostics[0].message}`);
  }
}

if (hasDotnet()) {
  const host = startHost();
  const seeds = Array.from({ length: Number(values.count) }, (_, at) => Number(values.seed) + at);
  try {
    while (seeds.length > 0) {
      const some = seeds.splice(0, PROGRAMS_IN_A_COMPILATION);
      const programs = some.map((seed) => ({
        name: `Seed ${seed}`,
        source: start(seed) + generateProgram(seed),
      }));
      await compare(programs, await runOnDotnet(host, some));
    }
    for (const program of values.numbers ? NUMBER_PROGRAMS : [])
      await compare([program], [(await host.run(program.source)).output]);
  } finally {
    host.stop();
  }
  const { same, warned, different } = counts;
  console.log(`${same} print what .NET prints, and ${warned} differ with a warning.`);
  console.log(`  ${same + warned} passing\n  ${different} failing`);
  if (different > 0 || same === 0) process.exitCode = 1;
} else {
  console.log("Nothing was run: dotnet is not on PATH. This needs the .NET 10 SDK.");
}
