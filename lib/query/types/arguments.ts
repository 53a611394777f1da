// The public types of what a query's methods take.
import type { ElementOf, PartialRow, Path, PathIn, PathNames, Selected } from "./paths.js";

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
