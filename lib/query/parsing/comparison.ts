// Checks a criterion that has an operator.
import { wrongArgument } from "../../arguments.js";
import { ArgumentError } from "../../errors.js";
import { quote } from "../../paths/segments.js";
import type { Members } from "../../values.js";
import {
  LIST_OPERATORS,
  OPERATORS,
  valuesOf,
  type Comparison,
  type OwnComparison,
} from "../model/condition.js";
import type { Reference } from "../model/reference.js";
import { plainValue } from "../model/scalar.js";
import { ORDER_OPERATORS, requireFit } from "../model/value-type.js";
import type { ComparisonOperator } from "../types/arguments.js";
import type { List, Reader } from "./argument-reader.js";
import { isSet, requireFlag, requireOneOf, requireText } from "./checks.js";

export function readComparison(
  members: Members,
  reader: Reader,
  list?: List,
): Comparison | OwnComparison {
  const field = reader.field(members.path, "path", list);
  const op = requireOneOf(members.op, "operator", [...OPERATORS, ...reader.ownOperators], "op");
  const ignoreCase = requireFlag(members.ignoreCase, "ignoreCase");
  if (!isAmong(op, OPERATORS)) {
    if (ignoreCase)
      throw new ArgumentError(`The operator ${quote(op)} has no ignoreCase.`, "ignoreCase");
    const given = members.value;
    const value = isListOfValues(given)
      ? reader.values(given, "value")
      : reader.value(given, "value");
    return { kind: "own", field, op, value };
  }
  const comparison = {
    kind: "compare",
    field,
    op,
    value: readOperand(field, op, members.value, reader),
  } as Comparison;
  for (const value of valuesOf(comparison)) {
    requireFit(field, field.type, op, value);
    if (ignoreCase && value !== null && typeof value !== "string") {
      throw wrongArgument(plainValue(value), "value", "a string, since ignoreCase is for text");
    }
  }
  return ignoreCase ? { ...comparison, ignoreCase } : comparison;
}

function readOperand(
  field: Reference,
  op: ComparisonOperator,
  given: unknown,
  reader: Reader,
): Comparison["value"] {
  const wrongKind = (expected: string): ArgumentError =>
    wrongArgument(given, "value", `${expected} for ${field.label ?? "the scope's"} ${op}`);

  if (isAmong(op, LIST_OPERATORS)) {
    if (!isListOfValues(given)) throw wrongKind("an array");
    return reader.values(given, "value", field.type);
  }
  if (op === "startsWith" || op === "endsWith") {
    if (typeof given !== "string") throw wrongKind("a string");
    return requireText(given, "value");
  }
  if (Array.isArray(given)) throw wrongKind("a single value");
  if (op === "contains") {
    // Text that is missing by mistake must not turn into a search for null.
    if (given === undefined) throw wrongKind("a value");
    if (typeof given === "string") return requireText(given, "value");
  }
  // A bound stays as it is given, since numbers and bigints share one order.
  return reader.value(given, "value", ORDER_OPERATORS.includes(op) ? undefined : field.type);
}

function isListOfValues(value: unknown): boolean {
  return Array.isArray(value) || isSet(value);
}

function isAmong<C extends string>(op: string, operators: readonly C[]): op is C {
  return operators.includes(op as C);
}
