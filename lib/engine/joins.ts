import { Groups } from "../collections/groups.js";
import type { Equality } from "../comparers/equality.js";
import { isNull } from "../values.js";
import { concat } from "./combining.js";
import { END, finish } from "./cursor.js";
import { above } from "./depth.js";
import { arraySource, buffered } from "./indexed.js";
import { select, selectMany } from "./projection.js";
import { scan } from "./scan.js";
import { deferred, streaming, type Source } from "./source.js";

/** One side of a join. A row whose key is null matches nothing. */
export type Side<T> = readonly [rows: Source<T>, keySelector: (row: T) => unknown];

export const NO_ROWS: readonly never[] = [];
export const MISSING_ROW: readonly undefined[] = [undefined];

/**
 * Streams the outer side, and pairs each row with its matches or else with `whenUnmatched`. The
 * inner side is read when there is a first outer row, as in .NET.
 */
export function join<O, I, M, R>(
  [source, keySelector]: Side<O>,
  inner: Side<I>,
  result: (outer: O, inner: I | M) => R,
  equality: Equality,
  whenUnmatched: readonly M[],
): Source<R> {
  const deepest = { ...source, depth: Math.max(source.depth, inner[0].depth) };
  return streaming<O, R>(deepest, (outers) => {
    let groups: Groups<unknown, I[]> | undefined;
    let outer: O;
    let matches: readonly (I | M)[] = NO_ROWS;
    let position = 0;
    return () => {
      while (position === matches.length) {
        const element = outers.next();
        if (element === END) return END;
        groups ??= gatherInner(inner, equality);
        if (groups.all.length + whenUnmatched.length === 0) return finish(outers);
        matches = matchesOf(groups, keySelector((outer = element))) ?? whenUnmatched;
        position = 0;
      }
      return result(outer, matches[position++]);
    };
  });
}

export function groupJoin<O, I, R>(
  [source, keySelector]: Side<O>,
  inner: Side<I>,
  result: (outer: O, inners: readonly I[]) => R,
  equality: Equality,
): Source<R> {
  return deferred(above(source.depth, inner[0].depth), () => {
    let groups: Groups<unknown, I[]> | undefined;
    return select(source, (outer) => {
      groups ??= gatherInner(inner, equality);
      return result(outer, matchesOf(groups, keySelector(outer)) ?? NO_ROWS);
    });
  });
}

export function fullJoin<O, I, R>(
  [source, keySelector]: Side<O>,
  inner: Side<I>,
  result: (outer: O | undefined, inner: I | undefined) => R,
  equality: Equality,
): Source<R> {
  return deferred(above(source.depth, inner[0].depth), () => {
    const unmatched = new Set<readonly unknown[]>();
    const groups = gatherInner(inner, equality, unmatched);
    const partnersOf = (outer: O): Source<I | undefined> => {
      const matches = matchesOf(groups, keySelector(outer)) ?? MISSING_ROW;
      unmatched.delete(matches);
      return arraySource(matches);
    };
    const leftovers = buffered(0, () => [...unmatched].flat() as I[]);
    return concat(
      selectMany(source, partnersOf, result),
      select(leftovers, (row) => result(undefined, row)),
    );
  });
}

/** The rows whose key equals `key`, if there are any. */
export function matchesOf<I>(groups: Groups<unknown, I[]>, key: unknown): I[] | undefined {
  return isNull(key) ? undefined : groups.find(key)?.value;
}

/** No comparer sees a null key. `lists` gets every list of rows, that of the null keys too. */
function gatherInner<I>(
  [source, keySelector]: Side<I>,
  equality: Equality,
  lists?: Set<readonly unknown[]>,
): Groups<unknown, I[]> {
  const groups = new Groups<unknown, I[]>(equality, () => []);
  const keyless: I[] = [];
  scan(source, (row) => {
    const key = keySelector(row);
    const list = isNull(key) ? keyless : groups.findOrStart(key).value;
    if (list.push(row) === 1) lists?.add(list);
  });
  return groups;
}
