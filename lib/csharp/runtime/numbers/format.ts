import { formatCustom } from "./custom-format.js";
import { exactDigits, readDigits, roundDigits, type Digits } from "./digits.js";
import { scaleOf, type DecimalLike } from "./scales.js";
import { formatStandard, general, plain, readStandardFormat } from "./standard-format.js";

/** A binary floating-point type: the digits that it may show plainly, and in a custom format. */
interface FloatingType {
  readonly plainDigits: number;
  readonly customDigits: number;
  readonly shortest: (magnitude: number) => string;
}

const DOUBLE: FloatingType = { plainDigits: 17, customDigits: 15, shortest: String };
const SINGLE: FloatingType = { plainDigits: 9, customDigits: 7, shortest: shortestSingle };

/**
 * A `double` as .NET writes it under the invariant culture. Null is empty text.
 *
 * @example
 * formatDouble(0.00001); // => "1E-05"
 * formatDouble(1234.5, "N2"); // => "1,234.50"
 */
export function formatDouble(value: number | null | undefined, format?: string | null): string {
  return value == null ? "" : formatFloating(value, format || "G", DOUBLE);
}

/** A `float` as .NET writes it under the invariant culture. Null is empty text. */
export function formatSingle(value: number | null | undefined, format?: string | null): string {
  return value == null ? "" : formatFloating(Math.fround(value), format || "G", SINGLE);
}

/**
 * An integer as .NET writes it under the invariant culture. Null is empty text.
 * `bits` is the width of its type, which a negative number shows in the formats X and B.
 *
 * @example
 * formatInteger(42, "D4"); // => "0042"
 * formatInteger(-1, "X"); // => "FFFFFFFF"
 */
export function formatInteger(
  value: number | bigint | null | undefined,
  format?: string | null,
  bits = 32,
): string {
  if (value == null) return "";
  const integer = BigInt(value);
  const { letter, precision = 0 } = readStandardFormat(format || "D") ?? { letter: "" };
  if (/[xb]/i.test(letter)) {
    const unsigned = integer < 0 ? BigInt.asUintN(bits, integer) : integer;
    const digits = unsigned.toString(/x/i.test(letter) ? 16 : 2).padStart(precision, "0");
    return letter === "X" ? digits.toUpperCase() : digits;
  }
  if (/d/i.test(letter)) return String(integer).replace(/\d+/, (d) => d.padStart(precision, "0"));
  return formatExact(readDigits(String(integer)), format!);
}

/**
 * A `decimal` as .NET writes it under the invariant culture. Null is empty text. Trailing zeros show
 * only if it came from `parseDecimal`, or from `addDecimal` and its kin.
 */
export function formatDecimal(
  value: DecimalLike | null | undefined,
  format?: string | null,
): string {
  if (value == null) return "";
  const read = readDigits(value.toFixed());
  const number = read.digits ? read : { ...read, negative: false };
  return !format || /^[gr]$/i.test(format)
    ? plain(number, scaleOf(value))
    : formatExact(number, format);
}

function formatExact(number: Digits, format: string): string {
  const standard = readStandardFormat(format);
  return standard
    ? formatStandard(number, standard, { ties: "away", signedZero: false })
    : formatCustom(number, format, false);
}

function formatFloating(value: number, format: string, type: FloatingType): string {
  if (!Number.isFinite(value)) return String(value);
  const standard = readStandardFormat(format);
  if (!standard) {
    return formatCustom(roundDigits(exactDigits(value), type.customDigits, "even"), format, true);
  }
  const { letter, precision } = standard;
  if (/r/i.test(letter) || (/g/i.test(letter) && !precision)) {
    const negative = value < 0 || Object.is(value, -0);
    const shortest = { ...readDigits(type.shortest(Math.abs(value))), negative };
    return general(shortest, type.plainDigits, letter);
  }
  return formatStandard(exactDigits(value), standard, { ties: "even", signedZero: true });
}

/** The fewest digits that read back as the same `float`. */
function shortestSingle(magnitude: number): string {
  const exact = exactDigits(magnitude);
  for (let count = 1; ; count++) {
    const text = plain(roundDigits(exact, count, "even"), 0);
    if (Math.fround(Number(text)) === magnitude) return text;
  }
}
