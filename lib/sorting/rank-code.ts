import { compareDefault } from "../comparers/default-order.js";
import type { KeyCode } from "./key-code.js";
import type { Column } from "./level.js";
import { IntegerCode } from "./number-code.js";

/** Strings are ranked when each stands this many times, on average. */
const MIN_REPEATS = 8;

/** The code for strings that repeat: their ranks, so that `sort` sees each of them only once. */
export function rankCode(
  keys: readonly unknown[],
  sort: (positions: Int32Array, columns: readonly Column[]) => void,
): KeyCode | undefined {
  const ids = new Map<unknown, number>();
  const words = new Int32Array(keys.length);
  for (let position = 0; position < keys.length; position++) {
    let id = ids.get(keys[position]);
    if (id === undefined) {
      id = ids.size;
      if (id * MIN_REPEATS > keys.length) return undefined;
      ids.set(keys[position], id);
    }
    words[position] = id;
  }

  const distinct = [...ids.keys()];
  const sorted = new Int32Array(ids.values());
  sort(sorted, [{ keys: distinct, compare: compareDefault, direction: 1 }]);
  const ranks = new Int32Array(sorted.length);
  for (let index = 1; index < sorted.length; index++) {
    const [previous, id] = [sorted[index - 1], sorted[index]];
    // Different strings can tie, as the two spellings of "é" do.
    ranks[id] = compareDefault(distinct[previous], distinct[id]) === 0 ? ranks[previous] : index;
  }

  for (let position = 0; position < words.length; position++) {
    words[position] = ranks[words[position]];
  }
  return new IntegerCode(words);
}
