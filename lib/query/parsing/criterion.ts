// Checks a criterion, and turns it into a condition.
import { wrongArgument } from "../../arguments.js";
import { ArgumentError } from "../../errors.js";
import { isFunction, type Members } from "../../values.js";
import {
  LIST_OPERATORS,
  OPERATORS,
  TEXT_OPERATORS,
  type Comparison,
  type Condition,
} from "../model/condition.js";
import { requireWithin } from "../model/limits.js";
import { requireFit } from "../model/value-type.js";
import type { List, Reader } from "./argument-reader.js";
import {
  isRecord,
  isSet,
  requireList,
  requireOneOf,
  requireRecord,
  requireText,
} from "./checks.js";

/** The keys of each form of criterion, under the key that tells it from the others. */
const FORMS = {
  op: ["path", "op", "value"],
  search: ["search", "fields"],
  and: ["and"],
  or: ["or"],
  not: ["not"],
  any: ["path", "any"],
  all: ["path", "all"],
};

type Form = keyof typeof FORMS;

const EXPECTED =
  "a criterion: { path, op, value }, { and }, { or }, { not }, { path, any }, { path, all } " +
  "or { search, fields }";

/** Where in a criterion the reading has got to. */
interface Place {
  readonly depth: number;
  readonly subqueries: number;
  readonly list?: List;
}

const TOP: Place = { depth: 1, subqueries: 0 };

export function readCondition(criterion: unknown, reader: Reader, place = TOP): Condition {
  requireWithin("levels of nesting", place.depth);
  requireWithin("levels of subqueries", place.subqueries);
  reader.spend("conditions", 1);
  const form = formOf(criterion);
  const members = requireRecord(criterion, "criterion", FORMS[form]);
  const missing = FORMS[form].find((key) => !(key in members));
  if (missing) throw new ArgumentError(`The criterion has no "${missing}".`, "criterion");
  return Object.freeze(readForm(form, members, reader, place));
}

export function isBlank(text: string): boolean {
  return text.trim() === "";
}

function formOf(criterion: unknown): Form {
  if (isFunction(criterion)) {
    throw new ArgumentError(
      "A query is data, so it cannot hold a lambda.",
      "criterion",
      "Use where(field, op, value), or filter in memory with .run(rows).where(…).",
    );
  }
  if (!isRecord(criterion)) throw wrongArgument(criterion, "criterion", EXPECTED);
  const form = (Object.keys(FORMS) as Form[]).find((key) => Object.hasOwn(criterion, key));
  if (form) return form;
  requireRecord(criterion, "criterion", [...new Set(Object.values(FORMS).flat())]);
  throw new ArgumentError(`Expected ${EXPECTED}.`, "criterion");
}

function readForm(form: Form, members: Members, reader: Reader, place: Place): Condition {
  const inside = { ...place, depth: place.depth + 1 };
  switch (form) {
    case "op": {
      const comparison = readComparison(members, reader, place.list);
      const { field, op, value } = comparison;
      for (const each of [value].flat()) requireFit(field, field.type, op, each);
      return comparison;
    }
    case "search":
      return readSearch(members, reader, place.list);
    case "and":
    case "or": {
      const criteria = requireList(members[form], form, "conditions");
      const parts = criteria.map((criterion) => readCondition(criterion, reader, inside));
      return { kind: form, parts: Object.freeze(parts) };
    }
    case "not":
      return { kind: form, part: readCondition(members.not, reader, inside) };
    case "any":
    case "all": {
      const list = reader.list(members.path, "path", place.list);
      const subquery = { ...inside, list, subqueries: place.subqueries + 1 };
      const part = readCondition(members[form], reader, subquery);
      return { kind: form, field: list.reference, part };
    }
  }
}

function readComparison(members: Members, reader: Reader, list?: List): Comparison {
  const start = { kind: "compare", field: reader.field(members.path, "path", list) } as const;
  const op = requireOneOf(members.op, "operator", OPERATORS, "op");
  const { value } = members;
  const wrongKind = (expected: string): ArgumentError =>
    wrongArgument(value, "value", `${expected} for ${start.field.label ?? "the scope's"} ${op}`);

  if (isAmong(op, LIST_OPERATORS)) {
    if (!Array.isArray(value) && !isSet(value)) throw wrongKind("an array");
    return { ...start, op, value: reader.values(value, "value") };
  }
  if (isAmong(op, TEXT_OPERATORS)) {
    if (typeof value !== "string") throw wrongKind("a string");
    return { ...start, op, value: requireText(value, "value") };
  }
  if (Array.isArray(value)) throw wrongKind("a single value");
  return { ...start, op, value: reader.value(value, "value") };
}

function readSearch(members: Members, reader: Reader, list?: List): Condition {
  const term = requireText(members.search, "term");
  const given = requireList(members.fields, "fields", "conditions");
  if (given.length === 0) throw new ArgumentError("A search needs a field.", "fields");
  reader.spend("conditions", given.length - 1);
  const fields = Object.freeze(given.map((field) => reader.field(field, "fields", list)));
  return isBlank(term)
    ? { kind: "and", parts: Object.freeze([]) }
    : { kind: "search", term, fields };
}

function isAmong<C extends string>(op: string, operators: readonly C[]): op is C {
  return operators.includes(op as C);
}
