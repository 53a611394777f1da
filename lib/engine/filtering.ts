import { holds } from "../callbacks.js";
import { END, finish } from "./cursor.js";
import { above } from "./depth.js";
import { deferred, streaming, type Predicate, type Source } from "./source.js";

export function where<T>(source: Source<T>, predicate: Predicate<T>): Source<T> {
  const { loop } = source;
  return streaming(
    source,
    ({ next }) => {
      let index = 0;
      return () => {
        let element = next();
        while (element !== END && !holds(predicate(element, index++))) element = next();
        return element;
      };
    },
    loop && !loop.predicate && !loop.selector
      ? { array: loop.array, predicate: predicate as Predicate<unknown> }
      : undefined,
  );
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
    return where(source, (element, index) => !(skipping &&= holds(predicate(element, index))));
  });
}
