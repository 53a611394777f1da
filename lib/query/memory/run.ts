// Runs a plan with the core's operators, shaped so that their fast paths apply.
import { Dictionary, from, type Enumerable, type OrderedEnumerable } from "../../index.js";
import { pathReader } from "../../paths/read.js";
import { isNull } from "../../values.js";
import { nullsComeFirst, rankingOf, type Ranking, type SortKey } from "../model/sort-key.js";
import { selects, type Plan } from "../rules/plan.js";
import { allOf } from "./filter.js";
import { toShaper } from "./results.js";
import { requireMatchable, requireSortable } from "./row-values.js";

type Rows<T> = Iterable<T> | (() => Iterable<T>);

interface Level {
  readonly key: (row: unknown) => unknown;
  readonly direction: "asc" | "desc";
}

export function filterRows({ filters }: Plan, rows: Rows<unknown>): Enumerable<unknown> {
  return filters.length > 0 ? from(rows).where(allOf(filters)) : from(rows);
}

export function runPlan(plan: Plan, rows: Rows<unknown>): Enumerable<unknown> {
  const { order, skip, take, view, selection } = plan;
  let result = sort(filterRows(plan, rows), order.flatMap(levelsOf));
  if (skip > 0) result = result.skip(skip);
  if (take < Infinity) result = result.take(take);
  return view.children || selects(selection) ? result.select(toShaper(view, selection)) : result;
}

function sort(rows: Enumerable<unknown>, [first, ...rest]: Level[]): Enumerable<unknown> {
  if (!first) return rows;
  return rest.reduce<OrderedEnumerable<unknown>>(
    (sorted, { key, direction }) =>
      direction === "asc" ? sorted.thenBy(key) : sorted.thenByDescending(key),
    first.direction === "asc" ? rows.orderBy(first.key) : rows.orderByDescending(first.key),
  );
}

/** Ranks and nulls become keys of their own: a comparer would rule out the radix sort. */
function levelsOf(sortKey: SortKey): Level[] {
  const { field, direction, rank } = sortKey;
  const read = pathReader(field.source);
  if (rank) {
    const placeOf = placeFinder(rankingOf(sortKey, rank));
    return [{ key: (row) => placeOf(requireMatchable(read(row), field)), direction: "asc" }];
  }
  const level = { key: (row: unknown) => requireSortable(read(row), field), direction };
  if (nullsComeFirst(sortKey) === (direction === "asc")) return [level];
  return [{ key: (row) => isNull(read(row)), direction }, level];
}

function placeFinder({ places, unlisted }: Ranking): (value: unknown) => number {
  const ofNull = places.find(([value]) => value === null)?.[1] ?? unlisted;
  const listed = from(places)
    .where(([value]) => value !== null)
    .distinctBy(([value]) => value);
  const byValue = new Dictionary<unknown, number>(listed);
  return (value) => (isNull(value) ? ofNull : (byValue.get(value) ?? unlisted));
}
