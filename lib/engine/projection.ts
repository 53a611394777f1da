import { closeBoth, END, type Cursor } from "./cursor.js";
import { above } from "./depth.js";
import { slice } from "./partitioning.js";
import { streaming, type Selector, type Source } from "./source.js";

export function select<T, R>(source: Source<T>, selector: Selector<T, R>): Source<R> {
  const { loop } = source;
  const start = ({ next }: Cursor<T>): Cursor<R>["next"] => {
    let index = 0;
    return () => {
      const element = next();
      return element === END ? END : selector(element, index++);
    };
  };
  return streaming(
    source,
    start,
    loop && !loop.selector
      ? { array: loop.array, predicate: loop.predicate, selector: selector as Selector<unknown, R> }
      : undefined,
    // Only the end moves upstream: a selector may keep state, so it sees the skipped elements.
    source.slice &&
      ((from, to) => {
        const head = streaming(source.slice!(0, to), start);
        return from === 0 ? head : slice(head, from, Infinity);
      }),
  );
}

/** Enumerates the source that each element leads to. */
export function selectMany<T, I, R = I>(
  source: Source<T>,
  innerOf: Selector<T, Source<I>>,
  resultSelector?: (outer: T, inner: I) => R,
): Source<R> {
  return {
    depth: above(source.depth),
    open() {
      const outers = source.open();
      let inners: Cursor<I> | undefined;
      let outer: T;
      let index = 0;
      return {
        next() {
          for (;;) {
            const inner = inners ? inners.next() : END;
            if (inner !== END) {
              return resultSelector ? resultSelector(outer, inner) : (inner as unknown as R);
            }
            const element = outers.next();
            if (element === END) return END;
            inners = innerOf((outer = element), index++).open();
          }
        },
        close: () => closeBoth(inners, outers),
      };
    },
  };
}
