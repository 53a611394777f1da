/** Sorts a range of positions by the unsigned 32-bit word beside each, stably. */
export type RadixSort = (start: number, end: number) => void;

/** From this length on, three passes with large tables beat four with small ones. */
const WIDE_DIGITS_LENGTH = 2048;

export function radixSorter(positions: Int32Array, words: Int32Array): RadixSort {
  const sparePositions = new Int32Array(positions.length);
  const spareWords = new Int32Array(positions.length);
  const offsets = new Int32Array(positions.length < WIDE_DIGITS_LENGTH ? 256 : 2048);
  return (start, end) => {
    const width = end - start < WIDE_DIGITS_LENGTH ? 8 : 11;
    const mask = (1 << width) - 1;
    let varying = 0;
    for (let index = start; index < end; index++) varying |= words[index] ^ words[start];
    // Each pass starts at the lowest bit that still varies, so small integers need just one.
    while (varying !== 0) {
      const shift = 31 - Math.clz32(varying & -varying);
      varying &= ~(mask << shift);
      offsets.fill(0, 0, mask + 1);
      for (let index = start; index < end; index++) offsets[(words[index] >>> shift) & mask]++;
      for (let digit = 0, offset = start; digit <= mask; digit++) {
        const count = offsets[digit];
        offsets[digit] = offset;
        offset += count;
      }
      for (let index = start; index < end; index++) {
        const target = offsets[(words[index] >>> shift) & mask]++;
        sparePositions[target] = positions[index];
        spareWords[target] = words[index];
      }
      positions.set(sparePositions.subarray(start, end), start);
      words.set(spareWords.subarray(start, end), start);
    }
  };
}
