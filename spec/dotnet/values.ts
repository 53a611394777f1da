import Big from "big.js";
import { BigNumber } from "bignumber.js";
import { UUID } from "bson";
import { Decimal } from "decimal.js";
import { Grouping } from "truelinq";
import type { Data } from "./case.js";

const DECIMALS = { "decimal.js": Decimal, "big.js": Big, "bignumber.js": BigNumber };

/** An id as an application might write it: with an equality and an order, but no hash. */
class Guid {
  constructor(readonly text: string) {}

  equals(other: Guid): boolean {
    return this.compareTo(other) === 0;
  }

  compareTo(other: Guid): number {
    const [left, right] = [this.toString(), other.toString()];
    return Number(left > right) - Number(left < right);
  }

  toString(): string {
    return this.text.toLowerCase();
  }
}

export function decode(data: Data): unknown {
  if (data === null || typeof data !== "object") return data;
  if (Array.isArray(data)) return data.map(decode);
  if ("number" in data) return Number(data.number);
  if ("date" in data) return new Date(data.date);
  if ("decimal" in data) return new DECIMALS[data.package](data.decimal);
  if ("guid" in data) return data.class === "UUID" ? new UUID(data.guid) : new Guid(data.guid);
  if ("uri" in data) return new URL(data.uri);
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
  if (Array.isArray(value)) return showArray(value);
  if (value instanceof Date) return `@${value.getTime()}`;
  if (value instanceof Grouping) return `${show(value.key)}:${show([...value])}`;
  if (typeof value === "object" && "a" in value && "b" in value) {
    return `{${show(value.a)},${show(value.b)}}`;
  }
  if (value instanceof Decimal || value instanceof Big || value instanceof BigNumber) {
    return `${value.toFixed()}m`;
  }
  if (value instanceof UUID || value instanceof Guid || value instanceof URL) {
    return `(${value.toString()})`;
  }
  return `unexpected ${Object.prototype.toString.call(value)}`;
}

/** The busiest function of a run, so it builds no array of texts. */
function showArray(items: unknown[]): string {
  let text = "[";
  for (let index = 0; index < items.length; index++) {
    text += (index > 0 ? "," : "") + show(items[index]);
  }
  return `${text}]`;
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
