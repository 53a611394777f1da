import type { Amount } from "../sums.js";

/** One thing to work out for elements of type `T`. */
export type Total<T> =
  | "count"
  | { readonly sum: (element: T) => Amount }
  | { readonly average: (element: T) => Amount }
  | { readonly median: (element: T) => Amount }
  | { readonly min: (element: T) => unknown }
  | { readonly max: (element: T) => unknown }
  | { readonly countDistinct: (element: T) => unknown };

/** Totals by name: `{ n: "count", pay: { sum: (row) => row.pay } }`. */
export interface Totals<T> {
  readonly [name: string]: Total<T>;
}

type Selects<V> = (element: never) => V;

/** A sum of nothing is the number 0, whatever the selector would give. */
type Sum<V> = unknown extends V
  ? number
  : V extends bigint
    ? bigint | 0
    : V extends null | undefined
      ? 0
      : number;

export type ResultOf<Kind> = Kind extends { readonly sum: Selects<infer V> }
  ? Sum<V>
  : Kind extends { readonly min: Selects<infer V> } | { readonly max: Selects<infer V> }
    ? Exclude<V, undefined> | null
    : Kind extends { readonly average: unknown } | { readonly median: unknown }
      ? number | null
      : number;

/** The object that {@link Totals} give: a result under each name. */
export type Summary<Named> = { -readonly [Name in keyof Named]: ResultOf<Named[Name]> } & {};
