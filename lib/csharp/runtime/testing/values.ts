// What assertions ask of a value whose C# type they do not know.
import type { DecimalLike } from "../numbers/scales.js";
import { formatValue } from "../text/values.js";

/** A class, as a test names one. A type that is held as a primitive goes by its `typeof`. */
export type TypeToken<T = unknown> =
  { readonly name: string; readonly prototype: T } | "string" | "number" | "bigint" | "boolean";

export type ItemOf<T> = T extends Iterable<infer Item> ? Item : never;

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null;
}

export function isSequence(value: unknown): value is Iterable<unknown> {
  return isObject(value) && Symbol.iterator in value;
}

export function isDecimal(value: unknown): value is DecimalLike & { eq(other: unknown): boolean } {
  return isObject(value) && "toFixed" in value && "eq" in value;
}

export function isNumeric(value: unknown): boolean {
  return typeof value === "number" || typeof value === "bigint" || isDecimal(value);
}

/** The elements of a collection, or the UTF-16 units of a string. */
export function itemsOf(value: unknown): unknown[] {
  if (typeof value === "string") return value.split("");
  if (isSequence(value)) return [...value];
  throw new TypeError(`Expected a collection, but found ${show(value)}.`);
}

export function isOfType(value: unknown, type: TypeToken, isExact: boolean): boolean {
  if (typeof type === "string") return typeof value === type;
  if (!isObject(value)) return false;
  return isExact
    ? Object.getPrototypeOf(value) === type.prototype
    : Object.prototype.isPrototypeOf.call(type.prototype, value);
}

const MAX_ITEMS = 10;

/** A value, for a test's title or a failure's message. */
export function show(value: unknown, depth = 0): string {
  if (value == null) return "null";
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "function") return value.name || "a function";
  if (value instanceof Error) return `${value.constructor.name}: ${value.message}`;
  if (!isSequence(value)) return formatValue(value);
  // Any other sequence may be endless, or readable only once.
  const isStored = Array.isArray(value) || value instanceof Map || value instanceof Set;
  if (!isStored || depth > 2) return "[…]";
  const items = itemsOf(value);
  const shown = items.slice(0, MAX_ITEMS).map((item) => show(item, depth + 1));
  return `[${shown.join(", ")}${items.length > MAX_ITEMS ? ", …" : ""}]`;
}
