import { ArgumentError, ArgumentNullError } from "../../../errors.js";
import { FormatError, OverflowError } from "../errors.js";
import { round } from "./math.js";
import { scaledDecimal, type DecimalLike } from "./scales.js";

/** C#'s integer types. */
export type IntegerType = "sbyte" | "byte" | "short" | "ushort" | "int" | "uint" | "long" | "ulong";

type NullableText = string | null | undefined;

const INTEGER_TYPES: Record<IntegerType, readonly [bits: number, signed: boolean, name: string]> = {
  sbyte: [8, true, "a signed byte"],
  byte: [8, false, "an unsigned byte"],
  short: [16, true, "an Int16"],
  ushort: [16, false, "a UInt16"],
  int: [32, true, "an Int32"],
  uint: [32, false, "a UInt32"],
  long: [64, true, "an Int64"],
  ulong: [64, false, "a UInt64"],
};

const INTEGER = /^[\t-\r ]*([+-]?\d+)[\t-\r ]*$/;
const DOUBLE = /^[\t-\r ]*([+-]?(?:\d[\d,]*(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?)[\t-\r ]*$/i;
const NOT_FINITE = /^\s*([+-]?)(?:(infinity)|nan)\s*$/i;
const DECIMAL = /^[\t-\r ]*([+-]?)(\d[\d,]*(?:\.\d*)?|\.\d+)[\t-\r ]*(?:([+-])[\t-\r ]*)?$/;

/**
 * `int.Parse` and its kin. Unlike `parseInt`, it throws for text that is not wholly an integer.
 *
 * @example
 * parseInteger(" -12 "); // => -12
 * parseInteger("12px"); // throws FormatError
 */
export function parseInteger(text: NullableText, type: IntegerType = "int"): number {
  return exactNumber(parseBigInteger(text, type));
}

/** `int.TryParse` and its kin: the number, or `undefined`. */
export function tryParseInteger(text: NullableText, type: IntegerType = "int"): number | undefined {
  const integer = tryParseBigInteger(text, type);
  return integer === undefined ? undefined : exactNumber(integer);
}

/** `BigInteger.Parse`, or with a type, `long.Parse` and its kin with every digit kept. */
export function parseBigInteger(text: NullableText, type?: IntegerType): bigint {
  const integer = tryParseBigInteger(text) ?? failToParse(text);
  if (type && !fits(integer, type)) throw overflow(type);
  return integer;
}

/** As `parseBigInteger`, but gives `undefined` where that throws. */
export function tryParseBigInteger(text: NullableText, type?: IntegerType): bigint | undefined {
  const digits = INTEGER.exec(text ?? "")?.[1];
  if (digits === undefined) return undefined;
  const integer = BigInt(digits);
  return !type || fits(integer, type) ? integer : undefined;
}

/** `double.Parse`, under the invariant culture. */
export function parseDouble(text: NullableText): number {
  return tryParseDouble(text) ?? failToParse(text);
}

/** `double.TryParse`, under the invariant culture: the number, or `undefined`. */
export function tryParseDouble(text: NullableText): number | undefined {
  const finite = DOUBLE.exec(text ?? "");
  if (finite) return Number(finite[1].replaceAll(",", ""));
  const other = NOT_FINITE.exec(text ?? "");
  if (!other) return undefined;
  return other[2] ? Number(`${other[1]}Infinity`) : NaN;
}

/** `decimal.Parse`, under the invariant culture. It takes decimal.js's class, so as not to import it. */
export function parseDecimal<D extends DecimalLike>(
  text: NullableText,
  Decimal: new (digits: string) => D,
): D {
  return tryParseDecimal(text, Decimal) ?? failToParse(text);
}

/** `decimal.TryParse`, under the invariant culture: the number, or `undefined`. */
export function tryParseDecimal<D extends DecimalLike>(
  text: NullableText,
  Decimal: new (digits: string) => D,
): D | undefined {
  const [, leadingSign, digits, trailingSign = ""] = DECIMAL.exec(text ?? "") ?? [];
  if (!digits || (leadingSign && trailingSign)) return undefined;
  const [, fraction = ""] = digits.split(".");
  return scaledDecimal(
    Decimal,
    leadingSign + trailingSign + digits.replaceAll(",", ""),
    fraction.length,
  );
}

/** `bool.Parse`. */
export function parseBoolean(text: NullableText): boolean {
  if (text == null) throw new ArgumentNullError("value");
  const value = tryParseBoolean(text);
  if (value !== undefined) return value;
  throw new FormatError(`String '${text}' was not recognized as a valid Boolean.`);
}

/** `char.Parse`. */
export function parseChar(text: string): string {
  if (text.length !== 1) throw new FormatError("String must be exactly one character long.");
  return text;
}

/** `bool.TryParse`: the value, or `undefined`. */
export function tryParseBoolean(text: NullableText): boolean | undefined {
  const word = text?.trim().toLowerCase();
  return word === "true" ? true : word === "false" ? false : undefined;
}

/** `Convert.ToInt32(text, radix)` and its kin. Outside base ten, the top bit is the sign. */
export function parseRadix(text: NullableText, radix: number, type: IntegerType = "int"): number {
  return exactNumber(parseBigRadix(text, radix, type));
}

/** As `parseRadix`, for a 64-bit type that is held as a bigint. */
export function parseBigRadix(text: NullableText, radix: number, type: IntegerType): bigint {
  if (![2, 8, 10, 16].includes(radix)) throw new ArgumentError("Invalid Base.");
  if (text == null) return 0n;
  if (radix === 10) return parseBigInteger(text, type);
  const digits = text.replace(radix === 16 ? /^\+?(0x)?/i : /^\+/, "");
  const end = [...digits].findIndex((digit) => Number.isNaN(parseInt(digit, radix)));
  if (end === 0 || !digits) throw new FormatError("Could not find any recognizable digits.");
  if (end > 0) {
    throw new FormatError("Additional non-parsable characters are at the end of the string.");
  }
  const [bits, signed] = INTEGER_TYPES[type];
  const integer = BigInt((radix === 2 ? "0b" : radix === 8 ? "0o" : "0x") + digits);
  if (integer >> BigInt(bits)) throw overflow(type);
  return signed ? BigInt.asIntN(bits, integer) : integer;
}

/** `Convert.ToInt32` and its kin: text is parsed, a half rounds to even, and null is 0. */
export function toInteger(value: unknown, type: IntegerType = "int"): number {
  if (typeof value === "string") return parseInteger(value, type);
  const whole = round(Number(value ?? 0));
  if (!Number.isFinite(whole) || !fits(BigInt(whole), type)) throw overflow(type);
  return whole + 0;
}

/** Gives back `sum`, or throws as LINQ's `Sum` does if it is too large for an `int`. */
export function checkSum(sum: number): number {
  if (sum !== (sum | 0)) throw new OverflowError();
  return sum;
}

/** A `long` is held as a number, so one that would lose digits is refused. */
function exactNumber(integer: bigint): number {
  if (BigInt(Number(integer)) === integer) return Number(integer);
  throw new RangeError(`${integer} has more digits than a number holds. Translate with --exact.`);
}

function fits(integer: bigint, type: IntegerType): boolean {
  const [bits, signed] = INTEGER_TYPES[type];
  return integer === (signed ? BigInt.asIntN(bits, integer) : BigInt.asUintN(bits, integer));
}

function overflow(type: IntegerType): OverflowError {
  return new OverflowError(
    `Value was either too large or too small for ${INTEGER_TYPES[type][2]}.`,
  );
}

/** What `Parse` does with a text that is no number. */
export function failToParse(text: NullableText): never {
  if (text == null) throw new ArgumentNullError("s");
  throw new FormatError(`The input string '${text}' was not in a correct format.`);
}
