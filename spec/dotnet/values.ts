import { Grouping } from "truelinq";
import type { Data } from "./case.js";

export function decode(data: Data): unknown {
  if (data === null || typeof data !== "object") return data;
  if (Array.isArray(data)) return data.map(decode);
  if ("number" in data) return Number(data.number);
  if ("date" in data) return new Date(data.date);
  if ("undefined" in data) return undefined;
  // The case's own property order is kept, since equality must not depend on it.
  return Object.fromEntries(Object.entries(data).map(([name, value]) => [name, decode(value)]));
}

/** The same text as `Values.Show` in C#, where `null` and `undefined` are both null. */
export function show(value: unknown): string {
  if (value === null || value === undefined) return "null";
  if (typeof value === "boolean") return String(value);
  if (typeof value === "number") return showNumber(value);
  if (typeof value === "string") return `"${value}"`;
  if (Array.isArray(value)) return list(Array.from(value, show));
  if (value instanceof Date) return `@${value.getTime()}`;
  if (value instanceof Grouping) return `${show(value.key)}:${show([...value])}`;
  if (typeof value === "object" && "a" in value && "b" in value) {
    return `{${show(value.a)},${show(value.b)}}`;
  }
  return `unexpected ${Object.prototype.toString.call(value)}`;
}

export function list(items: string[]): string {
  return `[${items.join(",")}]`;
}

// The two languages write exponents differently, so those numbers go by their bits.
export function showNumber(number: number): string {
  if (Object.is(number, -0)) return "-0";
  const size = Math.abs(number);
  if (size === 0 || !Number.isFinite(size) || (size >= 1e-4 && size < 1e15)) return String(number);
  return `#${new BigUint64Array(Float64Array.of(number).buffer)[0].toString(16)}`;
}
