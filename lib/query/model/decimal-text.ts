// Exact numbers as text. Each has one plain spelling: no exponent, and no zero that says nothing.
import { DECIMAL } from "../../decimals.js";
import { LIMITS } from "./limits.js";

/** The plain spelling of `text`, unless it is no decimal number or has too many digits. */
export function plainDecimal(text: string): string | undefined {
  const match = DECIMAL.exec(text);
  if (!match) return undefined;
  const [, sign, whole, fraction = "", exponent = "0"] = match;
  const digits = whole + fraction;
  if (digits.length + Math.abs(Number(exponent)) > LIMITS["digits in a decimal"]) return undefined;
  const point = whole.length + Number(exponent);
  const padded = "0".repeat(Math.max(0, -point)) + digits.padEnd(point, "0");
  const before = padded.slice(0, Math.max(0, point)).replace(/^0+/, "") || "0";
  const after = padded.slice(Math.max(0, point)).replace(/0+$/, "");
  const size = after ? `${before}.${after}` : before;
  return sign === "-" && size !== "0" ? `-${size}` : size;
}

/** The number that is written as the plain decimal `text`, if there is one. */
export function exactNumber(text: string): number | undefined {
  const number = Number(text);
  const written = String(number);
  return written === text || plainDecimal(written) === text ? number : undefined;
}

export function isWhole(text: string): boolean {
  return !text.includes(".");
}

/** The order of two plain decimals. */
export function compareDecimals(left: string, right: string): number {
  const places = Math.max(placesOf(left), placesOf(right));
  return Math.sign(Number(unitsOf(left, places) - unitsOf(right, places)));
}

/** Far more digits than a number keeps, so that the quotient is in effect rounded once. */
const QUOTIENT_PLACES = 60;

/** A plain decimal divided by a count, as text with an exponent. */
export function divideDecimal(text: string, count: number): string {
  const places = placesOf(text) + QUOTIENT_PLACES;
  return `${unitsOf(text, places) / BigInt(count)}e-${places}`;
}

function placesOf(text: string): number {
  return isWhole(text) ? 0 : text.length - text.indexOf(".") - 1;
}

function unitsOf(text: string, places: number): bigint {
  return BigInt(text.replace(".", "") + "0".repeat(places - placesOf(text)));
}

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
