import { sortKey } from "../callbacks.js";
import { compareDefault } from "../comparers/default-order.js";
import { areNumbers, compareKeys } from "./compare.js";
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
  readonly #hasLaterLevels: boolean;
  // The first `#size` places of these three are in use. They are never shortened, so seldom grow.
  readonly #candidates: T[] = [];
  readonly #columns: readonly Column[];
  readonly #firstKeys: unknown[];
  #size = 0;
  /** How many candidates are gathered before some are dropped. */
  #room: number;
  /** The first key of the worst candidate that was kept, once some have been dropped. */
  #worst: { key: unknown } | undefined;
  /** That key times `#worseSign`, if it is a number in the default order. Otherwise NaN. */
  #bound = NaN;

  constructor(levels: readonly Level<T>[], count: number, side: "first" | "last" = "first") {
    const { keySelector, direction } = levels[0];
    this.#levels = levels;
    this.#keySelector = keySelector;
    this.#count = count;
    this.#side = side;
    this.#worseSign = side === "first" ? direction : -direction;
    this.#columns = levels.map(({ compare, direction }) => ({ keys: [], compare, direction }));
    this.#firstKeys = this.#columns[0].keys;
    this.#hasLaterLevels = levels.length > 1;
    this.#room = count * 2 + FIRST_SLACK;
  }

  /** It is kept short, so that the processor can wait for the keys of several elements at once. */
  add(element: T): void {
    const keySelector = this.#keySelector;
    const key = keySelector(element);
    if (!this.#mayWin(key)) return;
    const place = this.#size++;
    this.#candidates[place] = element;
    this.#firstKeys[place] = key;
    if (this.#hasLaterLevels) this.#keepLaterKeys(element, place);
    if (this.#size === this.#room) this.#makeRoom();
  }

  /** The wanted elements, in order, of all those added. */
  finish(): T[] {
    return this.#bestOf(sortByColumns(this.#candidates.slice(0, this.#size), this.#columnsInUse()));
  }

  #mayWin(key: unknown): boolean {
    if (typeof key === "number") {
      const signedKey = key * this.#worseSign;
      if (signedKey > this.#bound) return false;
      if (signedKey < this.#bound) return true;
    }
    return this.#mayWinByComparer(sortKey(key));
  }

  #mayWinByComparer(key: unknown): boolean {
    if (this.#worst === undefined) return true;
    const order = compareKeys(this.#columns[0].compare, key, this.#worst.key) * this.#worseSign;
    // The sort is stable, so a newcomer comes after those that it ties with on every level.
    return order < 0 || (order === 0 && (this.#side === "last" || this.#hasLaterLevels));
  }

  #keepLaterKeys(element: T, place: number): void {
    for (let level = 1; level < this.#levels.length; level++) {
      const { keySelector } = this.#levels[level];
      this.#columns[level].keys[place] = sortKey(keySelector(element));
    }
  }

  #makeRoom(): void {
    this.#dropOutdone();
    const best = this.#bestOf(sortPositions(this.#columnsInUse()));
    moveToFront(this.#candidates, best);
    for (const { keys } of this.#columns) moveToFront(keys, best);
    this.#size = this.#count;
    const { keys, compare } = this.#columns[0];
    const key = keys[this.#side === "first" ? this.#count - 1 : 0];
    this.#worst = { key };
    this.#bound =
      typeof key === "number" && compare === compareDefault ? key * this.#worseSign : NaN;
    const slack = this.#room - this.#count * 2;
    this.#room = this.#count * 2 + Math.min(slack * 2, MAX_SLACK);
  }

  /**
   * Drops, without a sort, the numbers that are worse than each of the newest `count`. When the input
   * runs against the order, that is nearly all of them.
   */
  #dropOutdone(): void {
    const [{ keys, compare }, laterColumn] = this.#columns;
    if (laterColumn || compare !== compareDefault || !areNumbers(keys)) return;
    const sign = this.#worseSign;
    const size = this.#size;
    let bound = -Infinity;
    for (let place = size - this.#count; place < size; place++) {
      bound = Math.max(bound, keys[place] * sign);
    }
    this.#size = 0;
    for (let place = 0; place < size; place++) {
      if (keys[place] * sign > bound) continue;
      this.#candidates[this.#size] = this.#candidates[place];
      keys[this.#size++] = keys[place];
    }
  }

  #columnsInUse(): Column[] {
    return this.#columns.map(({ keys, compare, direction }) => ({
      keys: keys.slice(0, this.#size),
      compare,
      direction,
    }));
  }

  #bestOf<S extends { slice(start: number, end?: number): S }>(sorted: S): S {
    return this.#side === "first" ? sorted.slice(0, this.#count) : sorted.slice(-this.#count);
  }
}

function moveToFront(values: unknown[], positions: Int32Array): void {
  arrange(values, positions).forEach((value, place) => (values[place] = value));
}
