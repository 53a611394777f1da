import { compareDefault, type Compare } from "../comparers/default-order.js";
import type { Column } from "./level.js";

/** The default order is called by its name, so that the engine can inline it. */
export function compareKeys(compare: Compare<unknown>, left: unknown, right: unknown): number {
  return compare === compareDefault ? compareDefault(left, right) : compare(left, right);
}

/** Compares two positions by their keys, in each column from `firstLevel` on. */
export function comparePositions(
  columns: readonly Column[],
  firstLevel: number,
  left: number,
  right: number,
): number {
  for (let level = firstLevel; level < columns.length; level++) {
    const { keys, compare, direction } = columns[level];
    const order = compareKeys(compare, keys[left], keys[right]);
    if (order !== 0) return order * direction;
  }
  return 0;
}

/** Whether `<` orders all of `keys` as the default order does. It does not for NaN. */
export function areNumbers(keys: unknown[]): keys is number[] {
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index];
    if (typeof key !== "number" || Number.isNaN(key)) return false;
  }
  return true;
}
