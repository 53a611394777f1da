/** Up to this length, inserting is faster than counting digits. */
const MAX_INSERTED = 24;

/** The counts of a wider digit would not stay in the processor's nearest cache. */
const MAX_DIGIT_BITS = 12;

/** Safe to share, as no code of the user's runs during a pass. */
const offsets = new Int32Array(1 << MAX_DIGIT_BITS);

/** Positions, and at the same index the word by which each is to be sorted. */
export interface Rows {
  readonly positions: Int32Array;
  readonly words: Int32Array;
}

/**
 * Sorts `rows` from `start` up to `end`, stably, by their words. It cuts the range of the words into
 * about as many buckets as there are rows, and then sorts each bucket. `spare` is as long as `rows`.
 */
export function wordSort(rows: Rows, spare: Rows, start: number, end: number): void {
  if (end - start <= MAX_INSERTED) {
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
  const fullest = distribute(rows, spare, start, end, least, shift, 1 << digitBits);
  if (shift === 0) return;
  if (fullest <= MAX_INSERTED) {
    // No row leaves its bucket, so one pass sorts them all.
    insertionSort(rows, start, end);
    return;
  }
  for (let first = start, after = start; first < end; first = after) {
    const bucket = (words[first] - least) >>> shift;
    while (after < end && (words[after] - least) >>> shift === bucket) after++;
    if (after - first > 1) wordSort(rows, spare, first, after);
  }
}

function bitLength(unsigned: number): number {
  return 32 - Math.clz32(unsigned);
}

/** Puts the rows in the order of `(word - least) >>> shift`, and gives the largest bucket's size. */
function distribute(
  { positions, words }: Rows,
  { positions: oldPositions, words: oldWords }: Rows,
  start: number,
  end: number,
  least: number,
  shift: number,
  buckets: number,
): number {
  offsets.fill(0, 0, buckets);
  for (let index = start; index < end; index++) {
    oldPositions[index] = positions[index];
    oldWords[index] = words[index];
    offsets[(words[index] - least) >>> shift]++;
  }
  let fullest = 0;
  for (let bucket = 0, offset = start; bucket < buckets; bucket++) {
    const size = offsets[bucket];
    offsets[bucket] = offset;
    offset += size;
    fullest = Math.max(fullest, size);
  }
  for (let index = start; index < end; index++) {
    const word = oldWords[index];
    const slot = offsets[(word - least) >>> shift]++;
    positions[slot] = oldPositions[index];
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
