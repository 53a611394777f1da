import { wrongResult } from "../callbacks.js";
import { InvalidOperationError } from "../errors.js";
import {
  isNull,
  isObject,
  isPlainObject,
  numericValue,
  sameClass,
  typeName,
  type Members,
} from "../values.js";
import { NO_ORDER } from "./own-methods.js";
import { classOrder } from "./value-classes.js";

/** Negative when `left` comes first, positive when `right` does, and 0 for a tie. */
export type Compare<T> = (left: T, right: T) => number;

/** Arrays are compared by recursion, which a cyclic one would never leave. */
const MAX_KEY_DEPTH = 1000;

/** The order of keys when no comparer is given. */
export function compareDefault(left: unknown, right: unknown): number {
  if (typeof left === "number" && typeof right === "number") return compareNumbers(left, right);
  if (typeof left === "string" && typeof right === "string") return compareInvariant(left, right);
  return compareOthers(left, right, 0);
}

/** Unicode's root collation, which English leaves as it is. "und" would follow the machine. */
export function compareInvariant(left: string, right: string): number {
  return left === right ? 0 : left.localeCompare(right, "en");
}

/** For two values of which at least one is null: null comes first. */
export function compareNulls(left: unknown, right: unknown): number {
  return Number(isNull(right)) - Number(isNull(left));
}

/** Checks what a user's comparison returned. NaN is a tie, as for `Array#sort`. */
export function checkedOrder(result: unknown): number {
  if (typeof result !== "number") throw wrongResult("comparer", result, "a number, as from a - b");
  return result || 0;
}

function compareNumbers(left: number | bigint, right: number | bigint): number {
  if (left < right) return -1;
  if (left > right) return 1;
  return Number(Number.isNaN(right)) - Number(Number.isNaN(left)); // NaN comes first.
}

function compareOthers(left: unknown, right: unknown, depth: number): number {
  if (left === right) return 0;
  if (isNull(left) || isNull(right)) return compareNulls(left, right);
  if (isNumeric(left) && isNumeric(right)) return compareNumbers(left, right);
  if (typeof left === "string" && typeof right === "string") return compareInvariant(left, right);
  if (typeof left === "boolean" && typeof right === "boolean") return left ? 1 : -1;
  const order = isObject(left) && isObject(right) ? compareObjects(left, right, depth) : undefined;
  if (order !== undefined) return order;
  throw noOrder(left, right);
}

function noOrder(left: unknown, right: unknown): Error {
  const areRecords = [left, right].every((key) => isObject(key) && isPlainObject(key));
  const hint = areRecords
    ? " To sort by several members, use an array such as [y, m] in place of { y, m }, or thenBy."
    : "";
  return new InvalidOperationError(
    `Failed to compare two elements: ${typeName(left)} and ${typeName(right)} have no order. ` +
      `Select a key that has one, or pass a comparer.${hint}`,
  );
}

function isNumeric(value: unknown): value is number | bigint {
  return typeof value === "number" || typeof value === "bigint";
}

function compareObjects(left: Members, right: Members, depth: number): number | undefined {
  if (Array.isArray(left) && Array.isArray(right)) return compareArrays(left, right, depth);
  const order = classOrder(left, right);
  if (order !== NO_ORDER) return checkedOrder(order);
  const number = numericValue(left);
  const otherNumber = numericValue(right);
  return number !== undefined && otherNumber !== undefined && sameClass(left, right, "valueOf")
    ? compareNumbers(number, otherNumber)
    : undefined;
}

function compareArrays(left: unknown[], right: unknown[], depth: number): number {
  if (depth >= MAX_KEY_DEPTH) {
    throw new InvalidOperationError(`A sort key is cyclic, or over ${MAX_KEY_DEPTH} arrays deep.`);
  }
  for (let index = 0; index < left.length && index < right.length; index++) {
    const order = compareOthers(left[index], right[index], depth + 1);
    if (order !== 0) return order;
  }
  return left.length - right.length;
}
