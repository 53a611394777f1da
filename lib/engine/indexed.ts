// Sources that can start anywhere: arrays and computed sequences.
import { doNothing, END, type Cursor } from "./cursor.js";
import { collectionModified } from "./failures.js";
import type { Loop, Source } from "./source.js";

/** The part of `items` from `start` up to `end`. Its length is read anew for each enumeration. */
class Indexed<T> implements Source<T> {
  readonly depth = 0;

  constructor(
    private readonly items: ArrayLike<T>,
    private readonly compute: ((index: number) => T) | undefined,
    private readonly start: number,
    private readonly end: number,
    readonly loop?: Loop<T>,
  ) {}

  open(): Cursor<T> {
    const { items, compute, end } = this;
    const { length } = items;
    let index = this.start;
    return {
      next() {
        if (index >= end) return END;
        if (items.length !== length) throw collectionModified();
        if (index >= length) return END;
        return compute ? compute(index++) : items[index++];
      },
      close: doNothing,
    };
  }

  count(): number {
    return Math.max(0, Math.min(this.items.length, this.end) - this.start);
  }

  slice(start: number, end: number): Source<T> {
    const limit = Math.min(this.end, this.start + end);
    return new Indexed(this.items, this.compute, this.start + start, limit);
  }
}

export function arraySource<T>(array: readonly T[]): Source<T> {
  const loop = { array, predicate: undefined, selector: undefined };
  return new Indexed(array, undefined, 0, Infinity, loop);
}

/** A sequence whose elements are computed from their indices. */
export function computed<T>(items: { length: number }, compute: (index: number) => T): Source<T> {
  return new Indexed(items, compute, 0, Infinity);
}

export const EMPTY: Source<never> = arraySource([]);
