import { Mark } from "./marks.js";

/** How tightly a TypeScript expression binds. */
export const Precedence = {
  comma: 1,
  /** Also arrow functions and `yield`. */
  assignment: 2,
  conditional: 3,
  coalesce: 4,
  or: 5,
  and: 6,
  bitOr: 7,
  bitXor: 8,
  bitAnd: 9,
  equality: 10,
  /** Also `as`, `in` and `instanceof`. */
  relational: 11,
  shift: 12,
  additive: 13,
  multiplicative: 14,
  exponent: 15,
  unary: 16,
  /** Names, literals, calls and member accesses. */
  primary: 17,
} as const;

/**
 * A TypeScript expression. Its text has single spaces around binary operators and after commas, and
 * line breaks only between statements: the layout stage breaks and indents it.
 */
export interface Code {
  readonly text: string;
  readonly precedence: number;
}

/** A name, a literal or other text that never needs parentheses. */
export function atom(text: string): Code {
  return { text, precedence: Precedence.primary };
}

/** The text of `code`, in parentheses if it binds less tightly than `precedence`. */
export function operand(code: Code, precedence: number): string {
  return code.precedence < precedence ? `(${code.text})` : code.text;
}

/** Arguments or elements, with commas between them. */
export function list(codes: readonly Code[]): Code {
  return atom(codes.map((code) => operand(code, Precedence.assignment)).join(", "));
}

const INVISIBLE = /[\u007f-\u00a0\u00ad\u200b-\u200f\u2028-\u202e\u2066-\u2069\ufeff]/g;

export function stringLiteral(value: string): Code {
  const escape = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return atom(JSON.stringify(value).replace(INVISIBLE, escape));
}

export function numberLiteral(value: number): Code {
  const text = Object.is(value, -0) ? "-0" : String(value);
  return { text, precedence: text.startsWith("-") ? Precedence.unary : Precedence.primary };
}

/** A template literal, in which a string is literal text. With no holes it is a plain string. */
export function templateLiteral(parts: readonly (string | Code)[]): Code {
  if (parts.every((part) => typeof part === "string")) return stringLiteral(parts.join(""));
  let text = "";
  let literal = "";
  const escaped = (): string =>
    stringLiteral(literal)
      .text.slice(1, -1)
      .replace(/\\.|`|\$\{/g, (match) => {
        if (match === '\\"') return '"';
        return match.startsWith("\\") ? match : `\\${match}`;
      });
  for (const part of parts) {
    if (typeof part === "string") {
      literal += part;
    } else {
      // A template in a hole is spliced in, unless a `$` and a `{` could meet at the seam.
      const isSpliced = /^`(?!\{)[^`]*[^`$]`$/.test(part.text);
      text += escaped() + (isSpliced ? part.text.slice(1, -1) : `\${${part.text}}`);
      literal = "";
    }
  }
  return atom(`\`${text}${escaped()}\``);
}

/** Whether evaluating it twice costs nothing and changes nothing: `x`, `a.b[0]`, `3`, `"a"`. */
export function isSimple(code: Code): boolean {
  const hasNote = code.text.includes(Mark.end);
  return (
    !hasNote &&
    /^(?:-?[\p{L}\p{N}_$.!\p{Cc}]+(?:\[[\w$]+\][\w$.!]*)*|"(?:[^"\\]|\\.)*")$/u.test(code.text)
  );
}
