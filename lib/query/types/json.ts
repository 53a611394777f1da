// The public types of a query's stored form.
import type { ComparisonOperator } from "./arguments.js";

/** A value in JSON. What JSON has no form for is an object with one `$` key. */
export type ValueJSON =
  | string
  | number
  | boolean
  | null
  | { $date: string }
  | { $bigint: string }
  | { $number: "NaN" | "Infinity" | "-Infinity" };

/** A criterion in JSON. */
export type CriterionJSON =
  | { path: string; op: ComparisonOperator; value: ValueJSON | ValueJSON[] }
  | { search: string; fields: string[] }
  | { and: CriterionJSON[] }
  | { or: CriterionJSON[] }
  | { not: CriterionJSON }
  | { path: string; any: CriterionJSON }
  | { path: string; all: CriterionJSON };

/** A sort key in JSON. */
export interface SortKeyJSON {
  path: string;
  direction?: "asc" | "desc";
  nulls?: "first" | "last";
  rank?: ValueJSON[];
}

/** A query as `toJSON` writes it and `withJSON` reads it. */
export interface QueryJSON {
  version: 1;
  where?: CriterionJSON[];
  orderBy?: SortKeyJSON[];
  skip?: number;
  take?: number;
  select?: string[];
  omit?: string[];
}
