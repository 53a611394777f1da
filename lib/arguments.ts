// Checks made at the call, before anything is enumerated.
import { ArgumentError, ArgumentNullError, ArgumentOutOfRangeError } from "./errors.js";
import { isFunction, isNull, isObject, typeName, type Members } from "./values.js";

export const ASYNC_HINT = 'Use fromAsync from "truelinq/async".';

/** The error for an argument that is missing or is not what was `expected`. */
export function wrongArgument(
  value: unknown,
  name: string,
  expected: string,
  hint?: string,
): ArgumentError {
  return isNull(value)
    ? new ArgumentNullError(name, `Expected ${expected}.`)
    : new ArgumentError(`Expected ${expected}, but got ${typeName(value)}.`, name, hint);
}

export function requireFunction<F>(value: F, name: string): NonNullable<F> {
  if (typeof value !== "function") throw wrongArgument(value, name, "a function");
  return value;
}

/** The `pipe` of RxJS takes several operators. Ours must not drop all but the first in silence. */
export function requireOneOperator<F>(operator: F, others: readonly unknown[]): NonNullable<F> {
  if (!others.some(isFunction)) return requireFunction(operator, "operator");
  throw new ArgumentError("Expected one operator.", "operator", "Write .pipe(a).pipe(b).");
}

/** For predicates and key selectors, where a promise would silently give a wrong answer. */
export function requireSynchronous<F>(value: F, name: string): NonNullable<F> {
  const callback = requireFunction(value, name);
  const tag = (callback as { [Symbol.toStringTag]?: string })[Symbol.toStringTag];
  if (tag !== undefined) refuseAsync(tag, name);
  return callback;
}

function refuseAsync(tag: string | null, name: string): void {
  if (tag?.startsWith("Async")) {
    throw new ArgumentError("An async function cannot be used here.", name, ASYNC_HINT);
  }
}

/** Any number but NaN. */
export function requireNumber(value: unknown, name: string): number {
  if (typeof value !== "number") throw wrongArgument(value, name, "a number");
  if (Number.isNaN(value)) throw new ArgumentOutOfRangeError(name, "Got NaN.");
  return value;
}

/** C#'s `int`: a safe integer, and no less than `least`. */
export function requireInteger(value: unknown, name: string, least = -Infinity): number {
  const number = requireNumber(value, name);
  if (!Number.isSafeInteger(number)) {
    throw new ArgumentOutOfRangeError(name, `Expected a safe integer, but got ${number}.`);
  }
  if (number < least) {
    throw new ArgumentOutOfRangeError(name, `Expected at least ${least}, but got ${number}.`);
  }
  return number;
}

/** How many to take or skip: it may be infinite, and a negative count is 0, as in .NET. */
export function requireCount(count: unknown): number {
  const isEndless = count === Infinity || count === -Infinity;
  return Math.max(0, isEndless ? count : requireInteger(count, "count"));
}

export function requireString(value: unknown, name: string): string {
  if (typeof value !== "string") throw wrongArgument(value, name, "a string");
  return value;
}

export function requireIterable<T>(value: Iterable<T>, name: string): Iterable<T> {
  const members = value as unknown as Members | null | undefined;
  if (typeof members?.[Symbol.iterator] === "function") return value;
  const hint =
    members?.then || members?.[Symbol.asyncIterator]
      ? ASYNC_HINT
      : "For an object, use Object.entries.";
  throw wrongArgument(value, name, "an iterable", hint);
}

/** A misspelt option, or a value given in place of the options, must not pass in silence. */
export function requireOptions<O extends object>(
  options: O,
  name: string,
  known: readonly string[],
): O {
  const expected = `{ ${known.join(", ")} }`;
  if (!isObject(options)) throw wrongArgument(options, name, expected);
  const unknown = Object.keys(options).find((option) => !known.includes(option));
  if (unknown === undefined) return options;
  throw new ArgumentError(`There is no option "${unknown}".`, name, `Expected ${expected}.`);
}
