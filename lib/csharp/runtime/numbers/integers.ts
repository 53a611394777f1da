// .NET's integer operations, for code that is translated with the option `exact`.
import { DivideByZeroError, OverflowError } from "../errors.js";

const LIMITS = {
  int: [-(2n ** 31n), 2n ** 31n - 1n],
  uint: [0n, 2n ** 32n - 1n],
  long: [-(2n ** 63n), 2n ** 63n - 1n],
  ulong: [0n, 2n ** 64n - 1n],
} as const;

/** The low 64 bits, with a sign. */
export function long(value: bigint): bigint {
  return BigInt.asIntN(64, value);
}

/** The low 64 bits. */
export function ulong(value: bigint): bigint {
  return BigInt.asUintN(64, value);
}

/** The whole part of `value`. It throws if that does not fit 64 bits, as `checked` does. */
export function checkedLong(value: bigint | number, isSigned = true): bigint {
  const [least, most] = LIMITS[isSigned ? "long" : "ulong"];
  const whole = typeof value === "number" ? Math.trunc(value) : value;
  if (whole >= least && whole <= most) return BigInt(whole);
  throw new OverflowError();
}

function checkDivision(dividend: number | bigint, divisor: number | bigint): void {
  if (Number(divisor) === 0) throw new DivideByZeroError();
  const isLeast = dividend === -(2 ** 31) || dividend === LIMITS.long[0];
  if (isLeast && Number(divisor) === -1) throw new OverflowError();
}

/** `/` on 32 bits, or on 64 for bigints. The least integer has no quotient by -1. */
export function quotient(dividend: number, divisor: number): number;
export function quotient(dividend: bigint, divisor: bigint): bigint;
export function quotient(dividend: number | bigint, divisor: number | bigint): number | bigint {
  checkDivision(dividend, divisor);
  return typeof dividend === "bigint"
    ? dividend / BigInt(divisor)
    : Math.trunc(dividend / Number(divisor)) + 0;
}

/** `%`, which throws where `quotient` does. */
export function modulo(dividend: number, divisor: number): number;
export function modulo(dividend: bigint, divisor: bigint): bigint;
export function modulo(dividend: number | bigint, divisor: number | bigint): number | bigint {
  checkDivision(dividend, divisor);
  return typeof dividend === "bigint"
    ? dividend % BigInt(divisor)
    : (dividend % Number(divisor)) + 0;
}

/** A `double` as an integer. One that is out of range gives the nearest limit, and NaN gives 0. */
export function saturate(value: number, type?: "int" | "uint"): number;
export function saturate(value: number, type: "long" | "ulong"): bigint;
export function saturate(value: number, type: keyof typeof LIMITS = "int"): number | bigint {
  const [least, most] = LIMITS[type];
  const whole = value <= least ? least : value >= most ? most : BigInt(Math.trunc(value) || 0);
  return type.endsWith("long") ? whole : Number(whole);
}

/** LINQ's `Average` of longs, which skips nulls. Of none, it is `undefined`. */
export function averageLong(values: Iterable<bigint | null | undefined>): number | undefined {
  const present = [...values].filter((value) => value != null);
  if (present.length === 0) return undefined;
  return Number(present.reduce((sum, value) => checkedLong(sum + value))) / present.length;
}
