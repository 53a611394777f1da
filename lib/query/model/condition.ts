// A criterion once it has been checked: frozen data that the runners share.
import type { Reference } from "./reference.js";
import type { Scalar } from "./scalar.js";

export const VALUE_OPERATORS = ["=", "!=", "<", "<=", ">", ">="] as const;
export const LIST_OPERATORS = ["in", "not in"] as const;
export const TEXT_OPERATORS = ["contains", "startsWith", "endsWith"] as const;
export const OPERATORS = [...VALUE_OPERATORS, ...LIST_OPERATORS, ...TEXT_OPERATORS];

export type TextOperator = (typeof TEXT_OPERATORS)[number];

export type Comparison = { readonly kind: "compare"; readonly field: Reference } & (
  | { readonly op: (typeof VALUE_OPERATORS)[number]; readonly value: Scalar }
  | { readonly op: (typeof LIST_OPERATORS)[number]; readonly value: readonly Scalar[] }
  | { readonly op: TextOperator; readonly value: string }
);

export type Condition =
  | Comparison
  | { readonly kind: "search"; readonly term: string; readonly fields: readonly Reference[] }
  | { readonly kind: "and" | "or"; readonly parts: readonly Condition[] }
  | { readonly kind: "not"; readonly part: Condition }
  | { readonly kind: "any" | "all"; readonly field: Reference; readonly part: Condition };
