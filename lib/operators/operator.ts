// The two shapes that every operator in this folder has.
import { piped, type Enumerable } from "../enumerable/enumerable.js";
import { toSequence } from "./arguments.js";
import { limitingDepth } from "./depth.js";

/** What `pipe` takes: a function from a sequence of `T`s to a result. Any iterable will do. */
export type Operator<T, Result> = (source: Iterable<T>) => Result;

/** An operator that calls `run` as soon as it is given a source. A trace shows its `name`. */
export function immediate<T, R>(name: string, run: (source: Enumerable<T>) => R): Operator<T, R> {
  const operator: Operator<T, R> = (source) => run(toSequence(source, "source"));
  return Object.defineProperty(operator, "name", { value: name });
}

/** An operator that calls `run` for each enumeration, so that no two of them share any state. */
export function deferred<T, R>(
  name: string,
  run: (source: Enumerable<T>) => Generator<R>,
): Operator<T, Enumerable<R>> {
  return immediate(name, (source) => piped(source, name, () => limitingDepth(run(source))));
}
