import { SyntaxFault } from "./fault.js";
import type { Scanner } from "./scanner.js";

const NUMERIC_ESCAPE = /\\(?:x[\da-fA-F]{1,4}|u[\da-fA-F]{4}|U00(?:0[\da-fA-F]|10)[\da-fA-F]{4})/y;

const SIMPLE_ESCAPES = new Map(
  Object.entries({
    "'": "'",
    '"': '"',
    "\\": "\\",
    0: "\0",
    a: "\x07",
    b: "\b",
    e: "\x1b",
    f: "\f",
    n: "\n",
    r: "\r",
    t: "\t",
    v: "\v",
  }),
);

/** Moves past the escape at the scanner's backslash, and gives the text that it stands for. */
export function takeEscape(scanner: Scanner): string {
  const numeric = scanner.take(NUMERIC_ESCAPE);
  if (numeric) return String.fromCodePoint(parseInt(numeric.slice(2), 16));

  const simple = SIMPLE_ESCAPES.get(scanner.source.charAt(scanner.position + 1));
  if (simple === undefined) {
    throw new SyntaxFault(scanner.position, "C# has no such escape. Write `\\\\` for a backslash.");
  }
  scanner.position += 2;
  return simple;
}
