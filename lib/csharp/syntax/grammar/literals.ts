import { SyntaxFault } from "../../tokens/fault.js";
import type { Expression, Hole, NumberLiteral, NumberType } from "../nodes.js";
import type { Parser } from "../parser.js";

const INTEGER = /^(0x[\da-f_]*[\da-f]|0b[01_]*[01]|\d(?:[\d_]*\d)?)(u?l?|lu)$/i;
const REAL = /^((?:\d[\d_]*)?(?:\.\d[\d_]*)?(?:e[+-]?\d[\d_]*)?)([fdm]?)$/i;

const REAL_TYPES: Readonly<Record<string, NumberType>> = { f: "float", m: "decimal" };

/** An integer has the first of these types that holds it and has all the letters of its suffix. */
const INTEGER_TYPES = [
  { type: "int", letters: "", limit: 2n ** 31n },
  { type: "uint", letters: "u", limit: 2n ** 32n },
  { type: "long", letters: "l", limit: 2n ** 63n },
  { type: "ulong", letters: "ul", limit: 2n ** 64n },
] as const;

export function readNumber(parser: Parser): NumberLiteral {
  const { value: written, start, end } = parser.next();
  const integer = INTEGER.exec(written);
  const match = integer ?? REAL.exec(written);
  if (!match) throw new SyntaxFault(start, "C# has no such number. Check its digits and suffix.");

  const suffix = match[2].toLowerCase();
  const text = asJavaScript(match[1]);
  const digits = text.replaceAll("_", "");
  const value = Number(digits);
  const realType = REAL_TYPES[suffix] ?? "double";
  const type = Number.isFinite(value) && (integer ? integerType(digits, suffix) : realType);
  if (!type) throw new SyntaxFault(start, "This number is too large for its type in C#.");
  return { kind: "number", type, text, value, start, end };
}

/** JavaScript allows a separator only between two digits, and reads a leading zero as octal. */
function asJavaScript(written: string): string {
  const text = written.replace(/_+/g, "_");
  if (/^0[xb]/i.test(text)) return text.replace(/^(..)_/, "$1");
  return text.replace(/_(?!\d)/g, "").replace(/^[0_]+(?=\d)/, "");
}

function integerType(digits: string, suffix: string): NumberType | undefined {
  const value = BigInt(digits);
  return INTEGER_TYPES.find(
    ({ letters, limit }) =>
      value < limit && [...suffix].every((letter) => letters.includes(letter)),
  )?.type;
}

export function readString(parser: Parser): Expression {
  const isUtf8 = parser.touchesNext() && /^u8$/i.test(parser.peek(1).text);
  const { value, start, end } = parser.next();
  if (!isUtf8) return { kind: "string", value, start, end };
  parser.next();
  return parser.unsupported(start, "A `u8` string", "Use a plain string.");
}

export function readInterpolated(parser: Parser): Expression {
  const { start } = parser.next();
  const parts: (string | Hole)[] = [];
  for (;;) {
    const text = parser.next().value;
    if (text) parts.push(text);
    if (parser.accept('"')) return { kind: "interpolated", parts, start, end: parser.end };
    parts.push(readHole(parser));
  }
}

function readHole(parser: Parser): Hole {
  const { start } = parser.next();
  const value = parser.expression();
  const alignment = parser.accept(",") ? parser.expression() : undefined;
  const format = parser.token.kind === "format" ? parser.next().value : undefined;
  parser.expect("}");
  return { kind: "hole", value, alignment, format, start, end: parser.end };
}
