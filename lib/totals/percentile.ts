// Percentiles as SQL's `percentile_cont` defines them. A NaN among the values makes the answer NaN.
import type { Accumulator } from "./accumulators.js";

/** The point that lies `share` of the way from `low` to `high`. */
export function interpolate(low: number, high: number, share: number): number {
  const distance = high - low;
  return Number.isFinite(distance) ? low + share * distance : low * (1 - share) + high * share;
}

/** For a percentile that is asked for once. It keeps every value, and never sorts them all. */
export class Percentile implements Accumulator<number> {
  readonly #values: number[] = [];
  readonly #fraction: number;
  #hasNaN = false;

  constructor(fraction: number) {
    this.#fraction = fraction;
  }

  add(value: number): void {
    this.#hasNaN ||= Number.isNaN(value);
    this.#values.push(value);
  }

  result(): number | null {
    const values = this.#values;
    if (values.length === 0) return null;
    if (this.#hasNaN) return NaN;
    const position = this.#fraction * (values.length - 1);
    const below = Math.floor(position);
    putInPlace(values, below);
    if (position === below) return values[below];
    let above = Infinity;
    for (let index = below + 1; index < values.length; index++) {
      above = Math.min(above, values[index]);
    }
    return interpolate(values[below], above, position - below);
  }
}

/**
 * Quickselect: puts at `rank` the value that a sort would, with nothing less after it. The pivots
 * are random, so that no order of the input is slow.
 */
function putInPlace(values: number[], rank: number): void {
  let start = 0;
  let end = values.length - 1;
  while (start < end) {
    const pivot = values[start + Math.floor(Math.random() * (end - start + 1))];
    let left = start;
    let right = end;
    while (left <= right) {
      while (values[left] < pivot) left++;
      while (values[right] > pivot) right--;
      if (left > right) break;
      const moved = values[left];
      values[left++] = values[right];
      values[right--] = moved;
    }
    if (right < rank) start = left;
    if (rank < left) end = right;
  }
}
