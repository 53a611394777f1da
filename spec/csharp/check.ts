// Checks some of the recorded programs: `npx tsx spec/csharp/check.ts [part of a path]…`.
// `--types` runs the compiler on the translations too, and `--show` prints them.
// `--record-warnings` writes the record of every program's warnings, for you to review.
import { writeFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { translate } from "truelinq/csharp";
import { faultsOf } from "./harness/faults.js";
import { readPrograms } from "./harness/programs.js";
import { typeCheck } from "./harness/type-check.js";
import { RECORDED_WARNINGS, warningsOf } from "./harness/warnings.js";

const { values, positionals } = parseArgs({
  options: {
    types: { type: "boolean" },
    show: { type: "boolean" },
    "record-warnings": { type: "boolean" },
  },
  allowPositionals: true,
});
if (values["record-warnings"]) writeFileSync(RECORDED_WARNINGS, warningsOf(readPrograms()));
const programs = readPrograms(positionals);
const translations = programs.map(({ source, options }) => translate(source, options));
const typeFaultsOf = values.types ? typeCheck(translations.map(({ code }) => code)) : () => [];

let failing = 0;
for (const [index, program] of programs.entries()) {
  const { code, diagnostics } = translations[index];
  const isWhole = diagnostics.every((each) => each.code !== "unknown-name");
  const faults = [...(await faultsOf(program)), ...(isWhole ? typeFaultsOf(code) : [])];
  if (faults.length > 0) failing++;
  if (faults.length > 0 || values.show) console.log(`\n== ${program.file}`);
  if (values.show) {
    console.log(code);
    for (const { severity, line, message } of diagnostics) {
      if (severity === "warning") console.log(`warning on line ${line}: ${message}`);
    }
  }
  for (const fault of faults) console.log(fault);
}
console.log(`\n  ${programs.length - failing} passing\n  ${failing} failing`);
if (failing > 0 || programs.length === 0) process.exitCode = 1;
