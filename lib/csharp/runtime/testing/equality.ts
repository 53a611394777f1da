import { Comparer } from "../../../comparers/comparer.js";
import { EqualityComparer } from "../../../comparers/equality-comparer.js";
import { TimeSpan } from "../time/time-span.js";
import { isDecimal, isNumeric, isObject, isSequence } from "./values.js";

export type Equals = (expected: unknown, actual: unknown) => boolean;

/** How an assertion compares, where it does not do so in the usual way. */
export interface Comparing {
  readonly tolerance?: unknown;
  readonly isPercent?: boolean;
  readonly ignoresCase?: boolean;
  /** NUnit reads a set in order, and xUnit does not. */
  readonly ordersSets?: boolean;
  /** For the elements, where the two are collections. */
  readonly equals?: Equals;
}

/** Negative if `left` is the less. Numbers may be of different types. */
export function compare(left: unknown, right: unknown): number {
  if (left == null || right == null) return Number(left != null) - Number(right != null);
  if (!isNumeric(left) || !isNumeric(right)) return Comparer.default.compare(left, right);
  if (isDecimal(left)) return Comparer.default.compare(left, decimalLike(left, right));
  if (isDecimal(right)) return -compare(right, left);
  // A number and a bigint can be compared, and NaN is below all the others.
  const [a, b] = [left, right] as number[];
  return a < b ? -1 : a > b ? 1 : Number(Number.isNaN(b)) - Number(Number.isNaN(a));
}

function decimalLike(model: object, value: unknown): unknown {
  return new (model.constructor as new (digits: string) => unknown)(String(value));
}

function distance(left: unknown, right: unknown): unknown {
  if (left instanceof Date) return TimeSpan.between(left, right as Date).duration();
  if (left instanceof TimeSpan) return left.subtract(right as TimeSpan).duration();
  if (isDecimal(right) && !isDecimal(left)) return distance(right, left);
  if (isDecimal(left)) {
    return (left as unknown as { minus(other: string): { abs(): unknown } })
      .minus(String(right))
      .abs();
  }
  const areWhole = typeof left === "bigint" && typeof right === "bigint";
  return Math.abs(areWhole ? Number(left - right) : Number(left) - Number(right));
}

function isClose(expected: unknown, actual: unknown, { tolerance, isPercent }: Comparing): boolean {
  const limit = isPercent ? Math.abs((Number(expected) * Number(tolerance)) / 100) : tolerance;
  const apart = distance(expected, actual);
  return !Number.isNaN(apart) && compare(apart, limit) <= 0;
}

/** `Equals`, by which numbers of different types are equal too. */
export function isSameValue(expected: unknown, actual: unknown): boolean {
  return isNumeric(expected) && isNumeric(actual)
    ? compare(expected, actual) === 0
    : EqualityComparer.default.equals(expected, actual);
}

export function hasOwnEquals(value: unknown): boolean {
  return isObject(value) && typeof (value.equals ?? value.Equals) === "function";
}

export function inSameOrder(expected: unknown[], actual: unknown[], equals: Equals): boolean {
  return (
    expected.length === actual.length && expected.every((item, at) => equals(item, actual[at]))
  );
}

/** Whether each of `wanted` has its own partner in `items`. */
export function isAmong(wanted: unknown[], items: unknown[], equals: Equals): boolean {
  const unpaired = new Map<unknown, number>();
  for (const item of items) unpaired.set(item, (unpaired.get(item) ?? 0) + 1);
  const take = (item: unknown): boolean => {
    const count = unpaired.get(item)! - 1;
    return count > 0 ? !!unpaired.set(item, count) : unpaired.delete(item);
  };
  // Most find the very same value, which saves a search.
  const others = wanted.filter((item) => !(unpaired.has(item) && equals(item, item) && take(item)));
  return others.every((item) => {
    for (const other of unpaired.keys()) if (equals(item, other)) return take(other);
    return false;
  });
}

export function inAnyOrder(expected: unknown[], actual: unknown[], equals: Equals): boolean {
  return expected.length === actual.length && isAmong(expected, actual, equals);
}

/** The equality of xUnit and NUnit: that of `Equals`, but collections go by their elements. */
export function areEqual(expected: unknown, actual: unknown, how: Comparing = {}): boolean {
  if (expected == null || actual == null) return expected == actual;
  if (expected === actual && !isObject(actual) && !how.equals) return true;
  const equals: Equals = (left, right) => areEqual(left, right, how);
  if (isSequence(expected) && isSequence(actual) && !hasOwnEquals(expected)) {
    if (expected === actual) return true;
    const isKeyed = (value: unknown): boolean =>
      value instanceof Map || (value instanceof Set && !how.ordersSets);
    const match = isKeyed(expected) && isKeyed(actual) ? inAnyOrder : inSameOrder;
    return match([...expected], [...actual], equals);
  }
  if (how.equals) return how.equals(expected, actual);
  if (how.ignoresCase && typeof expected === "string" && typeof actual === "string") {
    return expected.toLowerCase() === actual.toLowerCase();
  }
  const hasDistance = isNumeric(actual) || actual instanceof Date || actual instanceof TimeSpan;
  return (
    isSameValue(expected, actual) ||
    (how.tolerance !== undefined && hasDistance && isClose(expected, actual, how))
  );
}

export function isInOrder(items: unknown[], direction: 1 | -1): boolean {
  return items.every((item, at) => at === 0 || compare(items[at - 1], item) * direction <= 0);
}

export function areUnique(items: unknown[], equals: Equals): boolean {
  return items.every((item, at) => items.findIndex((other) => equals(item, other)) === at);
}
