// Builds criteria that are as flat as they can be, so that a client's parentheses use up no limit.
import type { CriterionJSON } from "../../query/types/json.js";

export const ALWAYS: CriterionJSON = { and: [] };
export const NEVER: CriterionJSON = { or: [] };

const OPPOSITES = { "=": "!=", "!=": "=", in: "not in", "not in": "in" } as const;

export function allOf(parts: readonly CriterionJSON[]): CriterionJSON {
  const and = parts.flatMap((part) => ("and" in part ? part.and : [part]));
  return and.length === 1 ? and[0] : { and };
}

export function anyOf(parts: readonly CriterionJSON[]): CriterionJSON {
  const or = parts.flatMap((part) => ("or" in part ? part.or : [part]));
  return or.length === 1 ? or[0] : { or };
}

export function not(criterion: CriterionJSON): CriterionJSON {
  if ("not" in criterion) return criterion.not;
  if ("and" in criterion) return anyOf(criterion.and.map(not));
  if ("or" in criterion) return allOf(criterion.or.map(not));
  if (!("op" in criterion && criterion.op in OPPOSITES)) return { not: criterion };
  return { ...criterion, op: OPPOSITES[criterion.op as keyof typeof OPPOSITES] };
}
