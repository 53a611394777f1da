// What a query's callers have asked for, as frozen data, and the ways in which that can change.
import { InvalidOperationError } from "../../errors.js";
import type { Condition } from "./condition.js";
import type { Grouping } from "./grouping.js";
import { requireWithin, type Size } from "./limits.js";
import { EVERYTHING, narrow, type Selection } from "./selection.js";
import { withoutRepeats, type SortKey } from "./sort-key.js";

export interface State {
  /** With a grouping, all the other members are about the groups. */
  readonly grouping?: Grouping & { readonly rowFilters: readonly Condition[] };
  readonly filters: readonly Condition[];
  readonly order: readonly SortKey[];
  /** Where `thenBy` adds its key: in LINQ, before the keys of an earlier `orderBy`. */
  readonly tieBreakAt: number;
  readonly isPaged: boolean;
  readonly skip: number;
  readonly take: number;
  readonly selection: Selection;
  readonly size: Size;
}

export const EMPTY: State = Object.freeze({
  filters: Object.freeze([]),
  order: Object.freeze([]),
  tieBreakAt: 0,
  isPaged: false,
  skip: 0,
  take: Infinity,
  selection: EVERYTHING,
  size: Object.freeze({ conditions: 0, values: 0 }),
});

export function withFilters(state: State, filters: readonly Condition[], size: Size): State {
  if (filters.length === 0) return state;
  requireUnpaged(state, "filter");
  return Object.freeze({ ...state, filters: Object.freeze([...state.filters, ...filters]), size });
}

/** Puts `keys` into the order at index `at`. */
export function withOrder(state: State, keys: readonly SortKey[], at: number, size: Size): State {
  if (keys.length === 0) return state;
  requireUnpaged(state, "order");
  const leading = withoutRepeats([...state.order.slice(0, at), ...keys]);
  const order = Object.freeze(withoutRepeats([...leading, ...state.order.slice(at)]));
  requireWithin("sort keys", order.length);
  return Object.freeze({ ...state, order, tieBreakAt: leading.length, size });
}

export function withSkip(state: State, count: number): State {
  const skip = state.skip + count;
  const take = Math.max(0, state.take - count);
  // No source has that many rows, and neither JSON nor SQL could say the number.
  const window = skip > Number.MAX_SAFE_INTEGER ? { take: 0 } : { skip, take };
  return Object.freeze({ ...state, ...window, isPaged: true });
}

export function withTake(state: State, count: number): State {
  return Object.freeze({ ...state, take: Math.min(state.take, count), isPaged: true });
}

export function withSelection(state: State, selection: Selection): State {
  return Object.freeze({ ...state, selection: narrow(state.selection, selection) });
}

/** The order and the selection so far were of the rows, and end here. */
export function withGrouping(state: State, grouping: Grouping): State {
  const { filters: rowFilters, size } = state;
  return Object.freeze({ ...EMPTY, size, grouping: Object.freeze({ ...grouping, rowFilters }) });
}

export function requireGroupable(state: State): void {
  requireUnpaged(state, "group");
  if (!state.grouping) return;
  throw new InvalidOperationError(
    "A query has one groupBy. Group its results in memory, or with a second query.",
  );
}

function requireUnpaged(state: State, verb: string): void {
  if (!state.isPaged) return;
  throw new InvalidOperationError(
    `Cannot ${verb} after skip, take or page: a query filters, orders, and then pages. ` +
      `Page last, or ${verb} the page in memory after run(rows).`,
  );
}
