export { compose, field, pathOf, pathsFor, pathsOf, type Field, type PathsFor } from "./field.js";
export { Query } from "./query.js";
export type {
  ComparisonOperator,
  Criterion,
  Direction,
  SortOptions,
  Value,
  ValueType,
} from "./types/arguments.js";
export type { CriterionJSON, QueryJSON, SortKeyJSON, ValueJSON } from "./types/json.js";
export type { Path, PathIn, PartialRow, ValueAt } from "./types/paths.js";
export type { QueryRules } from "./types/rules.js";
