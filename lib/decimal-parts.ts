// The one parser of decimal text, and the order of what it reads.

/** A decimal number, which is `sign` × `digits` × 10 ^ `exponent`. Equal numbers have equal parts. */
export interface DecimalParts {
  readonly sign: -1 | 0 | 1;
  /** With no zero at either end, so zero has none. */
  readonly digits: string;
  readonly exponent: number;
  /** How many digits the text stands for, its exponent's zeros included. */
  readonly size: number;
}

const DECIMAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i;

/** `undefined` unless `text` is a finite number, such as "-12.50" or "1e-3". */
export function parseDecimal(text: string): DecimalParts | undefined {
  const match = DECIMAL.exec(text);
  if (!match) return undefined;
  const [, sign, whole, fraction = "", power = "0"] = match;
  const written = whole + fraction;
  const size = written.length + Math.abs(Number(power));
  let start = 0;
  let end = written.length;
  while (written[start] === "0") start++;
  if (start === end) return { sign: 0, digits: "", exponent: 0, size };
  while (written[end - 1] === "0") end--;
  const exponent = Number(power) + whole.length - end;
  return { sign: sign === "-" ? -1 : 1, digits: written.slice(start, end), exponent, size };
}

/** The order of two decimal texts, either of which may be "NaN", which is first, or infinite. */
export function compareDecimalTexts(leftText: string, rightText: string): number {
  const left = parseDecimal(leftText);
  const right = parseDecimal(rightText);
  const bySign = (left?.sign ?? rankOf(leftText)) - (right?.sign ?? rankOf(rightText));
  if (bySign !== 0 || !left || !right) return Math.sign(bySign);
  const byLength = left.digits.length + left.exponent - (right.digits.length + right.exponent);
  if (byLength !== 0) return left.sign * Math.sign(byLength);
  if (left.digits === right.digits) return 0;
  return left.digits < right.digits ? -left.sign : left.sign;
}

/** Where a value that is not finite stands beside the signs -1, 0 and 1. */
function rankOf(text: string): number {
  return text === "NaN" ? -3 : 2 * Math.sign(Number(text));
}
