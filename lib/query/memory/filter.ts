// Turns a condition into a function of a row.
import { EqualityComparer, HashSet } from "../../index.js";
import { pathReader } from "../../paths/read.js";
import { isNull } from "../../values.js";
import type { Comparison, Condition } from "../model/condition.js";
import { mismatch, type Reference } from "../model/reference.js";
import type { Scalar } from "../model/scalar.js";
import { compareHeld, requireMatchable } from "./row-values.js";

export type Predicate = (value: unknown) => boolean;

const ORDERS = {
  "<": (order: number) => order < 0,
  "<=": (order: number) => order <= 0,
  ">": (order: number) => order > 0,
  ">=": (order: number) => order >= 0,
};

/** Tests the conditions in order, and stops at the first that fails. */
export function allOf(conditions: readonly Condition[]): Predicate {
  const tests = conditions.map(toPredicate);
  return tests.length === 1 ? tests[0] : (row) => tests.every((test) => test(row));
}

function toPredicate(condition: Condition): Predicate {
  switch (condition.kind) {
    case "compare": {
      const { field, value } = condition;
      const read = pathReader(field.source);
      const test = valueTest(condition);
      // Whatever a field holds, it is either null or not.
      if ([value].flat().every(isNull)) return (row) => test(read(row));
      return (row) => test(requireMatchable(read(row), field));
    }
    case "search": {
      const readers = condition.fields.map(({ source }) => pathReader(source));
      const test = searchTest(condition.term);
      return (row) => readers.some((read) => test(read(row)));
    }
    case "and":
      return allOf(condition.parts);
    case "or": {
      const tests = condition.parts.map(toPredicate);
      return (row) => tests.some((test) => test(row));
    }
    case "not":
      return not(toPredicate(condition.part));
    case "any":
      return hasElement(condition.field, toPredicate(condition.part));
    case "all":
      return not(hasElement(condition.field, not(toPredicate(condition.part))));
  }
}

function not(test: Predicate): Predicate {
  return (value) => !test(value);
}

function valueTest({ field, op, value }: Comparison): Predicate {
  switch (op) {
    case "=":
      return equalTo(value);
    case "!=":
      return not(equalTo(value));
    case "in":
      return among(value);
    case "not in":
      return not(among(value));
    case "contains":
      return (held) => (typeof held === "string" || Array.isArray(held)) && held.includes(value);
    case "startsWith":
      return (held) => typeof held === "string" && held.startsWith(value);
    case "endsWith":
      return (held) => typeof held === "string" && held.endsWith(value);
    default: {
      const holds = ORDERS[op];
      return (held) => !isNull(held) && value !== null && holds(compareHeld(held, value, field));
    }
  }
}

function equalTo(value: Scalar): Predicate {
  const { equals } = EqualityComparer.default;
  return (held) => equals(value, held);
}

function among(values: readonly Scalar[]): Predicate {
  const set = new HashSet<unknown>(values);
  return (held) => set.has(held);
}

function searchTest(term: string): Predicate {
  const folded = foldCase(term);
  const test: Predicate = (held) =>
    typeof held === "string"
      ? foldCase(held).includes(folded)
      : (typeof held === "number" || typeof held === "bigint") && String(held).includes(folded);
  return (held) => (Array.isArray(held) ? held.some(test) : test(held));
}

/** Lower case has a special sigma for the end of a word, which a term may stop short of. */
function foldCase(text: string): string {
  return text.toLowerCase().replaceAll("ς", "σ");
}

function hasElement(field: Reference, test: Predicate): Predicate {
  const read = pathReader(field.source);
  return (row) => {
    const list = read(row) ?? [];
    // To take anything else as empty would make `all` true, in a scope too.
    if (typeof list !== "object" || !(Symbol.iterator in list)) {
      throw mismatch(field, "is not a list");
    }
    // A path through several lists gives a null for each inner list that is missing.
    for (const element of list as Iterable<unknown>) {
      if (!isNull(element) && test(element)) return true;
    }
    return false;
  };
}
