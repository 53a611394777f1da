// Checks a criterion, and turns it into a condition.
import { wrongArgument } from "../../arguments.js";
import { ArgumentError } from "../../errors.js";
import { isFunction, type Members } from "../../values.js";
import { termsOf, type Condition } from "../model/condition.js";
import { requireWithin } from "../model/limits.js";
import type { List, Reader } from "./argument-reader.js";
import { isRecord, requireFlag, requireList, requireRecord, requireText } from "./checks.js";
import { readComparison } from "./comparison.js";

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

/** The keys that a form may have besides. They are also the options of `where` and `search`. */
export const CRITERION_OPTIONS = { op: ["ignoreCase"], search: ["words", "ignoreAccents"] };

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
  const options = form === "op" || form === "search" ? CRITERION_OPTIONS[form] : [];
  const members = requireRecord(criterion, "criterion", [...FORMS[form], ...options]);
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
  requireRecord(criterion, "criterion", [
    ...new Set([FORMS, CRITERION_OPTIONS].flatMap(Object.values<string[]>).flat()),
  ]);
  throw new ArgumentError(`Expected ${EXPECTED}.`, "criterion");
}

function readForm(form: Form, members: Members, reader: Reader, place: Place): Condition {
  const inside = { ...place, depth: place.depth + 1 };
  switch (form) {
    case "op":
      return readComparison(members, reader, place.list);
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

function readSearch(members: Members, reader: Reader, list?: List): Condition {
  const term = requireText(members.search, "term");
  const given = requireList(members.fields, "fields", "conditions");
  if (given.length === 0) throw new ArgumentError("A search needs a field.", "fields");
  const words = requireFlag(members.words, "words");
  const ignoreAccents = requireFlag(members.ignoreAccents, "ignoreAccents");
  const terms = termsOf({ term, words }).length;
  requireWithin("words in a search", terms);
  reader.spend("conditions", given.length * terms - 1);
  const fields = Object.freeze(given.map((field) => reader.field(field, "fields", list)));
  return isBlank(term)
    ? { kind: "and", parts: Object.freeze([]) }
    : { kind: "search", term, fields, words, ignoreAccents };
}
