import { translate } from "truelinq/csharp";
import { load } from "./execute.js";
import { firstDifference, type Program } from "./programs.js";

/** The second is behind UTC, by a part of an hour, and moves its clocks. */
const TIME_ZONES = ["UTC", "America/St_Johns"];

/** Why the translation of a program does not print what .NET printed. Empty if it does. */
export async function faultsOf({ file, source, options, recorded }: Program): Promise<string[]> {
  if (recorded === undefined) return ["It has no record. Run `npm run test:csharp -- --record`."];
  const { code, diagnostics } = translate(source, options);
  const errors = diagnostics.filter(({ severity }) => severity === "error");
  if (errors.length > 0) {
    return errors.map(({ line, column, message }) => `${file}:${line}:${column}: ${message}`);
  }
  // These are known to differ. What matters is that the translator says so.
  if (file.includes("/warned/")) return diagnostics.length > 0 ? [] : ["It gets no warning."];
  const run = await load(code);
  for (const timeZone of TIME_ZONES) {
    const { output, thrown } = await run(timeZone);
    const difference = thrown ? `It throws ${thrown}` : firstDifference(recorded, output);
    if (difference) return [`${difference} (in ${timeZone})`];
  }
  return [];
}
