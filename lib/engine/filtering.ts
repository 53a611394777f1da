import { holds } from "../callbacks.js";
import { END, finish } from "./cursor.js";
import { above } from "./depth.js";
import { streaming, type Predicate, type Source } from "./source.js";

export function where<T>(source: Source<T>, predicate: Predicate<T>): Source<T> {
  const { loop } = source;
  return {
    depth: above(source.depth),
    open() {
      const { next, close } = source.open();
      let index = 0;
      return {
        next() {
          let element = next();
          while (element !== END && !holds(predicate(element, index++))) element = next();
          return element;
        },
        close,
      };
    },
    loop:
      loop && !loop.predicate && !loop.selector
        ? { array: loop.array, predicate: predicate as Predicate<unknown>, selector: undefined }
        : undefined,
  };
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
  return streaming(source, ({ next }) => {
    let skipping = true;
    return () => {
      let element = next();
      for (let index = 0; skipping && element !== END; index++) {
        skipping = holds(predicate(element, index));
        if (skipping) element = next();
      }
      return element;
    };
  });
}
