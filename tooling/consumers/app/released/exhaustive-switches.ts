// Each of these stops compiling if a union that users receive gains a member.
import type { Diagnostic } from "truelinq/csharp";
import type { ComparisonOperator, CriterionJSON, QueryJSON, SortKeyJSON } from "truelinq/query";
import type { TotalJSON, ValueJSON, ValueType } from "truelinq/query";
import type { Execution, TraceEvent } from "truelinq/trace";
import type { TreeOrder } from "truelinq/tree";

export function versionName({ version }: QueryJSON): string {
  switch (version) {
    case 1:
      return "first";
    case 2:
      return "second";
  }
}

export function totalField(total: TotalJSON): string {
  if (total === "count") return "*";
  if ("sum" in total) return total.sum;
  if ("average" in total) return total.average;
  if ("min" in total) return total.min;
  if ("max" in total) return total.max;
  return total.countDistinct;
}

export function fieldsOf(criterion: CriterionJSON): string[] {
  if ("search" in criterion) return criterion.fields;
  if ("and" in criterion) return criterion.and.flatMap(fieldsOf);
  if ("or" in criterion) return criterion.or.flatMap(fieldsOf);
  if ("not" in criterion) return fieldsOf(criterion.not);
  if ("any" in criterion) return [criterion.path, ...fieldsOf(criterion.any)];
  if ("all" in criterion) return [criterion.path, ...fieldsOf(criterion.all)];
  return [`${criterion.path} ${labels[criterion.op]}`];
}

export function valueText(value: ValueJSON): string {
  if (value === null || typeof value !== "object") return String(value);
  if ("$date" in value) return value.$date;
  if ("$bigint" in value) return value.$bigint;
  if ("$number" in value) return value.$number;
  if ("$decimal" in value) return value.$decimal;
  return value.$instant;
}

export const labels: Record<ComparisonOperator, string> = {
  "=": "is",
  "!=": "is not",
  "<": "is below",
  "<=": "is at most",
  ">": "is above",
  ">=": "is at least",
  in: "is one of",
  "not in": "is none of",
  contains: "has",
  startsWith: "starts with",
  endsWith: "ends with",
};

export const inputs: Record<ValueType, string> = {
  string: "text",
  number: "number",
  bigint: "number",
  boolean: "checkbox",
  date: "date",
};

export const arrow = ({ direction = "asc" }: SortKeyJSON): string =>
  ({ asc: "↑", desc: "↓" })[direction];

export const colour = ({ severity }: Diagnostic): string =>
  ({ error: "red", warning: "amber" })[severity];

export const isLazy = (execution: Execution): boolean =>
  ({ streaming: true, buffering: true, immediate: false })[execution];

export const isDepthFirst = (order: TreeOrder): boolean =>
  ({ pre: true, post: true, level: false, childrenFirst: false })[order];

export function describe(event: TraceEvent): string {
  switch (event.type) {
    case "open":
    case "pull":
      return event.type;
    case "call":
    case "pass":
    case "drop":
    case "result":
      return String(event.value);
    case "error":
      return String(event.error);
    case "close":
      return { finished: "to the end", early: "early", failed: "by an error" }[event.reason];
  }
}
