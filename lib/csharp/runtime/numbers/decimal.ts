import { DivideByZeroError, OverflowError } from "../errors.js";
import { scaledDecimal, scaleOf, type DecimalLike } from "./scales.js";

/** A `decimal` is an integer below 2^96, over a power of ten of at most 28. */
const MANTISSA_LIMIT = 2n ** 96n;
const MAX_SCALE = 28;
const OUT_OF_RANGE = "Value was either too large or too small for a Decimal.";

/** `+` to `decimal`'s 28 or 29 digits and with its trailing zeros, where decimal.js's `plus` keeps 20. */
export function addDecimal<D extends DecimalLike>(left: D, right: D): D {
  const [[a, b], [c, d]] = [fractionOf(left), fractionOf(right)];
  return nearest(left, a * d + c * b, b * d, Math.max(scaleOf(left), scaleOf(right)));
}

/** `-` to `decimal`'s 28 or 29 digits and with its trailing zeros, where decimal.js's `minus` keeps 20. */
export function subtractDecimal<D extends DecimalLike>(left: D, right: D): D {
  const [[a, b], [c, d]] = [fractionOf(left), fractionOf(right)];
  return nearest(left, a * d - c * b, b * d, Math.max(scaleOf(left), scaleOf(right)));
}

/** `*` to `decimal`'s 28 or 29 digits and with its trailing zeros, where decimal.js's `times` keeps 20. */
export function multiplyDecimal<D extends DecimalLike>(left: D, right: D): D {
  const [[a, b], [c, d]] = [fractionOf(left), fractionOf(right)];
  // .NET gives a plain 0 for a product of zero and a number of over 32 bits.
  const isPlainZero = a * c === 0n && (isWide(left) || isWide(right));
  return nearest(left, a * c, b * d, isPlainZero ? 0 : scaleOf(left) + scaleOf(right));
}

/** `/` to `decimal`'s 28 or 29 digits. It throws for a zero divisor, where `div` gives Infinity. */
export function divideDecimal<D extends DecimalLike>(left: D, right: D): D {
  const [[a, b], [c, d]] = [fractionOf(left), fractionOf(right)];
  if (c === 0n) throw new DivideByZeroError();
  const sign = c < 0 ? -1n : 1n;
  return nearest(left, sign * a * d, sign * c * b, scaleOf(left) - scaleOf(right));
}

/** `%`, which is exact. */
export function remainderDecimal<D extends DecimalLike>(left: D, right: D): D {
  const [[a, b], [c, d]] = [fractionOf(left), fractionOf(right)];
  if (c === 0n) throw new DivideByZeroError();
  const [dividend, divisor] = [a * d, c * b];
  // .NET gives a dividend that is the smaller as it is.
  const isKept = dividend / divisor === 0n;
  return nearest(
    left,
    dividend % divisor,
    b * d,
    Math.max(scaleOf(left), isKept ? 0 : scaleOf(right)),
  );
}

/** `Math.Round`, which keeps trailing zeros up to `places`. `rounding` is one of decimal.js's. */
export function roundDecimal<
  D extends DecimalLike & { toDecimalPlaces(places: number, rounding: R): D },
  R,
>(value: D, places: number, rounding: R): D {
  const [numerator, denominator] = fractionOf(value.toDecimalPlaces(places, rounding));
  return nearest(value, numerator, denominator, Math.min(scaleOf(value), places));
}

/** LINQ's `Average` of decimals, which skips nulls. Of none, it is `undefined`. */
export function averageDecimal<D extends DecimalLike>(
  values: Iterable<D | null | undefined>,
): D | undefined {
  const present = [...values].filter((value) => value != null);
  if (present.length === 0) return undefined;
  const sum = present.reduce(addDecimal);
  return divideDecimal(sum, nearest(sum, BigInt(present.length), 1n, 0));
}

function isWide(value: DecimalLike): boolean {
  return Math.abs(Number(`${value.toFixed()}e${scaleOf(value)}`)) >= 2 ** 32;
}

function fractionOf(value: DecimalLike): [numerator: bigint, denominator: bigint] {
  const [whole, fraction = ""] = value.toFixed().split(".");
  return [BigInt(whole + fraction), 10n ** BigInt(fraction.length)];
}

/** The `decimal` nearest to a fraction, as an instance of `sample`'s class, with `places` if they fit. */
function nearest<D extends DecimalLike>(
  sample: D,
  numerator: bigint,
  denominator: bigint,
  places: number,
): D {
  const magnitude = numerator < 0 ? -numerator : numerator;
  for (let scale = MAX_SCALE; scale >= 0; scale--) {
    const mantissa = divideToEven(magnitude * 10n ** BigInt(scale), denominator);
    if (mantissa >= MANTISSA_LIMIT) continue;
    const Decimal = sample.constructor as new (digits: string) => D;
    return scaledDecimal(
      Decimal,
      `${numerator < 0 ? -mantissa : mantissa}e-${scale}`,
      // A result that is too small to hold has no zeros to keep.
      mantissa === 0n && magnitude > 0n ? 0 : Math.min(places, scale),
    );
  }
  throw new OverflowError(OUT_OF_RANGE);
}

function divideToEven(dividend: bigint, divisor: bigint): bigint {
  const quotient = dividend / divisor;
  const twiceRest = 2n * (dividend % divisor);
  const roundsUp = twiceRest > divisor || (twiceRest === divisor && quotient % 2n === 1n);
  return roundsUp ? quotient + 1n : quotient;
}

/** The digits that a `decimal` takes of a `double`, or with 7 of a `float`. It throws if none holds it. */
export function decimalDigits(value: number, count = 15): string {
  if (!(Math.abs(value) < MANTISSA_LIMIT)) throw new OverflowError(OUT_OF_RANGE);
  return Math.abs(value) < 1e-14
    ? Number(value.toPrecision(count)).toFixed(MAX_SCALE)
    : value.toPrecision(count);
}
