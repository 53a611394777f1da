import { ArgumentError } from "../../../errors.js";
import { outOfRange } from "../errors.js";
import { checkIndex, indexOfItem } from "./lists.js";

const NOTHING: never[] = [];

/** .NET's `Span<T>`, `ReadOnlySpan<T>` and `ArraySegment<T>`: a view of a part of an array or a string. */
export class Span<T> implements Iterable<T> {
  readonly #items: T[];
  readonly #start: number;
  readonly length: number;

  /** Null gives an empty span. */
  constructor(items?: ArrayLike<T>, start = 0, length = (items?.length ?? 0) - start) {
    if (start < 0 || length < 0 || start + length > (items?.length ?? 0)) throw outOfRange();
    this.#items = (items ?? NOTHING) as T[];
    this.#start = start;
    this.length = length;
  }

  /** `==`: whether both show the same part of one array. That of null is not that of an empty one. */
  isSame(other: Span<T>): boolean {
    return (
      this.#items === other.#items && this.#start === other.#start && this.length === other.length
    );
  }

  get(index: number): T {
    return this.#items[this.#start + checkIndex(this, index)];
  }

  set(index: number, value: T): T {
    return (this.#items[this.#start + checkIndex(this, index)] = value);
  }

  slice(start: number, length = this.length - start): Span<T> {
    if (start < 0 || start + length > this.length) throw outOfRange();
    return new Span(this.#items, this.#start + start, length);
  }

  /** The first position of any of the values, or -1. */
  indexOfAny(values: Iterable<T>): number {
    const wanted = [...values];
    for (let index = 0; index < this.length; index++) {
      if (indexOfItem(wanted, this.get(index)) >= 0) return index;
    }
    return -1;
  }

  /** Writes the values at its start. They may come from a span that overlaps it. */
  write(values: Iterable<T>): void {
    const all = [...values];
    if (all.length > this.length)
      throw new ArgumentError("Destination is too short.", "destination");
    all.forEach((value, index) => this.set(index, value));
  }

  *[Symbol.iterator](): Iterator<T> {
    for (let index = 0; index < this.length; index++) yield this.get(index);
  }

  /** The text of a span of chars. */
  toString(): string {
    const items = this.#items as T[] | string;
    const part = items.slice(this.#start, this.#start + this.length);
    return typeof part === "string" ? part : part.join("");
  }
}
