// Folds constant expressions, as the C# compiler does.
import type { Constant, Type } from "../../bound/symbols.js";
import { is, isInteger, widthOf } from "../../bound/types.js";

function isIntegral(type: Type): boolean {
  return isInteger(type) || is(type, "char");
}

/** An integer as a value of an integer type or `char`, wrapped into its range. */
function narrowed(value: bigint, type: Type): Constant {
  const { bits, isSigned } = widthOf(type);
  const wrapped = isSigned ? BigInt.asIntN(bits, value) : BigInt.asUintN(bits, value);
  if (is(type, "char")) return String.fromCharCode(Number(wrapped));
  return bits === 64 ? wrapped : Number(wrapped);
}

export function fitsIn(value: number | bigint, type: Type): boolean {
  const { bits, isSigned } = widthOf(type);
  return isSigned
    ? value >= -(2 ** (bits - 1)) && value < 2 ** (bits - 1)
    : value >= 0 && value < 2 ** bits;
}

/** `MinValue` or `MaxValue` of an integer type or `char`. */
export function limitOf(type: Type, name: string): Constant | undefined {
  if (!isIntegral(type) || (name !== "MinValue" && name !== "MaxValue")) return undefined;
  const { bits, isSigned } = widthOf(type);
  const least = isSigned ? -(1n << BigInt(bits - 1)) : 0n;
  return narrowed(name === "MinValue" ? least : least - 1n, type);
}

/** A number or a `char` as another. An enum is given as its underlying type. */
export function foldConversion(
  constant: Constant | undefined,
  from: Type,
  to: Type,
): Constant | undefined {
  if (constant === undefined || constant === null) return undefined;
  // Of a decimal, only what a number holds in full.
  const isShort = is(from, "decimal") && String(constant).length <= 15;
  const value = is(from, "char")
    ? (constant as string).charCodeAt(0)
    : isShort
      ? Number(constant)
      : constant;
  if (typeof value !== "number" && typeof value !== "bigint") return undefined;
  if (is(to, "double")) return Number(value);
  if (is(to, "float")) return Math.fround(Number(value));
  if (is(to, "decimal")) return isIntegral(from) ? String(value) : undefined;
  if (!isIntegral(to)) return undefined;
  if (isIntegral(from)) return narrowed(BigInt(value), to);
  const whole = Math.trunc(Number(value));
  return fitsIn(whole, to) ? narrowed(BigInt(whole), to) : undefined;
}

export function foldUnary(
  operator: string,
  value: Constant | undefined,
  type: Type,
): Constant | undefined {
  if (value === undefined || value === null) return undefined;
  if (typeof value === "boolean") return !value;
  if (operator === "+") return value;
  if (typeof value === "string") return value.startsWith("-") ? value.slice(1) : `-${value}`;
  if (!isInteger(type)) return -value;
  return narrowed(operator === "-" ? -BigInt(value) : ~BigInt(value), type);
}

function compare(operator: string, a: Constant, b: Constant): boolean | undefined {
  switch (operator) {
    case "==":
      return a === b;
    case "!=":
      return a !== b;
    case "<":
      return a! < b!;
    case "<=":
      return a! <= b!;
    case ">":
      return a! > b!;
    case ">=":
      return a! >= b!;
    default:
      return undefined;
  }
}

export const ON_INTEGERS: Readonly<Record<string, (a: bigint, b: bigint, bits: number) => bigint>> =
  {
    "+": (a, b) => a + b,
    "-": (a, b) => a - b,
    "*": (a, b) => a * b,
    "/": (a, b) => a / b,
    "%": (a, b) => a % b,
    "&": (a, b) => a & b,
    "|": (a, b) => a | b,
    "^": (a, b) => a ^ b,
    "<<": (a, b, bits) => a << (b & BigInt(bits - 1)),
    ">>": (a, b, bits) => a >> (b & BigInt(bits - 1)),
    ">>>": (a, b, bits) => BigInt.asUintN(bits, a) >> (b & BigInt(bits - 1)),
  };

const ON_REALS: Readonly<Record<string, (a: number, b: number) => number>> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "%": (a, b) => a % b,
};

/** `type` is that of the left operand. Arithmetic on decimals is left to run time. */
export function foldBinary(
  operator: string,
  a: Constant | undefined,
  b: Constant | undefined,
  type: Type,
): Constant | undefined {
  if (a === undefined || b === undefined || is(type, "decimal")) return undefined;
  const comparison = compare(operator, a, b);
  if (comparison !== undefined || a === null || b === null) return comparison;
  if (typeof a === "boolean")
    return operator === "^" ? a !== b : operator.startsWith("&") ? a && b : a || b;
  if (typeof a === "string" || typeof b === "string") return undefined;
  if (!isInteger(type)) return foldConversion(ON_REALS[operator](Number(a), Number(b)), type, type);
  if (Number(b) === 0 && (operator === "/" || operator === "%")) return undefined;
  return narrowed(ON_INTEGERS[operator](BigInt(a), BigInt(b), widthOf(type).bits), type);
}
