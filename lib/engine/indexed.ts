// Sources that can start anywhere: arrays and computed sequences.
import { doNothing, END } from "./cursor.js";
import { above } from "./depth.js";
import { collectionModified } from "./failures.js";
import { deferred, type Loop, type Source } from "./source.js";

/** The part of `items` from `start` up to `end`. Its length is read anew for each enumeration. */
export function indexed<T>(
  items: ArrayLike<T>,
  compute?: (index: number) => T,
  loop?: Loop<T>,
  start = 0,
  end = Infinity,
): Source<T> {
  return {
    depth: 0,
    open() {
      const { length } = items;
      let index = start;
      return {
        next() {
          if (index >= end) return END;
          if (items.length !== length) throw collectionModified();
          if (index >= length) return END;
          return compute ? compute(index++) : items[index++];
        },
        close: doNothing,
      };
    },
    loop,
    slice: (from, to) =>
      indexed(items, compute, undefined, start + from, Math.min(end, start + to)),
    count: () => Math.max(0, Math.min(items.length, end) - start),
  };
}

export function arraySource<T>(array: readonly T[]): Source<T> {
  return indexed(array, undefined, { array });
}

/** An operator that builds a new array of all its results for each enumeration. */
export function buffered<T>(
  inputDepth: number,
  collect: () => T[],
  slice?: Source<T>["slice"],
): Source<T> {
  return deferred(above(inputDepth), () => arraySource(collect()), collect, slice);
}

export const EMPTY: Source<never> = arraySource([]);
