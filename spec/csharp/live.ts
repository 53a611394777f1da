// `npm run test:csharp`: runs the recorded programs on .NET, and compares what they print with their
// records. `--record` writes the records. Other arguments pick the programs whose path holds them.
import { writeFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { hasDotnet } from "../dotnet/dotnet.js";
import { startHost, type Host } from "./harness/host.js";
import { firstDifference, readPrograms, type Program } from "./harness/programs.js";

const { values, positionals } = parseArgs({
  options: { record: { type: "boolean" } },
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

async function main(): Promise<void> {
  const host = startHost();
  const programs = readPrograms(positionals);
  let failing = 0;
  for (const program of programs) {
    const fault = await faultOf(program, host);
    if (!fault) continue;
    failing++;
    console.log(`${program.file}: ${fault}`);
  }
  host.stop();
  console.log(`  ${programs.length - failing} passing\n  ${failing} failing`);
  if (failing > 0 || programs.length === 0) process.exitCode = 1;
}

if (hasDotnet()) {
  await main();
} else {
  console.log("Nothing was run: dotnet is not on PATH. This needs the .NET 10 SDK.");
  console.log("`npm test` checks the translator against .NET's recorded output.");
  if (values.record) process.exitCode = 1;
}
