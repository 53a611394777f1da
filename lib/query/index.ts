export { compose, field, pathOf, pathsFor, pathsOf, type Field, type PathsFor } from "./field.js";
export type { Path, PathIn, PartialRow, ValueAt } from "./path-types.js";
export { Query } from "./query.js";
export type {
  Criterion,
  CriterionJSON,
  Direction,
  ComparisonOperator,
  QueryJSON,
  QueryRules,
  SortKeyJSON,
  SortOptions,
  Value,
  ValueJSON,
} from "./types.js";
