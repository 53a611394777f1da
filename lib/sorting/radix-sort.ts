/** Sorts a range of positions by the unsigned 32-bit word beside each, stably. */
export type RadixSort = (start: number, end: number) => void;

export function radixSorter(positions: Int32Array, words: Int32Array): RadixSort {
  const sparePositions = new Int32Array(positions.length);
  const spareWords = new Int32Array(positions.length);
  const offsets = new Int32Array(256);
  return (start, end) => {
    for (let shift = 0; shift < 32; shift += 8) {
      offsets.fill(0);
      for (let index = start; index < end; index++) offsets[(words[index] >>> shift) & 255]++;
      // A byte that is the same in every word needs no pass.
      if (offsets.includes(end - start)) continue;
      for (let digit = 0, offset = start; digit < 256; digit++) {
        const count = offsets[digit];
        offsets[digit] = offset;
        offset += count;
      }
      for (let index = start; index < end; index++) {
        const target = offsets[(words[index] >>> shift) & 255]++;
        sparePositions[target] = positions[index];
        spareWords[target] = words[index];
      }
      for (let index = start; index < end; index++) {
        positions[index] = sparePositions[index];
        words[index] = spareWords[index];
      }
    }
  };
}
