import { END } from "../../engine/cursor.js";
import { identity } from "../../values.js";
import type { Awaitable } from "../types.js";
import { calling, type AsyncSelector } from "./calling.js";
import { closeAll, isElement, type AsyncCursor } from "./cursor.js";
import { throwIfAborted } from "./signals.js";
import { over, sourceWith, type AsyncSource } from "./source.js";

export function select<T, R>(
  source: AsyncSource<T>,
  selector: AsyncSelector<T, R>,
): AsyncSource<R> {
  const { head, loop } = source;
  const { input, predicate } = loop && !loop.selector ? loop : { input: source };
  return {
    ...calling<T, R, R>(source, selector, identity),
    head: head && ((count) => select(head(count), selector)),
    loop: { input, predicate, selector },
  };
}

/** Enumerates the source that each element leads to. */
export function selectMany<T, I, R = I>(
  source: AsyncSource<T>,
  innerOf: (element: T, index: number) => AsyncSource<I>,
  resultSelector?: (outer: T, inner: I) => Awaitable<R>,
): AsyncSource<R> {
  function resultsOf(outer: T, index: number): AsyncSource<R> {
    const inners = innerOf(outer, index);
    return resultSelector
      ? select(inners, (inner) => resultSelector(outer, inner))
      : (inners as AsyncSource<unknown> as AsyncSource<R>);
  }

  return sourceWith(over(source), (signal) => {
    const outers = source.open(signal);
    let results: AsyncCursor<R> | undefined;
    let index = 0;
    return {
      next() {
        for (;;) {
          const result = results ? results.next() : END;
          if (result !== END) return result;
          results = undefined;
          const outer = outers.next();
          if (!isElement(outer)) return outer;
          throwIfAborted(signal);
          results = resultsOf(outer, index++).open(signal);
        }
      },
      close: () => closeAll([results, outers], signal),
    };
  });
}
