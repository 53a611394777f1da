import { wrongResult } from "../callbacks.js";
import type { Level } from "../sorting/level.js";
import { PartialSort } from "../sorting/partial-sort.js";
import { sort } from "../sorting/sort.js";
import type { Cursor } from "./cursor.js";
import { above } from "./depth.js";
import { collectionModified } from "./failures.js";
import { ArraySource, arraySource, buffered, EMPTY } from "./indexed.js";
import { scan, toArray } from "./scan.js";
import type { Source } from "./source.js";

/** The elements of `unsorted` in order. */
export function ordered<T>(unsorted: Source<T>, levels: readonly Level<T>[]): Source<T> {
  return new Ordered(unsorted, levels, 0, Infinity);
}

/** The elements of `unsorted` in order, from `start` up to `end`. */
class Ordered<T> implements Source<T> {
  declare readonly depth: number;
  declare private readonly unsorted: Source<T>;
  declare private readonly levels: readonly Level<T>[];
  declare private readonly start: number;
  declare private readonly end: number;

  constructor(unsorted: Source<T>, levels: readonly Level<T>[], start: number, end: number) {
    // Each `thenBy` counts as an operator.
    this.depth = above(unsorted.depth + levels.length - 1);
    this.unsorted = unsorted;
    this.levels = levels;
    this.start = start;
    this.end = end;
  }

  open(): Cursor<T> {
    return this.resolve().open();
  }

  resolve(): Source<T> {
    return arraySource(this.collect());
  }

  collect(): T[] {
    const head =
      this.end === Infinity
        ? sort(toArray(this.unsorted), this.levels)
        : best(this.unsorted, new PartialSort(this.levels, this.end));
    return this.start === 0 ? head : head.slice(this.start);
  }

  slice(from: number, to: number): Source<T> {
    const start = this.start + from;
    const end = Math.min(this.end, this.start + to);
    return start < end ? new Ordered(this.unsorted, this.levels, start, end) : EMPTY;
  }

  ending(count: number): Source<T> {
    if (this.start > 0 || this.end < Infinity) return this;
    const collect = (): T[] => best(this.unsorted, new PartialSort(this.levels, count, "last"));
    return buffered(this.depth - 1, collect);
  }
}

function best<T>(source: Source<T>, sorter: PartialSort<T>): T[] {
  if (source instanceof ArraySource) {
    const { array } = source as ArraySource<T>;
    const { length } = array;
    sorter.addAll(array);
    if (array.length !== length) throw collectionModified();
  } else {
    scan(source, (element) => sorter.add(element));
  }
  return sorter.finish();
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
