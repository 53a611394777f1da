import { isInt32, isNull, numericValue, type Members } from "../values.js";
import { SIGN, type KeyCode } from "./key-code.js";

/** The code for keys that are all numbers, all booleans or all Dates, nulls aside. */
export function numberCode(keys: readonly unknown[]): KeyCode | undefined {
  if (areInt32s(keys)) return new IntegerCode(keys);
  const isUniform =
    keys.every((key) => typeof key === "number" || isNull(key)) ||
    keys.every((key) => typeof key === "boolean" || isNull(key)) ||
    keys.every((key) => isNull(key) || isPlainDate(key as Members));
  return isUniform ? new DoubleCode(keys) : undefined;
}

function areInt32s(keys: readonly unknown[]): keys is readonly number[] {
  for (let index = 0; index < keys.length; index++) if (!isInt32(keys[index])) return false;
  return true;
}

/** A subclass of Date may have an order of its own. */
function isPlainDate(key: Members): boolean {
  return !key.compareTo && key.constructor === Date;
}

/** An integer of 32 bits is its own word. */
export class IntegerCode implements KeyCode {
  readonly exact = true;
  readonly #keys: ArrayLike<number>;

  constructor(keys: ArrayLike<number>) {
    this.#keys = keys;
  }

  wordAt(position: number): number {
    return this.#keys[position];
  }

  isLast(): boolean {
    return true;
  }
}

/** Null and NaN come before -Infinity, in that order. */
const NULL_WORD = SIGN;
const NAN_WORD = SIGN + 1;

const bits = new DataView(new ArrayBuffer(8));

/** A double's 64 bits are two words. The first tells most keys apart, so the second is seldom read. */
class DoubleCode implements KeyCode {
  readonly exact = true;
  readonly #keys: readonly unknown[];

  constructor(keys: readonly unknown[]) {
    this.#keys = keys;
  }

  wordAt(position: number, depth: number): number {
    const key = this.#keys[position];
    if (isNull(key)) return NULL_WORD;
    const number = typeof key === "number" ? key : Number(numericValue(key) ?? key);
    if (Number.isNaN(number)) return NAN_WORD;
    bits.setFloat64(0, number + 0); // -0 must tie with 0.
    // The bits are in order as they stand, except that those of negative numbers run backwards.
    const flip = number < 0 ? ~0 : 0;
    return depth === 0 ? bits.getInt32(0) ^ (flip & ~SIGN) : bits.getInt32(4) ^ flip ^ SIGN;
  }

  isLast(_word: number, depth: number): boolean {
    return depth === 1;
  }
}
