// Makes results into plain JSON, with every digit of their numbers.
import { plainDecimal, safeNumber } from "../../query/model/decimal-text.js";
import { standIn } from "../../query/model/value-classes.js";
import { toBase64Url } from "../../query/paging/sealing.js";
import { isDate, isObject, isPlainObject, type Members } from "../../values.js";

/** By way of `JSON.stringify`, so that whatever a row's own `toJSON` hides stays hidden. */
export function toPlainJSON(rows: readonly unknown[]): Record<string, unknown>[] {
  return JSON.parse(JSON.stringify(rows, replace)) as Record<string, unknown>[];
}

/** `json` is what the member's `toJSON` gave, which for bson's numbers and for bytes is an object. */
function replace(this: Members, key: string, json: unknown): unknown {
  if (typeof json === "number") return fromNumber(json);
  if (typeof json === "bigint") return fromDigits(String(json));
  const held = this[key];
  if (!isObject(held) || Array.isArray(held) || isPlainObject(held) || isDate(held)) return json;
  if (held instanceof Uint8Array) return toBase64Url(held);
  const meaning = standIn(held);
  if (typeof meaning === "number") return fromNumber(meaning);
  if (!meaning || isDate(meaning) || meaning.kind !== "decimal") return json;
  const isMasked = typeof json === "string" && plainDecimal(json) !== meaning.text;
  return isMasked ? json : fromDigits(meaning.text);
}

/** OData's words for what JSON would turn into null. */
function fromNumber(number: number): number | string {
  return Number.isFinite(number) ? number : String(number).replace("Infinity", "INF");
}

/** A number, unless a client that reads it as a double would get another. */
function fromDigits(text: string): number | string {
  return safeNumber(text) ?? text;
}
