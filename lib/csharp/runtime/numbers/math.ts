import { ArgumentError } from "../../../errors.js";
import { ArithmeticError, DivideByZeroError, outOfRange } from "../errors.js";
import { exactDigits } from "./digits.js";

/** Enough digits of a fraction for it to round to the nearest double. */
const GUARD_DIGITS = 40;

/** An exact power takes time that grows with its exponent. */
const MAX_EXACT_EXPONENT = 1100;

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
export function clamp(value: number, min: number, max: number): number;
export function clamp(value: bigint, min: bigint, max: bigint): bigint;
export function clamp<N extends number | bigint>(value: N, min: N, max: N): N {
  if (min > max) throw new ArgumentError(`'${min}' cannot be greater than ${max}.`);
  return value < min ? min : value > max ? max : value;
}

/** .NET's `Math.Sign`, which gives an integer and so has no answer for NaN. */
export function sign(value: number): number {
  if (Number.isNaN(value)) {
    throw new ArithmeticError("Function does not accept floating point Not-a-Number values.");
  }
  return value < 0 ? -1 : value > 0 ? 1 : 0;
}

/** .NET's `Math.Pow`. A whole power is rounded once, where `**` may miss by a bit: `2.2 ** 4`. */
export function power(base: number, exponent: number): number {
  if (base === 1 || (base === -1 && Math.abs(exponent) === Infinity)) return 1;
  const estimate = base ** exponent;
  const size = Math.abs(estimate);
  const isWhole = Number.isInteger(exponent) && Math.abs(exponent) <= MAX_EXACT_EXPONENT;
  if (!isWhole || exponent === 0 || exponent === 2 || !(size > 0 && size < Infinity))
    return estimate;
  if (Number.isInteger(base) && exponent > 0 && size < 2 ** 50) return Math.round(estimate);
  const { digits, scale } = exactDigits(base);
  const exact = BigInt(digits) ** BigInt(Math.abs(exponent));
  const tens = (scale - digits.length) * exponent;
  const places = exponent < 0 ? String(exact).length + GUARD_DIGITS : 0;
  const mantissa = exponent < 0 ? 10n ** BigInt(places) / exact : exact;
  return Math.sign(estimate) * Number(`${mantissa}e${tens - places}`);
}

/** Gives back a `BigInteger` divisor, or throws as .NET does if it is zero. */
export function checkDivisor(divisor: bigint): bigint {
  if (divisor === 0n) throw new DivideByZeroError();
  return divisor;
}

/** `BigInteger.ModPow`. */
export function modularPower(base: bigint, exponent: bigint, modulus: bigint): bigint {
  let result = 1n % modulus;
  for (const bit of exponent.toString(2)) {
    result = (result * result * (bit === "1" ? base : 1n)) % modulus;
  }
  return result;
}

/** `BigInteger.GreatestCommonDivisor`, which is never negative. */
export function greatestCommonDivisor(left: bigint, right: bigint): bigint {
  while (right !== 0n) [left, right] = [right, left % right];
  return left < 0n ? -left : left;
}

/** `BigInteger.Log`, also of what is too large for a number. */
export function logarithm(value: bigint): number {
  const excess = Math.max(value.toString(2).length - 1000, 0);
  return Math.log(Number(value >> BigInt(excess))) + excess * Math.LN2;
}
