// A query with its rules applied: all that a runner needs, in memory or on SQL.
import { joinPath, startsWith, type Segments } from "../../paths/segments.js";
import { pathsOfCondition, type Condition } from "../model/condition.js";
import type { Grouping } from "../model/grouping.js";
import type { Selection } from "../model/selection.js";
import { withoutRepeats, type SortKey } from "../model/sort-key.js";
import type { State } from "../model/state.js";
import type { ValueType } from "../types/arguments.js";
import type { OwnOperator } from "../types/rules.js";
import { aliasesOf, find, OPEN, type Alias, type View } from "./allowed-fields.js";
import { orderOfGroups, schemaOfGroups } from "./groups.js";
import type { Rules } from "./rules.js";

export interface Plan {
  /** What the rule `types` declares, by the text of a path in the row. */
  readonly types: ReadonlyMap<string, ValueType>;
  readonly operators?: ReadonlyMap<string, OwnOperator>;
  /** The scope comes first, so that no other filter, nor any error of its, sees a hidden row. */
  readonly filters: readonly Condition[];
  /** With a grouping, its own filters and all the members below are about the groups. */
  readonly grouping?: Grouping & { readonly filters: readonly Condition[] };
  readonly order: readonly SortKey[];
  readonly skip: number;
  readonly take: number;
  readonly view: View;
  readonly selection: Selection;
  readonly timeZone?: string;
  readonly cursorSecret?: string;
}

/** The method that gives a query's plan. `import` and `require` may each load a copy of this. */
export const PLAN = Symbol.for("truelinq.plan");

/** What a query is made of, for the entry points that add to one. */
export interface Parts {
  readonly state: State;
  readonly rules: Rules;
}

/** The method that gives a query's parts. */
export const PARTS = Symbol.for("truelinq.parts");

/** The method by which a SQL source tells whether a path of the row is a whole child list. */
export const IS_CHILD_LIST = Symbol.for("truelinq.isChildList");

export function toPlan(state: State, rules: Rules): Plan {
  const { selection, grouping } = state;
  const rowFilters = grouping?.rowFilters ?? state.filters;
  const common = {
    types: rules.rowTypes,
    operators: rules.operators,
    filters: rules.scope ? [rules.scope, ...rowFilters] : rowFilters,
    skip: state.skip,
    take: Math.min(state.take, rules.maxTake ?? Infinity),
    selection,
    timeZone: rules.timeZone,
    cursorSecret: rules.cursorSecret,
  };
  if (!grouping) {
    const view = rules.wholeRows && !selects(selection) ? OPEN : rules.view;
    return { ...common, order: withoutRepeats([...state.order, ...rules.defaultOrder]), view };
  }
  return {
    ...common,
    grouping: { keys: grouping.keys, totals: grouping.totals, filters: state.filters },
    order: withoutRepeats([...state.order, ...orderOfGroups(grouping)]),
    view: schemaOfGroups(grouping, rules).view,
  };
}

export function selects({ include, omit, expand }: Selection): boolean {
  return include !== undefined || omit.length > 0 || expand !== undefined;
}

/** The paths of the row that a plan filters, groups, sorts by and selects, each once. */
export function pathsOfPlan(plan: Plan): string[] {
  const rest = plan.grouping ? pathsOfGrouping(plan.grouping) : pathsOfResults(plan);
  return [...new Set([...plan.filters.flatMap(pathsOfCondition), ...rest].map(joinPath))];
}

function pathsOfGrouping({ keys, totals }: Grouping): Segments[] {
  return [...keys, ...totals.flatMap(({ field }) => field ?? [])].map(({ source }) => source);
}

function pathsOfResults({ order, view, selection }: Plan): Segments[] {
  const parts = partsOf(view, { include: selection.include ?? selection.expand ?? [], omit: [] });
  const kept = parts.filter(([name]) => !selection.omit.some((path) => startsWith(name, path)));
  return [...order.map(({ field }) => field.source), ...kept.map(([, source]) => source)];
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
