import { link, partsOf, type Link } from "../../engine/chain.js";
import { END } from "../../engine/cursor.js";
import type { Awaitable } from "../types.js";
import { closeAll, closeNothing, finishing, Wait, type AsyncCursor } from "./cursor.js";
import { only } from "./iterables.js";
import { select } from "./projection.js";
import { throwIfAborted } from "./signals.js";
import { EMPTY, LEAF, over, sourceWith, type AsyncSource } from "./source.js";

export function concat<T>(first: AsyncSource<T>, second: AsyncSource<T>): AsyncSource<T> {
  return chained(link(first, second));
}

/** `concat` inside another operator, where it must not count towards the limit on depth. */
export function followedBy<T>(first: AsyncSource<T>, second: AsyncSource<T>): AsyncSource<T> {
  const { open } = concat(sourceWith(LEAF, first.open), sourceWith(LEAF, second.open));
  return sourceWith(over(first, second), open);
}

/** The parts of a chain, one after another. */
export function chained<T>(root: Link<AsyncSource<T>>): AsyncSource<T> {
  return {
    depth: root.depth,
    signals: over(root.first, root.second).signals,
    link: root,
    open(signal) {
      const nextPart = partsOf(root);
      let cursor: AsyncCursor<T> | undefined;
      return {
        next() {
          let step = cursor ? cursor.next() : END;
          while (step === END) {
            throwIfAborted(signal);
            cursor = nextPart()?.open(signal);
            if (!cursor) return END;
            step = cursor.next();
          }
          return step;
        },
        close: () => cursor?.close() ?? closeNothing(),
      };
    },
  };
}

/** An array of one element from each source, until one ends. They close from right to left. */
export function zip(...sources: AsyncSource<unknown>[]): AsyncSource<unknown[]> {
  return sourceWith(over(...sources), (signal) => {
    const cursors: AsyncCursor<unknown>[] = [];
    let row: unknown[] = [];
    return finishing<unknown[]>({
      next() {
        while (row.length < sources.length) {
          throwIfAborted(signal);
          const step = (cursors[row.length] ??= sources[row.length].open(signal)).next();
          if (step === END || step instanceof Wait) return step;
          row.push(step);
        }
        const full = row;
        row = [];
        return full;
      },
      close: () => closeAll([...cursors].reverse(), signal),
    });
  });
}

/** Gives `resultSelector` the two elements of each row of a `zip`. */
export function zipWith<R>(
  first: AsyncSource<unknown>,
  second: AsyncSource<unknown>,
  resultSelector: (first: unknown, second: unknown) => Awaitable<R>,
): AsyncSource<R> {
  const pairs = zip(first, second);
  return sourceWith(pairs, select(pairs, ([left, right]) => resultSelector(left, right)).open);
}

export function defaultIfEmpty<T>(source: AsyncSource<T>, value: Awaitable<T>): AsyncSource<T> {
  return afterPeeking(source, (elements) => elements, only(value));
}

/** Pulls one element, then goes on with what `sequel` makes of them all, that one included. */
export function afterPeeking<T, R>(
  source: AsyncSource<T>,
  sequel: (elements: AsyncSource<T>) => AsyncSource<R>,
  whenEmpty: AsyncSource<R> = EMPTY,
): AsyncSource<R> {
  return sourceWith(over(source), (signal) => {
    const input = source.open(signal);
    let output: AsyncCursor<R> | undefined;
    return finishing({
      next() {
        if (!output) {
          const step = input.next();
          if (step instanceof Wait) return step;
          output = (step === END ? whenEmpty : sequel(resumed(step, input))).open(signal);
        }
        return output.next();
      },
      close: () => closeAll([output, input], signal),
    });
  });
}

/** An element that was pulled already, then the rest of a cursor that its owner will close. */
function resumed<T>(pulled: T, { next }: AsyncCursor<T>): AsyncSource<T> {
  let pulls = 0;
  return sourceWith(LEAF, () => ({
    next: () => (pulls++ === 0 ? pulled : next()),
    close: closeNothing,
  }));
}
