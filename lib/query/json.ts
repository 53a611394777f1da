// The stored form of a query. Every later release has to read what this one writes.
import { requireInteger } from "../arguments.js";
import { ArgumentError } from "../errors.js";
import { joinPath, type Segments } from "../paths/segments.js";
import { readCondition, type Condition } from "./condition.js";
import { isRecord, requireList, requireRecord, requireWithin } from "./input.js";
import { Reader } from "./reader.js";
import type { Rules } from "./rules.js";
import { scalarToJSON, type Scalar } from "./scalar.js";
import { readSortKeys, SORT_OPTIONS, type SortKey } from "./sort-key.js";
import { withFilters, withOrder, withSelection, withSkip, withTake, type State } from "./state.js";
import type { CriterionJSON, QueryJSON, SortKeyJSON } from "./types.js";
import { aliasesOf } from "./view.js";

const VERSION = 1;
const KEYS = ["version", "where", "orderBy", "skip", "take", "select", "omit"];

export function stateToJSON({ filters, order, skip, take, selection }: State): QueryJSON {
  const json: QueryJSON = { version: VERSION };
  if (filters.length > 0) json.where = filters.map(conditionToJSON);
  if (order.length > 0) json.orderBy = order.map(sortKeyToJSON);
  if (skip > 0) json.skip = skip;
  if (take < Infinity) json.take = take;
  if (selection.include) json.select = selection.include.map(joinPath);
  if (selection.omit.length > 0) json.omit = selection.omit.map(joinPath);
  return json;
}

/** For a cache key only: nothing reads this back. */
export function rulesToJSON(rules: Rules): unknown {
  const { view, wholeRows, types, scope, defaultOrder, maxTake } = rules;
  return {
    allow: aliasesOf(view).map((alias) => alias.map(joinPath)),
    wholeRows,
    types: types && [...types],
    scope: scope && conditionToJSON(scope),
    defaultOrder: defaultOrder.map(sortKeyToJSON),
    maxTake,
  };
}

function conditionToJSON(condition: Condition): CriterionJSON {
  switch (condition.kind) {
    case "compare": {
      const { field, op, value } = condition;
      const json = Array.isArray(value) ? value.map(scalarToJSON) : scalarToJSON(value as Scalar);
      return { path: joinPath(field.name), op, value: json };
    }
    case "search":
      return { search: condition.term, fields: condition.fields.map(({ name }) => joinPath(name)) };
    case "and":
      return { and: condition.parts.map(conditionToJSON) };
    case "or":
      return { or: condition.parts.map(conditionToJSON) };
    case "not":
      return { not: conditionToJSON(condition.part) };
    case "any":
      return { path: joinPath(condition.field.name), any: conditionToJSON(condition.part) };
    case "all":
      return { path: joinPath(condition.field.name), all: conditionToJSON(condition.part) };
  }
}

function sortKeyToJSON({ field, direction, nulls, rank }: SortKey): SortKeyJSON {
  const json: SortKeyJSON = { path: joinPath(field.name), direction };
  if (nulls) json.nulls = nulls;
  if (rank) json.rank = rank.map(scalarToJSON);
  return json;
}

/** Adds a stored query to `base` by the same steps that code takes, so it can only narrow it. */
export function withJSON(base: State, json: unknown, rules: Rules): State {
  const document = typeof json === "string" ? parse(json) : json;
  // Before the keys, since a later version may have more of them.
  if (isRecord(document)) requireVersion(document.version);
  const members = requireRecord(document, "json", KEYS);
  const { where = [], orderBy = [], skip, take, select, omit = [] } = members;

  const reader = new Reader(rules, "json", base.size);
  const readParts = (paths: unknown, name: string): Segments[] =>
    requireList(paths, name, "selected fields").map((path) => reader.part(path, name));
  const filters = requireList(where, "where", "conditions").map((criterion) =>
    readCondition(criterion, reader),
  );
  const keys = requireList(orderBy, "orderBy", "sort keys").flatMap((key) => {
    const { path, ...how } = requireRecord(key, "orderBy", ["path", ...SORT_OPTIONS]);
    return readSortKeys(path, how, reader);
  });
  if (base.isPaged && filters.length + keys.length > 0) {
    throw new ArgumentError(
      "These rows are already paged, so they take no filter or order.",
      "json",
    );
  }

  let state = withSelection(base, {
    include: select === undefined ? undefined : readParts(select, "select"),
    omit: readParts(omit, "omit"),
  });
  state = withFilters(state, filters, reader.size);
  state = withOrder(state, keys, state.order.length, reader.size);
  if (skip !== undefined) state = withSkip(state, requireInteger(skip, "skip", 0));
  if (take === undefined) return state;
  return withTake(state, requireInteger(take, "take", 0), "take", rules.maxTake);
}

function parse(text: string): unknown {
  requireWithin("characters of JSON", text.length);
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new ArgumentError("The text is not JSON.", "json", (error as Error).message);
  }
}

function requireVersion(version: unknown): void {
  if (version === VERSION) return;
  const problem =
    typeof version === "number" ? `is in format version ${version}` : "has no format version";
  throw new ArgumentError(`The query ${problem}.`, "json", `Expected "version": ${VERSION}.`);
}
