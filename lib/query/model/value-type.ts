// Checks a value against the type that the rules, or a SQL mapping, give its field.
import { typeName } from "../../values.js";
import type { ComparisonOperator, ValueType } from "../types/arguments.js";
import { mismatch, type Reference } from "./reference.js";
import { isBoxed, type Scalar } from "./scalar.js";

export const ORDER_OPERATORS: readonly ComparisonOperator[] = ["<", "<=", ">", ">="];

export function typeOf(value: NonNullable<Scalar>): string {
  if (isBoxed(value)) {
    if (value.kind === "object") return typeName(value.value);
    return value.kind === "decimal" ? "number" : "date";
  }
  return value instanceof Date ? "date" : typeof value;
}

/** Null fits every field, and every value fits a field that has no type. */
export function requireFit(
  field: Reference,
  type: ValueType | undefined,
  op: ComparisonOperator,
  value: Scalar,
): void {
  if (value === null || fits(type, op, value)) return;
  throw mismatch(field, `holds ${type}, which cannot be compared with ${typeOf(value)}`);
}

export function fits(
  type: ValueType | undefined,
  op: ComparisonOperator,
  value: NonNullable<Scalar>,
): boolean {
  const given = typeOf(value);
  if (type === undefined || given === type) return true;
  // Numbers and bigints are never equal, but they share one order. A decimal may equal either.
  const crossesOver = ORDER_OPERATORS.includes(op) || isBoxed(value);
  return crossesOver && isNumericType(type) && isNumericType(given);
}

export function isNumericType(type: string | undefined): boolean {
  return type === "number" || type === "bigint";
}
