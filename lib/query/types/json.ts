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
  | { $number: "NaN" | "Infinity" | "-Infinity" }
  | { $decimal: string }
  | { $instant: string };

/** A criterion in JSON. An `op` may also name an operator of the rules. */
export type CriterionJSON =
  | { path: string; op: ComparisonOperator; value: ValueJSON | ValueJSON[]; ignoreCase?: boolean }
  | { search: string; fields: string[]; words?: boolean; ignoreAccents?: boolean }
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
  locale?: string;
}

/** A total in JSON. */
export type TotalJSON =
  | "count"
  | { sum: string }
  | { average: string }
  | { min: string }
  | { max: string }
  | { countDistinct: string };

/** The arguments of `groupBy` in JSON. */
export interface GroupingJSON {
  fields?: string[];
  totals?: Record<string, TotalJSON>;
}

/** A query as `toJSON` writes it and `withJSON` reads it. */
export interface QueryJSON {
  version: 1 | 2;
  where?: CriterionJSON[];
  /** With it, the members below are about the groups. */
  groupBy?: GroupingJSON;
  having?: CriterionJSON[];
  orderBy?: SortKeyJSON[];
  skip?: number;
  take?: number;
  select?: string[];
  omit?: string[];
  /** Without `select`, the child lists and parent rows that a SQL source loads as well. */
  expand?: string[];
}
