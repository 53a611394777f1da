// Finding one end of an order without sorting the rest. Most elements lose to the worst of those
// that are kept by their first key, and so need no other.
import { sortKey } from "../callbacks.js";
import { compareKeys } from "./comparison-sort.js";
import type { Column, Level } from "./level.js";
import { arrange, sortPositions } from "./sort.js";

/** Which end of the order is wanted. */
export type Side = "first" | "last";

export interface PartialSort<T> {
  readonly add: (element: T) => void;
  /** The wanted elements, in order, of all those added. */
  readonly finish: () => T[];
}

/** Finds the first or the last `count` elements in order, in O(n log count) time and O(count) memory. */
export function partialSort<T>(
  levels: readonly Level<T>[],
  count: number,
  side: Side = "first",
): PartialSort<T> {
  return count === 1 ? bestOne(levels, side) : bestFew(levels, count, side);
}

function bestOne<T>(levels: readonly Level<T>[], side: Side): PartialSort<T> {
  const { keySelector, compare, direction } = levels[0];
  const worseSign = side === "first" ? 1 : -1;
  let best: { element: T; key: unknown; laterKeys: unknown[] } | undefined;

  function add(element: T): void {
    const key = sortKey(keySelector(element));
    const order = best ? compareKeys(compare, key, best.key) * direction : -worseSign;
    if (order * worseSign <= 0) challenge(element, key, order);
  }

  function challenge(element: T, key: unknown, orderByKey: number): void {
    let order = orderByKey;
    const laterKeys: unknown[] = [];
    for (let level = 1; level < levels.length; level++) {
      const { keySelector, compare, direction } = levels[level];
      const laterKey = sortKey(keySelector(element));
      if (order === 0) order = compare(laterKey, best!.laterKeys[level - 1]) * direction;
      laterKeys.push(laterKey);
    }
    // The sort is stable, so a newcomer comes after an element that it ties with.
    const comesFirst = order < 0;
    if (comesFirst === (side === "first")) best = { element, key, laterKeys };
  }

  return { add, finish: () => (best ? [best.element] : []) };
}

/**
 * Room for candidates beyond twice the count. It doubles each time it is filled: input that runs
 * against the order makes a candidate of everything, and a long batch sorts faster than short ones.
 */
const FIRST_SLACK = 16;
const MAX_SLACK = 1024;

/** Gathers candidates, and whenever their room is full, sorts them and drops all but the best. */
function bestFew<T>(levels: readonly Level<T>[], count: number, side: Side): PartialSort<T> {
  const { keySelector, compare, direction } = levels[0];
  const worseSign = side === "first" ? direction : -direction;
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
    const best = bestPositions();
    candidates = arrange(candidates, best);
    for (const column of columns) column.keys = arrange(column.keys, best);
    worst = { key: columns[0].keys.at(side === "first" ? -1 : 0) };
    slack = Math.min(slack * 2, MAX_SLACK);
  }

  function bestPositions(): Int32Array {
    const sorted = sortPositions(columns);
    return side === "first" ? sorted.slice(0, count) : sorted.slice(-count);
  }

  return { add, finish: () => arrange(candidates, bestPositions()) };
}
