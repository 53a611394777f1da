import type { Diagnostic, FileDiagnostic, ProjectTranslation } from "truelinq/csharp";
import type { Input } from "./reading.js";

const GUESSED =
  "This file is not UTF-8, so it was read as Windows-1252. If that is wrong, save it as UTF-8.";

const linesOf = (text: string) => text.split(/\r\n|[\n\r\u0085\u2028\u2029]/);

/** The inputs as one source, in which each starts on a new line. */
export function joinInputs(inputs: readonly Input[]): string {
  // A lone `\n` would join a `\r` before it into one line break.
  return inputs.map(({ text }) => text).join("\r\n");
}

/** The diagnostics of the joined source, each with its place in its own file. */
export function placeInFiles(
  inputs: readonly Input[],
  diagnostics: readonly Diagnostic[],
): FileDiagnostic[] {
  let linesBefore = 0;
  return inputs.flatMap(({ name: file, text }) => {
    const { length } = linesOf(text);
    const own = diagnostics
      .map(({ line, ...rest }) => ({ file, code: "", ...rest, line: line - linesBefore }))
      .filter(({ line }) => line >= 1 && line <= length);
    linesBefore += length;
    return own;
  });
}

/** A warning for each file whose code page was guessed, at the first character that depends on it. */
export function warnOfGuesses(
  inputs: readonly Input[],
  silence: readonly string[],
): FileDiagnostic[] {
  const code = "guessed-encoding";
  const beyondAscii = /\P{ASCII}/u;
  return inputs
    .filter(({ guessed }) => guessed && !silence.includes(code))
    .map(({ name: file, text }) => {
      const lines = linesOf(text);
      const index = lines.findIndex((line) => beyondAscii.test(line));
      const column = lines[index].search(beyondAscii) + 1;
      return { file, severity: "warning", code, line: index + 1, column, message: GUESSED };
    });
}

export function asText(diagnostics: readonly FileDiagnostic[]): string {
  const lineOf = ({ file, line, column, severity, message, code }: FileDiagnostic): string =>
    `${file}:${line}:${column}: ${severity}: ${message} [${code}]\n`;
  return diagnostics.map(lineOf).join("");
}

export function asJson(value: object): string {
  return `${JSON.stringify(value, undefined, 2)}\n`;
}

const MAX_CAUSES = 20;

const counted = (count: number, noun: string): string =>
  `${count} ${noun}${count === 1 ? "" : "s"}`;

function listCauses(unported: ProjectTranslation["unported"]): string[] {
  const counts = new Map<string, number>();
  for (const { code, cause } of unported) {
    const key = cause ?? `[${code}]`;
    counts.set(key, (counts.get(key) ?? 0) + 1);
  }
  const ranked = [...counts].sort(([, a], [, b]) => b - a);
  const lines = ranked
    .slice(0, MAX_CAUSES)
    .map(([key, count]) => `${count}`.padStart(6) + `  ${key}`);
  const rest = ranked.length - lines.length;
  return rest > 0 ? [...lines, `  and ${counted(rest, "other cause")}, which --json lists`] : lines;
}

/** What was written, and what is left to do. */
export function summaryOf(
  { files, diagnostics, unported }: ProjectTranslation,
  folder: string,
): string {
  const tests = files.filter(({ path }) => path.endsWith(".test.ts")).length;
  const errors = diagnostics.filter(({ severity }) => severity === "error").length;
  const warnings = diagnostics.length - errors;
  return [
    `Wrote ${counted(files.length, "file")} to ${folder}${tests > 0 ? `, ${tests} with tests` : ""}.`,
    `${counted(errors, "error")}, ${counted(warnings, "warning")}.`,
    unported.length === 0
      ? "No member is left to port."
      : `${counted(unported.length, "member")} left to port, by cause:`,
    ...listCauses(unported),
    "",
  ].join("\n");
}
