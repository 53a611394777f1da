// What each version of the stored format can say.
import {
  leavesOf,
  valuesOf,
  type Comparison,
  type Condition,
  type OwnComparison,
  type Search,
} from "./condition.js";
import { isBoxed } from "./scalar.js";
import type { SortKey } from "./sort-key.js";

/** Whether format version 1 can say these filters and this order. It has no grouping. */
export function fitsVersion1(filters: readonly Condition[], order: readonly SortKey[]): boolean {
  return (
    filters.flatMap(leavesOf).every(testFitsVersion1) &&
    order.every(({ locale, rank }) => locale === undefined && !rank?.some(isBoxed))
  );
}

function testFitsVersion1(test: Comparison | OwnComparison | Search): boolean {
  if (test.kind === "search") return !test.words && !test.ignoreAccents;
  if (test.kind === "own" || test.ignoreCase) return false;
  return test.op === "contains" ? typeof test.value === "string" : !valuesOf(test).some(isBoxed);
}
