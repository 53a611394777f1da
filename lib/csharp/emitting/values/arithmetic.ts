import type { Located } from "../../diagnostics.js";
import { type Code } from "../../output/code.js";
import { binary, js } from "../../output/template.js";
import { haveSameForm } from "../../types/algebra.js";
import { fitsIn, promoted, widthOf } from "../../types/conversions.js";
import { type Operand, typed } from "../../types/operand.js";
import { INT, is, isInteger, type Type } from "../../types/type.js";
import type { Site } from "../state/site.js";
import {
  checked,
  constantOf,
  convertNumber,
  largestStored,
  magnitudeOf,
  wrapped,
} from "./numbers.js";

/** Two operands that have been promoted to one type. */
interface Operation {
  readonly left: Operand;
  readonly operator: string;
  readonly right: Operand;
  readonly type: Type;
}

const FOLDS: Readonly<Record<string, (a: number, b: number) => number>> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "%": (a, b) => a % b,
  "&": (a, b) => a & b,
  "|": (a, b) => a | b,
  "^": (a, b) => a ^ b,
  "<<": (a, b) => a * 2 ** b,
};

export function fold(left: Operand, operator: string, right: Operand): number | undefined {
  const [a, b] = [constantOf(left), constantOf(right)];
  return a === undefined || b === undefined ? undefined : FOLDS[operator]?.(a, b);
}

export function warnOfPrecision(site: Site, at: Located): void {
  site.warn(
    at,
    "A long is a number here, which is exact only up to 2^53. If this can be larger, use BigInteger.",
  );
}

function division(site: Site, { left, operator, right }: Operation): Code {
  const divisor = constantOf(right);
  // An empty group's `Sum() / Count()` must throw, but `%` is checked only for a program that catches.
  const isSafe =
    divisor === undefined ? operator === "%" && !site.pass.source.catches : divisor !== 0;
  if (operator === "%")
    return isSafe ? js`${left} % ${right}` : js`${site.use("remainder")}(${left}, ${right})`;
  return isSafe ? js`Math.trunc(${left} / ${right})` : js`${site.use("divide")}(${left}, ${right})`;
}

function longBits(site: Site, at: Located, { left, operator, right }: Operation): Code {
  if (operator === "<<") {
    if ((constantOf(right) ?? Infinity) > 52) warnOfPrecision(site, at);
    return left.constant === 1
      ? js`2 ** ${right}`
      : js`${site.use("exact")}(${left} * 2 ** ${right})`;
  }
  if (operator === ">>>") warnOfPrecision(site, at);
  if (operator.startsWith(">")) return js`Math.floor(${left} / 2 ** ${right})`;
  const isSmallMask =
    operator === "&" &&
    [left, right].some((side) => (constantOf(side) ?? -1) >= 0 && magnitudeOf(side) < 2 ** 31);
  if (isSmallMask) return binary(left, operator, right);
  return js`Number(${binary(js`BigInt(${left})`, operator, js`BigInt(${right})`)})`;
}

/** The size that the result is known to reach. What is not known counts as 1 in a sum and 2 in a product. */
function expectedSize({ left, operator, right }: Operation): number {
  const folded = fold(left, operator, right);
  if (folded !== undefined) return Math.abs(folded);
  const [a, b] = [magnitudeOf(left), magnitudeOf(right)];
  if (operator === "*") return (a || 2) * (b || 2);
  return operator === "+" || operator === "-" ? (a || 1) + (b || 1) : 0;
}

/** Whether it may overflow if an operand is one of the large numbers that the program stores. */
function meetsStored(site: Site, { left, operator, right }: Operation): boolean {
  const largest = largestStored(site);
  if (largest === 0) return false;
  const varies = ({ variable }: Operand): boolean =>
    variable !== undefined && !site.isStable(variable);
  const isOpaque = (side: Operand): boolean =>
    side.constant === undefined &&
    side.magnitude === undefined &&
    !/(?:\)|\.length|\.size)$/.test(side.text);
  if (operator !== "*") {
    const isRunningTotal =
      operator === "+" && varies(left) && (varies(right) || right.text.startsWith("Math.imul("));
    return isRunningTotal || (largest > 2 ** 30 && [left, right].some(isOpaque));
  }
  const areAlike =
    left.text === right.text || (left.variable !== undefined && right.variable !== undefined);
  if (areAlike && left.constant === undefined && right.constant === undefined) return true;
  return (
    [left, right].some(isOpaque) &&
    largest * Math.max(magnitudeOf(left), magnitudeOf(right), 2) >= 2 ** 31
  );
}

/** Whether it adds the two last terms of a series, which grows as fast as a product. */
function isRecurrence(site: Site, { left, operator, right }: Operation): boolean {
  const isTerm = ({ variable, text }: Operand): boolean =>
    variable === undefined ? /- [12]\W+$/.test(text) : !site.isStable(variable);
  return operator === "+" && [left, right].every((side) => !side.isWidened && isTerm(side));
}

