import type { Compare } from "../comparers/default-order.js";
import type { Column } from "./level.js";

/** Compares two positions by their keys, column after column. */
export function comparePositions(columns: readonly Column[], firstLevel = 0): Compare<number> {
  return (left, right) => {
    for (let level = firstLevel; level < columns.length; level++) {
      const { keys, compare, direction } = columns[level];
      const order = compare(keys[left], keys[right]);
      if (order !== 0) return order * direction;
    }
    return 0;
  };
}

/** Sorts `positions` from `start` to `end`, stably. */
export function comparisonSort(
  positions: Int32Array,
  start: number,
  end: number,
  compare: Compare<number>,
): void {
  // An array's sort makes use of runs that are in order already; a typed array's does not.
  const run: number[] = [];
  for (let index = start; index < end; index++) run.push(positions[index]);
  positions.set(run.sort(compare), start);
}
