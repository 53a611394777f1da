import { sortKey } from "../callbacks.js";
import { compareDefault } from "../comparers/default-order.js";
import { newInts } from "../int-arrays.js";
import { codeSort } from "./code-sort.js";
import { areNumbers, compareKeys, comparePositions } from "./compare.js";
import { comparisonSort, SHORT_RUN } from "./comparison-sort.js";
import { MAX_FEW_NUMBERS, sortByFewNumbers } from "./few-numbers.js";
import type { Column, Level } from "./level.js";

/** So few elements are sorted sooner than an array of their positions is made. */
const HANDFUL = 10;

/**
 * Gives `elements` in order, stably, and may reuse their array. Each key is computed once, level
 * after level, as in .NET.
 */
export function sort<T>(elements: T[], levels: readonly Level<T>[]): T[] {
  const columns = [columnOf(elements, levels[0])];
  for (let level = 1; level < levels.length; level++) {
    columns.push(columnOf(elements, levels[level]));
  }
  return sortByColumns(elements, columns);
}

/** `sort`, for keys that are computed already. It may reuse their arrays too. */
export function sortByColumns<T>(elements: T[], columns: readonly Column[]): T[] {
  if (columns.length === 1) {
    const { keys, compare, direction } = columns[0];
    if (keys.length <= MAX_FEW_NUMBERS && compare === compareDefault && areNumbers(keys)) {
      return sortByFewNumbers(elements, keys, direction);
    }
    if (keys.length <= HANDFUL) return sortInPlace(elements, columns[0]);
  }
  return arrange(elements, sortPositions(columns));
}

/** An insertion sort that moves each element with its key. */
function sortInPlace<T>(elements: T[], { keys, compare, direction }: Column): T[] {
  for (let next = 1; next < elements.length; next++) {
    const element = elements[next];
    const key = keys[next];
    let slot = next;
    for (; slot > 0 && compareKeys(compare, key, keys[slot - 1]) * direction < 0; slot--) {
      elements[slot] = elements[slot - 1];
      keys[slot] = keys[slot - 1];
    }
    elements[slot] = element;
    keys[slot] = key;
  }
  return elements;
}

function columnOf<T>(elements: T[], { keySelector, compare, direction }: Level<T>): Column {
  const keys = new Array<unknown>(elements.length);
  for (let index = 0; index < keys.length; index++) {
    keys[index] = sortKey(keySelector(elements[index]));
  }
  return { keys, compare, direction };
}

/** A new array of the values at `positions`. */
export function arrange<T>(values: readonly T[], positions: Int32Array): T[] {
  // A copy holds its elements as compactly as the original does.
  const arranged = values.slice(0, positions.length);
  for (let index = 0; index < arranged.length; index++) arranged[index] = values[positions[index]];
  return arranged;
}

/** The positions of the keys, in the order of the keys. */
export function sortPositions(columns: readonly Column[]): Int32Array {
  const { keys, compare } = columns[0];
  const { length } = keys;
  const positions = newInts(length);
  for (let index = 0; index < length; index++) positions[index] = index;

  if (length <= SHORT_RUN || compare !== compareDefault)
    comparisonSort(positions, 0, length, columns, 0);
  else if (isMonotonic(columns, "falling")) positions.reverse();
  else if (!isMonotonic(columns, "rising")) codeSort(positions, columns);
  return positions;
}

/** A tie counts as rising: to reverse one would not be stable. */
function isMonotonic(columns: readonly Column[], way: "rising" | "falling"): boolean {
  for (let position = 1; position < columns[0].keys.length; position++) {
    const falls = comparePositions(columns, 0, position - 1, position) > 0;
    if (falls !== (way === "falling")) return false;
  }
  return true;
}
