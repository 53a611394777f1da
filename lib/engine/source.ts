import type { Link } from "./chain.js";
import type { Cursor } from "./cursor.js";
import { above } from "./depth.js";
import type { Outcome, Sink, Stage } from "./steps.js";

/** An immutable description of a sequence. The optional members are shortcuts. */
export interface Source<T> {
  /** How many operators stand beneath this one. */
  readonly depth: number;
  /** Starts an enumeration. It may do work, so call it only just before the first `next`. */
  open(): Cursor<T>;
  /** The number of elements, found without enumerating. */
  count?(): number;
  /** The elements from `start` up to `end`, where `start < end`, without pulling the others. */
  slice?(start: number, end: number): Source<T>;
  /** A source that ends with the same `count` elements, where `count > 0`, and costs no more. */
  ending?(count: number): Source<T>;
  /** The elements from last to first, each read only when it is pulled. */
  backwards?(): Source<T>;
  /** Does the work that `open` would, and gives a simpler source for this one enumeration. */
  resolve?(): Source<T>;
  /** Gives the elements in a new array, faster than a scan could. */
  collect?(): T[];
  /** Pushes the elements through `stages` and on to `sink`, faster than a cursor could give them. */
  run?(stages: Stage | undefined, sink: Sink<unknown>): Outcome;
  /** Set when this is two sources, one after the other. */
  readonly link?: Link<Source<T>>;
}

/** A source that is worked out anew, by `resolve`, for each enumeration. */
export function deferred<T>(depth: number, resolve: () => Source<T>): Source<T> {
  return { depth, open: () => resolve().open(), resolve };
}

/** Makes an operator's `next` for one enumeration, from the cursor of its input. */
export type Start<T, R> = (input: Cursor<T>) => Cursor<R>["next"];

/** An operator that holds nothing but its input, which is therefore all there is to close. */
export function streaming<T, R>(
  source: Source<T>,
  start: Start<T, R>,
  { depth } = { depth: above(source.depth) },
): Source<R> {
  return {
    depth,
    open() {
      const input = source.open();
      return { next: start(input), close: input.close };
    },
  };
}
