export { compose, field, pathOf, pathsFor, pathsOf, type Field, type PathsFor } from "./field.js";
export { Query } from "./query.js";
export type {
  ComparisonOperator,
  ComparisonOptions,
  Criterion,
  Direction,
  SearchOptions,
  SortOptions,
  Value,
  ValueObject,
  ValueType,
} from "./types/arguments.js";
export type {
  CriterionJSON,
  GroupingJSON,
  QueryJSON,
  SortKeyJSON,
  TotalJSON,
  ValueJSON,
} from "./types/json.js";
export type { Page, PageOptions } from "./types/page.js";
export type { Path, PathIn, PartialRow, ValueAt } from "./types/paths.js";
export type { OwnOperator, QueryRules } from "./types/rules.js";
export type { TotalOf } from "./types/totals.js";
