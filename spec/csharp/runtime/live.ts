// Compares the helpers with .NET on `--count` cases each, made from `--seed`.
// `--record` writes the answers that `npm test` replays.
import { writeFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { hasDotnet } from "../../dotnet/dotnet.js";
import { startHost, type Host } from "../harness/host.js";
import {
  argumentsFor,
  CSHARP_TIES,
  ourResult,
  PAIRS,
  RECORDED_ANSWERS,
  type Answer,
} from "./cases.js";

const RECORDED_COUNT = 70;

const { values } = parseArgs({
  options: {
    record: { type: "boolean" },
    seed: { type: "string", default: "1" },
    count: { type: "string", default: "2000" },
  },
});

async function answersOf(host: Host, name: string): Promise<Answer[]> {
  const count = values.record ? RECORDED_COUNT : Number(values.count);
  const cases = argumentsFor(name, Number(values.seed), count);
  const { output, thrown, compilerErrors } = await host.run(`
    using System.Globalization;
    using System.Text.Json;
    using System.Text.RegularExpressions;
    foreach (var a in JsonSerializer.Deserialize<string[][]>(${JSON.stringify(JSON.stringify(cases))}))
    {
        string result;
        try { result = "" + (${PAIRS[name].csharp}); }
        catch (RegexParseException) { result = "ArgumentException"; }
        catch (Exception error) { result = error.GetType().Name; }
        Console.WriteLine(JsonSerializer.Serialize(result));
    }
    ${CSHARP_TIES}`);
  if (thrown || compilerErrors.length > 0) throw new Error(`${name}: ${thrown ?? compilerErrors}`);
  const results = output.trimEnd().split("\n");
  return cases.map((args, index) => [name, args, JSON.parse(results[index])]);
}

async function main(): Promise<void> {
  const host = startHost();
  const answers: Answer[] = [];
  try {
    for (const name of Object.keys(PAIRS)) answers.push(...(await answersOf(host, name)));
  } finally {
    host.stop();
  }
  if (values.record) {
    writeFileSync(
      RECORDED_ANSWERS,
      answers.map((answer) => `${JSON.stringify(answer)}\n`).join(""),
    );
  }
  const failing = answers.filter(([name, args, result]) => ourResult(name, args) !== result);
  for (const answer of failing.slice(0, 20)) {
    console.log(
      `${JSON.stringify(answer)}, but ours is ${JSON.stringify(ourResult(answer[0], answer[1]))}`,
    );
  }
  console.log(`  ${answers.length - failing.length} passing\n  ${failing.length} failing`);
  if (failing.length > 0) process.exitCode = 1;
}

if (hasDotnet()) await main();
else console.log("Nothing was run: dotnet is not on PATH. This needs the .NET 10 SDK.");
