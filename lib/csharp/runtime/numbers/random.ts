import { outOfRange, checkCount } from "../errors.js";

const MODULUS = 2 ** 31 - 1;
const GOLDEN_SEED = 161803398;
const LAG = 55;
const SHORT_LAG = 21;

/**
 * .NET's `Random`. With a seed it gives .NET's numbers, which come from Knuth's subtractive method.
 *
 * @example
 * new Random(42).next(); // => 1434747710
 */
export class Random {
  /** Positions 1 to 55 are used. Its 32-bit wrapping is part of the method. */
  readonly #state: Int32Array | undefined;
  #position = 0;

  /** Without a seed it is `Math.random`, and costs nothing to make. */
  constructor(seed?: number) {
    if (seed === undefined) return;
    const state = (this.#state = new Int32Array(LAG + 1));
    let previous = GOLDEN_SEED - Math.min(Math.abs(seed), MODULUS);
    let current = 1;
    state[LAG] = previous;
    for (let step = 1; step < LAG; step++) {
      state[(SHORT_LAG * step) % LAG] = current;
      [previous, current] = [current, subtract(previous, current)];
    }
    for (let pass = 0; pass < 4; pass++) {
      for (let at = 1; at <= LAG; at++)
        state[at] = subtract(state[at], state[1 + ((at + 30) % LAG)]);
    }
  }

  /** An integer from 0, or the first of two bounds, up to but not including the last bound. */
  next(...bounds: [] | [maxValue: number] | [minValue: number, maxValue: number]): number {
    if (bounds.length === 0) return this.#sample();
    if (bounds.length === 1) checkCount(bounds[0], "maxValue");
    const [min, max] = bounds.length === 1 ? [0, bounds[0]] : bounds;
    if (min > max) throw outOfRange("minValue", "'minValue' cannot be greater than maxValue.");
    const range = max - min;
    return min + Math.trunc((range > MODULUS ? this.#wideDouble() : this.nextDouble()) * range);
  }

  /** A number from 0 up to but not including 1. */
  nextDouble(): number {
    return this.#sample() * (1 / MODULUS);
  }

  /** Puts the elements in a random order, in place. */
  shuffle(values: unknown[]): void {
    for (let index = 0; index < values.length - 1; index++) {
      const other = this.next(index, values.length);
      [values[index], values[other]] = [values[other], values[index]];
    }
  }

  /** A fraction with one more bit, for a range that is wider than a sample. */
  #wideDouble(): number {
    const magnitude = this.#sample();
    const signed = this.#sample() % 2 === 0 ? -magnitude : magnitude;
    return (signed + MODULUS - 1) / (2 * MODULUS - 1);
  }

  #sample(): number {
    const state = this.#state;
    if (!state) return Math.floor(Math.random() * MODULUS);
    const at = (this.#position = (this.#position % LAG) + 1);
    const difference = (state[at] - state[((at + SHORT_LAG - 1) % LAG) + 1]) | 0;
    state[at] = difference === MODULUS ? difference - 1 : subtract(difference, 0);
    return state[at];
  }
}

function subtract(left: number, right: number): number {
  const difference = (left - right) | 0;
  return difference < 0 ? difference + MODULUS : difference;
}
