// The core's checks, in the forms that these operators need.
import { requireFunction, requireIterable } from "../arguments.js";
import { toEquality, type EqualityComparerLike } from "../comparers/equality.js";
import { ArgumentError, EqualityComparer, from, type Enumerable } from "../index.js";
import { AWAIT_FIRST, notPromise } from "../piping/callbacks.js";
import type { Others, Sequence } from "../piping/protocol.js";
import { tagOf } from "../values.js";

function isAsync<T>(value: Sequence<T>): value is AsyncIterable<T> {
  return Symbol.asyncIterator in Object(value) && !(Symbol.iterator in value);
}

/** Reading through `from` brings its guarantees: closing, and the refusal of a spent iterator. */
export function toSequence<T>(value: Sequence<T>, name: string): Enumerable<T> {
  if (isAsync(value)) {
    const hint = "Start with fromAsync(source).pipe(…), or await its toArray() first.";
    throw new ArgumentError("Expected an iterable, but got an async iterable.", name, hint);
  }
  return from(requireIterable(value, name));
}

/** Checks second sequences. Whether an async one will do is known only once there is a source. */
export function toOthers<U>(name: string, sequences: readonly Sequence<U>[]): Others<U> {
  for (const sequence of sequences) if (!isAsync(sequence)) requireIterable(sequence, name);
  return { name, sequences };
}

/** The core's check would advise `fromAsync`, which is not enough here. */
export function requireSynchronous(callback: unknown, name: string): void {
  if (tagOf(requireFunction(callback, name)).startsWith("Async")) {
    throw new ArgumentError("An async function cannot be used here.", name, AWAIT_FIRST);
  }
}

export function requireKeys<T, K>(
  keySelector: (element: T) => K,
  comparer: EqualityComparerLike<K> | null | undefined,
): void {
  requireSynchronous(keySelector, "keySelector");
  toEquality(comparer);
}

/** Checks a comparer, given in either form or not at all, and gives its `equals`. */
export function toEquals<T>(
  comparer: EqualityComparerLike<T> | null | undefined,
): (left: T, right: T) => boolean {
  return EqualityComparer.by((value: T) => value, comparer).equals;
}

/** Checks a predicate as `where` does: now, and for a promise each time it answers. */
export function toPredicate<T>(
  predicate: (element: T, index: number) => unknown,
): (element: T, index: number) => boolean {
  requireSynchronous(predicate, "predicate");
  return (element, index) => Boolean(notPromise(predicate(element, index), "predicate"));
}
