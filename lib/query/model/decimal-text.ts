// Exact numbers as text. Each has one plain spelling: no exponent, and no zero that says nothing.
import { parseDecimal } from "../../decimal-parts.js";
import { LIMITS } from "./limits.js";

/** The plain spelling of `text`, unless it is no decimal number or has too many digits. */
export function plainDecimal(text: string): string | undefined {
  const parts = parseDecimal(text);
  if (!parts || parts.size > LIMITS["digits in a decimal"]) return undefined;
  const { digits, exponent } = parts;
  const sign = parts.sign < 0 ? "-" : "";
  if (exponent >= 0) return sign + (digits || "0") + "0".repeat(exponent);
  const padded = digits.padStart(1 - exponent, "0");
  return `${sign}${padded.slice(0, exponent)}.${padded.slice(exponent)}`;
}

/** The number that is written as the plain decimal `text`, if there is one. */
export function exactNumber(text: string): number | undefined {
  const number = Number(text);
  const written = String(number);
  return written === text || plainDecimal(written) === text ? number : undefined;
}

/** The same, but none past 2⁵³, where a number is not the integer that it is written as. */
export function safeNumber(text: string): number | undefined {
  const number = exactNumber(text);
  return number !== undefined && Math.abs(number) <= Number.MAX_SAFE_INTEGER ? number : undefined;
}

export function isWhole(text: string): boolean {
  return !text.includes(".");
}

export { compareDecimalTexts as compareDecimals } from "../../decimal-parts.js";

/** `import` and `require` may each load a copy of the class. */
export const EXACT_DECIMAL = Symbol.for("truelinq.decimal");

/** A decimal with more digits than a number keeps. A query takes it as it takes any decimal. */
export class ExactDecimal {
  constructor(readonly text: string) {
    Object.freeze(this);
  }

  /** @internal */
  get [EXACT_DECIMAL](): true {
    return true;
  }

  toString(): string {
    return this.text;
  }

  toJSON(): string {
    return this.text;
  }
}

/** A plain decimal as a number, unless that would lose digits. */
export function exactValue(text: string): number | ExactDecimal {
  return exactNumber(text) ?? new ExactDecimal(text);
}
