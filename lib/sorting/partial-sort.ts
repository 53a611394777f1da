import { sortKey } from "../callbacks.js";
import { compareDefault } from "../comparers/default-order.js";
import { compareKeys } from "./compare.js";
import type { Column, Level } from "./level.js";
import { arrange, sortByColumns, sortPositions } from "./sort.js";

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
export class PartialSort<T> {
  readonly #levels: readonly Level<T>[];
  readonly #keySelector: (element: T) => unknown;
  readonly #count: number;
  readonly #side: "first" | "last";
  /** 1 if a greater key is worse, and -1 if a lesser one is. */
  readonly #worseSign: number;
  readonly #columns: readonly Column[];
  #candidates: T[] = [];
  #slack = FIRST_SLACK;
  /** The first key of the worst candidate that was kept, once some have been dropped. */
  #worst: { key: unknown } | undefined;
  /** That key times `#worseSign`, if it is a number in the default order. No number exceeds NaN. */
  #bound = NaN;

  constructor(levels: readonly Level<T>[], count: number, side: "first" | "last" = "first") {
    const { keySelector, direction } = levels[0];
    this.#levels = levels;
    this.#keySelector = keySelector;
    this.#count = count;
    this.#side = side;
    this.#worseSign = side === "first" ? direction : -direction;
    this.#columns = levels.map(({ compare, direction }) => ({ keys: [], compare, direction }));
  }

  add(element: T): void {
    const keySelector = this.#keySelector;
    const key = keySelector(element);
    if (typeof key === "number" && key * this.#worseSign > this.#bound) return;
    if (this.#mayWin(sortKey(key))) this.#keep(element, key);
  }

  /** The wanted elements, in order, of all those added. */
  finish(): T[] {
    return this.#bestOf(sortByColumns(this.#candidates, this.#columns));
  }

  #mayWin(key: unknown): boolean {
    if (this.#worst === undefined) return true;
    const order = compareKeys(this.#columns[0].compare, key, this.#worst.key) * this.#worseSign;
    // The sort is stable, so a newcomer comes after those that it ties with on every level.
    return order < 0 || (order === 0 && (this.#side === "last" || this.#levels.length > 1));
  }

  #keep(element: T, key: unknown): void {
    const columns = this.#columns;
    columns[0].keys.push(key);
    for (let level = 1; level < columns.length; level++) {
      const { keySelector } = this.#levels[level];
      columns[level].keys.push(sortKey(keySelector(element)));
    }
    if (this.#candidates.push(element) === this.#count * 2 + this.#slack) this.#makeRoom();
  }

  #makeRoom(): void {
    this.#dropOutdone();
    const best = this.#bestOf(sortPositions(this.#columns));
    this.#candidates = arrange(this.#candidates, best);
    for (const column of this.#columns) column.keys = arrange(column.keys, best);
    const { keys, compare } = this.#columns[0];
    const key = keys.at(this.#side === "first" ? -1 : 0);
    this.#worst = { key };
    this.#bound = isNumber(key) && compare === compareDefault ? key * this.#worseSign : NaN;
    this.#slack = Math.min(this.#slack * 2, MAX_SLACK);
  }

  /**
   * Drops, without a sort, the numbers that are worse than each of the newest `count`. When the input
   * runs against the order, that is nearly all of them.
   */
  #dropOutdone(): void {
    const [{ keys, compare }, laterColumn] = this.#columns;
    if (laterColumn || compare !== compareDefault || !keys.every(isNumber)) return;
    const sign = this.#worseSign;
    const bound = keys
      .slice(-this.#count)
      .reduce((worst, key) => Math.max(worst, key * sign), -Infinity);
    const candidates = this.#candidates;
    let kept = 0;
    for (let index = 0; index < keys.length; index++) {
      if (keys[index] * sign > bound) continue;
      candidates[kept] = candidates[index];
      keys[kept] = keys[index];
      kept++;
    }
    candidates.length = kept;
    keys.length = kept;
  }

  #bestOf<S extends { slice(start: number, end?: number): S }>(sorted: S): S {
    return this.#side === "first" ? sorted.slice(0, this.#count) : sorted.slice(-this.#count);
  }
}

function isNumber(key: unknown): key is number {
  return typeof key === "number";
}
