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
  [/^select$/, /\blet\b/g],
  [/^selectMany$/, /\bfrom\b(?<=\bfrom\b[^;]*from)/g],
  [/^groupBy$/, /\bgroup\b/g],
  [/^groupJoin$/, /\bjoin\b/g],
  [/^(order|then)By/, /\borderby\b/g],
];

export function translateQuery(source: string, declarations: string): Translation {
  const { code, diagnostics, sourceLines } = translate(source, { declarations, isComplete: true });
  const found = new Map<string, number>();
  const sourceLine: Translation["sourceLine"] = (line, stage) => {
    const start = (line && sourceLines[line - 1]) || undefined;
    if (!start || !stage || !/^\w+$/.test(stage)) return start;
    const key = `${start} ${stage}`;
    if (!found.has(key)) found.set(key, lineOfStage(source, start, stage));
    return found.get(key);
  };
  return { code, diagnostics: diagnostics.map(withoutCommandAdvice), sourceLine };
}

/** The command's flags are of no use here. */
function withoutCommandAdvice(diagnostic: Diagnostic): Diagnostic {
  return { ...diagnostic, message: diagnostic.message.replace(/ If (?:(?!\. ).)*--map\./, "") };
}

/** A line of the translation may stand for several, so a stage is looked for from the first on. */
function lineOfStage(source: string, start: number, stage: string): number {
  const offset = source.split("\n", start - 1).reduce((sum, { length }) => sum + length + 1, 0);
  const text = source.slice(0, `${source};`.indexOf(";", offset));
  const clauses = CLAUSES.filter(([operator]) => operator.test(stage)).map(([, clause]) => clause);
  const places = [new RegExp(`\\b${stage}\\b`, "gi"), ...clauses]
    .flatMap((pattern) => Array.from(text.matchAll(pattern), ({ index }) => index))
    .filter((index) => index >= offset);
  return places.length > 0 ? text.slice(0, Math.min(...places)).split("\n").length : start;
}
