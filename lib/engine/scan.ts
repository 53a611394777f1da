// The loops in which every immediate operator runs.
import { holds } from "../callbacks.js";
import { InvalidOperationError } from "../errors.js";
import type { Total } from "./accumulators.js";
import { abandon, END } from "./cursor.js";
import { collectionModified } from "./failures.js";
import type { Loop, Source } from "./source.js";

/** Takes one element. It returns `true` to stop the scan. */
export type Visitor<T> = (element: T) => boolean | void;

/**
 * Enumerates `source` until `visit` stops it, and tells whether it did. If all that `visit` does is
 * add to a `total`, pass that too: a call that the engine can inline is far faster.
 */
export function scan<T>(source: Source<T>, visit: Visitor<T>, total?: Total): boolean {
  while (source.resolve) source = source.resolve();
  if (source.loop) return scanLoop(source.loop, visit, total);
  const cursor = source.open();
  try {
    let element = cursor.next();
    while (element !== END && visit(element) !== true) element = cursor.next();
    if (element === END) return false;
  } catch (error) {
    abandon(cursor, error);
  }
  cursor.close();
  return true;
}

/** The longest array that stays in the engine's young generation as it grows. */
const PIECE_LENGTH = 8192;

/** Just short of V8's longest array. Without it, an endless source would crash the process. */
const MAX_PIECES = 16_000;

export function toArray<T>(source: Source<T>): T[] {
  const { collect, loop } = source;
  if (collect) return collect();
  if (loop && !loop.predicate && !loop.selector) return [...loop.array] as T[];
  // Growing one long array costs twice as much as joining short ones at the end.
  const pieces: T[][] = [];
  const piece: T[] = [];
  scan(source, (element) => {
    if (piece.push(element) === PIECE_LENGTH && pieces.push(piece.splice(0)) === MAX_PIECES) {
      throw new InvalidOperationError("Too many elements for an array.");
    }
  });
  return pieces.length === 0 ? piece : ([] as T[]).concat(...pieces, piece);
}

function scanLoop<T>(
  { array, predicate, selector }: Loop<T>,
  visit: Visitor<T>,
  total?: Total,
): boolean {
  const { length } = array;
  for (let index = 0, kept = 0; index < length; index++) {
    const element = array[index];
    if (!predicate || holds(predicate(element, index))) {
      const result = selector ? selector(element, kept++) : (element as T);
      if (total) total.add(result);
      else if (visit(result) === true) return true;
    }
    if (array.length !== length) throw collectionModified();
  }
  return false;
}
