// The decimal numbers of other packages, which are all one kind of value here.
import { isFunction, type Members } from "../values.js";
import { compareOrdinal } from "./ordinal.js";

/** What decimal.js, big.js and bignumber.js have in common. The others have only their text. */
interface Decimal {
  readonly toExponential?: () => string;
  readonly cmp?: (other: Decimal) => number | null;
  readonly comparedTo?: (other: Decimal) => number | null;
  toString(): string;
}

const ZERO = "0e+0";

/** Whether `value` is of decimal.js, big.js, bignumber.js or currency.js, or a Decimal128. */
export function isDecimal(value: Members): boolean {
  if (isFunction(value.toExponential) && isFunction(value.cmp ?? value.comparedTo)) {
    // Where `equals` is more than another name for `eq`, a subclass has an equality of its own.
    return isFunction(value.eq) && (value.equals ?? value.eq) === value.eq;
  }
  return value._bsontype === "Decimal128" || (isFunction(value.distribute) && "intValue" in value);
}

/** The one exact spelling of a decimal: "-1.5e+2", "0e+0", "Infinity" or "NaN". */
export function decimalText(value: Decimal): string {
  return value.toExponential?.() ?? toExponential(value.toString());
}

/** By value, with NaN first, as for numbers. */
export function compareDecimals(left: Decimal, right: Decimal): number {
  const method = left.cmp ?? left.comparedTo;
  if (method && method === (right.cmp ?? right.comparedTo)) {
    const order = method.call(left, right);
    if (order !== null && !Number.isNaN(order)) return order;
  }
  return compareTexts(decimalText(left), decimalText(right));
}

function toExponential(text: string): string {
  const parts = /^(-?)(\d+)\.?(\d*)(?:E(.+))?$/i.exec(text);
  if (!parts) return text;
  const [, sign, whole, fraction, power = "0"] = parts;
  const digits = (whole + fraction).replace(/^0+/, "");
  if (digits === "") return ZERO;
  const exponent = Number(power) + digits.length - fraction.length - 1;
  const mantissa = `${digits[0]}.${digits.slice(1)}`.replace(/\.?0*$/, "");
  return `${sign}${mantissa}e${exponent < 0 ? "" : "+"}${exponent}`;
}

function compareTexts(left: string, right: string): number {
  if (left === right) return 0;
  const sign = signOf(left);
  if (sign !== signOf(right)) return sign - signOf(right);
  const [leftMantissa, leftExponent = Infinity] = left.split("e");
  const [rightMantissa, rightExponent = Infinity] = right.split("e");
  const byExponent = Math.sign(Number(leftExponent) - Number(rightExponent));
  return sign * (byExponent || compareOrdinal(leftMantissa, rightMantissa));
}

/** NaN counts as a sign of its own, below the negative. */
function signOf(text: string): number {
  if (text === "NaN") return -2;
  if (text === ZERO) return 0;
  return text.startsWith("-") ? -1 : 1;
}
