// Runs a plan with the core's operators, shaped so that their fast paths apply.
import { from, type Enumerable } from "../../index.js";
import { Paging } from "../paging/page.js";
import { resultMaker } from "../results/date-parts.js";
import { selects, type Plan } from "../rules/plan.js";
import type { Page } from "../types/page.js";
import { allOf, type Predicate } from "./filter.js";
import { groupRows } from "./groups.js";
import { Positions } from "./positions.js";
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
  const result = windowOf(sortRows(unpagedRows(plan, rows), plan.order), plan);
  return isShaped(plan) ? result.select(resultMaker(plan)) : result;
}

/** It reads the rows once, so they may come from a generator. */
export function runPage(plan: Plan, rows: Rows<unknown>, options: unknown): Page<unknown> {
  const paging = new Paging(plan, "memory", options);
  const positions = new Positions(plan.order);
  const isAfter = paging.after && positions.after(paging.after);
  const counted = paging.wantsTotal ? unpagedRows(plan, rows).toArray() : undefined;
  const passing = counted ? from(counted) : unpagedRows(plan, rows);
  const sorted = sortRows(isAfter ? passing.where(isAfter) : passing, plan.order);
  const reader = {
    result: isShaped(plan) ? resultMaker(plan) : (row: unknown) => row,
    position: (row: unknown) => positions.of(row),
    ties: (first: unknown, second: unknown) => positions.ties(first, second),
  };
  return paging.toPage(windowOf(sorted, paging).toArray(), reader, counted?.length);
}

function windowOf(
  rows: Enumerable<unknown>,
  { skip, take }: Pick<Plan, "skip" | "take">,
): Enumerable<unknown> {
  const rest = skip > 0 ? rows.skip(skip) : rows;
  return take < Infinity ? rest.take(take) : rest;
}

function isShaped({ view, selection }: Plan): boolean {
  return view.children !== undefined || selects(selection);
}
