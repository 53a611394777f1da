// The public types of a query's rules.
import type { Accessor, Criterion, ValueType } from "./arguments.js";
import type { Path } from "./paths.js";

/** A map from the names that callers use to paths of the row. */
export type Aliases<T> = Readonly<Record<string, Path<T> | Accessor<T>>>;

/** What a query's callers may do. Rules never travel in its JSON. */
export interface QueryRules<T> {
  /** What can be filtered, sorted and selected, and all that results hold. */
  readonly allow?: "*" | readonly (Path<T> | Accessor<T>)[] | Aliases<T>;
  /** Gives rows whole rather than cut down to `allow`, unless the query selects. */
  readonly wholeRows?: boolean;
  /** The types of fields, by public name. A value of another type is refused at the call. */
  readonly types?: Readonly<Record<string, ValueType>>;
  /** A criterion that every row must meet. It may use any path. */
  readonly scope?: Criterion<T>;
  /** Sort text, always the last tie-break. It may use any path. */
  readonly defaultOrder?: string;
  /** The most rows that a query can ask for, and how many it gets if it does not say. */
  readonly maxTake?: number;
}
