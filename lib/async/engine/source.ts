import type { Link } from "../../engine/chain.js";
import { END } from "../../engine/cursor.js";
import type { Awaitable, Signal } from "../types.js";
import { closeNothing, type AsyncCursor } from "./cursor.js";

/** What an operator takes over from its inputs. */
export interface Inherited {
  /** How many operators stand beneath this one. */
  readonly depth: number;
  /** Those given to `withCancellation`. They take effect where the query is run: see `guarded`. */
  readonly signals: readonly Signal[];
}

/** An immutable description of an async sequence. No element of it is a promise. */
export interface AsyncSource<T> extends Inherited {
  /** Starts an enumeration. It may do work, so call it only just before the first `next`. */
  readonly open: (signal: Signal | undefined) => AsyncCursor<T>;
  /** A cheaper source for a reader that wants only the first `count` elements. */
  readonly head?: ((count: number) => AsyncSource<T>) | undefined;
  /** The same for a reader that wants only the last `count`, where `count > 0`. */
  readonly ending?: ((count: number) => AsyncSource<T>) | undefined;
  /** The same elements, in a form that `scan` runs in its own loop. */
  readonly loop?: Loop<T>;
  /** Set when this is two sources, one after the other. */
  readonly link?: Link<AsyncSource<T>>;
}

/** A source, filtered and then projected. With no `selector`, its elements are the `T`s. */
export interface Loop<T> {
  readonly input: AsyncSource<unknown>;
  readonly predicate?: ((element: never, index: number) => unknown) | undefined;
  readonly selector?: (element: never, index: number) => Awaitable<T>;
}

export const LEAF: Inherited = { depth: 0, signals: [] };

/** A second sequence is guarded when it joins a query, so only one input can have signals. */
export function over(...inputs: Inherited[]): Inherited {
  return {
    depth: Math.max(...inputs.map(({ depth }) => depth)) + 1,
    signals: (inputs.find(({ signals }) => signals.length > 0) ?? LEAF).signals,
  };
}

export function sourceWith<T>(
  { depth, signals }: Inherited,
  open: AsyncSource<T>["open"],
): AsyncSource<T> {
  return { depth, signals, open };
}

/** A source that is worked out anew, by `resolve`, for each enumeration. */
export function deferred<T>(inherited: Inherited, resolve: () => AsyncSource<T>): AsyncSource<T> {
  return sourceWith(inherited, (signal) => resolve().open(signal));
}

/** An operator that holds nothing but its input, which is therefore all there is to close. */
export function streaming<T, R>(
  source: AsyncSource<T>,
  start: (input: AsyncCursor<T>, signal: Signal | undefined) => AsyncCursor<R>["next"],
): AsyncSource<R> {
  return sourceWith(over(source), (signal) => {
    const input = source.open(signal);
    return { next: start(input, signal), close: input.close };
  });
}

/** Elements that an operator has gathered, in an array that no user holds. */
export function arraySource<T>(elements: readonly T[]): AsyncSource<T> {
  return sourceWith(LEAF, () => {
    let index = 0;
    return {
      next: () => (index < elements.length ? elements[index++] : END),
      close: closeNothing,
    };
  });
}

export const EMPTY: AsyncSource<never> = /* @__PURE__ */ arraySource([]);
