// The public types of a query's parts.
import type { PathNames } from "./field.js";
import type { ElementOf, Path, PathIn, Selected, PartialRow } from "./path-types.js";

/** What a field can be compared with. */
export type Value = string | number | bigint | boolean | Date | null | undefined;

/** The type of a field's values, null aside. */
export type ValueType = "string" | "number" | "bigint" | "boolean" | "date";

/** How a field is compared with a value. */
export type ComparisonOperator =
  "=" | "!=" | "<" | "<=" | ">" | ">=" | "in" | "not in" | "contains" | "startsWith" | "endsWith";

/** The values that a field of type `V` can hold, and null. */
type ValueOf<V> = unknown extends V ? Value : Extract<V, Value> | null | undefined;

/** What operator `O` takes for a field of type `V`. */
export type Operand<V, O extends ComparisonOperator> = O extends "in" | "not in"
  ? readonly ValueOf<V>[] | ReadonlySet<ValueOf<V>>
  : O extends "contains"
    ? TextFor<ElementOf<V>>
    : O extends "startsWith" | "endsWith"
      ? TextFor<V>
      : ValueOf<V>;

type TextFor<V> = unknown extends V ? string : V extends string ? string : never;

/** A field that is not given as text: a selector, a `field()`, or a path name by name. */
export type Accessor<T, V = unknown> = ((row: T) => V) | PathNames;

/** Checks each path of a list of fields. */
export type FieldsIn<T, Fields extends readonly unknown[]> = {
  [I in keyof Fields]: Fields[I] extends string ? PathIn<T, Fields[I]> : Fields[I];
};

/** The row that selecting `Fields` gives. Only paths written as text show in the type. */
export type RowOf<T, Fields extends readonly unknown[]> = Fields extends readonly string[]
  ? number extends Fields["length"]
    ? PartialRow<T>
    : Selected<T, Fields[number]>
  : PartialRow<T>;

/** A filter as data. The paths inside `any` and `all` start at the list's elements. */
export type Criterion<T = unknown> =
  | {
      readonly path: Path<T> | Accessor<T>;
      readonly op: ComparisonOperator;
      readonly value: Value | readonly Value[] | ReadonlySet<Value>;
    }
  | { readonly search: string; readonly fields: readonly (Path<T> | Accessor<T>)[] }
  | { readonly and: readonly Criterion<T>[] }
  | { readonly or: readonly Criterion<T>[] }
  | { readonly not: Criterion<T> }
  | Subquery<`${string}.${string}` | Accessor<T>, unknown>
  | (unknown extends T ? Subquery<string, unknown> : SubqueryOnProperty<T>);

type Subquery<P, E> =
  | { readonly path: P; readonly any: Criterion<E> }
  | { readonly path: P; readonly all: Criterion<E> };

type SubqueryOnProperty<T> = {
  [K in keyof T & string]: unknown extends T[K]
    ? Subquery<K, unknown>
    : NonNullable<T[K]> extends Iterable<infer E> & object
      ? Subquery<K, E>
      : never;
}[keyof T & string];

/** `"none"` adds no key, as for a grid's column that is not sorted. */
export type Direction = "asc" | "desc" | "none";

/** How to sort by a field of type `V`. */
export type SortOptions<V = unknown> =
  | Direction
  | {
      readonly direction?: Direction;
      /** Where nulls go, whatever the direction. By default they count as the least. */
      readonly nulls?: "first" | "last";
      /** The values in order. Those not listed come last in either direction, and tie. */
      readonly rank?: readonly ValueOf<V>[];
    };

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
