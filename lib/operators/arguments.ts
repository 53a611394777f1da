// Checks made at the call. They repeat some of the core's, which are not among its public names.
import {
  ArgumentError,
  ArgumentNullError,
  ArgumentOutOfRangeError,
  Enumerable,
  EqualityComparer,
  from,
  InvalidOperationError,
  type EqualityComparerLike,
} from "../index.js";

export function wrongArgument(value: unknown, name: string, expected: string): ArgumentError {
  if (value === undefined || value === null) {
    return new ArgumentNullError(name, `Expected ${expected}.`);
  }
  return new ArgumentError(`Expected ${expected}, but got ${typeof value}.`, name);
}

export function requireFunction(value: unknown, name: string): void {
  if (typeof value !== "function") throw wrongArgument(value, name, "a function");
}

export function requireInteger(value: number, name: string, least: number): void {
  if (typeof value !== "number") throw wrongArgument(value, name, "a number");
  if (Number.isSafeInteger(value) && value >= least) return;
  throw new ArgumentOutOfRangeError(
    name,
    `Expected a safe integer of at least ${least}, but got ${value}.`,
  );
}

/** A misspelt option would otherwise be ignored in silence. */
export function requireOptions(options: object, name: string, known: readonly string[]): void {
  const expected = `{ ${known.join(", ")} }`;
  if (typeof options !== "object" || !options) throw wrongArgument(options, name, expected);
  const unknown = Object.keys(options).find((option) => !known.includes(option));
  if (unknown !== undefined) {
    throw new ArgumentError(`Expected ${expected}, but got the option "${unknown}".`, name);
  }
}

/** Reading through `from` brings its guarantees: closing, and the refusal of a spent iterator. */
export function toSequence<T>(value: Iterable<T>, name: string): Enumerable<T> {
  if (typeof value?.[Symbol.iterator] === "function") return from(value);
  if (!(Symbol.asyncIterator in Object(value))) throw wrongArgument(value, name, "an iterable");
  const hint = "These operators are synchronous: await its toArray() first.";
  throw new ArgumentError("Expected an iterable, but got an async iterable.", name, hint);
}

/** The core checks both arguments as it makes a comparer of them. */
export function requireKeys<T, K>(
  keySelector: (element: T) => K,
  comparer: EqualityComparerLike<K> | null | undefined,
): void {
  EqualityComparer.by(keySelector, comparer);
}

/** Checks a comparer, given in either form or not at all, and gives its `equals`. */
export function toEquals<T>(
  comparer: EqualityComparerLike<T> | null | undefined,
): (left: T, right: T) => boolean {
  return EqualityComparer.by((value: T) => value, comparer).equals;
}

/** Checks a predicate as `where` does: now, and for a promise each time it answers. */
export function toPredicate<T>(
  predicate: (element: T, index: number) => boolean,
): (element: T, index: number) => boolean {
  Enumerable.empty<T>().where(predicate);
  return (element, index) => {
    const answer: unknown = predicate(element, index);
    if (typeof (answer as PromiseLike<unknown> | undefined)?.then !== "function") return !!answer;
    throw new InvalidOperationError(
      'The predicate returned a promise. Use fromAsync from "truelinq/async".',
    );
  };
}
