import { wrongResult } from "../callbacks.js";
import type { Level } from "../sorting/level.js";
import { partialSort } from "../sorting/partial-sort.js";
import { sort } from "../sorting/sort.js";
import { buffered, EMPTY } from "./indexed.js";
import { scan, toArray } from "./scan.js";
import type { Source } from "./source.js";

/** The elements of `unsorted` in order, from `start` up to `end`. */
export function ordered<T>(
  unsorted: Source<T>,
  levels: readonly Level<T>[],
  start = 0,
  end = Infinity,
): Source<T> {
  const collect = (): T[] => {
    const elements =
      end === Infinity ? sort(toArray(unsorted), levels) : best(unsorted, levels, end);
    return start === 0 ? elements : elements.slice(start);
  };
  return buffered(unsorted.depth + levels.length - 1, collect, (from, to) =>
    start + from < end ? ordered(unsorted, levels, start + from, Math.min(end, start + to)) : EMPTY,
  );
}

export function reverse<T>(source: Source<T>): Source<T> {
  return buffered(source.depth, () => toArray(source).reverse());
}

export function shuffle<T>(source: Source<T>, random: () => number): Source<T> {
  return buffered(source.depth, () => shuffleArray(toArray(source), random));
}

/** Fisher and Yates's shuffle, in place. */
export function shuffleArray<T>(elements: T[], random: () => number): T[] {
  for (let last = elements.length - 1; last > 0; last--) {
    const draw = random();
    if (typeof draw !== "number" || !(draw >= 0 && draw < 1)) {
      throw wrongResult("random source", draw, "a number from 0 up to 1");
    }
    const chosen = Math.floor(draw * (last + 1));
    [elements[last], elements[chosen]] = [elements[chosen], elements[last]];
  }
  return elements;
}

function best<T>(source: Source<T>, levels: readonly Level<T>[], count: number): T[] {
  const { add, finish } = partialSort(levels, count);
  scan(source, add);
  return finish();
}
