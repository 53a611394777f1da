// Turns a condition into a function of a row.
import { wrongResult } from "../../callbacks.js";
import { isMap } from "../../paths/collections.js";
import { quote } from "../../paths/segments.js";
import { isDate, isNull } from "../../values.js";
import {
  hidesMatches,
  pathsOfCondition,
  valuesOf,
  type Comparison,
  type Condition,
  type OwnComparison,
} from "../model/condition.js";
import { mismatch, type Reference } from "../model/reference.js";
import { plainValue, type Scalar } from "../model/scalar.js";
import type { Plan } from "../rules/plan.js";
import type { OwnOperator } from "../types/rules.js";
import { finderOf } from "./equality.js";
import { lookAlikeCheck } from "./look-alikes.js";
import { isPlainDate } from "./meanings.js";
import { compareHeld } from "./order.js";
import { fieldReader, heldReader, type FieldReader } from "./read-field.js";
import { containsTest, searchTest, textTest, withoutCase } from "./text-tests.js";

export type Predicate = (value: unknown) => boolean;

type Operators = Plan["operators"];

/** Whether each holds for a field that is before the value, tied with it, and after it. */
const ORDERS = {
  "<": [true, false, false],
  "<=": [true, true, false],
  ">": [false, false, true],
  ">=": [false, true, true],
};

/** Tests the conditions in order, and stops at the first that fails. */
export function allOf(
  conditions: readonly Condition[],
  operators: Operators,
  isNegated = false,
): Predicate {
  const tests = conditions.map((condition) => toPredicate(condition, operators, isNegated));
  if (tests.length === 1) return tests[0];
  return (row) => {
    for (const test of tests) if (!test(row)) return false;
    return true;
  };
}

/** `isNegated` says that the condition stands under an odd number of `not`s. */
function toPredicate(condition: Condition, operators: Operators, isNegated: boolean): Predicate {
  const testOf = (part: Condition): Predicate => toPredicate(part, operators, isNegated);
  switch (condition.kind) {
    case "compare":
      return comparisonTest(condition, isNegated);
    case "own":
      return ownTest(condition, operators!.get(condition.op)!);
    case "search":
      return searchTest(condition);
    case "and":
      return allOf(condition.parts, operators, isNegated);
    case "or": {
      const tests = condition.parts.map(testOf);
      return (row) => tests.some((test) => test(row));
    }
    case "not":
      return not(toPredicate(condition.part, operators, !isNegated));
    case "any":
      return hasElement(condition, testOf(condition.part));
    case "all":
      return not(hasElement(condition, not(testOf(condition.part))));
  }
}

function not(test: Predicate): Predicate {
  return (value) => !test(value);
}

function checkedReader(comparison: Comparison): FieldReader {
  const read = fieldReader(comparison.field);
  const check = lookAlikeCheck(comparison);
  return (row) => {
    const held = read(row);
    check(held);
    return held;
  };
}

function comparisonTest(comparison: Comparison, isNegated: boolean): Predicate {
  const read = hidesMatches(comparison, isNegated)
    ? checkedReader(comparison)
    : fieldReader(comparison.field);
  if (!comparison.ignoreCase) {
    const test = valueTest(comparison);
    return (row) => test(read(row));
  }
  const test = valueTest({ ...comparison, value: withoutCase(comparison.value) } as Comparison);
  return (row) => test(withoutCase(read(row)));
}

function valueTest(comparison: Comparison): Predicate {
  const { field, op, value } = comparison;
  switch (op) {
    case "=":
    case "in":
      return among(valuesOf(comparison), field);
    case "!=":
    case "not in":
      return not(among(valuesOf(comparison), field));
    case "contains":
      return containsTest(value, field);
    case "startsWith":
    case "endsWith":
      return textTest(op, value, field);
    default:
      return value === null ? () => false : orderTest(op, value, field);
  }
}

function orderTest(op: keyof typeof ORDERS, value: Scalar, field: Reference): Predicate {
  const [ifBefore, ifTied, ifAfter] = ORDERS[op];
  const inGeneral = (held: unknown): boolean => {
    if (isNull(held)) return false;
    const order = compareHeld(held, value, field);
    return order < 0 ? ifBefore : order > 0 ? ifAfter : ifTied;
  };
  // The usual cases need no more than this. NaN and an invalid Date come first.
  const against = (number: number, bound: number): boolean =>
    number > bound ? ifAfter : number === bound ? ifTied : ifBefore;
  if (typeof value === "number" && !Number.isNaN(value)) {
    return (held) => (typeof held === "number" ? against(held, value) : inGeneral(held));
  }
  if (!isDate(value)) return inGeneral;
  const time = value.getTime();
  return (held) => (isPlainDate(held) ? against(held.getTime(), time) : inGeneral(held));
}

function among(values: readonly Scalar[], field: Reference): Predicate {
  const find = finderOf(values, field);
  const [only] = values;
  if (values.length === 1 && typeof only === "string") {
    return (held) => (typeof held === "string" ? held === only : find(held) >= 0);
  }
  if (values.length === 1 && isDate(only)) {
    const time = only.getTime();
    return (held) => (isPlainDate(held) ? held.getTime() === time : find(held) >= 0);
  }
  return (held) => find(held) >= 0;
}

function ownTest(comparison: OwnComparison, operator: OwnOperator): Predicate {
  const read = fieldReader(comparison.field);
  const values = valuesOf(comparison).map(plainValue);
  const value = Array.isArray(comparison.value) ? Object.freeze(values) : values[0];
  return (row) => {
    const held = read(row);
    if (isNull(held)) return false;
    const result: unknown = operator(held, value);
    if (typeof result === "boolean") return result;
    throw wrongResult(`operator ${quote(comparison.op)}`, result, "a boolean");
  };
}

function hasElement(
  { field, part }: { field: Reference; part: Condition },
  test: Predicate,
): Predicate {
  const read = heldReader(field);
  // A Map's elements are its values, unless the paths ask for the parts of an entry.
  const readsEntries = pathsOfCondition(part).some(([name]) => name === "0" || name === "1");
  return (row) => {
    const list = read(row) ?? [];
    // To take anything else as empty would make `all` true, in a scope too.
    if (typeof list !== "object" || !(Symbol.iterator in list)) {
      throw mismatch(field, "is not a list");
    }
    const elements = isMap(list) && !readsEntries ? list.values() : (list as Iterable<unknown>);
    // A path through several lists gives a null for each inner list that is missing.
    for (const element of elements) {
      if (!isNull(element) && test(element)) return true;
    }
    return false;
  };
}
