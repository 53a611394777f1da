// The commonest sort of all: a short list, by one number.

/** Up to this many, moving numbers along one by one is faster than coding them as words. */
export const MAX_FEW_NUMBERS = 64;

/** Room to work in. It is safe to share, as no code of the user's runs during this sort. */
const sortedKeys = new Float64Array(MAX_FEW_NUMBERS);
const positions = new Uint8Array(MAX_FEW_NUMBERS);

/** An insertion sort, for keys of which none is NaN. */
export function sortByFewNumbers<T>(elements: T[], keys: number[], direction: number): T[] {
  const { length } = keys;
  // A list that runs against the order is read from its end, so that few keys have to move.
  const isBackwards = length > 1 && keys[0] * direction > keys[length - 1] * direction;
  for (let next = 0; next < length; next++) {
    const position = isBackwards ? length - 1 - next : next;
    const key = keys[position] * direction;
    let slot = next;
    for (; slot > 0; slot--) {
      const other = sortedKeys[slot - 1];
      // Of two keys that tie, the earlier in the list stays ahead.
      if (isBackwards ? other < key : other <= key) break;
      sortedKeys[slot] = other;
      positions[slot] = positions[slot - 1];
    }
    sortedKeys[slot] = key;
    positions[slot] = position;
  }
  const sorted = elements.slice();
  for (let slot = 0; slot < length; slot++) sorted[slot] = elements[positions[slot]];
  return sorted;
}
