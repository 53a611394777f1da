import { END } from "../../engine/cursor.js";
import { Tail, type Position } from "../../engine/partitioning.js";
import { finishing, isElement } from "./cursor.js";
import { afterReading } from "./scan.js";
import {
  arraySource,
  deferred,
  EMPTY,
  over,
  sourceWith,
  streaming,
  type AsyncSource,
} from "./source.js";

/** The elements from `start` up to `end`. It never pulls the one at `end`. */
export function slice<T>(source: AsyncSource<T>, start: number, end: number): AsyncSource<T> {
  // Skipping everything still reads everything.
  if (start >= end && end < Infinity) return nothingOf(source);
  const sliced = sourceWith<T>(over(source), (signal) => {
    const { next, close } = (source.head && end < Infinity ? source.head(end) : source).open(
      signal,
    );
    let index = 0;
    return finishing({
      next() {
        if (index >= end) return END;
        let step = next();
        while (isElement(step) && index++ < start) step = next();
        return step;
      },
      close,
    });
  });
  return source.head
    ? { ...sliced, head: (count) => slice(source, start, Math.min(end, start + count)) }
    : sliced;
}

/** The elements between two positions, either of which may count from the end. */
export function between<T>(source: AsyncSource<T>, start: Position, end: Position): AsyncSource<T> {
  if (!start.fromEnd && !end.fromEnd) return slice(source, start.offset, end.offset);
  if (start.fromEnd && start.offset <= (end.fromEnd ? end.offset : 0)) return nothingOf(source);
  return deferred(over(source), () => {
    if (!start.fromEnd) return skipLast(slice(source, start.offset, Infinity), end.offset);
    const tail = new Tail<T>(start.offset);
    // An end that counts from the start needs the length of the whole.
    const needsLength = !end.fromEnd && end.offset < Infinity;
    return afterReading(
      needsLength ? source : endingOf(source, start.offset),
      (element) => tail.push(element),
      () => arraySource(tail.upTo(end)),
    );
  });
}

export function chunk<T>(source: AsyncSource<T>, size: number): AsyncSource<T[]> {
  return streaming<T, T[]>(source, ({ next }) => {
    let elements: T[] = [];
    let ended = false;
    return () => {
      while (!ended && elements.length < size) {
        const step = next();
        if (isElement(step)) elements.push(step);
        else if (step === END) ended = true;
        else return step;
      }
      const full = elements;
      elements = [];
      return full.length > 0 ? full : END;
    };
  });
}

/** A source that ends with the same `count` elements, and is under the same signals. */
export function endingOf<T>(source: AsyncSource<T>, count: number): AsyncSource<T> {
  return source.ending ? sourceWith(source, source.ending(count).open) : source;
}

/** No elements, without opening `source`, but still under its signals. */
export function nothingOf(source: AsyncSource<unknown>): AsyncSource<never> {
  return sourceWith(source, EMPTY.open);
}

function skipLast<T>(source: AsyncSource<T>, count: number): AsyncSource<T> {
  return streaming<T, T>(source, ({ next }) => {
    const tail = new Tail<T>(count);
    return () => {
      for (;;) {
        const step = next();
        if (!isElement(step)) return step;
        const released = tail.push(step);
        if (released !== END) return released;
      }
    };
  });
}
