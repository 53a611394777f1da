// The arithmetic of the aggregates, apart from the loops that feed it.
import { sortKey } from "../callbacks.js";
import { compareDefault, type Compare } from "../comparers/default-order.js";
import { InvalidOperationError } from "../errors.js";
import { isNull, typeName } from "../values.js";
import { END, type End } from "./cursor.js";
import { noElements } from "./failures.js";

/** Adds numbers from left to right, and skips nulls. */
export class Total {
  /** Adding to -0 changes nothing, so the average of -0 alone is -0, as in .NET. */
  #sum = -0;
  #numbers = 0;
  #sawNull = false;

  add(value: unknown): void {
    if (typeof value === "number") {
      this.#sum += value;
      this.#numbers++;
    } else if (isNull(value)) {
      this.#sawNull = true;
    } else {
      const hint = typeof value === "bigint" ? "Use aggregate(0n, …)." : "Select a number.";
      throw new InvalidOperationError(`Cannot add ${typeName(value)} to a total. ${hint}`);
    }
  }

  get sum(): number {
    return this.#sum + 0;
  }

  average(): number | undefined {
    if (this.#numbers > 0) return this.#sum / this.#numbers;
    if (this.#sawNull) return undefined;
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
    const wins = isNull(sortKey(key))
      ? this.element === END
      : isNull(this.#key) || this.#compare(key, this.#key) * this.#direction > 0;
    if (wins) {
      this.element = element;
      this.#key = key;
    }
  }

  /** Whether `min` may stop reading, as .NET's does at NaN: no number is less. */
  get settled(): boolean {
    return this.#key !== this.#key && this.#direction < 0 && this.#compare === compareDefault;
  }

  /** What `min` and `max` give. */
  value(): T | undefined {
    if (this.element === END) throw noElements();
    return this.element ?? undefined;
  }
}
