// What kind of thing a value is. Every test here also holds for values from another realm.
import { InvalidOperationError } from "./errors.js";

/** An object whose members are looked up by name. */
export type Members = Readonly<Record<PropertyKey, unknown>>;

/** Whether `value` is C#'s null, which has two spellings here. */
export function isNull(value: unknown): value is null | undefined {
  return value === undefined || value === null;
}

export function isObject(value: unknown): value is Members {
  return typeof value === "object" && value !== null;
}

export function isInt32(value: unknown): value is number {
  return typeof value === "number" && (value | 0) === value;
}

export function isFunction(value: unknown): value is (...args: never[]) => unknown {
  return typeof value === "function";
}

export function isPlainObject(value: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || !prototype || !Object.getPrototypeOf(prototype);
}

/** Whether `value` can be read by index. An iterator other than the built-in one has to be obeyed. */
export function isOrdinaryArray<T>(value: unknown): value is T[] {
  return Array.isArray(value) && value[Symbol.iterator] === value.values;
}

/** The built-in tag of a value, such as "Date" or "AsyncFunction". */
export function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

export function isDate(value: unknown): value is Date {
  return value instanceof Date || tagOf(value) === "Date";
}

export function isPromise(value: unknown): value is PromiseLike<unknown> {
  return isObject(value) && typeof value.then === "function";
}

export function identity<T>(value: T): T {
  return value;
}

/** Equality as a `Map` has it: NaN equals NaN, and -0 equals 0. */
export function sameValueZero(left: unknown, right: unknown): boolean {
  return left === right || (left !== left && right !== right);
}

/** Whether two objects are of one class, as far as the named method is concerned. */
export function sameClass(left: Members, right: Members, method: string): boolean {
  return (
    left[method] === right[method] ||
    Object.getPrototypeOf(left) === Object.getPrototypeOf(right) ||
    (isDate(left) && isDate(right))
  );
}

/** What `valueOf()` gives if that is numeric, as for a Date or a Luxon or Day.js value. */
export function numericValue(value: object): number | bigint | undefined {
  try {
    const primitive: unknown = value.valueOf();
    if (typeof primitive === "number" || typeof primitive === "bigint") return primitive;
  } catch {
    // Some classes throw here on purpose. A Date must not pass for one of them.
    if (value instanceof Date) {
      throw new InvalidOperationError("Cannot read a Date through a Proxy. Unwrap it first.");
    }
  }
  return undefined;
}

/** Names the type of a value for an error message: "string", "plain object", "Map". */
export function typeName(value: unknown): string {
  if (!isObject(value)) return value === null ? "null" : typeof value;
  return isPlainObject(value) ? "plain object" : value.constructor?.name || tagOf(value);
}
