import { type Code, Precedence } from "./code.js";

const OPERATORS: readonly (readonly [string, number])[] = [
  ["= += -= *= /= %= ??= ||= &&= |= &= ^= <<= >>= >>>= =>", Precedence.assignment],
  ["? :", Precedence.conditional],
  ["??", Precedence.coalesce],
  ["||", Precedence.or],
  ["&&", Precedence.and],
  ["|", Precedence.bitOr],
  ["^", Precedence.bitXor],
  ["&", Precedence.bitAnd],
  ["== != === !==", Precedence.equality],
  ["< > <= >= as in instanceof satisfies", Precedence.relational],
  ["<< >> >>>", Precedence.shift],
  ["+ -", Precedence.additive],
  ["* / %", Precedence.multiplicative],
  ["**", Precedence.exponent],
];

const PRECEDENCES = new Map(
  OPERATORS.flatMap(([symbols, level]) => symbols.split(" ").map((s) => [s, level] as const)),
);
const HOLE = "\0";
const PREFIX = /(?:[!~+-]|\b(?:typeof|await|void) )$/;

/** The operators beside a hole. */
interface Slot {
  readonly before: string;
  readonly after: string;
  readonly minimum: number;
}

interface Shape {
  readonly precedence: number;
  readonly slots: readonly Slot[];
}

function slotBetween(left: string, right: string): Slot {
  const before = / (\S+) $/.exec(left)?.[1] ?? "";
  const after = /^ (\S+) /.exec(right)?.[1] ?? "";
  if (/^(?:[.[(!]|\?\.)/.test(right)) return { before, after, minimum: Precedence.primary };
  if (PREFIX.test(left)) return { before, after, minimum: Precedence.unary };
  const leftLevel = PRECEDENCES.get(before) ?? 0;
  const rightLevel = PRECEDENCES.get(after) ?? 0;
  const isAssociative = ["&&", "||", "??"].includes(before);
  const minimum = Math.max(
    leftLevel > Precedence.conditional ? leftLevel + (isAssociative ? 0 : 1) : 0,
    after === "?" ? Precedence.coalesce : 0,
    after === "**" ? Precedence.primary : 0,
    rightLevel > Precedence.conditional ? rightLevel : 0,
    Precedence.assignment,
  );
  return { before, after, minimum };
}

/** The precedence of the loosest operator that is outside all brackets and quotes. */
function loosest(text: string): number {
  let outer = text.replace(/"(?:[^"\\]|\\.)*"|`[^`]*`|(?<![\w)\0])\/(?! )(?:[^/\\]|\\.)+\//g, "_");
  for (let previous = ""; previous !== outer;) {
    previous = outer;
    outer = outer.replace(/\([^()[\]{}]*\)|\[[^()[\]{}]*\]|\{[^()[\]{}]*\}|(?<=\w)<[^<>]*>/g, "_");
  }
  if (outer.includes(",")) return Precedence.comma;
  const isPrefixed = /^(?:[!~+-]|(?:typeof|await|void) )/.test(outer);
  const levels = outer.split(" ").map((word) => PRECEDENCES.get(word) ?? Precedence.primary);
  return Math.min(isPrefixed ? Precedence.unary : Precedence.primary, ...levels);
}

const shapes = new WeakMap<readonly string[], Shape>();

function shapeOf(pieces: readonly string[]): Shape {
  let shape = shapes.get(pieces);
  if (!shape) {
    const slots = pieces.slice(1).map((piece, index) => slotBetween(pieces[index], piece));
    shape = { precedence: loosest(pieces.join(HOLE)), slots };
    shapes.set(pieces, shape);
  }
  return shape;
}

function needsParentheses(code: Code, slot: Slot, left: string, right: string): boolean {
  if (code.precedence < slot.minimum) return true;
  const isLogical = code.precedence === Precedence.or || code.precedence === Precedence.and;
  return (
    (isLogical && [slot.before, slot.after].includes("??")) ||
    (code.precedence === Precedence.and && [slot.before, slot.after].includes("||")) ||
    (slot.before === "=>" && code.text.startsWith("{ ")) ||
    (right.startsWith(".") && /^[\d_]+$/.test(code.text)) ||
    (/[+-]$/.test(left) && code.text.startsWith(left.slice(-1))) ||
    // After `x as T`, a `<` would open type arguments, and `|` or `&` would go on with the type.
    (code.precedence === Precedence.relational &&
      /^(?:[<|&]|\?\?)$/.test(slot.after) &&
      code.text.includes(" as "))
  );
}

/**
 * Builds an expression, and works out its precedence and the parentheses that each hole needs:
 * js`${a} * ${b}.length`. A hole that is a string is pasted as it is, so it suits names and types.
 * Binary operators must have a space on each side.
 */
export function js(pieces: readonly string[], ...holes: readonly (Code | string)[]): Code {
  if (holes.length === 1 && pieces[0] === "" && pieces[1] === "" && typeof holes[0] !== "string") {
    return { text: holes[0].text, precedence: holes[0].precedence };
  }
  const { precedence, slots } = shapeOf(pieces);
  let text = pieces[0];
  holes.forEach((hole, index) => {
    const right = pieces[index + 1];
    if (typeof hole === "string") text += hole;
    else if (needsParentheses(hole, slots[index], pieces[index], right)) text += `(${hole.text})`;
    else text += hole.text;
    text += right;
  });
  return { text, precedence };
}

const binaryPieces = new Map([...PRECEDENCES.keys()].map((s) => [s, ["", ` ${s} `, ""]]));

export function binary(left: Code, operator: string, right: Code): Code {
  return js(binaryPieces.get(operator) ?? ["", ` ${operator} `, ""], left, right);
}
