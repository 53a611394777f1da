import { link, partsOf, type Link } from "./chain.js";
import { closeBoth, END, finish, type Cursor } from "./cursor.js";
import { above } from "./depth.js";
import { streaming, type Source } from "./source.js";

export function concat<T>(first: Source<T>, second: Source<T>): Source<T> {
  return chained(link(first, second));
}

/** The parts of a chain, one after another. */
export function chained<T>(root: Link<Source<T>>): Source<T> {
  return {
    depth: root.depth,
    link: root,
    open() {
      const nextPart = partsOf(root);
      let cursor: Cursor<T> | undefined;
      return {
        next() {
          for (;;) {
            const element = cursor ? cursor.next() : END;
            if (element !== END) return element;
            cursor = nextPart()?.open();
            if (!cursor) return END;
          }
        },
        close: () => cursor?.close(),
      };
    },
  };
}

export function zip<A, B, R>(
  first: Source<A>,
  second: Source<B>,
  resultSelector: (first: A, second: B) => R,
): Source<R> {
  return {
    depth: above(first.depth, second.depth),
    open() {
      const lefts = first.open();
      let rights: Cursor<B> | undefined;
      const cursor: Cursor<R> = {
        next() {
          const left = lefts.next();
          if (left === END) return finish(cursor);
          rights ??= second.open();
          const right = rights.next();
          return right === END ? finish(cursor) : resultSelector(left, right);
        },
        close: () => closeBoth(rights, lefts),
      };
      return cursor;
    },
  };
}

export function defaultIfEmpty<T, D>(source: Source<T>, defaultValue: D): Source<T | D> {
  return streaming<T, T | D>(source, ({ next }) => {
    let isEmpty = true;
    let hasEnded = false;
    return () => {
      if (hasEnded) return END;
      const element = next();
      hasEnded = element === END;
      if (hasEnded && isEmpty) return defaultValue;
      isEmpty = false;
      return element;
    };
  });
}
