import { sortKey } from "../callbacks.js";
import type { Level } from "./level.js";
import { arrange, sortPositions } from "./sort.js";

/** Room beyond twice the count, so that a small count is not sorted every few elements. */
const SLACK = 32;

export interface PartialSort<T> {
  readonly add: (element: T) => void;
  /** The first elements in order, of all those added. */
  readonly finish: () => T[];
}

/**
 * Finds the first `count` elements in order, in O(n log count) time and O(count) memory. It gathers
 * candidates, and whenever it has twice as many as it needs, sorts them and drops the worse half.
 */
export function partialSort<T>(levels: readonly Level<T>[], count: number): PartialSort<T> {
  const [{ keySelector, compare, direction }] = levels;
  const columns = levels.map((level) => ({ ...level, keys: [] as unknown[] }));
  const candidates: T[] = [];
  let full = false;
  let worstKey: unknown;

  function finish(): T[] {
    const positions = sortPositions(columns);
    for (const { keys } of columns) arrange(keys, positions.slice()).splice(count);
    arrange(candidates, positions).splice(count);
    worstKey = columns[0].keys[count - 1];
    full = true;
    return candidates;
  }

  function keep(element: T, key: unknown): void {
    for (const { keys, keySelector } of columns) {
      keys.push(keys === columns[0].keys ? key : sortKey(keySelector(element)));
    }
    if (candidates.push(element) >= count * 2 + SLACK) finish();
  }

  function add(element: T): void {
    const key = sortKey(keySelector(element));
    const order = full ? compare(key, worstKey) * direction : -1;
    // On a tie the earlier element wins, unless a later level says otherwise.
    if (order < 0 || (order === 0 && levels.length > 1)) keep(element, key);
  }

  return { add, finish };
}
