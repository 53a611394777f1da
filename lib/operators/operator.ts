// The shapes that every operator in this folder has. Each runs on either kind of query.
import type { Enumerable } from "../enumerable/enumerable.js";
import {
  RUNNER,
  type Others,
  type Runner,
  type StartReducer,
  type Stepper,
} from "../piping/protocol.js";
import type { PipedStream, PipeSource } from "../piping/types.js";
import { toSequence } from "./arguments.js";
import { SyncRunner } from "./runner.js";

/** What `pipe` takes: a function from a sequence of `T`s to a result. Any iterable will do. */
export type Operator<T, Result> = (source: Iterable<T>) => Result;

/**
 * An {@link Operator} that an async query can pipe too. There, a result that is a query becomes an
 * async query, and any other result becomes a promise.
 */
export type DualOperator<T, Result> = {
  // As a method's type, so that a variable that holds one can also be given a plain `Operator`.
  operator(source: PipeSource<T>): Result;
}["operator"];

/** An operator that was given an async sequence, so that only an async query can pipe it. */
export type StreamOperator<T, Result> = (source: PipedStream<T>) => Result;

/** An operator that gives its results one by one. No two enumerations share any state. */
export function streaming<T, R, U = never>(
  name: string,
  stepper: Stepper<T, R, U>,
  others?: Others<U>,
): DualOperator<T, Enumerable<R>> {
  return named(name, (source) => runnerOf(source).stream(name, stepper, others));
}

/** An operator that reads all of its source when its first result is wanted. */
export function buffering<T, R>(
  name: string,
  start: StartReducer<T, R[]>,
): DualOperator<T, Enumerable<R>> {
  return named(name, (source) => runnerOf(source).buffer(name, start));
}

/** An operator that reads its source as soon as it is given one. */
export function immediate<T, R>(
  name: string,
  start: StartReducer<T, R>,
  other?: Others<unknown>,
): DualOperator<T, R> {
  return named(name, (source) => runnerOf(source).reduce(start, other));
}

/** An operator that only calls methods which both kinds of query have. */
export function composed<T, R>(
  name: string,
  compose: (source: Pick<Enumerable<T>, "where" | "select">) => R,
): DualOperator<T, R> {
  return named(name, (source) =>
    compose(isAsyncQuery(source) ? (source as never) : toSequence(source, "source")),
  );
}

/** A trace shows the `name`. */
function named<T, R>(name: string, apply: (source: PipeSource<T>) => unknown): DualOperator<T, R> {
  return Object.defineProperty(apply as DualOperator<T, R>, "name", { value: name });
}

function runnerOf<T>(source: PipeSource<T>): Runner<T> {
  return isAsyncQuery<T>(source) ? source[RUNNER]() : new SyncRunner(toSequence(source, "source"));
}

function isAsyncQuery<T>(source: unknown): source is { [RUNNER](): Runner<T> } {
  return RUNNER in Object(source);
}
