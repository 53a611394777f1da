import type { Diagnostic } from "truelinq/csharp";
import type { Input } from "./files.js";

const GUESSED =
  "This file is not UTF-8, so it was read as Windows-1252. If that is wrong, save it as UTF-8.";

const linesOf = (text: string) => text.split(/\r\n|[\n\r\u0085\u2028\u2029]/);

/** The inputs as one source, in which each starts on a new line. */
export function joinInputs(inputs: readonly Input[]): string {
  // A lone `\n` would join a `\r` before it into one line break.
  return inputs.map(({ text }) => text).join("\r\n");
}

/** A line for each diagnostic of the joined source, with its place in its own file. */
export function report(inputs: readonly Input[], diagnostics: readonly Diagnostic[]): string {
  let linesBefore = 0;
  let text = "";
  for (const input of inputs) {
    const lines = linesOf(input.text);
    const own = diagnostics
      .map((diagnostic) => ({ ...diagnostic, line: diagnostic.line - linesBefore }))
      .filter(({ line }) => line >= 1 && line <= lines.length);
    if (input.guessed) own.unshift(warnOfGuess(lines));
    for (const { line, column, severity, message } of own) {
      text += `${input.name}:${line}:${column}: ${severity}: ${message}\n`;
    }
    linesBefore += lines.length;
  }
  return text;
}

/** Points at the first character that depends on the code page. */
function warnOfGuess(lines: string[]): Diagnostic {
  const beyondAscii = /\P{ASCII}/u;
  const index = lines.findIndex((line) => beyondAscii.test(line));
  const column = lines[index].search(beyondAscii) + 1;
  return { severity: "warning", line: index + 1, column, message: GUESSED };
}
