// Checks on what the user's callbacks return.
import { ASYNC_HINT } from "./arguments.js";
import { ArgumentNullError, InvalidOperationError } from "./errors.js";
import { isNull, isPromise, typeName } from "./values.js";

/** The error for a callback whose result is not what was `expected`. */
export function wrongResult(callback: string, result: unknown, expected?: string): Error {
  // No comparer may return a promise, even in an async query.
  const advice =
    isPromise(result) && !callback.endsWith("comparer") ? ASYNC_HINT : `Expected ${expected}.`;
  return new InvalidOperationError(`The ${callback} returned ${typeName(result)}. ${advice}`);
}

/** Whether a predicate's result is true. A promise is refused, as it would always be. */
export function holds(result: unknown): boolean {
  return result === true || (result !== false && isTruthy(result));
}

function isTruthy(result: unknown): boolean {
  if (isPromise(result)) throw wrongResult("predicate", result);
  return !!result;
}

/** Passes on a sort key, unless it is a promise. */
export function sortKey<K>(key: K): K {
  if (isPromise(key)) throw wrongResult("key selector", key);
  return key;
}

/** Passes on a dictionary's key, unless it is null. */
export function dictionaryKey<K>(key: K): K {
  if (isNull(key)) throw new ArgumentNullError("key", "groupBy and toLookup allow null keys.");
  return key;
}
