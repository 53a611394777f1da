import type { Link } from "./chain.js";
import type { Cursor } from "./cursor.js";
import { above } from "./depth.js";

export type Predicate<T> = (element: T, index: number) => unknown;
export type Selector<T, R> = (element: T, index: number) => R;

/** An immutable description of a sequence. The optional members are shortcuts. */
export interface Source<T> {
  /** How many operators stand beneath this one. */
  readonly depth: number;
  /** Starts an enumeration. It may do work, so call it only just before the first `next`. */
  readonly open: () => Cursor<T>;
  /** The number of elements, found without enumerating. */
  readonly count?: (() => number) | undefined;
  /** The elements from `start` up to `end`, where `start < end`, without pulling the others. */
  readonly slice?: ((start: number, end: number) => Source<T>) | undefined;
  /** Does the work that `open` would, and gives a simpler source for this one enumeration. */
  readonly resolve?: () => Source<T>;
  /** Gives the elements in a new array, which `open` would have to build anyway. */
  readonly collect?: () => T[];
  /** The same elements as one loop over an array. */
  readonly loop?: Loop<T> | undefined;
  /** Set when this is two sources, one after the other. */
  readonly link?: Link<Source<T>>;
}

/** An array, filtered and then projected. With no `selector`, its elements are the `T`s. */
export interface Loop<T> {
  readonly array: readonly unknown[];
  readonly predicate?: Predicate<unknown> | undefined;
  readonly selector?: Selector<unknown, T>;
}

/** A source that is worked out anew, by `resolve`, for each enumeration. */
export function deferred<T>(
  depth: number,
  resolve: () => Source<T>,
  collect?: () => T[],
  slice?: Source<T>["slice"],
): Source<T> {
  return { depth, open: () => resolve().open(), resolve, collect, slice };
}

/** An operator that holds nothing but its input, which is therefore all there is to close. */
export function streaming<T, R>(
  source: Source<T>,
  start: (input: Cursor<T>) => Cursor<R>["next"],
  loop?: Loop<R>,
  slice?: Source<R>["slice"],
): Source<R> {
  return {
    depth: above(source.depth),
    open() {
      const input = source.open();
      return { next: start(input), close: input.close };
    },
    loop,
    slice,
  };
}
