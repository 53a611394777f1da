// The arithmetic of the aggregates, apart from the loops that feed it.
import { sortKey } from "../callbacks.js";
import { compareDefault, type Compare } from "../comparers/default-order.js";
import { compareKeys } from "../sorting/compare.js";
import { isNull } from "../values.js";
import { END, type End } from "./cursor.js";
import { noElements, notANumber, type Purpose } from "./failures.js";

/** Adds numbers from left to right, and skips nulls. */
export class Total {
  declare private running: number;
  declare private numbers: number;
  declare private sawNull: boolean;
  declare private readonly purpose: Purpose;

  constructor(purpose: Purpose) {
    // Adding to -0 changes nothing, so the average of -0 alone is -0, as in .NET.
    this.running = -0;
    this.numbers = 0;
    this.sawNull = false;
    this.purpose = purpose;
  }

  get kind(): "total" {
    return "total";
  }

  add(value: unknown): void {
    if (typeof value === "number") {
      this.running += value;
      this.numbers++;
    } else if (isNull(value)) {
      this.sawNull = true;
    } else {
      throw notANumber(value, this.purpose);
    }
  }

  get sum(): number {
    return this.running + 0;
  }

  average(): number | undefined {
    if (this.numbers > 0) return this.running / this.numbers;
    if (this.sawNull) return undefined;
    throw noElements();
  }
}

/** Keeps the earliest element with the least or the greatest key. Null keys never compete. */
export class Extreme<T> {
  /** The best element, or the first while every key is null, or `END` while there is none. */
  element: T | End = END;
  #key: unknown;
  readonly #compare: Compare<unknown>;
  readonly #direction: number;

  /** `direction` is 1 for the greatest key, and -1 for the least. */
  constructor(compare: Compare<never>, direction: number) {
    this.#compare = compare as Compare<unknown>;
    this.#direction = direction;
  }

  add(element: T, key: unknown): void {
    if (!this.#wins(sortKey(key))) return;
    this.element = element;
    this.#key = key;
  }

  #wins(key: unknown): boolean {
    if (isNull(key)) return this.element === END;
    return isNull(this.#key) || compareKeys(this.#compare, key, this.#key) * this.#direction > 0;
  }

  /** Whether `min` may stop reading, as .NET's does at NaN: no number is less. */
  get settled(): boolean {
    return this.#direction < 0 && Number.isNaN(this.#key) && this.#compare === compareDefault;
  }

  /** What `min` and `max` give. */
  value(): T | undefined {
    if (this.element === END) throw noElements();
    return this.element ?? undefined;
  }
}
