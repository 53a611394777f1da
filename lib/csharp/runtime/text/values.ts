import { formatDecimal, formatDouble, formatInteger } from "../numbers/format.js";
import type { DecimalLike } from "../numbers/scales.js";
import { AggregatedError } from "../rare-errors.js";
import { formatDate } from "../time/date-format.js";
import { TimeSpan } from "../time/time-span.js";
import { readComposite } from "./composite-format.js";
import { align } from "./strings.js";

/** A `bool` as .NET writes it: "True" or "False". Null is empty text. */
export function formatBoolean(value: boolean | null | undefined): string {
  return value == null ? "" : value ? "True" : "False";
}

/**
 * `ToString` for a value whose C# type is not known. An array is taken for a tuple, and a plain
 * object for an anonymous type whose names began with capitals.
 *
 * @example
 * formatValue([1.5, true, null]); // => "(1.5, True, )"
 */
export function formatValue(value: unknown, format?: string | null): string {
  if (typeof value === "string") return value;
  if (value == null || typeof value === "boolean") return formatBoolean(value);
  if (typeof value === "bigint") return formatInteger(value, format, 64);
  if (typeof value === "number") {
    return /^[dxb]\d*$/i.test(format ?? "") && Number.isInteger(value)
      ? formatInteger(value, format)
      : formatDouble(value, format);
  }
  if (value instanceof Date) return formatDate(value, format);
  if (value instanceof TimeSpan) return value.toString(format);
  if (isDecimal(value)) return formatDecimal(value, format);
  if (Array.isArray(value)) return `(${value.map((item) => formatValue(item)).join(", ")})`;
  if (value.toString !== Object.prototype.toString) return (value as Stringable).toString();
  return value.constructor === Object ? formatAnonymous(value) : value.constructor.name;
}

/**
 * `string.Format`, for a format that is known only at run time.
 *
 * @example
 * formatText("{0,5:F1} km", 2.25); // => "  2.2 km"
 */
export function formatText(format: string, ...values: unknown[]): string {
  return readComposite(format, values.length)
    .map((part) =>
      typeof part === "string"
        ? part
        : align(formatValue(values[part.index], part.format), part.alignment),
    )
    .join("");
}

/** C#'s `new object()`, which equals only itself. Two empty literals would be equal keys. */
export function newObject(): object {
  return Object.create({ toString: () => "System.Object" }) as object;
}

/** `GetType().Name`. A number is taken for an `int` if it is whole, and else for a `double`. */
export function typeNameOf(value: unknown): string {
  if (typeof value === "number") return Number.isInteger(value) ? "Int32" : "Double";
  if (value instanceof Date) return "DateTime";
  if (value instanceof TypeError) return "NullReferenceException";
  const { name } = (value as object).constructor;
  if (value instanceof AggregatedError && name === AggregatedError.name)
    return "AggregateException";
  const isBuiltIn = value instanceof Error && value.name === name;
  return isBuiltIn ? name.replace(/Error$/, "Exception") : name;
}

/** A hash that is the same for values that the default equality finds equal. Only an `int`'s is .NET's. */
export function hashOf(...values: unknown[]): number {
  if (values.length === 1) return hashOne(values[0]);
  return values.reduce<number>((hash, value) => (Math.imul(hash, 31) + hashOne(value)) | 0, 17);
}

interface Stringable {
  toString(): string;
}

const identities = new WeakMap<object, number>();
let instancesHashed = 0;

/** An instance of a class that has no `equals` is equal only to itself. */
function isComparedByReference(value: object): boolean {
  const isBuiltInValue = value instanceof Date || value instanceof TimeSpan || isDecimal(value);
  return !isBuiltInValue && value.constructor !== Object && !("equals" in value);
}

function hashOne(value: unknown): number {
  if (value == null) return 0;
  if (typeof value === "number" && value === (value | 0)) return value + 0;
  if (Array.isArray(value)) return hashOf(...(value as unknown[]).slice(0, 8).filter(isPrimitive));
  if (typeof value === "object" && "getHashCode" in value) {
    return (value as { getHashCode(): number }).getHashCode();
  }
  if (typeof value === "object" && isComparedByReference(value)) {
    if (!identities.has(value))
      identities.set(value, Math.imul(++instancesHashed, 0x9e3779b1) >>> 6);
    return identities.get(value)!;
  }
  if (value.constructor === Object) {
    // A sum does not depend on the order of the properties.
    return Object.values(value)
      .filter(isPrimitive)
      .reduce<number>((sum, part) => (sum + hashOne(part)) | 0, 0);
  }
  const plain: unknown = value.valueOf();
  let hash = 0;
  for (const char of isPrimitive(plain) ? String(plain) : "") {
    hash = (Math.imul(hash, 31) + char.charCodeAt(0)) | 0;
  }
  return hash;
}

function isPrimitive(value: unknown): value is string | number | bigint | boolean {
  return value != null && value !== Object(value);
}

function isDecimal(value: object): value is DecimalLike {
  return "toFixed" in value;
}

function formatAnonymous(value: object): string {
  const properties = Object.entries(value).map(
    ([name, item]) => `${name.charAt(0).toUpperCase()}${name.slice(1)} = ${formatValue(item)}`,
  );
  return properties.length > 0 ? `{ ${properties.join(", ")} }` : "{ }";
}
