import { END } from "../../engine/cursor.js";
import { calling, SKIP, type AsyncSelector } from "./calling.js";
import { finishing } from "./cursor.js";
import { deferred, over, sourceWith, type AsyncSource } from "./source.js";

type Predicate<T> = AsyncSelector<T, unknown>;

export function where<T>(source: AsyncSource<T>, predicate: Predicate<T>): AsyncSource<T> {
  return {
    ...calling(source, predicate, (holds, element) => (holds ? element : SKIP)),
    loop: { input: source, predicate },
  };
}

export function takeWhile<T>(source: AsyncSource<T>, predicate: Predicate<T>): AsyncSource<T> {
  const { open } = calling<T, unknown, T>(source, predicate, (holds, element) =>
    holds ? element : END,
  );
  return sourceWith(over(source), (signal) => finishing(open(signal)));
}

export function skipWhile<T>(source: AsyncSource<T>, predicate: Predicate<T>): AsyncSource<T> {
  return deferred(over(source), () => {
    let skipping: unknown = true;
    return calling(
      source,
      (element, index) => skipping && predicate(element, index),
      (holds, element) => {
        skipping = holds;
        return holds ? SKIP : element;
      },
    );
  });
}
