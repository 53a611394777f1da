import { Queue } from "../queue.js";
import type { Sliding } from "./accumulators.js";
import { interpolate } from "./percentile.js";

interface Entry {
  readonly value: number;
  half: Half;
  position: number;
}

/** For a median that is asked for after every value. Each change takes logarithmic time. */
export class LiveMedian implements Sliding<number> {
  /** It has as many values as `#upper`, or one more. */
  readonly #lower = new Half(1);
  readonly #upper = new Half(-1);
  readonly #byAge = new Queue<Entry>();
  #nans = 0;

  add(value: number): void {
    if (Number.isNaN(value)) {
      this.#nans++;
      return;
    }
    const half = this.#lower.size > 0 && value > this.#lower.top.value ? this.#upper : this.#lower;
    const entry = { value, half, position: 0 };
    this.#byAge.push(entry);
    half.insert(entry);
    this.#balance();
  }

  remove(value: number): void {
    if (Number.isNaN(value)) {
      this.#nans--;
      return;
    }
    const entry = this.#byAge.shift();
    entry.half.extract(entry);
    this.#balance();
  }

  result(): number | null {
    if (this.#nans > 0) return NaN;
    if (this.#lower.size === 0) return null;
    const { value } = this.#lower.top;
    if (this.#lower.size > this.#upper.size) return value;
    return interpolate(value, this.#upper.top.value, 0.5);
  }

  #balance(): void {
    const surplus = this.#lower.size - this.#upper.size;
    if (surplus > 1) this.#upper.insert(this.#lower.extract(this.#lower.top));
    else if (surplus < 0) this.#lower.insert(this.#upper.extract(this.#upper.top));
  }
}

/** A binary heap whose entries know their positions, so that any of them can be taken out. */
class Half {
  readonly #entries: Entry[] = [];
  readonly #direction: number;

  /** `direction` is 1 for the greatest value on top, and -1 for the least. */
  constructor(direction: number) {
    this.#direction = direction;
  }

  get size(): number {
    return this.#entries.length;
  }

  get top(): Entry {
    return this.#entries[0];
  }

  insert(entry: Entry): void {
    entry.half = this;
    entry.position = this.#entries.push(entry) - 1;
    this.#settle(entry);
  }

  extract(entry: Entry): Entry {
    const last = this.#entries[this.size - 1];
    this.#swap(entry, last);
    this.#entries.pop();
    if (last !== entry) this.#settle(last);
    return entry;
  }

  #settle(entry: Entry): void {
    const entries = this.#entries;
    while (entry.position > 0) {
      const parent = entries[(entry.position - 1) >> 1];
      if (!this.#belongsAbove(entry, parent)) break;
      this.#swap(entry, parent);
    }
    for (let left = 2 * entry.position + 1; left < this.size; left = 2 * entry.position + 1) {
      const goesRight =
        left + 1 < this.size && this.#belongsAbove(entries[left + 1], entries[left]);
      const child = entries[goesRight ? left + 1 : left];
      if (!this.#belongsAbove(child, entry)) break;
      this.#swap(entry, child);
    }
  }

  #belongsAbove(entry: Entry, other: Entry): boolean {
    return entry.value * this.#direction > other.value * this.#direction;
  }

  #swap(entry: Entry, other: Entry): void {
    const { position } = entry;
    entry.position = other.position;
    other.position = position;
    this.#entries[entry.position] = entry;
    this.#entries[other.position] = other;
  }
}
