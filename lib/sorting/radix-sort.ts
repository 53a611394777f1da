/** Safe to share, as no code of the user's runs during a pass. */
const offsets = new Int32Array(256);

/**
 * Sorts `positions` from `start` to `end`, stably, by the unsigned 32-bit word that `words` has for
 * each. It takes a byte at a time, the lowest first. `spare` is as long as `positions`.
 */
export function radixSort(
  positions: Int32Array,
  start: number,
  end: number,
  words: Int32Array,
  spare: Int32Array,
): void {
  for (let shift = 0; shift < 32; shift += 8) {
    offsets.fill(0);
    for (let index = start; index < end; index++) {
      offsets[(words[(spare[index] = positions[index])] >>> shift) & 255]++;
    }
    // A byte that is the same in every word needs no pass.
    if (offsets.includes(end - start)) continue;
    for (let digit = 0, offset = start; digit < 256; digit++) {
      const count = offsets[digit];
      offsets[digit] = offset;
      offset += count;
    }
    for (let index = start; index < end; index++) {
      positions[offsets[(words[spare[index]] >>> shift) & 255]++] = spare[index];
    }
  }
}
