// The decimal numbers of other packages, which are all one kind of value here.
import { compareDecimalTexts, parseDecimal } from "../decimal-parts.js";
import { isFunction, type Members } from "../values.js";

/** What decimal.js, big.js and bignumber.js have in common. The others have only their text. */
export interface Decimal {
  readonly toExponential?: () => string;
  readonly cmp?: (other: Decimal) => number | null;
  readonly comparedTo?: (other: Decimal) => number | null;
  /** The amount of a currency.js value, whose text is rounded to its `increment`. */
  readonly value?: number;
  toString(): string;
}

/** Whether `value` is of decimal.js, big.js, bignumber.js or currency.js, or a Decimal128. */
export function isDecimal(value: Members): boolean {
  if (isFunction(value.toExponential) && isFunction(value.cmp ?? value.comparedTo)) {
    // Where `equals` is more than another name for `eq`, a subclass has an equality of its own.
    return isFunction(value.eq) && (value.equals ?? value.eq) === value.eq;
  }
  return value._bsontype === "Decimal128" || (isFunction(value.distribute) && "intValue" in value);
}

/** The one exact spelling of a decimal: "-1.5e+2", "0e+0", "Infinity" or "NaN". */
export function decimalText(decimal: Decimal): string {
  return decimal.toExponential?.() ?? toExponential((decimal.value ?? decimal).toString());
}

/** By value, with NaN first, as for numbers. */
export function compareDecimals(left: Decimal, right: Decimal): number {
  const method = left.cmp ?? left.comparedTo;
  if (method && method === (right.cmp ?? right.comparedTo)) {
    const order = method.call(left, right);
    if (order !== null && !Number.isNaN(order)) return order;
  }
  return compareDecimalTexts(decimalText(left), decimalText(right));
}

function toExponential(text: string): string {
  const parts = parseDecimal(text);
  if (!parts) return text;
  const digits = parts.digits || "0";
  const power = parts.exponent + digits.length - 1;
  const mantissa = digits.length > 1 ? `${digits[0]}.${digits.slice(1)}` : digits;
  return `${parts.sign < 0 ? "-" : ""}${mantissa}e${power < 0 ? "" : "+"}${power}`;
}
