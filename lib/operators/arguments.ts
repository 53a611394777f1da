// The core's checks, in the forms that these operators need.
import { requireIterable, requireSynchronous } from "../arguments.js";
import { holds } from "../callbacks.js";
import { toEquality, type EqualityComparerLike } from "../comparers/equality.js";
import { ArgumentError, EqualityComparer, from, type Enumerable } from "../index.js";

/** Reading through `from` brings its guarantees: closing, and the refusal of a spent iterator. */
export function toSequence<T>(value: Iterable<T>, name: string): Enumerable<T> {
  if (Symbol.asyncIterator in Object(value) && !(Symbol.iterator in value)) {
    const hint = "These operators are synchronous: await its toArray() first.";
    throw new ArgumentError("Expected an iterable, but got an async iterable.", name, hint);
  }
  return from(requireIterable(value, name));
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
  return (element, index) => holds(predicate(element, index));
}
