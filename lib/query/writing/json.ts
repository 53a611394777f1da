// The stored form of a query. Every later release has to read what this one writes.
import { joinPath } from "../../paths/segments.js";
import type { Condition } from "../model/condition.js";
import type { Scalar } from "../model/scalar.js";
import type { SortKey } from "../model/sort-key.js";
import type { State } from "../model/state.js";
import { aliasesOf } from "../rules/allowed-fields.js";
import type { Rules } from "../rules/rules.js";
import type { CriterionJSON, QueryJSON, SortKeyJSON, ValueJSON } from "../types/json.js";

export const VERSION = 1;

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

function scalarToJSON(value: Scalar): ValueJSON {
  if (value instanceof Date) return { $date: value.toISOString() };
  if (typeof value === "bigint") return { $bigint: String(value) };
  if (typeof value !== "number" || Number.isFinite(value)) return value;
  return { $number: String(value) as "NaN" | "Infinity" | "-Infinity" };
}
