import { holds } from "../callbacks.js";
import { END, finish, type Cursor } from "./cursor.js";
import { above } from "./depth.js";
import type { Loop, Predicate } from "./loop.js";
import { deferred, streaming, type Source } from "./source.js";

export function where<T>(source: Source<T>, predicate: Predicate<T>): Source<T> {
  return new Filtered(source, predicate);
}

class Filtered<T> implements Source<T> {
  readonly depth: number;
  readonly loop: Loop<T> | undefined;
  readonly #source: Source<T>;
  readonly #predicate: Predicate<T>;

  constructor(source: Source<T>, predicate: Predicate<T>) {
    this.depth = above(source.depth);
    this.loop = source.loop?.where(predicate);
    this.#source = source;
    this.#predicate = predicate;
  }

  open(): Cursor<T> {
    const { next, close } = this.#source.open();
    const predicate = this.#predicate;
    let index = 0;
    return {
      next() {
        let element = next();
        while (element !== END && !holds(predicate(element, index++))) element = next();
        return element;
      },
      close,
    };
  }
}

export function takeWhile<T>(source: Source<T>, predicate: Predicate<T>): Source<T> {
  return streaming(source, (input) => {
    let index = 0;
    return () => {
      const element = input.next();
      return element === END || holds(predicate(element, index++)) ? element : finish(input);
    };
  });
}

export function skipWhile<T>(source: Source<T>, predicate: Predicate<T>): Source<T> {
  return deferred(above(source.depth), () => {
    let skipping = true;
    return where(source, (element, index) => {
      if (skipping) skipping = holds(predicate(element, index));
      return !skipping;
    });
  });
}
