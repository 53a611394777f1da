import { END, finish } from "./cursor.js";
import { above } from "./depth.js";
import { arraySource, EMPTY } from "./indexed.js";
import { scan } from "./scan.js";
import { deferred, streaming, type Source } from "./source.js";

/** A place in a sequence, counted from its start or back from its end. */
export interface Position {
  readonly offset: number;
  readonly fromEnd: boolean;
}

/** The elements from `start` up to `end`. It never pulls the one at `end`. */
export function slice<T>(source: Source<T>, start: number, end: number): Source<T> {
  if (source.slice) return start < end ? source.slice(start, end) : EMPTY;
  // Skipping everything still reads everything.
  if (start >= end && end < Infinity) return EMPTY;
  return streaming(source, (input) => {
    let index = 0;
    return () => {
      if (index >= end) return finish(input);
      let element = input.next();
      while (element !== END && index++ < start) element = input.next();
      return element;
    };
  });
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
  return deferred(above(source.depth), () => {
    const tail = new Tail<T>(start.offset);
    scan(source, (element) => void tail.push(element));
    return arraySource(tail.upTo(end));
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
  push(element: T): T | typeof END {
    if (this.#capacity === 0) return element;
    const slot = this.#pushed++ % this.#capacity;
    const dropped = slot < this.#ring.length ? this.#ring[slot] : END;
    this.#ring[slot] = element;
    return dropped;
  }

  /** The elements held, oldest first, as far as a position in the whole sequence. */
  upTo(end: Position): T[] {
    const ring = this.#ring;
    const oldest = this.#pushed % this.#capacity;
    const count = indexOf(end, this.#pushed) - (this.#pushed - ring.length);
    return [...ring.slice(oldest), ...ring.slice(0, oldest)].slice(0, Math.max(0, count));
  }
}

export function chunk<T>(source: Source<T>, size: number): Source<T[]> {
  return streaming(source, ({ next }) => {
    let ended = false;
    return () => {
      const elements: T[] = [];
      while (!ended && elements.length < size) {
        const element = next();
        if (element === END) ended = true;
        else elements.push(element);
      }
      return elements.length > 0 ? elements : END;
    };
  });
}

function skipLast<T>(source: Source<T>, count: number): Source<T> {
  return streaming(source, ({ next }) => {
    const tail = new Tail<T>(count);
    return () => {
      for (let element = next(); element !== END; element = next()) {
        const released = tail.push(element);
        if (released !== END) return released;
      }
      return END;
    };
  });
}

function indexOf({ offset, fromEnd }: Position, length: number): number {
  return fromEnd ? Math.max(0, length - offset) : offset;
}
