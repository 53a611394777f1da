// The public types of `groupBy`.
import type { Accessor } from "./arguments.js";
import type { ElementOf, FieldPath, Head, PartialRow, PathIn, ValueAt } from "./paths.js";

/** What to work out for each group of rows of type `T`. */
export type TotalOf<T> =
  | "count"
  | { readonly sum: FieldOf<T> }
  | { readonly average: FieldOf<T> }
  | { readonly min: FieldOf<T> }
  | { readonly max: FieldOf<T> }
  | { readonly countDistinct: FieldOf<T> };

/** `string & {}` admits any text, and still lets an editor offer the paths. */
type FieldOf<T> = FieldPath<T> | (string & {}) | Accessor<T>;

/** Checks the path of each total. */
export type TotalsIn<T, Totals> = {
  readonly [Name in keyof Totals]: Totals[Name] extends string
    ? Totals[Name]
    : {
        readonly [Kind in keyof Totals[Name]]: Totals[Name][Kind] extends string
          ? PathIn<T, Totals[Name][Kind]>
          : Totals[Name][Kind];
      };
};

type HeldIn<T, Field> = Field extends string
  ? ValueAt<T, Field>
  : Field extends (row: never) => infer V
    ? V
    : unknown;

/** A sum of nothing is the number 0, whatever the field would hold. Text is added as numbers. */
type Sum<V> = unknown extends V
  ? number
  : V extends number | string
    ? number
    : V extends bigint | object
      ? V | 0
      : never;

type ResultOf<T, Total> = Total extends { readonly sum: infer Field }
  ? Sum<ElementOf<HeldIn<T, Field>>>
  : Total extends { readonly min: infer Field } | { readonly max: infer Field }
    ? Exclude<ElementOf<HeldIn<T, Field>>, undefined> | null
    : Total extends { readonly average: unknown }
      ? number | null
      : number;

/** The paths `P` of a `T`, with null for whatever is missing. */
type Keys<T, P extends string, Done extends string = ""> = {
  [Name in Head<P>]: Name extends P
    ? NullIfMissing<ValueAt<T, `${Done}${Name}`>>
    : Keys<T, P extends `${Name}.${infer Rest}` ? Rest : never, `${Done}${Name}.`>;
};

type NullIfMissing<V> = V extends undefined ? null : V;

type KeysOf<T, Fields extends readonly unknown[]> = Fields extends readonly string[]
  ? string extends Fields[number]
    ? PartialRow<T>
    : number extends Fields["length"]
      ? Partial<Keys<T, Fields[number]>>
      : Keys<T, Fields[number]>
  : PartialRow<T>;

type Merged<T> = { [Name in keyof T]: T[Name] } & {};

/** The row that grouping a `T` gives. Only paths written as text show in the type. */
export type GroupOf<T, Fields extends readonly unknown[], Totals> = Merged<
  KeysOf<T, Fields> & { -readonly [Name in keyof Totals]: ResultOf<T, Totals[Name]> }
>;
