// Sorting by comparing keys, which suits every key and every comparer.
import { compareDefault, type Compare } from "../comparers/default-order.js";
import type { Column } from "./level.js";

/** Up to this length, inserting elements one by one beats any sort that needs setting up. */
export const SHORT_RUN = 64;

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

/** Sorts `positions` from `start` up to `end`, stably, by the columns from `level` on. */
export function comparisonSort(
  positions: Int32Array,
  start: number,
  end: number,
  columns: readonly Column[],
  level: number,
): void {
  if (end - start < 2 || level === columns.length) return;
  if (end - start > SHORT_RUN) {
    sortLongRun(positions, start, end, columns, level);
  } else if (readNumbers(positions, start, end, columns[level])) {
    sortByNumbers(positions, start, end);
    if (level + 1 < columns.length) sortTiedNumbers(positions, start, end, columns, level);
  } else {
    for (let next = start + 1; next < end; next++) {
      insert(positions, start, next, positions[next], 1, columns, level);
    }
  }
}

/** A short run's keys. It is safe to share, as no code of the user's runs while it is in use. */
const numbers = new Float64Array(SHORT_RUN);

/** Fills `numbers`, and tells whether `<` can sort by them. */
function readNumbers(positions: Int32Array, start: number, end: number, column: Column): boolean {
  const { keys, compare, direction } = column;
  if (compare !== compareDefault) return false;
  for (let index = start; index < end; index++) {
    const key = keys[positions[index]];
    if (typeof key !== "number" || Number.isNaN(key)) return false;
    numbers[index - start] = key * direction;
  }
  return true;
}

function sortByNumbers(positions: Int32Array, start: number, end: number): void {
  for (let next = 1; next < end - start; next++) {
    const position = positions[start + next];
    const number = numbers[next];
    let slot = next;
    for (; slot > 0 && numbers[slot - 1] > number; slot--) {
      positions[start + slot] = positions[start + slot - 1];
      numbers[slot] = numbers[slot - 1];
    }
    positions[start + slot] = position;
    numbers[slot] = number;
  }
}

function sortTiedNumbers(
  positions: Int32Array,
  start: number,
  end: number,
  columns: readonly Column[],
  level: number,
): void {
  const { keys } = columns[level];
  for (let first = start, after = start; first < end; first = after) {
    while (after < end && keys[positions[after]] === keys[positions[first]]) after++;
    comparisonSort(positions, first, after, columns, level + 1);
  }
}

function sortLongRun(
  positions: Int32Array,
  start: number,
  end: number,
  columns: readonly Column[],
  level: number,
): void {
  // An array's sort makes use of runs that are in order already; a typed array's does not.
  const run: number[] = [];
  for (let index = start; index < end; index++) run.push(positions[index]);
  run.sort((left, right) => comparePositions(columns, level, left, right));
  positions.set(run, start);
}

/** Sorts `others`, and merges them into the sorted run from `start` up to `end`, which has room after it. */
export function sortAndMerge(
  positions: Int32Array,
  start: number,
  end: number,
  others: Int32Array,
  columns: readonly Column[],
  level: number,
): void {
  comparisonSort(others, 0, others.length, columns, level);
  let unmoved = end;
  for (let count = others.length; count > 0; count--) {
    unmoved = insert(positions, start, unmoved, others[count - 1], count, columns, level);
  }
}

/**
 * Finds by halving where `position` belongs in the sorted run from `start` up to `end`, and gives
 * that index. It opens a gap of `width` there, and puts `position` last in the gap.
 */
function insert(
  positions: Int32Array,
  start: number,
  end: number,
  position: number,
  width: number,
  columns: readonly Column[],
  level: number,
): number {
  let low = start;
  let high = end;
  while (low < high) {
    const middle = (low + high) >>> 1;
    const other = positions[middle];
    const order = comparePositions(columns, level, position, other);
    if (order < 0 || (order === 0 && position < other)) high = middle;
    else low = middle + 1;
  }
  for (let index = end - 1; index >= low; index--) positions[index + width] = positions[index];
  positions[low + width - 1] = position;
  return low;
}