function longArithmetic(site: Site, at: Located, operation: Operation): Code {
  const { left, operator, right } = operation;
  const code = binary(left, operator, right);
  const isRunaway = operator === "*" && site.around.overflow !== undefined;
  if (
    isRunaway ||
    isRecurrence(site, operation) ||
    expectedSize(operation) > Number.MAX_SAFE_INTEGER
  )
    warnOfPrecision(site, at);
  const constants = [left, right].filter((side) => side.constant !== undefined).length;
  const canLeap =
    operator === "*"
      ? constants < 2
      : operator === "+" && constants === 0 && !left.isWidened && !right.isWidened;
  return canLeap ? js`${site.use("exact")}(${code})` : code;
}

function intArithmetic(site: Site, operation: Operation): Code {
  const { left, operator, right, type } = operation;
  const code = binary(left, operator, right);
  const { overflow } = site.around;
  const folded = fold(left, operator, right);
  if (folded !== undefined && fitsIn(folded, type)) return code;
  if (overflow === "checked") return checked(site, code, type);
  const isLikely =
    overflow === "unchecked" ||
    (overflow === "likely" && operator === "*") ||
    !fitsIn(expectedSize(operation), INT) ||
    meetsStored(site, operation);
  if (!isLikely && is(type, "int")) return code;
  if (operator !== "*") return wrapped(code, type);
  const product = js`Math.imul(${left}, ${right})`;
  return is(type, "int") ? product : wrapped(product, type);
}

function integerCode(site: Site, at: Located, operation: Operation): Code {
  const { left, operator, right, type } = operation;
  if (operator === "/" || operator === "%") return division(site, operation);
  const isLong = widthOf(type).bits === 64;
  if ("+-*".includes(operator))
    return isLong ? longArithmetic(site, at, operation) : intArithmetic(site, operation);
  if (isLong) return longBits(site, at, operation);
  if (is(type, "uint"))
    return operator.startsWith(">")
      ? binary(left, ">>>", right)
      : wrapped(binary(left, operator, right), type);
  return operator === ">>>"
    ? wrapped(binary(left, operator, right), type)
    : binary(left, operator, right);
}

/** A constant `int` takes the type of an unsigned number beside it. */
function typeBeside(value: Operand, other: Operand): Type {
  const isAdaptable = is(value.type, "int") && (constantOf(value) ?? -1) >= 0;
  return isAdaptable && is(other.type, "uint", "ulong") ? other.type : value.type;
}

/** An arithmetic or bit operator on numbers and chars. */
export function arithmetic(
  site: Site,
  at: Located,
  first: Operand,
  operator: string,
  second: Operand,
): Operand {
  const isShift = /^[<>]/.test(operator);
  const type = promoted(typeBeside(first, second), isShift ? INT : typeBeside(second, first));
  const resultType = isShift && is(first.type, "uint") ? first.type : type;
  const promote = (value: Operand, goal: Type): Operand => {
    const { text, precedence, constant, magnitude } = convertNumber(site, at, value, goal);
    const isWidened = !haveSameForm(value.type, goal);
    return {
      text,
      precedence,
      type: goal,
      constant,
      magnitude,
      isWidened,
      variable: value.variable,
    };
  };
  const left = promote(first, resultType);
  const right = promote(second, isShift ? INT : resultType);
  const operation = { left, operator, right, type: resultType };
  const folded = fold(left, operator, right);
  if (is(type, "float")) return typed(js`Math.fround(${binary(left, operator, right)})`, type);
  if (!isInteger(type)) return typed(binary(left, operator, right), type, folded);
  const constant =
    folded !== undefined && fitsIn(folded, resultType) ? Math.trunc(folded) : undefined;
  const magnitude =
    magnitudeOf(left) + magnitudeOf(right) > 0 && operator !== "-"
      ? expectedSize(operation)
      : undefined;
  return typed(integerCode(site, at, operation), resultType, constant, magnitude);
}

export function negation(site: Site, at: Located, operator: string, given: Operand): Operand {
  const type =
    operator === "-" && is(given.type, "uint")
      ? promoted(given.type, INT)
      : promoted(given.type, given.type);
  const value = convertNumber(site, at, given, type);
  const constant = constantOf(value);
  if (operator === "+") return value;
  if (operator === "-") {
    const negated = typed(
      js`-${value}`,
      type,
      constant === undefined ? undefined : -constant,
      value.magnitude,
    );
    // The literal 2147483648 is a uint, but not after a minus.
    return constant === 2 ** 31 ? { ...negated, type: INT } : negated;
  }
  if (is(type, "int"))
    return typed(js`~${value}`, type, constant === undefined ? undefined : ~constant);
  if (is(type, "ulong")) warnOfPrecision(site, at);
  return typed(is(type, "uint") ? js`~${value} >>> 0` : js`-${value} - 1`, type);
}
