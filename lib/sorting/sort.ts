import { sortKey } from "../callbacks.js";
import { compareDefault, type Compare } from "../comparers/default-order.js";
import { comparePositions, comparisonSort } from "./comparison-sort.js";
import { asciiCode, numericCode, type KeyCode } from "./key-codes.js";
import type { Column, Level } from "./level.js";
import { radixSorter } from "./radix-sort.js";

/** Below this length, comparing is faster than counting digits. */
const MIN_RADIX_LENGTH = 48;

/** Strings are ranked when each stands this many times, on average. */
const MIN_REPEATS = 8;

/** The elements in order, stably. Each key is computed once, level after level, as in .NET. */
export function sort<T>(elements: readonly T[], levels: readonly Level<T>[]): T[] {
  const columns = levels.map(({ keySelector, compare, direction }) => ({
    keys: elements.map((element) => sortKey(keySelector(element))),
    compare,
    direction,
  }));
  return arrange(elements, sortPositions(columns), elements.length);
}

/** The values at the first `count` of `positions`. */
export function arrange<T>(values: readonly T[], positions: Int32Array, count: number): T[] {
  const arranged = new Array<T>(count);
  for (let index = 0; index < count; index++) arranged[index] = values[positions[index]];
  return arranged;
}

/** The positions of the keys, in the order of the keys. */
export function sortPositions(columns: readonly Column[]): Int32Array {
  const { length } = columns[0].keys;
  const positions = new Int32Array(length);
  for (let index = 0; index < length; index++) positions[index] = index;
  const compare = comparePositions(columns);
  if (length < MIN_RADIX_LENGTH || columns[0].compare !== compareDefault) {
    comparisonSort(positions, 0, length, compare);
  } else if (isRun(length, compare, true)) {
    positions.reverse();
  } else if (!isRun(length, compare, false)) {
    sortByCodes(positions, columns);
  }
  return positions;
}

/** Whether the keys never fall or, `falling`, always do: reversing a tie would not be stable. */
function isRun(length: number, compare: Compare<number>, falling: boolean): boolean {
  for (let index = 1; index < length; index++) {
    if (compare(index - 1, index) > 0 !== falling) return false;
  }
  return true;
}

/** Sorts by the first word of each key, then each run of ties by the next word, and so on. */
function sortByCodes(positions: Int32Array, columns: readonly Column[]): void {
  const words = new Int32Array(positions.length);
  const radixSort = radixSorter(positions, words);
  const codes = columns.map(codeOf);
  const compares = columns.map((_, level) => comparePositions(columns.slice(level)));

  function sortRun(start: number, end: number, level: number, depth: number): void {
    const code = codes[level];
    if (code?.exact && depth === code.length) {
      if (level + 1 < columns.length) sortRun(start, end, level + 1, 0);
    } else if (!code || depth === code.length || end - start < MIN_RADIX_LENGTH) {
      comparisonSort(positions, start, end, compares[level]);
    } else {
      const flip = columns[level].direction >> 1; // All ones when descending.
      for (let index = start; index < end; index++) {
        words[index] = code.wordAt(positions[index], depth) ^ flip;
      }
      radixSort(start, end);
      for (let tieEnd = start + 1; start < end; start = tieEnd++) {
        while (tieEnd < end && words[tieEnd] === words[start]) tieEnd++;
        if (tieEnd - start > 1) sortRun(start, tieEnd, level, depth + 1);
      }
    }
  }
  sortRun(0, positions.length, 0, 0);
}

function codeOf({ keys, compare }: Column): KeyCode | undefined {
  if (compare !== compareDefault) return undefined;
  return numericCode(keys) ?? rankCode(keys) ?? asciiCode(keys);
}

/** The code for strings that repeat: their ranks, so that each is collated only once. */
function rankCode(keys: readonly unknown[]): KeyCode | undefined {
  const ids = new Map<unknown, number>();
  const keyIds = new Int32Array(keys.length);
  for (let position = 0; position < keys.length; position++) {
    const key = keys[position];
    let id = ids.get(key);
    if (id === undefined) {
      if (typeof (key ?? "") !== "string" || ids.size * MIN_REPEATS > keys.length) return undefined;
      ids.set(key, (id = ids.size));
    }
    keyIds[position] = id;
  }
  const distinct = [...ids.keys()];
  const ranks = new Int32Array(distinct.length);
  const column = { keys: distinct, compare: compareDefault, direction: 1 };
  // Different strings can tie, as the two spellings of "é" do.
  sortPositions([column]).reduce((previous, id) => {
    ranks[id] = ranks[previous] + +(compareDefault(distinct[previous], distinct[id]) < 0);
    return id;
  });
  return { length: 1, exact: true, wordAt: (position) => ranks[keyIds[position]] };
}
