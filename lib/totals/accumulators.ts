// Counts and extremes, for the report operators and for `Query` in memory.
import { defaultMap } from "../collections/maps/default-map.js";
import { compareDefault, type Compare } from "../comparers/default-order.js";
import { Queue } from "../queue.js";
import { compareKeys } from "../sorting/compare.js";

/** One total of one group. It is never given null. */
export interface Accumulator<V = unknown> {
  add(value: V): void;
  result(): unknown;
}

/** A total of a window that moves on. */
export interface Sliding<V = unknown> extends Accumulator<V> {
  /** Forgets `value`, which is the oldest that it has. */
  remove(value: V): void;
}

export class Count implements Sliding {
  #count = 0;

  add(): void {
    this.#count++;
  }

  remove(): void {
    this.#count--;
  }

  result(): number {
    return this.#count;
  }
}

const newTally = (): { times: number } => ({ times: 0 });

/** Counts the values that differ by the default equality. */
export class DistinctCount implements Sliding {
  readonly #tallies = defaultMap<{ times: number }>();
  #count = 0;

  add(value: unknown): void {
    if (++this.#tallies(value, newTally)!.times === 1) this.#count++;
  }

  remove(value: unknown): void {
    const tally = this.#tallies(value, "find");
    if (!tally || --tally.times > 0) return;
    this.#tallies(value, "remove");
    this.#count--;
  }

  result(): number {
    return this.#count;
  }
}

/** The least or the greatest value. Of equal ones, it is the earliest. */
export class Extremum<V> implements Accumulator<V> {
  #best: V | null = null;
  readonly #direction: number;
  readonly #compare: Compare<unknown>;

  /** `direction` is 1 for the greatest value, and -1 for the least. */
  constructor(direction: number, compare: Compare<V> = compareDefault) {
    this.#direction = direction;
    this.#compare = compare as Compare<unknown>;
  }

  add(value: V): void {
    if (this.#best === null || this.beats(value, this.#best)) this.#best = value;
  }

  result(): V | null {
    return this.#best;
  }

  protected beats(value: V, rival: V): boolean {
    return compareKeys(this.#compare, value, rival) * this.#direction > 0;
  }
}

/** Keeps only the values that no later one beats, so the first of them is always the answer. */
export class SlidingExtremum<V> extends Extremum<V> implements Sliding<V> {
  readonly #candidates = new Queue<{ value: V; position: number }>();
  #added = 0;
  #removed = 0;

  override add(value: V): void {
    const candidates = this.#candidates;
    while (candidates.last && this.beats(value, candidates.last.value)) candidates.pop();
    candidates.push({ value, position: this.#added++ });
  }

  remove(): void {
    if (this.#candidates.first!.position === this.#removed) this.#candidates.shift();
    this.#removed++;
  }

  override result(): V | null {
    return this.#candidates.first?.value ?? null;
  }
}
