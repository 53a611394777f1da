/** A number in base ten: 0.`digits` × 10^`scale`. Zero has no digits, and none ends in 0. */
export interface Digits {
  readonly negative: boolean;
  readonly digits: string;
  readonly scale: number;
}

/** Which way a half goes when digits are dropped. */
export type Ties = "away" | "even";

/** Reads a number as JavaScript or decimal.js writes it, with or without an exponent. */
export function readDigits(text: string): Digits {
  const [mantissa, exponent = "0"] = text.replace("-", (sign, at) => (at ? sign : "")).split("e");
  const [whole, fraction = ""] = mantissa.split(".");
  const significant = (whole + fraction).replace(/^0+/, "");
  const scale = significant.length - fraction.length + Number(exponent);
  return trimmed(text.startsWith("-"), significant, scale);
}

/** Every digit of a finite double, which is a binary fraction and so has an end in base ten too. */
export function exactDigits(value: number): Digits {
  let whole = Math.abs(value);
  let halvings = 0;
  for (; !Number.isInteger(whole); halvings++) whole *= 2;
  const digits = (BigInt(whole) * 5n ** BigInt(halvings)).toString();
  return trimmed(value < 0 || Object.is(value, -0), digits, digits.length - halvings);
}

/** Keeps the first `count` digits. */
export function roundDigits(number: Digits, count: number, ties: Ties): Digits {
  const { negative, digits, scale } = number;
  if (count >= digits.length) return number;
  if (count < 0) return trimmed(negative, "", 0);
  const kept = digits.slice(0, count);
  const dropped = digits.slice(count);
  const staysEven = ties === "even" && dropped === "5" && Number(kept.at(-1) ?? 0) % 2 === 0;
  if (dropped < "5" || staysEven) return trimmed(negative, kept, scale);
  const raised = (BigInt(kept) + 1n).toString();
  return trimmed(negative, raised, scale + raised.length - kept.length);
}

/** The number times 10^`places`. */
export function shift(number: Digits, places: number): Digits {
  return number.digits ? { ...number, scale: number.scale + places } : number;
}

/** The digits before the point, which are none for a number below 1. */
export function wholePart({ digits, scale }: Digits): string {
  return scale > 0 ? digits.slice(0, scale).padEnd(scale, "0") : "";
}

/** The digits after the point. */
export function fractionPart({ digits, scale }: Digits): string {
  return scale < 0 ? "0".repeat(-scale) + digits : digits.slice(scale);
}

function trimmed(negative: boolean, digits: string, scale: number): Digits {
  let end = digits.length;
  while (digits[end - 1] === "0") end--;
  return { negative, digits: digits.slice(0, end), scale: end ? scale : 0 };
}
