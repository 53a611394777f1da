// Exact addition of decimal numbers, for the entry points that add money.
import { parseDecimal } from "./decimal-parts.js";
import { InvalidOperationError } from "./errors.js";

/** Beyond any double, and small enough that no text can make the arithmetic slow. */
const MAX_DIGITS = 1000;

/** Far more digits than a number keeps, so that a quotient is in effect rounded once. */
const QUOTIENT_PLACES = 60;

/** Adds numbers as they are written, so that 0.1 and 0.2 make 0.3. */
export class DecimalTotal {
  /** The total is `units` × 10 ^ `exponent`. */
  #units = 0n;
  #exponent = 0;

  /** Takes a finite number, a bigint, or decimal text. A `sign` of -1 takes it away. */
  add(value: number | bigint | string, sign = 1): void {
    const { units: written, exponent } = toUnits(String(value));
    const units = sign < 0 ? -written : written;
    const least = Math.min(exponent, this.#exponent);
    this.#units = shifted(this.#units, this.#exponent - least) + shifted(units, exponent - least);
    this.#exponent = least;
  }

  /** The exact total, as text with an exponent: "3e-1". */
  toString(): string {
    return `${this.#units}e${this.#exponent}`;
  }

  /** The total divided by `count`, as text with an exponent. */
  dividedBy(count: number): string {
    const units = shifted(this.#units, QUOTIENT_PLACES) / BigInt(count);
    return `${units}e${this.#exponent - QUOTIENT_PLACES}`;
  }

  /** The total, if it has no fraction. */
  toBigInt(): bigint | undefined {
    const one = shifted(1n, -this.#exponent);
    return this.#units % one === 0n ? this.#units / one : undefined;
  }

  /** The number nearest to the total. */
  toNumber(): number {
    const number = Number(this.toString());
    if (Number.isFinite(number)) return number;
    throw new InvalidOperationError("The total is too large for a number.");
  }
}

function toUnits(text: string): { units: bigint; exponent: number } {
  const parts = parseDecimal(text);
  if (!parts) throw cannotAdd(text, 'Expected a decimal number, such as "-12.50" or "1e-3".');
  if (parts.size > MAX_DIGITS) throw cannotAdd(text, `It would take over ${MAX_DIGITS} digits.`);
  return {
    units: BigInt(parts.sign < 0 ? `-${parts.digits}` : parts.digits),
    exponent: parts.exponent,
  };
}

function shifted(units: bigint, places: number): bigint {
  return places === 0 ? units : units * 10n ** BigInt(places);
}

function cannotAdd(text: string, reason: string): Error {
  const shown = text.length > 40 ? `${text.slice(0, 40)}…` : text;
  return new InvalidOperationError(`Cannot add ${JSON.stringify(shown)} to a total. ${reason}`);
}
