import { sortKey } from "../callbacks.js";
import { compareKeys } from "./compare.js";
import type { Column, Level } from "./level.js";
import { arrange, sortByColumns, sortPositions } from "./sort.js";

export interface PartialSort<T> {
  readonly add: (element: T) => void;
  /** The wanted elements, in order, of all those added. */
  readonly finish: () => T[];
}

/**
 * Room for candidates beyond twice the count. It doubles each time it is filled: input that runs
 * against the order makes a candidate of everything, and a long batch sorts faster than short ones.
 */
const FIRST_SLACK = 32;
const MAX_SLACK = 1024;

/**
 * Finds the first or the last `count` elements in order, in O(n log count) time and O(count) memory.
 * It gathers candidates, and whenever their room is full, sorts them and drops all but the best.
 * Most later elements lose to the worst of those by their first key, and so need no other.
 */
export function partialSort<T>(
  levels: readonly Level<T>[],
  count: number,
  side: "first" | "last" = "first",
): PartialSort<T> {
  const { keySelector, compare, direction } = levels[0];
  const worseSign = side === "first" ? direction : -direction;
  // The sort is stable, so a newcomer comes after those that it ties with on every level.
  const tieMayWin = side === "last" || levels.length > 1;
  const columns = levels.map(({ compare, direction }): Column => ({
    keys: [],
    compare,
    direction,
  }));
  let candidates: T[] = [];
  let slack = FIRST_SLACK;
  let worst: { key: unknown } | undefined;

  function add(element: T): void {
    const key = sortKey(keySelector(element));
    const order = worst ? compareKeys(compare, key, worst.key) * worseSign : -1;
    if (order < 0 || (order === 0 && tieMayWin)) keep(element, key);
  }

  function keep(element: T, key: unknown): void {
    candidates.push(element);
    columns[0].keys.push(key);
    for (let level = 1; level < levels.length; level++) {
      const { keySelector } = levels[level];
      columns[level].keys.push(sortKey(keySelector(element)));
    }
    if (candidates.length === count * 2 + slack) makeRoom();
  }

  function makeRoom(): void {
    const best = bestOf(sortPositions(columns));
    candidates = arrange(candidates, best);
    for (const column of columns) column.keys = arrange(column.keys, best);
    worst = { key: columns[0].keys.at(side === "first" ? -1 : 0) };
    slack = Math.min(slack * 2, MAX_SLACK);
  }

  function bestOf<S extends { slice(start: number, end?: number): S }>(sorted: S): S {
    return side === "first" ? sorted.slice(0, count) : sorted.slice(-count);
  }

  return { add, finish: () => bestOf(sortByColumns(candidates, columns)) };
}
