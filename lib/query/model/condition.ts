// A criterion once it has been checked: frozen data that the runners share.
import type { Segments } from "../../paths/segments.js";
import type { Reference } from "./reference.js";
import type { Scalar } from "./scalar.js";

export const VALUE_OPERATORS = ["=", "!=", "<", "<=", ">", ">="] as const;
export const LIST_OPERATORS = ["in", "not in"] as const;
export const TEXT_OPERATORS = ["contains", "startsWith", "endsWith"] as const;
export const OPERATORS = [...VALUE_OPERATORS, ...LIST_OPERATORS, ...TEXT_OPERATORS];

export type TextOperator = (typeof TEXT_OPERATORS)[number];

export type Comparison = {
  readonly kind: "compare";
  readonly field: Reference;
  /** With it, the values are text or null, and both sides go through `foldCase`. */
  readonly ignoreCase?: true;
} & (
  | { readonly op: (typeof VALUE_OPERATORS)[number] | "contains"; readonly value: Scalar }
  | { readonly op: (typeof LIST_OPERATORS)[number]; readonly value: readonly Scalar[] }
  | { readonly op: "startsWith" | "endsWith"; readonly value: string }
);

/** A comparison by an operator that the rules add. */
export interface OwnComparison {
  readonly kind: "own";
  readonly field: Reference;
  readonly op: string;
  readonly value: Scalar | readonly Scalar[];
}

export interface Search {
  readonly kind: "search";
  readonly term: string;
  readonly fields: readonly Reference[];
  readonly words: boolean;
  readonly ignoreAccents: boolean;
}

export type Condition =
  | Comparison
  | OwnComparison
  | Search
  | { readonly kind: "and" | "or"; readonly parts: readonly Condition[] }
  | { readonly kind: "not"; readonly part: Condition }
  | { readonly kind: "any" | "all"; readonly field: Reference; readonly part: Condition };

export function valuesOf({ value }: Comparison | OwnComparison): readonly Scalar[] {
  return [value].flat();
}

/** What a search has to find. Each term may be in another field. */
export function termsOf({ term, words }: Pick<Search, "term" | "words">): string[] {
  return words ? term.trim().split(/\s+/) : [term];
}

/** The comparisons and searches in a condition, at any depth. */
export function leavesOf(condition: Condition): (Comparison | OwnComparison | Search)[] {
  if ("parts" in condition) return condition.parts.flatMap(leavesOf);
  return "part" in condition ? leavesOf(condition.part) : [condition];
}

/** The paths of the row that a condition reads. */
export function pathsOfCondition(condition: Condition): Segments[] {
  switch (condition.kind) {
    case "compare":
    case "own":
      return [condition.field.source];
    case "search":
      return condition.fields.map(({ source }) => source);
    case "and":
    case "or":
      return condition.parts.flatMap(pathsOfCondition);
    case "not":
      return pathsOfCondition(condition.part);
    case "any":
    case "all": {
      const list = condition.field.source;
      return [list, ...pathsOfCondition(condition.part).map((path) => [...list, ...path])];
    }
  }
}

/**
 * Whether a comparison belongs to the scope, and hides the rows that hold one of its values.
 * `isNegated` says that it stands under an odd number of `not`s.
 */
export function hidesMatches({ field, op }: Comparison, isNegated: boolean): boolean {
  const hiding = isNegated ? ["=", "in", "contains"] : ["!=", "not in"];
  return field.label === undefined && hiding.includes(op);
}
