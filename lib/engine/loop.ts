// A query over an array as one loop, with no cursors.
import { holds } from "../callbacks.js";
import type { Total } from "./accumulators.js";
import { collectionModified } from "./failures.js";

export type Predicate<T> = (element: T, index: number) => unknown;
export type Selector<T, R> = (element: T, index: number) => R;

/** Where a wrapper that only hides the index shows the callback that it wraps. */
export const INDEXLESS: unique symbol = Symbol();

/** Takes one element. It returns `true` to stop the scan. */
export type Visitor<T> = (element: T) => boolean | void;

export interface Loop<T> {
  /** What the loop runs over. */
  readonly array: readonly unknown[];
  /** This loop with one more step, or `undefined` if it cannot take that step. */
  where(predicate: Predicate<T>): Loop<T> | undefined;
  select<R>(selector: Selector<T, R>): Loop<R> | undefined;
  /** Runs until `visit` stops it, and tells whether it did. */
  scan(visit: Visitor<T>): boolean;
  /** These two do what a visitor could, without the cost of calling one. */
  addTo(total: Total): void;
  toArray(): T[];
}

/** An array, filtered and then projected. With no `selector`, its elements are the `T`s. */
export class ArrayLoop<T> implements Loop<T> {
  readonly array: readonly unknown[];
  readonly #predicate: Predicate<unknown> | undefined;
  readonly #selector: Selector<unknown, T> | undefined;

  constructor(
    array: readonly unknown[],
    predicate?: Predicate<unknown>,
    selector?: Selector<unknown, T>,
  ) {
    this.array = array;
    this.#predicate = predicate;
    this.#selector = selector;
  }

  where(predicate: Predicate<T>): Loop<T> | undefined {
    if (this.#predicate || this.#selector) return undefined;
    return new ArrayLoop(this.array, predicate as Predicate<unknown>);
  }

  select<R>(selector: Selector<T, R>): Loop<R> | undefined {
    if (this.#selector) return undefined;
    return new ArrayLoop(this.array, this.#predicate, selector as Selector<unknown, R>);
  }

  scan(visit: Visitor<T>): boolean {
    return this.#run(visit, undefined, undefined);
  }

  addTo(total: Total): void {
    this.#run(undefined, total, undefined);
  }

  toArray(): T[] {
    const results: T[] = [];
    this.#run(undefined, undefined, results);
    return results;
  }

  /** Hands each result to whichever of the three it is given. */
  #run(visit: Visitor<T> | undefined, total: Total | undefined, results: T[] | undefined): boolean {
    const { array } = this;
    const { length } = array;
    const predicate = this.#predicate;
    const selector = this.#selector;
    for (let index = 0, kept = 0; index < length; index++) {
      const element = array[index];
      if (predicate === undefined || holds(predicate(element, index))) {
        const result = selector === undefined ? (element as T) : selector(element, kept++);
        if (results !== undefined) results.push(result);
        else if (total !== undefined) total.add(result);
        else if (visit!(result) === true) return true;
      }
      if (array.length !== length) throw collectionModified();
    }
    return false;
  }
}
