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
  // The first `#size` places of these two are in use. They are never shortened, so seldom grow.
  readonly #candidates: T[] = [];
  readonly #columns: readonly Column[];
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
    this.#room = count * 2 + FIRST_SLACK;
  }

  add(element: T): void {
    const keySelector = this.#keySelector;
    const key = keySelector(element);
    if (typeof key === "number" && key * this.#worseSign > this.#bound) return;
    this.#offer(element, key);
  }

  /**
   * Adds the elements of `array`, and stops if its length changes. Most numbers simply lose or take
   * a place, and a loop that does no more lets the processor wait for several keys at once.
   */
  addAll(array: readonly T[]): void {
    const keySelector = this.#keySelector;
    const sign = this.#worseSign;
    const candidates = this.#candidates;
    const { keys } = this.#columns[0];
    const { length } = array;
    let bound = NaN;
    let plainPlacesEnd = 0;
    for (let index = 0; index < length && array.length === length; index++) {
      const element = array[index];
      const key = keySelector(element);
      if (typeof key === "number") {
        if (key * sign > bound) continue;
        if (key * sign < bound && this.#size < plainPlacesEnd) {
          candidates[this.#size] = element;
          keys[this.#size++] = key;
          continue;
        }
      }
      this.#offer(element, key);
      bound = this.#bound;
      // A candidate needs more than a place if it has later keys, or if it fills the room.
      plainPlacesEnd = this.#levels.length > 1 ? 0 : this.#room - 1;
    }
  }

  /** The wanted elements, in order, of all those added. */
  finish(): T[] {
    return this.#bestOf(sortByColumns(this.#candidates.slice(0, this.#size), this.#columnsInUse()));
  }

  #offer(element: T, key: unknown): void {
    if (!this.#mayWin(sortKey(key))) return;
    const columns = this.#columns;
    const place = this.#size++;
    this.#candidates[place] = element;
    columns[0].keys[place] = key;
    for (let level = 1; level < columns.length; level++) {
      const { keySelector } = this.#levels[level];
      columns[level].keys[place] = sortKey(keySelector(element));
    }
    if (this.#size === this.#room) this.#makeRoom();
  }

  #mayWin(key: unknown): boolean {
    if (this.#worst === undefined) return true;
    const order = compareKeys(this.#columns[0].compare, key, this.#worst.key) * this.#worseSign;
    // The sort is stable, so a newcomer comes after those that it ties with on every level.
    return order < 0 || (order === 0 && (this.#side === "last" || this.#levels.length > 1));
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
