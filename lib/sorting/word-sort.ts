import { SHORT_RUN } from "./comparison-sort.js";

/** The counts of a wider digit would not stay in the processor's nearest cache. */
const MAX_DIGIT_BITS = 12;

/** Room for a pass to work in. It is safe to share, as no code of the user's runs during one. */
const offsets = new Int32Array(1 << MAX_DIGIT_BITS);
const sharedSpare = new Int32Array(2 << MAX_DIGIT_BITS);

/** Positions, and at the same index the word by which each is to be sorted. */
export interface Rows {
  readonly positions: Int32Array;
  readonly words: Int32Array;
}

/**
 * Sorts `rows` from `start` up to `end`, stably, by their words. It cuts the range of the words into
 * about as many buckets as there are rows, and then sorts each bucket.
 */
export function wordSort(rows: Rows, start: number, end: number): void {
  if (end - start <= SHORT_RUN) {
    insertionSort(rows, start, end);
    return;
  }
  const { words } = rows;
  let least = words[start];
  let greatest = least;
  for (let index = start + 1; index < end; index++) {
    least = Math.min(least, words[index]);
    greatest = Math.max(greatest, words[index]);
  }
  if (least === greatest) return;

  const digitBits = Math.min(bitLength(end - start), MAX_DIGIT_BITS);
  const shift = Math.max(0, bitLength(greatest - least) - digitBits);
  const fullest = distribute(rows, start, end, least, shift, 1 << digitBits);
  if (shift === 0) return;
  if (fullest <= SHORT_RUN) {
    // No row leaves its bucket, so one pass sorts them all.
    insertionSort(rows, start, end);
    return;
  }
  for (let first = start, after = start; first < end; first = after) {
    const bucket = (words[first] - least) >>> shift;
    while (after < end && (words[after] - least) >>> shift === bucket) after++;
    if (after - first > 1) wordSort(rows, first, after);
  }
}

function bitLength(unsigned: number): number {
  return 32 - Math.clz32(unsigned);
}

/** Puts the rows in the order of `(word - least) >>> shift`, and gives the largest bucket's size. */
function distribute(
  { positions, words }: Rows,
  start: number,
  end: number,
  least: number,
  shift: number,
  buckets: number,
): number {
  // It holds each row's position and word side by side.
  const spareLength = (end - start) * 2;
  const spare = spareLength > sharedSpare.length ? new Int32Array(spareLength) : sharedSpare;
  offsets.fill(0, 0, buckets);
  for (let index = start, copy = 0; index < end; index++, copy += 2) {
    spare[copy] = positions[index];
    spare[copy + 1] = words[index];
    offsets[(words[index] - least) >>> shift]++;
  }
  let fullest = 0;
  for (let bucket = 0, offset = start; bucket < buckets; bucket++) {
    const size = offsets[bucket];
    offsets[bucket] = offset;
    offset += size;
    fullest = Math.max(fullest, size);
  }
  for (let copy = 0; copy < spareLength; copy += 2) {
    const word = spare[copy + 1];
    const slot = offsets[(word - least) >>> shift]++;
    positions[slot] = spare[copy];
    words[slot] = word;
  }
  return fullest;
}

function insertionSort({ positions, words }: Rows, start: number, end: number): void {
  for (let next = start + 1; next < end; next++) {
    const position = positions[next];
    const word = words[next];
    let slot = next;
    for (; slot > start && words[slot - 1] > word; slot--) {
      positions[slot] = positions[slot - 1];
      words[slot] = words[slot - 1];
    }
    positions[slot] = position;
    words[slot] = word;
  }
}
