// Sources that can start anywhere: arrays and computed sequences.
import { doNothing, END, type Cursor } from "./cursor.js";
import { above } from "./depth.js";
import { collectionModified } from "./failures.js";
import { runArray } from "./loop.js";
import type { Source } from "./source.js";
import type { ArrayLoop, Outcome, Sink, Stage } from "./steps.js";

type Compute<T> = (index: number) => T;

/** The part of `items` from `start` up to `end`. Its length is read anew for each enumeration. */
class IndexedSource<T> implements Source<T> {
  readonly depth = 0;
  readonly #items: ArrayLike<T>;
  readonly #compute: Compute<T> | undefined;
  readonly #start: number;
  readonly #end: number;

  constructor(items: ArrayLike<T>, compute: Compute<T> | undefined, start: number, end: number) {
    this.#items = items;
    this.#compute = compute;
    this.#start = start;
    this.#end = end;
  }

  open(): Cursor<T> {
    const items = this.#items;
    const compute = this.#compute;
    const end = this.#end;
    const { length } = items;
    let index = this.#start;
    return {
      next() {
        if (index >= end) return END;
        if (items.length !== length) throw collectionModified();
        if (index >= length) return END;
        return compute ? compute(index++) : items[index++];
      },
      close: doNothing,
    };
  }

  count(): number {
    return Math.max(0, Math.min(this.#items.length, this.#end) - this.#start);
  }

  slice(start: number, end: number): Source<T> {
    const stop = Math.min(this.#end, this.#start + end);
    return new IndexedSource(this.#items, this.#compute, this.#start + start, stop);
  }

  backwards(): Source<T> {
    const items = this.#items;
    const compute = this.#compute ?? ((index: number) => items[index]);
    const lastIndex = this.#start + this.count() - 1;
    return new IndexedSource(items, (index) => compute(lastIndex - index), 0, this.count());
  }
}

/** All of `items`, or with `compute`, what that gives for each of their indices. */
export function indexed<T>(items: ArrayLike<T>, compute?: Compute<T>): Source<T> {
  return new IndexedSource(items, compute, 0, Infinity);
}

/** A whole array. Every query and every group starts with one, so it holds nothing else. */
export class ArraySource<T> implements Source<T> {
  declare readonly depth: number;
  declare readonly array: readonly T[];

  constructor(array: readonly T[]) {
    this.depth = 0;
    this.array = array;
  }

  run(stages: Stage | undefined, sink: Sink<unknown>, start = 0, end = Infinity): Outcome {
    const { array } = this;
    const { length } = array;
    const count = (length < end ? length : end) - start;
    const outcome = this.loopFor(count, stages, sink)(array, start, count, stages, sink);
    // A part that ends within the array has no reason to look at it again.
    if (outcome === "more" && length < end && array.length !== length) throw collectionModified();
    return outcome;
  }

  /** `truelinq/jit` has other loops. */
  protected loopFor(_count: number, _stages: Stage | undefined, _sink: Sink<unknown>): ArrayLoop {
    return runArray;
  }

  open(): Cursor<T> {
    return indexed(this.array).open();
  }

  count(): number {
    return this.array.length;
  }

  slice(start: number, end: number): Source<T> {
    return new ArraySlice(this, start, end);
  }

  backwards(): Source<T> {
    return indexed(this.array).backwards!();
  }

  collect(): T[] {
    return [...this.array];
  }
}

/** A part of an array, which runs in the same loop as the whole. */
class ArraySlice<T> implements Source<T> {
  declare readonly depth: number;
  declare private readonly whole: ArraySource<T>;
  declare private readonly start: number;
  declare private readonly end: number;

  constructor(whole: ArraySource<T>, start: number, end: number) {
    this.depth = 0;
    this.whole = whole;
    this.start = start;
    this.end = end;
  }

  run(stages: Stage | undefined, sink: Sink<unknown>): Outcome {
    return this.whole.run(stages, sink, this.start, this.end);
  }

  open(): Cursor<T> {
    return this.indexed().open();
  }

  count(): number {
    return this.indexed().count();
  }

  slice(start: number, end: number): Source<T> {
    return this.whole.slice(this.start + start, Math.min(this.end, this.start + end));
  }

  backwards(): Source<T> {
    return this.indexed().backwards();
  }

  private indexed(): IndexedSource<T> {
    return new IndexedSource(this.whole.array, undefined, this.start, this.end);
  }
}

export function arraySource<T>(array: readonly T[]): Source<T> {
  return new ArraySource(array);
}

/** An operator that builds a new array of all its results for each enumeration. */
export function buffered<T>(inputDepth: number, collect: () => T[]): Source<T> {
  const resolve = (): Source<T> => arraySource(collect());
  return { depth: above(inputDepth), open: () => resolve().open(), resolve, collect };
}

export const EMPTY: Source<never> = arraySource([]);
