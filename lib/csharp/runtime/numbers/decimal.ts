import { DivideByZeroError, OverflowError } from "../errors.js";
import type { DecimalLike } from "./format.js";

/** A `decimal` is an integer below 2^96, over a power of ten of at most 28. */
const MANTISSA_LIMIT = 2n ** 96n;
const MAX_SCALE = 28;

/** `+` to `decimal`'s 28 or 29 digits, where decimal.js's `plus` keeps 20. */
export function addDecimal<D extends DecimalLike>(left: D, right: D): D {
  const [[a, b], [c, d]] = [fractionOf(left), fractionOf(right)];
  return nearest(left, a * d + c * b, b * d);
}

/** `-` to `decimal`'s 28 or 29 digits, where decimal.js's `minus` keeps 20. */
export function subtractDecimal<D extends DecimalLike>(left: D, right: D): D {
  const [[a, b], [c, d]] = [fractionOf(left), fractionOf(right)];
  return nearest(left, a * d - c * b, b * d);
}

/** `*` to `decimal`'s 28 or 29 digits, where decimal.js's `times` keeps 20. */
export function multiplyDecimal<D extends DecimalLike>(left: D, right: D): D {
  const [[a, b], [c, d]] = [fractionOf(left), fractionOf(right)];
  return nearest(left, a * c, b * d);
}

/** `/` to `decimal`'s 28 or 29 digits. It throws for a zero divisor, where `div` gives Infinity. */
export function divideDecimal<D extends DecimalLike>(left: D, right: D): D {
  const [[a, b], [c, d]] = [fractionOf(left), fractionOf(right)];
  if (c === 0n) throw new DivideByZeroError();
  return c < 0 ? nearest(left, -a * d, -c * b) : nearest(left, a * d, c * b);
}

/** LINQ's `Average` of decimals, which skips nulls. Of none, it is `undefined`. */
export function averageDecimal<D extends DecimalLike>(
  values: Iterable<D | null | undefined>,
): D | undefined {
  const present = [...values].filter((value) => value != null);
  if (present.length === 0) return undefined;
  const sum = present.reduce(addDecimal);
  return divideDecimal(sum, nearest(sum, BigInt(present.length), 1n));
}

function fractionOf(value: DecimalLike): [numerator: bigint, denominator: bigint] {
  const [whole, fraction = ""] = value.toFixed().split(".");
  return [BigInt(whole + fraction), 10n ** BigInt(fraction.length)];
}

/** The `decimal` nearest to a fraction, as an instance of `sample`'s class. */
function nearest<D extends DecimalLike>(sample: D, numerator: bigint, denominator: bigint): D {
  const magnitude = numerator < 0 ? -numerator : numerator;
  for (let scale = MAX_SCALE; scale >= 0; scale--) {
    const mantissa = divideToEven(magnitude * 10n ** BigInt(scale), denominator);
    if (mantissa >= MANTISSA_LIMIT) continue;
    const Decimal = sample.constructor as new (digits: string) => D;
    return new Decimal(`${numerator < 0 ? -mantissa : mantissa}e-${scale}`);
  }
  throw new OverflowError("Value was either too large or too small for a Decimal.");
}

function divideToEven(dividend: bigint, divisor: bigint): bigint {
  const quotient = dividend / divisor;
  const twiceRest = 2n * (dividend % divisor);
  const roundsUp = twiceRest > divisor || (twiceRest === divisor && quotient % 2n === 1n);
  return roundsUp ? quotient + 1n : quotient;
}
