// Control characters carry notes through the emitted text to the layout stage. Literals escape
// them and comments are cleared of them, so no source can forge one.
import { LINE_BREAK } from "../lines.js";
import type { Trivia } from "../syntax/nodes.js";

export const Mark = {
  /** The line of the C# that the text after it comes from. */
  line: "\u0001",
  /** A comment for a line of its own, above the line that the mark falls on. */
  above: "\u0002",
  /** A comment for the end of the line that the mark falls on. */
  beside: "\u0003",
  end: "\u0004",
  /** Encloses a stand-in for code that is not known yet. */
  hole: "\u0005",
} as const;

export const NOTE = new RegExp(
  `[${Mark.line}${Mark.above}${Mark.beside}][^${Mark.end}]*${Mark.end}`,
  "g",
);

export function lineMark(line: number): string {
  return Mark.line + line + Mark.end;
}

export function hole(id: number): string {
  return Mark.hole + id + Mark.hole;
}

/** Documentation in XML becomes plain comment lines. */
function linesOf(comment: string): string[] {
  const lines = comment.split(LINE_BREAK).map((line) => line.replace(/\p{Cc}/gu, " ").trim());
  if (!comment.startsWith("///"))
    return lines.map((line, index) => (index > 0 && line.startsWith("*") ? ` ${line}` : line));
  const text = lines[0]
    .slice(3)
    .replace(/<\/?summary>/g, "")
    .trim();
  return text === "" ? [] : [`// ${text}`];
}

export function commentsAbove(comments: readonly string[] | undefined): string {
  if (!comments) return "";
  return comments
    .flatMap(linesOf)
    .map((line) => Mark.above + line + Mark.end)
    .join("");
}

export function commentsBeside(comments: readonly string[] | undefined): string {
  if (!comments) return "";
  const lines = comments.flatMap(linesOf);
  if (lines.length > 1) return commentsAbove(comments);
  return lines.map((line) => Mark.beside + line + Mark.end).join("");
}

export function withComments(node: Trivia, text: string): string {
  return commentsAbove(node.leadingComments) + text + commentsBeside(node.trailingComments);
}

/** Lines between braces. */
export function braced(lines: readonly string[]): string {
  return lines.length === 0 ? "{}" : `{\n${lines.join("\n")}\n}`;
}
