// Reads the values that a field is compared with, from code and from JSON.
import { wrongArgument } from "../../arguments.js";
import { ArgumentError } from "../../errors.js";
import { quote } from "../../paths/segments.js";
import { isDate, isNull } from "../../values.js";
import { requireWithin } from "../model/limits.js";
import type { Scalar } from "../model/scalar.js";
import { isRecord, requireOneOf, requireRecord, requireText } from "./checks.js";

const EXPECTED = "a string, a number, a bigint, a boolean, a Date or null";
const NON_FINITE = ["NaN", "Infinity", "-Infinity"] as const;

/** Checks a value, and gives it in one spelling that its owner can no longer change. */
export function toScalar(value: unknown, name: string): Scalar {
  if (isNull(value)) return null;
  if (typeof value === "boolean") return value;
  if (typeof value === "number") return value + 0; // JSON would turn -0 into 0.
  if (typeof value === "string") return requireText(value, name);
  if (typeof value === "bigint") {
    requireWithin("digits in a bigint", String(value).replace("-", "").length);
    return value;
  }
  if (!isDate(value)) throw wrongArgument(value, name, EXPECTED);
  if (Number.isNaN(value.getTime())) throw new ArgumentError("The Date is invalid.", name);
  return new Date(value.getTime());
}

export function scalarFromJSON(json: unknown, name: string): Scalar {
  if (!isRecord(json)) return toScalar(json, name);
  const entries = Object.entries(requireRecord(json, name, ["$date", "$bigint", "$number"]));
  if (entries.length !== 1) throw wrongArgument(json, name, EXPECTED);
  const [tag, content] = entries[0];
  const text = requireText(content, tag);
  if (tag === "$number") return Number(requireOneOf(text, "number", NON_FINITE, tag));
  if (tag === "$bigint") {
    if (/^-?\d+$/.test(text)) return toScalar(BigInt(text), tag);
    throw new ArgumentError(`Expected digits, but got ${quote(text)}.`, tag);
  }
  // Engines differ on any other form, and roll 30 February over into March.
  const date = new Date(text);
  const exact: string | null = date.toJSON();
  if (text === exact || text === exact?.replace(".000", "")) return date;
  throw new ArgumentError(
    `Expected a time like 2020-01-31T12:00:00Z, but got ${quote(text)}.`,
    tag,
  );
}
