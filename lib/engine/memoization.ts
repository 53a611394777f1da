import { InvalidOperationError } from "../errors.js";
import { abandon, doNothing, type Cursor, type End } from "./cursor.js";
import { above } from "./depth.js";
import type { Source } from "./source.js";

/**
 * Reads `source` once, as far as any enumeration has asked. One that stops early leaves it open,
 * since the next may want more. A failure is remembered too: a retry could not resume in place.
 */
export function memoize<T>(source: Source<T>): Source<T> {
  const cache: (T | End)[] = [];
  let input: Cursor<T> | undefined;
  let pulling = false;
  let failure: { error: unknown } | undefined;

  function elementAt(index: number): T | End {
    if (index === cache.length) {
      if (failure) throw failure.error;
      if (pulling) throw new InvalidOperationError("A memoized query cannot read ahead of itself.");
      try {
        pulling = true;
        input ??= source.open();
        cache.push(input.next());
        pulling = false;
      } catch (error) {
        failure = { error };
        abandon(input, error);
      }
    }
    return cache[index];
  }

  return {
    depth: above(source.depth),
    open() {
      let index = 0;
      return { next: () => elementAt(index++), close: doNothing };
    },
  };
}
