// What C#'s own operators and expressions do, where JavaScript has nothing of the kind.
import type { FromEnd, IndexRange } from "../../enumerable/positions.js";
import { InvalidCastError, InvalidOperationError } from "../../errors.js";
import { DivideByZeroError, outOfRange, OverflowError } from "./errors.js";

/** Integer division, which truncates, and throws for a divisor of 0. */
export function divide(dividend: number, divisor: number): number {
  if (divisor === 0) throw new DivideByZeroError();
  return Math.trunc(dividend / divisor) + 0;
}

/** `%` on integers, which throws for a divisor of 0. */
export function remainder(dividend: number, divisor: number): number {
  if (divisor === 0) throw new DivideByZeroError();
  return (dividend % divisor) + 0;
}

/** Gives back `value`, or throws if it does not fit an integer type, as `checked` does. */
export function checked(value: number, bits = 32, isSigned = true): number {
  const limit = 2 ** (isSigned ? bits - 1 : bits);
  if (value < limit && value >= (isSigned ? -limit : 0)) return value + 0;
  throw new OverflowError();
}

/** Gives back the result of arithmetic on `long`s, or throws if a number cannot hold it exactly. */
export function exact(value: number): number {
  if (Number.isSafeInteger(value)) return value;
  throw new RangeError(
    `${value} is beyond 2^53, so a number cannot hold this long. Translate with --exact.`,
  );
}

/** `&` on `bool?`: false wins over null. */
export function nullableAnd(
  left: boolean | undefined,
  right: boolean | undefined,
): boolean | undefined {
  return right === false ? false : left && right;
}

/** `|` on `bool?`: true wins over null. */
export function nullableOr(
  left: boolean | undefined,
  right: boolean | undefined,
): boolean | undefined {
  return right === true || left === false ? right : left;
}

/** `throw` as an expression. */
export function raise(error: unknown): never {
  throw error;
}

/** What a `switch` expression does if no arm matches. */
export function unmatched(): never {
  throw new InvalidOperationError("Non-exhaustive switch expression failed to match its input.");
}

const TYPE_NAMES = new Map([
  ["boolean", "System.Boolean"],
  ["number", "System.Double"],
  ["string", "System.String"],
]);

/** What a cast does if the value is of another type. */
export function invalidCast(value: unknown, target: string): never {
  if (value == null) throw new TypeError("Object reference not set to an instance of an object.");
  const held = Number.isInteger(value)
    ? "System.Int32"
    : (TYPE_NAMES.get(typeof value) ?? value.constructor.name);
  throw new InvalidCastError(`Unable to cast object of type '${held}' to type '${target}'.`);
}

/** An object initializer: `new Person { Name = "Ada" }`. */
export function initialize<T extends object>(created: T, properties: Partial<T>): T {
  return Object.assign(created, properties);
}

/** An initializer that adds to collections, or sets elements. */
export function build<T>(created: T, fillIn: (created: T) => void): T {
  fillIn(created);
  return created;
}

/** An instance that no constructor has run for, as `default` of a struct is. */
export function blank<T extends object>(prototype: T, fields: object): T {
  return Object.assign(Object.create(prototype) as T, fields);
}

/** `original with { … }`, and the copy of a struct. */
export function copyWith<T extends object>(original: T, changes: Partial<T> = {}): T {
  return Object.assign(blank(Object.getPrototypeOf(original) as T, original), changes);
}

/** Gives an error the message and the cause of another, as a base constructor would have. */
export function adopt(error: Error, base: Error): void {
  Object.assign(error, base, { name: error.name, message: base.message, cause: base.cause });
}

/** What `using` needs. */
export interface IDisposable {
  dispose(): void;
}

/** A `ref` or `out` parameter. */
export interface Reference<T> {
  value: T;
}

/** Passes a variable by `ref` or `out`. */
export function reference<T>(get: () => T, set: (value: T) => void): Reference<T> {
  return Object.defineProperty({} as Reference<T>, "value", { get, set });
}

/** The position that an `Index` stands for. */
export function offsetOf(index: number | FromEnd, length: number): number {
  return typeof index === "number" ? index : length - index.fromEnd;
}

/** `items[start..end]`, which throws if the range does not lie within them. */
export function slice<T>(
  items: { readonly length: number; slice(start: number, end: number): T },
  range: IndexRange,
): T {
  const start = offsetOf(range.start ?? 0, items.length);
  const end = offsetOf(range.end ?? items.length, items.length);
  if (start < 0 || end < start || end > items.length) throw outOfRange("length");
  return items.slice(start, end);
}
