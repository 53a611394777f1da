import { sortKey } from "../callbacks.js";
import { compareDefault } from "../comparers/default-order.js";
import { comparePositions, comparisonSort } from "./comparison-sort.js";
import { asciiCode, numericCode, type KeyCode } from "./key-codes.js";
import type { Column, Level } from "./level.js";
import { radixSort } from "./radix-sort.js";

/** Below this length, comparing is faster than counting digits. */
const MIN_RADIX_LENGTH = 48;

/** Strings are ranked when each stands this many times, on average. */
const MIN_REPEATS = 8;

/** Puts `elements` in order, stably. Each key is computed once, level after level, as in .NET. */
export function sort<T>(elements: T[], levels: readonly Level<T>[]): T[] {
  const columns = levels.map(({ keySelector, compare, direction }) => {
    const keys = new Array<unknown>(elements.length);
    for (let index = 0; index < keys.length; index++) {
      keys[index] = sortKey(keySelector(elements[index]));
    }
    return { keys, compare, direction };
  });
  return arrange(elements, sortPositions(columns));
}

/**
 * Puts `values` in the order of `positions`, which it uses up. It follows each cycle of the
 * permutation in place, as a second long array is slow to come by.
 */
export function arrange<T>(values: T[], positions: Int32Array): T[] {
  for (let start = 0; start < positions.length; start++) {
    const displaced = values[start];
    for (let index = start, from; (from = positions[index]) >= 0; index = from) {
      values[index] = from === start ? displaced : values[from];
      positions[index] = -1;
    }
  }
  return values;
}

/** The positions of the keys, in the order of the keys. */
export function sortPositions(columns: readonly Column[]): Int32Array {
  const { length } = columns[0].keys;
  const positions = new Int32Array(length);
  for (let index = 0; index < length; index++) positions[index] = index;
  const compare = comparePositions(columns);
  if (length < MIN_RADIX_LENGTH || columns[0].compare !== compareDefault) {
    comparisonSort(positions, 0, length, compare);
    return positions;
  }
  // Keys in order need no sort, nor do strictly reversed ones: reversing a tie is not stable.
  const falling = compare(0, 1) > 0;
  if (positions.some((index) => index > 0 && compare(index - 1, index) > 0 !== falling)) {
    sortByCodes(positions, columns);
  } else if (falling) {
    positions.reverse();
  }
  return positions;
}

/** Sorts by the first word of each key, then each run of ties by the next word, and so on. */
function sortByCodes(positions: Int32Array, columns: readonly Column[]): void {
  const words = new Int32Array(positions.length);
  const spare = new Int32Array(positions.length);
  const codes = columns.map(codeOf);

  function sortRun(start: number, end: number, level: number, depth: number): void {
    const code = codes[level];
    if (code?.exact && depth === code.length) {
      if (level + 1 < columns.length) sortRun(start, end, level + 1, 0);
    } else if (!code || depth === code.length || end - start < MIN_RADIX_LENGTH) {
      comparisonSort(positions, start, end, comparePositions(columns, level));
    } else {
      const flip = columns[level].direction >> 1; // All ones when descending.
      for (let index = start; index < end; index++) {
        words[positions[index]] = code.wordAt(positions[index], depth) ^ flip;
      }
      radixSort(positions, start, end, words, spare);
      for (let tieEnd = start + 1; start < end; start = tieEnd++) {
        while (tieEnd < end && words[positions[tieEnd]] === words[positions[start]]) tieEnd++;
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
