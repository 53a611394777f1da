import { Groups } from "../collections/groups.js";
import type { Equality } from "../comparers/equality.js";
import { isNull } from "../values.js";
import { concat } from "./combining.js";
import { END, finish } from "./cursor.js";
import { above } from "./depth.js";
import { gather } from "./grouping.js";
import { arraySource } from "./indexed.js";
import { select, selectMany } from "./projection.js";
import { scan } from "./scan.js";
import { deferred, streaming, type Source } from "./source.js";

/** The two sides of a join, and how their rows match. A null key matches nothing. */
export interface Join<O, I> {
  readonly outer: Source<O>;
  readonly inner: Source<I>;
  readonly outerKeySelector: (outer: O) => unknown;
  readonly innerKeySelector: (inner: I) => unknown;
  readonly equality: Equality;
}

const NO_ROWS: readonly never[] = [];
const MISSING_ROW: readonly undefined[] = [undefined];

export function innerJoin<O, I, R>(join: Join<O, I>, result: (outer: O, inner: I) => R): Source<R> {
  return pairUp(join, result, NO_ROWS);
}

export function leftJoin<O, I, R>(
  join: Join<O, I>,
  result: (outer: O, inner: I | undefined) => R,
): Source<R> {
  return pairUp(join, result, MISSING_ROW);
}

export function rightJoin<O, I, R>(
  join: Join<O, I>,
  result: (outer: O | undefined, inner: I) => R,
): Source<R> {
  const mirrored = {
    outer: join.inner,
    inner: join.outer,
    outerKeySelector: join.innerKeySelector,
    innerKeySelector: join.outerKeySelector,
    equality: join.equality,
  };
  return leftJoin(mirrored, (inner, outer) => result(outer, inner));
}

export function groupJoin<O, I, R>(
  join: Join<O, I>,
  result: (outer: O, inners: readonly I[]) => R,
): Source<R> {
  const { outerKeySelector } = join;
  return deferred(depthOf(join), () => {
    let groups: Groups<unknown, I[]> | undefined;
    return select(join.outer, (outer) => {
      groups ??= gatherInner(join);
      return result(outer, matchesOf(groups, outerKeySelector(outer)) ?? NO_ROWS);
    });
  });
}

export function fullJoin<O, I, R>(
  join: Join<O, I>,
  result: (outer: O | undefined, inner: I | undefined) => R,
): Source<R> {
  const { outerKeySelector } = join;
  return deferred(depthOf(join), () => {
    const groups = gather<I, unknown, I>(
      join.inner,
      join.innerKeySelector,
      undefined,
      join.equality,
    );
    const unmatched = new Set(groups.all.map((group) => group.value));
    const partnersOf = (outer: O): Source<I | undefined> => {
      const matches = matchesOf(groups, outerKeySelector(outer));
      unmatched.delete(matches!);
      return arraySource(matches ?? MISSING_ROW);
    };
    const leftovers = deferred(0, () => arraySource([...unmatched]));
    return concat(
      selectMany(join.outer, partnersOf, result),
      selectMany(leftovers, arraySource, (_, inner) => result(undefined, inner)),
    );
  });
}

/** The rows whose key equals `key`, if there are any. */
export function matchesOf<I>(groups: Groups<unknown, I[]>, key: unknown): I[] | undefined {
  return isNull(key) ? undefined : groups.find(key)?.value;
}

/** Streams the outer side. The inner one is read when there is a first outer row, as in .NET. */
function pairUp<O, I, M, R>(
  join: Join<O, I>,
  result: (outer: O, inner: I | M) => R,
  whenUnmatched: readonly M[],
): Source<R> {
  const { outerKeySelector } = join;
  const { open } = streaming<O, R>(join.outer, (outers) => {
    let groups: Groups<unknown, I[]> | undefined;
    let outer: O;
    let matches: readonly (I | M)[] = NO_ROWS;
    let position = 0;
    return () => {
      while (position === matches.length) {
        const element = outers.next();
        if (element === END) return END;
        if (!groups) {
          groups = gatherInner(join);
          if (groups.all.length + whenUnmatched.length === 0) return finish(outers);
        }
        matches = matchesOf(groups, outerKeySelector((outer = element))) ?? whenUnmatched;
        position = 0;
      }
      return result(outer, matches[position++]);
    };
  });
  return { depth: depthOf(join), open };
}

function gatherInner<O, I>({
  inner,
  innerKeySelector,
  equality,
}: Join<O, I>): Groups<unknown, I[]> {
  const groups = new Groups<unknown, I[]>(equality, () => []);
  scan(inner, (row) => {
    const key = innerKeySelector(row);
    if (!isNull(key)) groups.findOrStart(key).value.push(row);
  });
  return groups;
}

function depthOf<O, I>({ outer, inner }: Join<O, I>): number {
  return above(outer.depth, inner.depth);
}
