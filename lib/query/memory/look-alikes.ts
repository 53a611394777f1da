// `3` does not equal `"3"` or `3n`, which is how drivers give big integers, nor `true` SQLite's `1`.
// Where a scope hides the rows that match, such a near miss would show one.
import { elementsOf, isCollection } from "../../paths/collections.js";
import { isDate, typeName } from "../../values.js";
import { valuesOf, type Comparison } from "../model/condition.js";
import { mismatch } from "../model/reference.js";
import type { Scalar } from "../model/scalar.js";
import { parseTime } from "../model/time-text.js";
import { decimalOf, instantOf } from "./meanings.js";

/** Gives a check that throws if a row holds one of the comparison's values as another type. */
export function lookAlikeCheck(comparison: Comparison): (held: unknown) => void {
  const values = valuesOf(comparison).filter(isPlain);
  const types = new Set(values.map(typeName));
  const bySpelling = new Map(values.map((value) => [spellingOf(value), value]));
  bySpelling.delete(undefined);

  const check = (held: unknown): void => {
    if (!isPlain(held) || types.has(typeName(held))) return;
    const value = bySpelling.get(spellingOf(held));
    if (value === undefined) return;
    throw mismatch(
      comparison.field,
      `holds as ${typeName(held)} what the scope gives as ${typeName(value)}: give it the same type`,
    );
  };
  return (held) => (isCollection(held) ? elementsOf(held).forEach(check) : check(held));
}

function isPlain(value: unknown): value is Scalar {
  return ["string", "number", "bigint", "boolean"].includes(typeof value) || isDate(value);
}

/** What is the same for a number or a time, whatever type holds it. */
function spellingOf(value: Scalar): string | bigint | undefined {
  if (typeof value === "boolean") return value ? "1" : "0";
  if (isDate(value)) return instantOf(value);
  return decimalOf(value) ?? (typeof value === "string" ? parseTime(value) : undefined);
}
