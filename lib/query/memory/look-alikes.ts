// `3` does not equal `"3"` or `3n`, which is how drivers give big integers, nor `true` SQLite's `1`.
// Where a scope hides the rows that match, such a near miss would show one.
import { elementsOf, isCollection } from "../../paths/collections.js";
import { isDate, typeName } from "../../values.js";
import { valuesOf, type Comparison } from "../model/condition.js";
import { mismatch } from "../model/reference.js";
import { isBoxed, nameOfKind, type Scalar } from "../model/scalar.js";
import { parseTime } from "../model/time-text.js";
import { decimalOf, instantOf } from "./meanings.js";

/** Gives a check that throws if a row holds one of the comparison's values as another type. */
export function lookAlikeCheck(comparison: Comparison): (held: unknown) => void {
  const bySpelling = new Map<unknown, Scalar[]>();
  for (const value of valuesOf(comparison)) {
    const spelling = spellingOf(value);
    if (spelling === undefined) continue;
    const alike = bySpelling.get(spelling) ?? [];
    alike.push(value);
    bySpelling.set(spelling, alike);
  }

  const check = (held: unknown): void => {
    const alike = isPlain(held) ? bySpelling.get(spellingOf(held)) : undefined;
    if (!alike || alike.some((value) => matches(value, held))) return;
    const value = alike.find((each) => typeName(each) !== typeName(held));
    if (value === undefined) return;
    throw mismatch(
      comparison.field,
      `holds as ${typeName(held)} what the scope gives as ${nameOfKind(value)}: give it the same type`,
    );
  };
  return (held) => (isCollection(held) ? elementsOf(held).forEach(check) : check(held));
}

/** For two values of one spelling. A decimal equals any number or text that spells it. */
function matches(value: Scalar, held: unknown): boolean {
  if (isBoxed(value)) return value.kind === "decimal" && typeof held !== "boolean";
  return value === held || (isDate(value) && isDate(held));
}

function isPlain(value: unknown): value is Scalar {
  return ["string", "number", "bigint", "boolean"].includes(typeof value) || isDate(value);
}

/** What is the same for a number or a time, whatever type holds it. */
export function spellingOf(value: Scalar): string | bigint | undefined {
  if (typeof value === "boolean") return value ? "1" : "0";
  return decimalOf(value) ?? (typeof value === "string" ? parseTime(value) : instantOf(value));
}
