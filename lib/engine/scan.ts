// The loops in which every immediate operator runs.
import { InvalidOperationError } from "../errors.js";
import { abandon, END } from "./cursor.js";
import type { Visitor } from "./loop.js";
import type { Source } from "./source.js";

export type { Visitor };

/** Starts an enumeration as far as `resolve` goes, to reach the shortcuts beneath. */
export function resolved<T>(source: Source<T>): Source<T> {
  let simplest = source;
  while (simplest.resolve) simplest = simplest.resolve();
  return simplest;
}

/** Enumerates `source` until `visit` stops it, and tells whether it did. */
export function scan<T>(source: Source<T>, visit: Visitor<T>): boolean {
  const simplest = resolved(source);
  const { loop } = simplest;
  if (loop) return loop.scan(visit);
  const cursor = simplest.open();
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
  if (source.collect) return source.collect();
  const { loop } = source;
  return loop && loop.array.length <= PIECE_LENGTH ? loop.toArray() : collectInPieces(source);
}

/** Growing one long array costs twice as much as joining short ones at the end. */
function collectInPieces<T>(source: Source<T>): T[] {
  const pieces: T[][] = [];
  const piece: T[] = [];
  scan(source, (element) => {
    piece.push(element);
    if (piece.length < PIECE_LENGTH) return;
    pieces.push(piece.splice(0));
    if (pieces.length === MAX_PIECES) {
      throw new InvalidOperationError("Too many elements for an array.");
    }
  });
  return pieces.length === 0 ? piece : ([] as T[]).concat(...pieces, piece);
}
