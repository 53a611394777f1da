import { Groups } from "../../collections/groups.js";
import type { Equality } from "../../comparers/equality.js";
import { matchesOf, MISSING_ROW, NO_ROWS } from "../../engine/joins.js";
import { isNull } from "../../values.js";
import type { Awaitable } from "../types.js";
import { byKey, withKeys, type Keyed, type KeySelector } from "./calling.js";
import { afterPeeking, followedBy } from "./combining.js";
import { where } from "./filtering.js";
import { afterGathering } from "./grouping.js";
import { select, selectMany } from "./projection.js";
import { afterReading } from "./scan.js";
import {
  arraySource,
  deferred,
  EMPTY,
  LEAF,
  over,
  sourceWith,
  type AsyncSource,
} from "./source.js";

/** One side of a join. A row whose key is null matches nothing. */
export type Side<T> = readonly [rows: AsyncSource<T>, keySelector: KeySelector<T>];

type Result<O, I, R> = (outer: O, inner: I) => Awaitable<R>;

/** An outer row, and the inner rows that have its key, if any do. */
interface Matched<O, I> {
  readonly outer: O;
  readonly matches: I[] | undefined;
}

/** Pairs each outer row with its matches, or else with `whenUnmatched`. */
export function join<O, I, M, R>(
  outer: Side<O>,
  inner: Side<I>,
  result: Result<O, I | M, R>,
  equality: Equality,
  whenUnmatched: readonly M[],
): AsyncSource<R> {
  return matching(outer, inner, equality, (rows, groups) =>
    groups.all.length + whenUnmatched.length === 0 ? EMPTY : pairUp(rows, result, whenUnmatched),
  );
}

export function groupJoin<O, I, R>(
  outer: Side<O>,
  inner: Side<I>,
  result: Result<O, readonly I[], R>,
  equality: Equality,
): AsyncSource<R> {
  return matching(outer, inner, equality, (rows) =>
    select(rows, (row) => result(row.outer, row.matches ?? NO_ROWS)),
  );
}

export function fullJoin<O, I, R>(
  outer: Side<O>,
  inner: Side<I>,
  result: Result<O | undefined, I | undefined, R>,
  equality: Equality,
): AsyncSource<R> {
  return deferred(over(outer[0], inner[0]), () => {
    const groups = new Groups<unknown, I[]>(equality, () => []);
    // Kept out of the table, so that no comparer sees a null key or matches one.
    const keyless: I[] = [];
    const unmatched = new Set<I[] | undefined>();
    const gather = ({ key, element }: Keyed<unknown, I>): void => {
      const group = isNull(key) ? keyless : groups.findOrStart(key).value;
      group.push(element);
      unmatched.add(group);
    };
    const rows = select(matched(outer, groups), (row) => {
      unmatched.delete(row.matches);
      return row;
    });
    const leftovers = deferred(LEAF, () =>
      arraySource([...unmatched].map((matches) => ({ outer: undefined, matches }))),
    );
    return afterReading(withKeys(...inner), gather, () =>
      pairUp(followedBy<Matched<O | undefined, I>>(rows, leftovers), result, MISSING_ROW),
    );
  });
}

/** Streams the outer side. The inner one is read when there is a first outer row, as in .NET. */
function matching<O, I, R>(
  [source, keySelector]: Side<O>,
  inner: Side<I>,
  equality: Equality,
  sequel: (rows: AsyncSource<Matched<O, I>>, groups: Groups<unknown, I[]>) => AsyncSource<R>,
): AsyncSource<R> {
  const inners = where(withKeys(...inner), ({ key }) => !isNull(key));
  const { open } = afterPeeking(source, (outers) =>
    afterGathering(inners, equality, (groups) =>
      sequel(matched([outers, keySelector], groups), groups),
    ),
  );
  return sourceWith(over(source, inner[0]), open);
}

function matched<O, I>(
  [source, keySelector]: Side<O>,
  groups: Groups<unknown, I[]>,
): AsyncSource<Matched<O, I>> {
  return byKey(source, keySelector, (key, outer) => ({ outer, matches: matchesOf(groups, key) }));
}

function pairUp<O, I, M, R>(
  rows: AsyncSource<Matched<O, I>>,
  result: Result<O, I | M, R>,
  whenUnmatched: readonly M[],
): AsyncSource<R> {
  return selectMany(
    rows,
    ({ matches }) => arraySource<I | M>(matches ?? whenUnmatched),
    ({ outer }, inner) => result(outer, inner),
  );
}
