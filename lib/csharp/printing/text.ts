// Literals and comments, written so that no text of the user's can end them early.
import { LINE_BREAK } from "../lines.js";
import type { Literal, Notes } from "../tree/nodes.js";
import { comment, type Piece, row, source } from "./layout.js";

const INVISIBLE = /[\u007f-\u00a0\u00ad\u200b-\u200f\u2028-\u202e\u2066-\u2069\ufeff\uffff]/g;

export function quoted(value: string): string {
  const escape = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(value).replace(INVISIBLE, escape);
}

/** The text between the holes of a template literal. */
export function templateText(value: string): string {
  return quoted(value)
    .slice(1, -1)
    .replace(/\\.|`|\$\{/g, (match) => {
      if (match === '\\"') return '"';
      return match.startsWith("\\") ? match : `\\${match}`;
    });
}

export function literalText({ value, spelling }: Literal): string {
  if (typeof value === "string") return quoted(value);
  const text = spelling ?? (Object.is(value, -0) ? "-0" : String(value));
  return typeof value === "bigint" ? `${text}n` : text;
}

export function isIdentifier(key: string): boolean {
  return /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(key);
}

export function keyText(key: string): string {
  return isIdentifier(key) ? key : quoted(key);
}

function linesOf(text: string): string[] {
  const lines = text.split(LINE_BREAK).map((line) => line.replace(/\p{Cc}/gu, " ").trimEnd());
  if (text.startsWith("//")) return lines.map((line, index) => (index > 0 ? `// ${line}` : line));
  return lines.map((line) => (line.trim().startsWith("*") ? ` ${line.trim()}` : line.trim()));
}

function documentationOf(given: readonly string[]): string[] {
  const lines = given.map((line) =>
    line.replace(/[\p{Cc}\u2028\u2029]/gu, " ").replaceAll("*/", "*\\/"),
  );
  if (lines.length <= 1) return lines.map((line) => `/** ${line} */`);
  return ["/**", ...lines.map((line) => ` * ${line}`.trimEnd()), " */"];
}

export function withNotes(piece: Piece, notes: Notes | undefined): Piece {
  if (!notes) return piece;
  const { line, above = [], beside = [], documentation = [] } = notes;
  if (above.length + beside.length + documentation.length === 0)
    return line ? row([source(line), piece]) : piece;
  const after = beside.flatMap(linesOf);
  const before = [
    ...above.flatMap(linesOf),
    ...(after.length > 1 ? after.splice(0) : []),
    ...documentationOf(documentation),
  ];
  return row([
    line ? source(line) : "",
    ...before.map((text) => comment("above", text)),
    piece,
    ...after.map((text) => comment("beside", text)),
  ]);
}
