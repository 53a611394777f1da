// The two shapes that every operator in this folder has. Like the rest of the folder, they use
// nothing of the core but its public names.
import { from, type Enumerable } from "../index.js";
import { toSequence } from "./arguments.js";

/** What `pipe` takes: a function from a sequence of `T`s to a result. Any iterable will do. */
export type Operator<T, Result> = (source: Iterable<T>) => Result;

/** `T`, in a place from which it must not be inferred: the source decides it. */
export type OfSource<T> = [T][T extends unknown ? 0 : never];

/** An operator that calls `run` as soon as it is given a source. */
export function immediate<T, R>(run: (source: Enumerable<T>) => R): Operator<T, R> {
  return (source) => run(toSequence(source, "source"));
}

/** An operator that calls `run` for each enumeration, so that no two of them share any state. */
export function deferred<T, R>(
  run: (source: Enumerable<T>) => Iterable<R>,
): Operator<T, Enumerable<R>> {
  return immediate((source) => from(() => run(source)));
}
