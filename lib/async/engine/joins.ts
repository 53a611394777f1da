import { JoinTable } from "../../collections/join-table.js";
import type { Equality } from "../../comparers/equality.js";
import { MISSING_ROW, NO_ROWS } from "../../engine/joins.js";
import type { Awaitable } from "../types.js";
import { byKey, withKeys, type KeySelector } from "./calling.js";
import { afterPeeking, followedBy } from "./combining.js";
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
  readonly matches: readonly I[] | undefined;
}

/** Pairs each outer row with its matches, or else with `whenUnmatched`. */
export function join<O, I, M, R>(
  outer: Side<O>,
  inner: Side<I>,
  result: Result<O, I | M, R>,
  equality: Equality,
  whenUnmatched: readonly M[],
): AsyncSource<R> {
  return matching(outer, inner, equality, (rows, table) =>
    !table.canMatch && whenUnmatched.length === 0 ? EMPTY : pairUp(rows, result, whenUnmatched),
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
  return deferred(over(outer[0], inner[0]), () =>
    withTableOf(inner, equality, (table) => {
      const leftovers = deferred(LEAF, () =>
        arraySource([{ outer: undefined, matches: table.unmatched() }]),
      );
      const rows = followedBy<Matched<O | undefined, I>>(matched(outer, table), leftovers);
      return pairUp(rows, result, MISSING_ROW);
    }),
  );
}

/** Streams the outer side. The inner one is read when there is a first outer row, as in .NET. */
function matching<O, I, R>(
  [source, keySelector]: Side<O>,
  inner: Side<I>,
  equality: Equality,
  sequel: (rows: AsyncSource<Matched<O, I>>, table: JoinTable<I>) => AsyncSource<R>,
): AsyncSource<R> {
  const { open } = afterPeeking(source, (outers) =>
    withTableOf(inner, equality, (table) => sequel(matched([outers, keySelector], table), table)),
  );
  return sourceWith(over(source, inner[0]), open);
}

function withTableOf<I, R>(
  inner: Side<I>,
  equality: Equality,
  sequel: (table: JoinTable<I>) => AsyncSource<R>,
): AsyncSource<R> {
  const keyed = withKeys(...inner);
  return deferred(keyed, () => {
    const table = new JoinTable<I>(equality);
    return afterReading(
      keyed,
      ({ key, element }) => table.add(key, element),
      () => sequel(table),
    );
  });
}

function matched<O, I>(
  [source, keySelector]: Side<O>,
  table: JoinTable<I>,
): AsyncSource<Matched<O, I>> {
  return byKey(source, keySelector, (key, outer) => ({ outer, matches: table.match(key) }));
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
