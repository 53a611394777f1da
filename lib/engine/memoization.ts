import { abandon, doNothing, END, type Cursor, type End } from "./cursor.js";
import { above } from "./depth.js";
import type { Source } from "./source.js";

/**
 * Reads `source` once, as far as any enumeration has asked. One that stops early leaves it open,
 * since the next may want more. A failure is remembered too: a retry could not resume in place.
 */
export function memoize<T>(source: Source<T>): Source<T> {
  const cache: T[] = [];
  let input: Cursor<T> | undefined;
  let ended = false;
  let failure: { error: unknown } | undefined;

  function elementAt(index: number): T | End {
    if (index < cache.length) return cache[index];
    if (failure) throw failure.error;
    if (ended) return END;
    try {
      const element = (input ??= source.open()).next();
      if (element === END) ended = true;
      else cache.push(element);
      return element;
    } catch (error) {
      failure = { error };
      return abandon(input, error);
    }
  }

  return {
    depth: above(source.depth),
    open() {
      let index = 0;
      return { next: () => elementAt(index++), close: doNothing };
    },
  };
}
