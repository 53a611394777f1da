// Runs a plan with the core's operators, shaped so that their fast paths apply.
import { from, type Enumerable } from "../../index.js";
import { toShaper } from "../results/shaping.js";
import { selects, type Plan } from "../rules/plan.js";
import { allOf, type Predicate } from "./filter.js";
import { groupRows } from "./groups.js";
import { sortRows } from "./sort.js";

type Rows<T> = Iterable<T> | (() => Iterable<T>);

export function rowTest({ filters, operators }: Plan): Predicate {
  return allOf(filters, operators);
}

/** The rows that pass the filters, or else their groups that do. */
export function unpagedRows(plan: Plan, rows: Rows<unknown>): Enumerable<unknown> {
  const { filters, grouping, operators } = plan;
  const passing = filters.length > 0 ? from(rows).where(rowTest(plan)) : from(rows);
  if (!grouping) return passing;
  return from(() => groupRows(passing, grouping)).where(allOf(grouping.filters, operators));
}

export function runPlan(plan: Plan, rows: Rows<unknown>): Enumerable<unknown> {
  const { order, skip, take, view, selection } = plan;
  let result = sortRows(unpagedRows(plan, rows), order);
  if (skip > 0) result = result.skip(skip);
  if (take < Infinity) result = result.take(take);
  return view.children || selects(selection) ? result.select(toShaper(view, selection)) : result;
}
