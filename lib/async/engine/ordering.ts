import { shuffleArray } from "../../engine/ordering.js";
import type { Column, Level } from "../../sorting/level.js";
import { PartialSort } from "../../sorting/partial-sort.js";
import { arrange, sortPositions } from "../../sorting/sort.js";
import { identity } from "../../values.js";
import { byKey } from "./calling.js";
import { select } from "./projection.js";
import { afterCollecting, afterReading } from "./scan.js";
import { arraySource, deferred, over, type AsyncSource } from "./source.js";

/** An element and its keys, one for each level. */
interface Row<T> {
  readonly element: T;
  readonly keys: unknown[];
}

export function ordered<T>(source: AsyncSource<T>, levels: readonly Level<T>[]): AsyncSource<T> {
  return {
    ...afterCollecting(source, (elements) => sorted(elements, levels, [])),
    depth: source.depth + levels.length,
    head: (count) => best(source, levels, count, "first"),
    ending: (count) => best(source, levels, count, "last"),
  };
}

export function reverse<T>(source: AsyncSource<T>): AsyncSource<T> {
  return afterCollecting(source, (elements) => arraySource(elements.reverse()));
}

export function shuffle<T>(source: AsyncSource<T>, random: () => number): AsyncSource<T> {
  return afterCollecting(source, (elements) => arraySource(shuffleArray(elements, random)));
}

/** Computes the keys that `columns` still lacks, level after level as in .NET, and then sorts. */
function sorted<T>(
  elements: T[],
  levels: readonly Level<T>[],
  columns: readonly Column[],
): AsyncSource<T> {
  if (columns.length === levels.length) {
    return arraySource(arrange(elements, sortPositions(columns)));
  }
  const { keySelector, compare, direction } = levels[columns.length];
  return afterCollecting(byKey(arraySource(elements), keySelector, identity), (keys) =>
    sorted(elements, levels, [...columns, { keys, compare, direction }]),
  );
}

/** The first or the last `count` elements in order. It holds only a few times that many. */
function best<T>(
  source: AsyncSource<T>,
  levels: readonly Level<T>[],
  count: number,
  side: "first" | "last",
): AsyncSource<T> {
  let rows = select(source, (element): Row<T> => ({ element, keys: [] }));
  for (const { keySelector } of levels) {
    rows = byKey(
      rows,
      ({ element }) => keySelector(element),
      (key, row) => (row.keys.push(key), row),
    );
  }
  const rowLevels = levels.map((level, index) => ({
    ...level,
    keySelector: ({ keys }: Row<T>) => keys[index],
  }));
  return deferred(over(source), () => {
    const sorter = new PartialSort(rowLevels, count, side);
    return afterReading(
      rows,
      (row) => sorter.add(row),
      () => arraySource(sorter.finish().map(({ element }) => element)),
    );
  });
}
