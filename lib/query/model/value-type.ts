// Checks a value against the type that the rules, or a SQL mapping, give its field.
import type { ComparisonOperator, ValueType } from "../types/arguments.js";
import { mismatch, type Reference } from "./reference.js";
import type { Scalar } from "./scalar.js";

const ORDER_OPERATORS: readonly ComparisonOperator[] = ["<", "<=", ">", ">="];

export function typeOf(value: NonNullable<Scalar>): ValueType {
  return value instanceof Date ? "date" : (typeof value as ValueType);
}

/** Null fits every field, and every value fits a field that has no type. */
export function requireFit(
  field: Reference,
  type: ValueType | undefined,
  op: ComparisonOperator,
  value: Scalar,
): void {
  if (type === undefined || value === null) return;
  const given = typeOf(value);
  // Numbers and bigints are never equal, but they share one order.
  const sharesOrder = ORDER_OPERATORS.includes(op) && isNumeric(type) && isNumeric(given);
  if (given === type || sharesOrder) return;
  throw mismatch(field, `holds ${type}, which cannot be compared with ${given}`);
}

function isNumeric(type: ValueType): boolean {
  return type === "number" || type === "bigint";
}
