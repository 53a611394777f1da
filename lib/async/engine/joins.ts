import { Groups } from "../../collections/groups.js";
import type { Equality } from "../../comparers/equality.js";
import { matchesOf } from "../../engine/joins.js";
import { isNull } from "../../values.js";
import type { Awaitable } from "../types.js";
import { byKey, withKeys, type Keyed } from "./calling.js";
import { afterPeeking, followedBy } from "./combining.js";
import { where } from "./filtering.js";
import { afterGathering } from "./grouping.js";
import { select, selectMany } from "./projection.js";
import { afterReading } from "./scan.js";
import { buffered, deferred, EMPTY, LEAF, over, sourceWith, type AsyncSource } from "./source.js";

/** The two sides of a join, and how their rows match. A null key matches nothing. */
export interface AsyncJoin<O, I> {
  readonly outer: AsyncSource<O>;
  readonly inner: AsyncSource<I>;
  readonly outerKeySelector: (outer: O) => unknown;
  readonly innerKeySelector: (inner: I) => unknown;
  readonly equality: Equality;
}

type Result<O, I, R> = (outer: O, inner: I) => Awaitable<R>;

/** An outer row, and the inner rows that have its key, if any do. */
interface Matched<O, I> {
  readonly outer: O;
  readonly matches: I[] | undefined;
}

export function innerJoin<O, I, R>(join: AsyncJoin<O, I>, result: Result<O, I, R>): AsyncSource<R> {
  return matching(join, (rows, groups) =>
    groups.all.length === 0 ? EMPTY : pairUp(rows, result, []),
  );
}

export function leftJoin<O, I, R>(
  join: AsyncJoin<O, I>,
  result: Result<O, I | undefined, R>,
): AsyncSource<R> {
  return matching(join, (rows) => pairUp(rows, result, [undefined]));
}

export function rightJoin<O, I, R>(
  { outer, inner, outerKeySelector, innerKeySelector, equality }: AsyncJoin<O, I>,
  result: Result<O | undefined, I, R>,
): AsyncSource<R> {
  return leftJoin(
    {
      outer: inner,
      inner: outer,
      outerKeySelector: innerKeySelector,
      innerKeySelector: outerKeySelector,
      equality,
    },
    (streamed, match) => result(match, streamed),
  );
}

export function groupJoin<O, I, R>(
  join: AsyncJoin<O, I>,
  result: Result<O, readonly I[], R>,
): AsyncSource<R> {
  return matching(join, (rows) =>
    select(rows, ({ outer, matches }) => result(outer, matches ?? [])),
  );
}

export function fullJoin<O, I, R>(
  join: AsyncJoin<O, I>,
  result: Result<O | undefined, I | undefined, R>,
): AsyncSource<R> {
  return deferred(over(join.outer, join.inner), () => {
    const groups = new Groups<unknown, I[]>(join.equality, () => []);
    // Kept out of the table, so that no comparer sees a null key or matches one.
    const keyless: I[] = [];
    const unmatched = new Set<I[] | undefined>();
    const gather = ({ key, element }: Keyed<unknown, I>): void => {
      const group = isNull(key) ? keyless : groups.findOrStart(key).value;
      group.push(element);
      unmatched.add(group);
    };
    const rows = select(matched(join.outer, join, groups), (row) => {
      unmatched.delete(row.matches);
      return row;
    });
    const leftovers = deferred(LEAF, () =>
      buffered([...unmatched].map((matches) => ({ outer: undefined, matches }))),
    );
    return afterReading(withKeys(join.inner, join.innerKeySelector), gather, () =>
      pairUp(followedBy<Matched<O | undefined, I>>(rows, leftovers), result, [undefined]),
    );
  });
}

/** Streams the outer side. The inner one is read when there is a first outer row, as in .NET. */
function matching<O, I, R>(
  join: AsyncJoin<O, I>,
  sequel: (rows: AsyncSource<Matched<O, I>>, groups: Groups<unknown, I[]>) => AsyncSource<R>,
): AsyncSource<R> {
  const inners = where(withKeys(join.inner, join.innerKeySelector), ({ key }) => !isNull(key));
  const { open } = afterPeeking(join.outer, (outers) =>
    afterGathering(inners, join.equality, (groups) =>
      sequel(matched(outers, join, groups), groups),
    ),
  );
  return sourceWith(over(join.outer, join.inner), open);
}

function matched<O, I>(
  outers: AsyncSource<O>,
  { outerKeySelector }: AsyncJoin<O, I>,
  groups: Groups<unknown, I[]>,
): AsyncSource<Matched<O, I>> {
  return byKey(outers, outerKeySelector, (key, outer) => ({
    outer,
    matches: matchesOf(groups, key),
  }));
}

function pairUp<O, I, M, R>(
  rows: AsyncSource<Matched<O, I>>,
  result: Result<O, I | M, R>,
  whenUnmatched: readonly M[],
): AsyncSource<R> {
  return selectMany(
    rows,
    ({ matches }) => buffered<I | M>(matches ?? whenUnmatched),
    ({ outer }, inner) => result(outer, inner),
  );
}
