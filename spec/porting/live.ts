// `npm run test:porting`: runs both sides of every pair, and compares them with each other and with
// the result on the page. With `--record`, writes .NET's results into the page first.
import { writeFileSync } from "node:fs";
import { isDeepStrictEqual } from "node:util";
import { format } from "prettier";
import { hasDotnet } from "../dotnet/dotnet.js";
import { runCsharp } from "./csharp.js";
import { page, pairs, runTypeScript } from "./pairs.js";

async function record(results: unknown[]): Promise<void> {
  let text = page.text;
  // From the last, so that the offsets of those before stay true.
  for (const [index, { json }] of [...pairs.entries()].reverse()) {
    const printed = await format(JSON.stringify(results[index]), {
      parser: "json",
      printWidth: 100,
    });
    const { start, end } = json.position;
    text = `${text.slice(0, start.offset)}\`\`\`json\n${printed}\`\`\`${text.slice(end.offset)}`;
    json.value = printed;
  }
  writeFileSync(page.file, text);
}

async function compare(results: unknown[]): Promise<void> {
  let failing = 0;
  for (const [index, pair] of pairs.entries()) {
    const sides = {
      "C#": results[index],
      TypeScript: await runTypeScript(pair).catch((error) => ({ thrown: String(error) })),
      "The page": JSON.parse(pair.json.value!),
    };
    if (Object.values(sides).every((side) => isDeepStrictEqual(side, sides["C#"]))) continue;
    failing++;
    console.log(`${page.file}:${pair.csharp.position.start.line}: ${pair.title}`);
    for (const [name, side] of Object.entries(sides)) {
      console.log(`    ${name.padEnd(10)}  ${JSON.stringify(side)}`);
    }
  }
  console.log(`  ${pairs.length - failing} passing\n  ${failing} failing`);
  if (failing > 0) process.exitCode = 1;
}

const recording = process.argv.includes("--record");
if (hasDotnet()) {
  const results = runCsharp();
  if (recording) await record(results);
  await compare(results);
} else {
  console.log("Nothing was run: dotnet is not on PATH. The C# side needs the .NET 10 SDK.");
  console.log("`npm test` checks the TypeScript side against .NET's recorded results.");
  if (recording) process.exitCode = 1;
}
