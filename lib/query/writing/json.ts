// The stored form of a query. Every later release has to read what this one writes.
import { InvalidOperationError } from "../../errors.js";
import { joinPath } from "../../paths/segments.js";
import { typeName } from "../../values.js";
import {
  valuesOf,
  type Comparison,
  type Condition,
  type OwnComparison,
} from "../model/condition.js";
import type { Grouping } from "../model/grouping.js";
import type { Reference } from "../model/reference.js";
import { isBoxed, type Scalar } from "../model/scalar.js";
import type { SortKey } from "../model/sort-key.js";
import type { State } from "../model/state.js";
import { formatTime } from "../model/time-text.js";
import { fitsVersion1 } from "../model/version.js";
import type { ComparisonOperator } from "../types/arguments.js";
import type {
  CriterionJSON,
  GroupingJSON,
  QueryJSON,
  SortKeyJSON,
  TotalJSON,
  ValueJSON,
} from "../types/json.js";

/** Writes a value of the application's own class, for which the format has no form. */
export type ObjectWriter = (value: object) => unknown;

function refuseObject(value: object): never {
  throw new InvalidOperationError(
    `A query that holds a ${typeName(value)} cannot be stored. Compare with text, a number or a Date.`,
  );
}

/** It takes the lowest version that can say it, so that older releases read what they can. */
export function stateToJSON(state: State, writeObject: ObjectWriter = refuseObject): QueryJSON {
  const { grouping, filters, order, skip, take, selection } = state;
  const isVersion1 = !grouping && !selection.expand && fitsVersion1(filters, order);
  const json: QueryJSON = { version: isVersion1 ? 1 : 2 };
  const criteriaOf = (conditions: readonly Condition[]): CriterionJSON[] =>
    conditions.map((condition) => conditionToJSON(condition, writeObject));
  const rowFilters = grouping?.rowFilters ?? filters;
  if (rowFilters.length > 0) json.where = criteriaOf(rowFilters);
  if (grouping) json.groupBy = groupingToJSON(grouping);
  if (grouping && filters.length > 0) json.having = criteriaOf(filters);
  if (order.length > 0) json.orderBy = order.map((key) => sortKeyToJSON(key, writeObject));
  if (skip > 0) json.skip = skip;
  if (take < Infinity) json.take = take;
  if (selection.include) json.select = selection.include.map(joinPath);
  if (selection.omit.length > 0) json.omit = selection.omit.map(joinPath);
  if (selection.expand) json.expand = selection.expand.map(joinPath);
  return json;
}

export function conditionToJSON(condition: Condition, writeObject: ObjectWriter): CriterionJSON {
  const write = (part: Condition): CriterionJSON => conditionToJSON(part, writeObject);
  switch (condition.kind) {
    case "compare":
    case "own":
      return comparisonToJSON(condition, writeObject);
    case "search": {
      const { term, fields, words, ignoreAccents } = condition;
      const options = { ...(words && { words }), ...(ignoreAccents && { ignoreAccents }) };
      return { search: term, fields: fields.map(pathToJSON), ...options };
    }
    case "and":
      return { and: condition.parts.map(write) };
    case "or":
      return { or: condition.parts.map(write) };
    case "not":
      return { not: write(condition.part) };
    case "any":
      return { path: pathToJSON(condition.field), any: write(condition.part) };
    case "all":
      return { path: pathToJSON(condition.field), all: write(condition.part) };
  }
}

function comparisonToJSON(
  comparison: Comparison | OwnComparison,
  writeObject: ObjectWriter,
): CriterionJSON {
  const values = valuesOf(comparison).map((value) => scalarToJSON(value, writeObject));
  return {
    path: pathToJSON(comparison.field),
    op: comparison.op as ComparisonOperator,
    value: Array.isArray(comparison.value) ? values : values[0],
    ...("ignoreCase" in comparison && { ignoreCase: true }),
  };
}

function groupingToJSON({ keys, totals }: Grouping): GroupingJSON {
  const entries = totals.map(({ name, kind, field }) => [
    name,
    field ? { [kind]: pathToJSON(field) } : kind,
  ]);
  return {
    fields: keys.map(pathToJSON),
    totals: Object.fromEntries(entries) as Record<string, TotalJSON>,
  };
}

export function sortKeyToJSON(key: SortKey, writeObject: ObjectWriter): SortKeyJSON {
  const { field, direction, nulls, rank, locale } = key;
  const json: SortKeyJSON = { path: pathToJSON(field), direction };
  if (nulls) json.nulls = nulls;
  if (rank) json.rank = rank.map((value) => scalarToJSON(value, writeObject));
  if (locale) json.locale = locale;
  return json;
}

function pathToJSON({ name }: Reference): string {
  return joinPath(name);
}

function scalarToJSON(value: Scalar, writeObject: ObjectWriter): ValueJSON {
  if (isBoxed(value)) {
    if (value.kind === "object") return writeObject(value.value) as ValueJSON;
    return value.kind === "decimal"
      ? { $decimal: value.text }
      : { $instant: formatTime(value.nanoseconds) };
  }
  if (value instanceof Date) return { $date: value.toISOString() };
  if (typeof value === "bigint") return { $bigint: String(value) };
  if (typeof value !== "number" || Number.isFinite(value)) return value;
  return { $number: String(value) as "NaN" | "Infinity" | "-Infinity" };
}
