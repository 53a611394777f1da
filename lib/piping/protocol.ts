// How an operator of `truelinq/operators` is written once, and run by either kind of query. The
// async query brings its own `Runner`, so the operators never import the async engine.
import type { End } from "../engine/cursor.js";

/** What a pull gives while a stream has to wait. Pass it on, and make the same pull again later. */
export const NOT_YET: unique symbol = Symbol();

export type Pause = End | typeof NOT_YET;

/** Gives the next element. After `END`, it goes on giving `END`. */
export type Pull<T> = () => T | Pause;

/** A second sequence. Only an async query can read an async one. */
export type Sequence<T> = Iterable<T> | AsyncIterable<T>;

/** How a kind of query treats a callback that returns a promise. */
export interface Promises {
  /** The same values. An async query awaits those that are promises. */
  readonly awaited: <V>(values: Pull<V>) => Pull<V>;
  /** The same selector. An async query refuses a promise from it, which would equal no other key. */
  readonly keys: <T, K>(keySelector: (element: T) => K) => (element: T) => K;
}

/**
 * Starts one enumeration of a streaming operator. An input is opened by its first pull, and the
 * runner closes them all, however the enumeration ends.
 */
export type Stepper<T, R, U = never> = (
  next: Pull<T>,
  promises: Promises,
  others: readonly Pull<U>[],
) => Pull<R>;

/** One run of an operator that reads its source before it answers. */
export interface Reducer<T, R> {
  /** Stops the reading by returning `true`. */
  readonly add: (element: T) => boolean | void;
  readonly result: () => R;
  /** Is shown all of the second sequence, if there is one, before the source is opened. */
  readonly addOther?: (element: never) => void;
}

export type StartReducer<T, R> = (promises: Pick<Promises, "keys">) => Reducer<T, R>;

/** Second sequences, with the name of their parameter. */
export interface Others<U> {
  readonly name: string;
  readonly sequences: readonly Sequence<U>[];
}

/** Runs operators over one source. It gives queries of that source's kind, and results or promises. */
export interface Runner<T> {
  stream<R, U>(name: string, stepper: Stepper<T, R, U>, others?: Others<U>): unknown;
  buffer<R>(name: string, start: StartReducer<T, R[]>): unknown;
  reduce<R>(start: StartReducer<T, R>, other?: Others<unknown>): unknown;
}

/** The method by which an async query gives its `Runner`. */
export const RUNNER: unique symbol = Symbol();
