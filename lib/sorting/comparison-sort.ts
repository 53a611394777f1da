// Sorting by comparing keys, which suits every key and every comparer.
import { comparePositions } from "./compare.js";
import type { Column } from "./level.js";

/** Up to this length, inserting elements one by one beats any sort that needs setting up. */
export const SHORT_RUN = 24;

/** Sorts `positions` from `start` up to `end`, stably, by the columns from `level` on. */
export function comparisonSort(
  positions: Int32Array,
  start: number,
  end: number,
  columns: readonly Column[],
  level: number,
): void {
  if (end - start <= SHORT_RUN) {
    for (let next = start + 1; next < end; next++) {
      insert(positions, start, next, positions[next], 1, columns, level);
    }
    return;
  }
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
