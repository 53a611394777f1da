// An expression of `$filter`, as it was written. Nothing in it has been checked against the rules.
import type { Place } from "../request/place.js";

export type Literal =
  | { readonly type: "null" }
  | { readonly type: "boolean"; readonly value: boolean }
  /** NaN or an infinity. */
  | { readonly type: "nonFinite"; readonly value: number }
  | {
      readonly type: "string" | "number" | "guid" | "enum" | "date" | "dateTime" | "timeOfDay";
      /** In one spelling for each value, but for the zone of a `dateTime`. */
      readonly text: string;
    };

export type Comparator = "eq" | "ne" | "lt" | "le" | "gt" | "ge";

/** The functions that a query can say, and how many arguments each takes. */
export const FUNCTIONS = {
  contains: 2,
  startswith: 2,
  endswith: 2,
  indexof: 2,
  tolower: 1,
  toupper: 1,
  length: 1,
  year: 1,
  month: 1,
  day: 1,
  hour: 1,
  date: 1,
  now: 0,
};

export interface Path {
  readonly kind: "path";
  readonly at: Place;
  /** The first may be `$it` or a lambda's variable, and the last `$count`. */
  readonly names: readonly string[];
}

export interface Call {
  readonly kind: "call";
  readonly at: Place;
  readonly name: keyof typeof FUNCTIONS;
  readonly operands: readonly Expression[];
}

export interface Lambda {
  readonly kind: "any" | "all";
  readonly at: Place;
  readonly list: Path;
  /** `any()` has none. */
  readonly test?: { readonly variable: string; readonly body: Expression };
}

export interface Binary {
  readonly kind: "binary";
  readonly at: Place;
  readonly operator: Comparator | "in";
  readonly left: Expression;
  readonly right: Expression;
}

export type Expression =
  | Path
  | Call
  | Lambda
  | Binary
  | { readonly kind: "literal"; readonly at: Place; readonly literal: Literal }
  | {
      readonly kind: "list" | "and" | "or";
      readonly at: Place;
      readonly operands: readonly Expression[];
    }
  | { readonly kind: "not"; readonly at: Place; readonly operand: Expression };
