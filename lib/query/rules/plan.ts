// A query with its rules applied: all that a runner needs, in memory or on SQL.
import { joinPath, startsWith, type Segments } from "../../paths/segments.js";
import type { Condition } from "../model/condition.js";
import type { Selection } from "../model/selection.js";
import { withoutRepeats, type SortKey } from "../model/sort-key.js";
import type { State } from "../model/state.js";
import { aliasesOf, find, OPEN, type Alias, type View } from "./allowed-fields.js";
import type { Rules } from "./rules.js";

export interface Plan {
  /** The scope comes first, so that no other filter, nor any error of its, sees a hidden row. */
  readonly filters: readonly Condition[];
  readonly order: readonly SortKey[];
  readonly skip: number;
  readonly take: number;
  readonly view: View;
  readonly selection: Selection;
}

/** The method that gives a query's plan. `import` and `require` may each load a copy of this. */
export const PLAN = Symbol.for("truelinq.plan");

export function toPlan(state: State, rules: Rules): Plan {
  const { selection } = state;
  return {
    filters: rules.scope ? [rules.scope, ...state.filters] : state.filters,
    order: withoutRepeats([...state.order, ...rules.defaultOrder]),
    skip: state.skip,
    take: Math.min(state.take, rules.maxTake ?? Infinity),
    view: rules.wholeRows && !selects(selection) ? OPEN : rules.view,
    selection,
  };
}

export function selects({ include, omit }: Selection): boolean {
  return include !== undefined || omit.length > 0;
}

/** The paths of the row that a plan filters by, sorts by and selects, each once. */
export function pathsOfPlan({ filters, order, view, selection }: Plan): string[] {
  const parts = selection.include ? partsOf(view, selection) : [];
  const kept = parts.filter(([name]) => !selection.omit.some((path) => startsWith(name, path)));
  const paths = [
    ...filters.flatMap(pathsOfCondition),
    ...order.map(({ field }) => field.source),
    ...kept.map(([, source]) => source),
  ];
  return [...new Set(paths.map(joinPath))];
}

function pathsOfCondition(condition: Condition): Segments[] {
  switch (condition.kind) {
    case "compare":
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

/** The values that a selection includes, before any is omitted. */
export function partsOf(view: View, { include }: Selection): Alias[] {
  return (include ?? [[]]).flatMap((path) => {
    const found = find(view, path, false)!;
    return aliasesOf(found.view).map(([name, source]): Alias => [
      [...path, ...name],
      [...found.source, ...source],
    ]);
  });
}
