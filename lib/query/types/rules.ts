// The public types of a query's rules.
import type { Accessor, Criterion, ValueType } from "./arguments.js";
import type { FieldPath } from "./paths.js";

/** A map from the names that callers use to paths of the row. */
export type Aliases<T> = Readonly<Record<string, FieldPath<T> | Accessor<T>>>;

/** Whether what a row holds in a field, which is never null, meets an operator with `value`. */
// The type of a method, so that a function may declare the narrower types that it expects.
export type OwnOperator = { test(held: unknown, value: unknown): boolean }["test"];

/** What a query's callers may do. Rules never travel in its JSON. `O` names the own operators. */
export interface QueryRules<T, O extends string = never> {
  /** What can be filtered, sorted and selected, and all that results hold. */
  readonly allow?: "*" | readonly (FieldPath<T> | Accessor<T>)[] | Aliases<T>;
  /** Gives rows whole rather than cut down to `allow`, unless the query selects. */
  readonly wholeRows?: boolean;
  /** The types of fields, by public name. A value of another type is refused at the call. */
  readonly types?: Readonly<Record<string, ValueType>>;
  /** A criterion that every row must meet. It may use any path. */
  readonly scope?: Criterion<T, O>;
  /** Sort text, always the last tie-break. It may use any path. */
  readonly defaultOrder?: string;
  /** The most rows that a query can ask for, and how many it gets if it does not say. */
  readonly maxTake?: number;
  /** The zone of the parts of dates, such as `placed.month`. By default, "UTC". */
  readonly timeZone?: string;
  /** A long random text that encrypts the cursors of `runPage`. Every server needs the same one. */
  readonly cursorSecret?: string;
  /** Lets `withJSON` take a grouping, which can count and add up every row in the scope. */
  readonly allowTotals?: boolean;
  /** Operators of one's own, by name. A SQL source needs their SQL as well. */
  readonly operators?: Readonly<Record<string, OwnOperator>>;
}

/** Rules that add operators. */
export type RulesWithOperators<T> = QueryRules<T, string> &
  Required<Pick<QueryRules<T>, "operators">>;
