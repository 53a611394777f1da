// Reads the values that a field is compared with, from code and from JSON.
import { wrongArgument } from "../../arguments.js";
import { ArgumentError } from "../../errors.js";
import { isCollection } from "../../paths/collections.js";
import { quote } from "../../paths/segments.js";
import { isDate, isNull, isObject } from "../../values.js";
import { plainDecimal } from "../model/decimal-text.js";
import { LIMITS, requireWithin } from "../model/limits.js";
import { timeScalar, type Scalar } from "../model/scalar.js";
import { parseTime } from "../model/time-text.js";
import { standIn } from "../model/value-classes.js";
import { isRecord, requireOneOf, requireRecord, requireText } from "./checks.js";

const EXPECTED = "a string, a number, a bigint, a boolean, a Date, null or a value such as an id";
const TAGS = ["$date", "$bigint", "$number", "$decimal", "$instant"];
const ENDS_IN_ZONE = /:.*(?:Z|[+-][\d:]+)$/;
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
  if (!isDate(value)) return instanceToScalar(value, name);
  if (Number.isNaN(value.getTime())) throw new ArgumentError("The Date is invalid.", name);
  return new Date(value.getTime());
}

function instanceToScalar(value: unknown, name: string): Scalar {
  const meaning = isObject(value) && !isCollection(value) ? standIn(value) : undefined;
  if (meaning === undefined) throw wrongArgument(value, name, EXPECTED);
  if (typeof meaning === "number" || isDate(meaning)) return toScalar(meaning, name);
  if (meaning.kind === "textual") return requireText(meaning.text, name);
  return meaning.kind === "instant" ? timeScalar(meaning.nanoseconds) : meaning;
}

export function scalarFromJSON(json: unknown, name: string): Scalar {
  if (!isRecord(json)) return toScalar(json, name);
  const entries = Object.entries(requireRecord(json, name, TAGS));
  if (entries.length !== 1) throw wrongArgument(json, name, EXPECTED);
  const [tag, content] = entries[0];
  const text = requireText(content, tag);
  if (tag === "$number") return Number(requireOneOf(text, "number", NON_FINITE, tag));
  if (tag === "$bigint") {
    if (/^-?\d+$/.test(text)) return toScalar(BigInt(text), tag);
    throw new ArgumentError(`Expected digits, but got ${quote(text)}.`, tag);
  }
  if (tag === "$decimal") return decimalFromJSON(text);
  return tag === "$instant" ? instantFromJSON(text) : dateFromJSON(text);
}

function decimalFromJSON(given: string): Scalar {
  const text = plainDecimal(given);
  if (text !== undefined) return { kind: "decimal", text };
  const expected = `a decimal number of at most ${LIMITS["digits in a decimal"]} digits`;
  throw new ArgumentError(`Expected ${expected}, but got ${quote(given)}.`, "$decimal");
}

function instantFromJSON(text: string): Scalar {
  const nanoseconds = parseTime(text);
  if (nanoseconds !== undefined && ENDS_IN_ZONE.test(text)) return timeScalar(nanoseconds);
  const expected = "a time like 2020-01-31T12:00:00.123456789Z";
  throw new ArgumentError(`Expected ${expected}, but got ${quote(text)}.`, "$instant");
}

function dateFromJSON(text: string): Date {
  // Engines differ on any other form, and roll 30 February over into March.
  const date = new Date(text);
  const exact: string | null = date.toJSON();
  if (text === exact || text === exact?.replace(".000", "")) return date;
  throw new ArgumentError(
    `Expected a time like 2020-01-31T12:00:00Z, but got ${quote(text)}.`,
    "$date",
  );
}
