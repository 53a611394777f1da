// `npm run test:binding`: compares the binder with Roslyn on our own programs. `--record` writes
// what `npm test` compares with. Given folders of C#, it compares on those: each argument is one
// compilation, and may list several folders with commas between them.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { hasDotnet } from "../../dotnet/dotnet.js";
import { type Host, startHost } from "../harness/host.js";
import { readPrograms } from "../harness/programs.js";
import type { File } from "./bound.js";
import { record, REJECTED, VALID } from "./cases.js";
import { compare, type Comparison } from "./comparison.js";

const LEAST_AGREEMENT = 0.99;
const FINDINGS_SHOWN = 20;

const { values, positionals } = parseArgs({
  options: { record: { type: "boolean" } },
  allowPositionals: true,
});

function filesIn(folder: string): File[] {
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".cs") && !/(?:^|[\\/])(?:bin|obj)[\\/]/.test(name))
    .map((name) => join(folder, name))
    .map((path) => ({
      path,
      text: readFileSync(path, "utf8").replace(/^\uFEFF/, ""),
      languageVersion: 14,
    }));
}

/** Gives whether enough agree. */
async function report(host: Host, title: string, compilations: File[][]): Promise<boolean> {
  const results: Comparison[] = [];
  for (const files of compilations) results.push(compare(files, await host.meanings(files)));
  const total = (key: "agreed" | "unknown") => results.reduce((sum, each) => sum + each[key], 0);
  const differences = results.flatMap((each) => each.differences);
  const alarms = results.flatMap((each) => each.falseAlarms);
  const known = total("agreed") + differences.length;
  const share = total("agreed") / known;
  const passes = share >= LEAST_AGREEMENT && alarms.length === 0;
  console.log(
    `${title}: ${(100 * share).toFixed(2)}% of ${known} expressions agree with Roslyn. ` +
      `${total("unknown")} more have a type that is not known. ${alarms.length} false alarms.`,
  );
  for (const { file, start, text } of passes
    ? []
    : [...alarms, ...differences].slice(0, FINDINGS_SHOWN))
    console.log(`  ${file.path}:${file.text.slice(0, start).split("\n").length} ${text}`);
  return passes;
}

/** Gives whether Roslyn accepts each valid case, and rejects each other. */
async function checkCases(host: Host): Promise<boolean> {
  const ask = async (file: File) => (await host.meanings([file]))[0];
  const valid = await Promise.all(VALID.map(ask));
  const rejected = await Promise.all(REJECTED.map(({ text }) => ask({ path: "case", text })));
  if (values.record) record(valid);
  const faults = [
    ...valid.flatMap(({ errors }, index) =>
      errors.map(({ message }) => `${VALID[index].path}: ${message}`),
    ),
    ...REJECTED.filter((_, index) => rejected[index].errors.length === 0).map(
      ({ text }) => `Roslyn accepts ${text}`,
    ),
  ];
  for (const fault of faults) console.log(fault);
  return faults.length === 0;
}

if (hasDotnet()) {
  const host = startHost();
  const outcomes: boolean[] = [];
  try {
    for (const folders of positionals)
      outcomes.push(await report(host, folders, [folders.split(",").flatMap(filesIn)]));
    if (positionals.length === 0) {
      const programs = readPrograms().map(({ file, source }) => [{ path: file, text: source }]);
      outcomes.push(await checkCases(host));
      if (!values.record)
        outcomes.push(
          await report(host, "Our programs", [...programs, ...VALID.map((file) => [file])]),
        );
    }
  } finally {
    host.stop();
  }
  const failing = outcomes.filter((passes) => !passes).length;
  console.log(`  ${outcomes.length - failing} passing\n  ${failing} failing`);
  if (failing > 0) process.exitCode = 1;
} else {
  console.log("Nothing was run: dotnet is not on PATH. This needs the .NET 10 SDK.");
}
