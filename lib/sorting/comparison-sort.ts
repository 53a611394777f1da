import type { Compare } from "../comparers/default-order.js";
import type { Column } from "./level.js";

/** Up to this length, starting the engine's sort costs more than it saves. */
const MAX_INSERTION_LENGTH = 12;

/** Compares two positions by their keys, column after column. */
export function comparePositions(columns: readonly Column[]): Compare<number> {
  return (left, right) => {
    for (let level = 0; level < columns.length; level++) {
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
  if (end - start > MAX_INSERTION_LENGTH) {
    // An array's sort makes use of runs that are in order already; a typed array's does not.
    positions.set([...positions.subarray(start, end)].sort(compare), start);
    return;
  }
  for (let next = start + 1; next < end; next++) {
    const position = positions[next];
    let index = next;
    for (; index > start && compare(positions[index - 1], position) > 0; index--) {
      positions[index] = positions[index - 1];
    }
    positions[index] = position;
  }
}
