// Checks a value against the type that the rules, or a SQL mapping, give its field.
import { requireOneOf } from "./input.js";
import { mismatch } from "./mismatch.js";
import type { Reference } from "./reader.js";
import type { Scalar } from "./scalar.js";
import type { ComparisonOperator, ValueType } from "./types.js";

const TYPES: readonly ValueType[] = ["string", "number", "bigint", "boolean", "date"];
const ORDER_OPERATORS: readonly ComparisonOperator[] = ["<", "<=", ">", ">="];

export function readValueType(type: unknown, paramName: string): ValueType {
  return requireOneOf(type, "type", TYPES, paramName);
}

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
