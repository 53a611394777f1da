import { JoinTable } from "../collections/join-table.js";
import type { Equality } from "../comparers/equality.js";
import { concat } from "./combining.js";
import { END, finish } from "./cursor.js";
import { above } from "./depth.js";
import { buffered } from "./indexed.js";
import { sourceOf } from "./iterables.js";
import { scan } from "./scan.js";
import { deferred, streaming, type Source, type Start } from "./source.js";
import { select, selectMany } from "./stepped.js";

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
  const start: Start<O, R> = (outers) => {
    let table: JoinTable<I> | undefined;
    let outer: O;
    let matches: readonly (I | M)[] = NO_ROWS;
    let position = 0;
    return () => {
      while (position === matches.length) {
        const element = outers.next();
        if (element === END) return END;
        if (table === undefined) {
          table = tableOf(inner, equality);
          if (!table.canMatch && whenUnmatched.length === 0) return finish(outers);
        }
        outer = element;
        matches = table.find(keySelector(outer)) ?? whenUnmatched;
        position = 0;
      }
      return result(outer, matches[position++]);
    };
  };
  return streaming(source, start, { depth: above(source.depth, inner[0].depth) });
}

export function groupJoin<O, I, R>(
  [source, keySelector]: Side<O>,
  inner: Side<I>,
  result: (outer: O, inners: readonly I[]) => R,
  equality: Equality,
): Source<R> {
  return deferred(above(source.depth, inner[0].depth), () => {
    let table: JoinTable<I> | undefined;
    return select(source, (outer) => {
      table ??= tableOf(inner, equality);
      return result(outer, table.find(keySelector(outer)) ?? NO_ROWS);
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
    const table = tableOf(inner, equality);
    const partnersOf = (outer: O): readonly (I | undefined)[] =>
      table.match(keySelector(outer)) ?? MISSING_ROW;
    const leftovers = buffered(0, () => table.unmatched());
    return concat(
      selectMany(source, partnersOf, (rows) => sourceOf(rows, "inner").open(), result),
      select(leftovers, (row) => result(undefined, row)),
    );
  });
}

function tableOf<I>([source, keySelector]: Side<I>, equality: Equality): JoinTable<I> {
  const table = new JoinTable<I>(equality);
  scan(source, (row) => table.add(keySelector(row), row));
  return table;
}
