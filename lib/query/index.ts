export { compose, field, pathOf, pathsFor, pathsOf, type Field, type PathsFor } from "./field.js";
export type { Path, PathIn, PartialRow, ValueAt } from "./path-types.js";
export { Query } from "./query.js";
export type {
  ComparisonOperator,
  Criterion,
  CriterionJSON,
  Direction,
  QueryJSON,
  QueryRules,
  SortKeyJSON,
  SortOptions,
  Value,
  ValueJSON,
  ValueType,
} from "./types.js";
