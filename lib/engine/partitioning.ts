import { END, type End } from "./cursor.js";
import { above } from "./depth.js";
import { buffered, EMPTY } from "./indexed.js";
import { scan } from "./scan.js";
import { deferred, streaming, type Source } from "./source.js";
import { sliceStep } from "./stepped.js";

/** A place in a sequence, counted from its start or back from its end. */
export interface Position {
  readonly offset: number;
  readonly fromEnd: boolean;
}

/** The elements from `start` up to `end`. It never pulls the one at `end`. */
export function slice<T>(source: Source<T>, start: number, end: number): Source<T> {
  // Skipping everything still reads everything, unless there is a shortcut.
  if (start >= end && (end < Infinity || source.slice)) return EMPTY;
  return source.slice ? source.slice(start, end) : sliceStep(source, start, end);
}

/** The elements between two positions, either of which may count from the end. */
export function between<T>(source: Source<T>, start: Position, end: Position): Source<T> {
  if (!start.fromEnd && !end.fromEnd) return slice(source, start.offset, end.offset);
  if (start.fromEnd && start.offset <= (end.fromEnd ? end.offset : 0)) return EMPTY;
  if (source.count && source.slice) {
    return deferred(above(source.depth), () => {
      const length = source.count!();
      return slice(source, indexOf(start, length), indexOf(end, length));
    });
  }
  if (!start.fromEnd) return skipLast(slice(source, start.offset, Infinity), end.offset);
  // An end that counts from the start needs the length of the whole.
  const needsLength = !end.fromEnd && end.offset < Infinity;
  const input = needsLength ? source : (source.ending?.(start.offset) ?? source);
  return buffered(source.depth, () => {
    const tail = new Tail<T>(start.offset);
    scan(input, (element) => {
      tail.push(element);
    });
    return tail.upTo(end);
  });
}

/** The last `capacity` elements pushed. */
export class Tail<T> {
  readonly #ring: T[] = [];
  readonly #capacity: number;
  #pushed = 0;

  constructor(capacity: number) {
    this.#capacity = capacity;
  }

  /** Adds an element, and gives the one that made room for it, or `END`. */
  push(element: T): T | End {
    // One slot is spare: it holds the element that has just been dropped.
    const slots = this.#capacity + 1;
    this.#ring[this.#pushed % slots] = element;
    this.#pushed++;
    return this.#pushed < slots ? END : this.#ring[this.#pushed % slots];
  }

  /** The elements held, oldest first, as far as a position in the whole sequence. */
  upTo(end: Position): T[] {
    const elements: T[] = [];
    const stop = indexOf(end, this.#pushed);
    for (let index = Math.max(0, this.#pushed - this.#capacity); index < stop; index++) {
      elements.push(this.#ring[index % (this.#capacity + 1)]);
    }
    return elements;
  }
}

export function chunk<T>(source: Source<T>, size: number): Source<T[]> {
  return streaming(source, ({ next }) => {
    let element: T | End;
    return () => {
      const elements: T[] = [];
      while (elements.length < size && element !== END) {
        element = next();
        if (element !== END) elements.push(element);
      }
      return elements.length > 0 ? elements : END;
    };
  });
}

function skipLast<T>(source: Source<T>, count: number): Source<T> {
  return streaming(source, ({ next }) => {
    const tail = new Tail<T>(count);
    return () => {
      for (;;) {
        const element = next();
        if (element === END) return END;
        const released = tail.push(element);
        if (released !== END) return released;
      }
    };
  });
}

function indexOf({ offset, fromEnd }: Position, length: number): number {
  return fromEnd ? Math.max(0, length - offset) : Math.min(length, offset);
}
