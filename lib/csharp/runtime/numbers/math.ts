import { ArgumentError } from "../../../errors.js";
import { ArithmeticError, outOfRange } from "../errors.js";

/** .NET's `MidpointRounding`. */
export type MidpointRounding =
  "toEven" | "awayFromZero" | "toZero" | "toNegativeInfinity" | "toPositiveInfinity";

/**
 * .NET's `Math.Round`, which takes a half to the even neighbour unless told otherwise.
 *
 * @example
 * round(2.5); // => 2
 * round(2.5, 0, "awayFromZero"); // => 3
 */
export function round(value: number, digits = 0, mode: MidpointRounding = "toEven"): number {
  if (digits < 0 || digits > 15) {
    throw outOfRange("digits", "Rounding digits must be between 0 and 15, inclusive.");
  }
  if (!(Math.abs(value) < 1e16)) return value;
  const power = Number(`1e${digits}`);
  return roundToWhole(value * power, mode) / power;
}

function roundToWhole(value: number, mode: MidpointRounding): number {
  if (mode === "toNegativeInfinity") return Math.floor(value);
  if (mode === "toPositiveInfinity") return Math.ceil(value);
  const whole = Math.trunc(value);
  const rest = Math.abs(value - whole);
  if (mode === "toZero" || rest < 0.5) return whole;
  return rest === 0.5 && mode === "toEven" && whole % 2 === 0 ? whole : whole + Math.sign(value);
}

/** .NET's `Math.Clamp`. */
export function clamp<T extends number | bigint>(value: T, min: T, max: T): T {
  if (min > max) throw new ArgumentError(`'${min}' cannot be greater than ${max}.`);
  return value < min ? min : value > max ? max : value;
}

/** .NET's `Math.Sign`, which gives an integer and so has no answer for NaN. */
export function sign(value: number | bigint): number {
  if (Number.isNaN(value)) {
    throw new ArithmeticError("Function does not accept floating point Not-a-Number values.");
  }
  return value < 0 ? -1 : value > 0 ? 1 : 0;
}
