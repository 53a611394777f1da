// The warnings that the recorded programs get, so that a new one or a lost one shows in a change.
import { translate } from "truelinq/csharp";
import type { Program } from "./programs.js";

export const RECORDED_WARNINGS = "spec/csharp/programs/warnings.list";

/** A line for each warning. */
export function warningsOf(programs: readonly Program[]): string {
  const lines = programs.flatMap(({ file, source, options }) =>
    translate(source, options).diagnostics.map(
      ({ line, code, message }) => `${file.split("/programs/")[1]}:${line} ${code}: ${message}\n`,
    ),
  );
  return lines.join("");
}
