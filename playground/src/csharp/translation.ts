// Loaded when C# is first edited or run.
import { translate, type Diagnostic } from "../../../lib/csharp/index.js";

export interface Translation {
  readonly code: string;
  readonly diagnostics: readonly Diagnostic[];
  /** The line of the C# from which a line of `code` came, or a stage that is made on that line. */
  sourceLine(line: number | undefined, stage?: string): number | undefined;
}

/** The clause of query syntax that stands for an operator, where their names differ. */
const CLAUSES: readonly [operator: RegExp, clause: RegExp][] = [
  [/^select$/, /\blet\b/],
  [/^selectMany$/, /(?<=\bfrom\b.*)\bfrom\b/s],
  [/^groupBy$/, /\bgroup\b/],
  [/^groupJoin$/, /\bjoin\b/],
  [/^(order|then)By/, /\borderby\b/],
];

export function translateQuery(source: string, declarations: string): Translation {
  const { code, diagnostics, sourceLines } = translate(source, { declarations });
  const lines = source.split("\n");
  const sourceLine: Translation["sourceLine"] = (line, stage) => {
    const number = (line && sourceLines[line - 1]) || undefined;
    if (!number || !stage) return number;
    // The next line of the translation shows where this one's part of the C# ends.
    const next = sourceLines.slice(line).find((each) => each > number) ?? Infinity;
    return lineOfStage(lines.slice(0, next - 1), number, stage);
  };
  return { code, diagnostics, sourceLine };
}

/** A short query is translated to one line, so its stages are looked for in the C#'s statement. */
function lineOfStage(lines: readonly string[], start: number, stage: string): number {
  if (!/^\w+$/.test(stage)) return start;
  const [statement] = lines
    .slice(start - 1)
    .join("\n")
    .split(";");
  const clause = CLAUSES.find(([operator]) => operator.test(stage))?.[1];
  const places = [new RegExp(`\\b${stage}\\b`, "i"), clause].flatMap(
    (pattern) => pattern?.exec(statement)?.index ?? [],
  );
  if (places.length === 0) return start;
  return start + statement.slice(0, Math.min(...places)).split("\n").length - 1;
}
