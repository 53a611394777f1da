import { closeBoth, END, type Cursor } from "./cursor.js";
import { above } from "./depth.js";
import type { Loop, Selector } from "./loop.js";
import { slice } from "./partitioning.js";
import type { Source } from "./source.js";

export function select<T, R>(source: Source<T>, selector: Selector<T, R>): Source<R> {
  const projected: Source<R> = new Projected(source, selector);
  if (source.slice) {
    // Only the end moves upstream: a selector may keep state, so it sees the skipped elements.
    projected.slice = (start, end) => {
      const head = new Projected(source.slice!(0, end), selector);
      return start === 0 ? head : slice(head, start, Infinity);
    };
  }
  return projected;
}

class Projected<T, R> implements Source<R> {
  readonly depth: number;
  readonly loop: Loop<R> | undefined;
  readonly #source: Source<T>;
  readonly #selector: Selector<T, R>;

  constructor(source: Source<T>, selector: Selector<T, R>) {
    this.depth = above(source.depth);
    this.loop = source.loop?.select(selector);
    this.#source = source;
    this.#selector = selector;
  }

  open(): Cursor<R> {
    const { next, close } = this.#source.open();
    const selector = this.#selector;
    let index = 0;
    return {
      next() {
        const element = next();
        return element === END ? END : selector(element, index++);
      },
      close,
    };
  }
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
            outer = element;
            inners = innerOf(outer, index++).open();
          }
        },
        close: () => closeBoth(inners, outers),
      };
    },
  };
}
