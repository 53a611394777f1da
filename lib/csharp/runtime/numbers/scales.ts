/** The part of a decimal.js value that the helpers read, so that they need not import it. */
export interface DecimalLike {
  toFixed(): string;
}

/** .NET tells 1.50 from 1.5 when it prints. decimal.js does not, so the places are kept here. */
const scales = new WeakMap<DecimalLike, number>();

/** Makes a decimal that remembers how many places `digits` has after the point. */
export function scaledDecimal<D extends DecimalLike>(
  Decimal: new (digits: string) => D,
  digits: string,
  scale: number,
): D {
  const value = new Decimal(digits);
  scales.set(value, scale);
  return value;
}

/** The places after the point that .NET would print. */
export function scaleOf(value: DecimalLike): number {
  const [, fraction = ""] = value.toFixed().split(".");
  return Math.max(fraction.length, scales.get(value) ?? 0);
}
