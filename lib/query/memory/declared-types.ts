// Makes what a row holds into the type that the rules declare for it, as a database's column would.
import { elementsOf, isCollection } from "../../paths/collections.js";
import { enterArray } from "../../paths/read.js";
import { isDate, isNull, typeName } from "../../values.js";
import { exactValue, isWhole } from "../model/decimal-text.js";
import { mismatch, type Reference } from "../model/reference.js";
import { parseTime, wholeMilliseconds } from "../model/time-text.js";
import type { ValueType } from "../types/arguments.js";
import { decimalOf, isInstance, meaningOf, type Meaning } from "./meanings.js";

const CONVERSIONS: Record<ValueType, (held: unknown) => unknown> = {
  string(held) {
    const meaning = meaningOf(held);
    if (typeof meaning === "string") return meaning;
    if (typeof meaning === "number" || typeof meaning === "bigint") return String(meaning);
    return isInstance(meaning) && "text" in meaning ? meaning.text : undefined;
  },
  number(held) {
    const meaning = meaningOf(held);
    if (typeof meaning === "number") return meaning;
    const text = decimalOf(meaning);
    return text === undefined ? undefined : exactValue(text);
  },
  bigint(held) {
    if (typeof held === "bigint") return held;
    const text = decimalOf(meaningOf(held));
    return text !== undefined && isWhole(text) ? BigInt(text) : undefined;
  },
  boolean(held) {
    if (typeof held === "boolean") return held;
    return held === 0 || held === 1 || held === 0n || held === 1n ? Boolean(held) : undefined;
  },
  date(held) {
    const meaning = meaningOf(held);
    if (isDate(meaning) || (isInstance(meaning) && meaning.kind === "instant")) return held;
    const date = new Date(millisecondsOf(meaning));
    return Number.isNaN(date.getTime()) ? undefined : date;
  },
};

/** A list is converted element by element, since a path through one reads one. */
export function toDeclared(held: unknown, field: Reference, nesting = 0): unknown {
  if (field.type === undefined || isNull(held)) return held;
  if (isCollection(held)) {
    return elementsOf(held).map((element) => toDeclared(element, field, enterArray(nesting)));
  }
  const converted = CONVERSIONS[field.type](held);
  if (converted !== undefined) return converted;
  throw mismatch(
    field,
    `is declared as ${field.type}, but holds ${typeName(held)} that is not one`,
  );
}

function millisecondsOf(meaning: Meaning): number {
  if (typeof meaning === "number" || typeof meaning === "bigint") return Number(meaning);
  const text = isInstance(meaning) && meaning.kind === "textual" ? meaning.text : meaning;
  const nanoseconds = typeof text === "string" ? parseTime(text) : undefined;
  return nanoseconds === undefined ? NaN : wholeMilliseconds(nanoseconds);
}
