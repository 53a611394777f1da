// The public types of what a query's methods take.
import type {
  ElementOf,
  FieldPath,
  PartialRow,
  PathIn,
  PathNames,
  Selected,
  ValueAt,
} from "./paths.js";

/** What a field can be compared with. */
export type Value = string | number | bigint | boolean | Date | null | undefined;

/** An instance that stands for a value: an id, a decimal, a time, or one that compares itself. */
export type ValueObject =
  | { toHexString(): string }
  | { toExponential(): string; plus: unknown }
  | { readonly _bsontype: string }
  | { readonly href: string; toJSON(): string }
  | { toDate(): Date }
  | { equals(other: never): boolean }
  | { compareTo(other: never): number };

/** The type of a field's values, null aside. */
export type ValueType = "string" | "number" | "bigint" | "boolean" | "date";

/** How a field is compared with a value. */
export type ComparisonOperator =
  "=" | "!=" | "<" | "<=" | ">" | ">=" | "in" | "not in" | "contains" | "startsWith" | "endsWith";

/** What a field of type `V` can be compared with: its values, what they stand for, and null. */
type ValueOf<V> = unknown extends V
  ? Value | ValueObject
  : Extract<V, Value | ValueObject> | Counterpart<V> | null | undefined;

type DecimalObject =
  { toExponential(): string; plus: unknown } | { readonly _bsontype: "Decimal128" | "Long" };
type TimeObject = { toDate(): Date } | { toJSDate(): Date } | { readonly epochNanoseconds: bigint };
type TextObject = { toHexString(): string } | { readonly href: string; toJSON(): string };

type Counterpart<V> = V extends DecimalObject
  ? number | bigint | string | DecimalObject
  : V extends number | bigint
    ? DecimalObject
    : V extends Date | TimeObject
      ? Date | (TimeObject & ValueObject)
      : V extends TextObject | { toPlainDateTime: unknown } | { toPlainDate: unknown }
        ? string | TextObject
        : string extends V
          ? TextObject
          : never;

/** What operator `O` takes for a field of type `V`. */
export type Operand<V, O extends ComparisonOperator> = O extends "in" | "not in"
  ? readonly ValueOf<V>[] | ReadonlySet<ValueOf<V>>
  : O extends "contains"
    ? TextFor<ElementOf<V>> | MemberOf<V>
    : O extends "startsWith" | "endsWith"
      ? TextFor<V>
      : ValueOf<V>;

type TextFor<V> = unknown extends V ? string : V extends string | TextObject ? string : never;

type MemberOf<V> = unknown extends V
  ? Exclude<ValueOf<V>, undefined>
  : V extends Iterable<infer E> & object
    ? Exclude<ValueOf<E>, undefined>
    : never;

/** What any operator may be given: a value, or a list of them. */
export type AnyOperand =
  Value | ValueObject | readonly (Value | ValueObject)[] | ReadonlySet<Value | ValueObject>;

/** Options of a comparison. */
export interface ComparisonOptions {
  /** Compares text without regard to case, or to its Unicode normal form. */
  readonly ignoreCase?: boolean;
}

/** Options of a search. */
export interface SearchOptions {
  /** Looks for each word of the term by itself, so that each may be in another field. */
  readonly words?: boolean;
  /** Lets "koln" find "Köln". */
  readonly ignoreAccents?: boolean;
}

/** A field that is not given as text: a selector, a `field()`, or a path name by name. */
export type Accessor<T, V = unknown> = ((row: T) => V) | PathNames;

/** Checks a field, if it is a path. */
export type FieldIn<T, A> = A extends string ? PathIn<T, A> : A;

export type ValueOfField<T, A> = A extends string
  ? ValueAt<T, A>
  : A extends (row: never) => infer V
    ? V
    : unknown;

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

/**
 * A filter as data. The paths inside `any` and `all` start at the list's elements. `O` names the
 * operators that the rules add.
 */
export type Criterion<T = unknown, O extends string = never> =
  | {
      readonly path: FieldPath<T> | Accessor<T>;
      readonly op: ComparisonOperator | O;
      readonly value: AnyOperand;
      readonly ignoreCase?: boolean;
    }
  | ({
      readonly search: string;
      readonly fields: readonly (FieldPath<T> | Accessor<T>)[];
    } & SearchOptions)
  | { readonly and: readonly Criterion<T, O>[] }
  | { readonly or: readonly Criterion<T, O>[] }
  | { readonly not: Criterion<T, O> }
  | Subquery<`${string}.${string}` | Accessor<T>, unknown, O>
  | (unknown extends T ? Subquery<string, unknown, O> : SubqueryOnProperty<T, O>);

type Subquery<P, E, O extends string> =
  | { readonly path: P; readonly any: Criterion<E, O> }
  | { readonly path: P; readonly all: Criterion<E, O> };

type SubqueryOnProperty<T, O extends string> = {
  [K in keyof T & string]: unknown extends T[K]
    ? Subquery<K, unknown, O>
    : NonNullable<T[K]> extends ReadonlyMap<infer Key, infer E>
      ? Subquery<K, E | [Key, E], O>
      : NonNullable<T[K]> extends Iterable<infer E> & object
        ? Subquery<K, E, O>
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
      /** The language whose order text takes, such as `"sv"`. */
      readonly locale?: string;
    };
