import { requireCount, requireInteger, wrongArgument } from "../arguments.js";
import type { Position } from "../engine/partitioning.js";
import { isObject, isPlainObject } from "../values.js";

/** C#'s `^n`: an index that counts back from the end. `fromEnd` makes one. */
export interface FromEnd {
  readonly fromEnd: number;
}

/** C#'s `start..end`. It excludes `end`, and a bound that is left out is open. */
export interface IndexRange {
  readonly start?: number | FromEnd | undefined;
  readonly end?: number | FromEnd | undefined;
}

/**
 * C#'s `^offset`, for `elementAt` and `take`: `fromEnd(1)` is the last element.
 *
 * @example
 * from(["a", "b", "c"]).elementAt(fromEnd(1)); // => "c"
 */
export function fromEnd(offset: number): FromEnd {
  return Object.freeze({ fromEnd: requireInteger(offset, "offset", 0) });
}

/** Checks an index. A plain one must be no less than `least`. */
export function toPosition(index: unknown, name: string, least?: number): Position {
  return isObject(index) && "fromEnd" in index
    ? { offset: requireInteger(index.fromEnd, name, 0), fromEnd: true }
    : { offset: requireInteger(index, name, least), fromEnd: false };
}

const START: Position = { offset: 0, fromEnd: false };
const FINISH: Position = { offset: Infinity, fromEnd: false };

/** The bounds for `take`, which has a count or a range. */
export function takeBounds(range: unknown): [Position, Position] {
  if (!isObject(range)) return [START, { offset: requireCount(range), fromEnd: false }];
  if (
    !isPlainObject(range) ||
    Object.keys(range).some((name) => name !== "start" && name !== "end")
  ) {
    throw wrongArgument(range, "range", "a count or { start, end }");
  }
  const { start = 0, end = Infinity } = range;
  return [toPosition(start, "start", 0), end === Infinity ? FINISH : toPosition(end, "end", 0)];
}

export function takeLastBounds(count: unknown): [Position, Position] {
  return [{ offset: requireCount(count), fromEnd: true }, FINISH];
}

export function skipLastBounds(count: unknown): [Position, Position] {
  return [START, { offset: requireCount(count), fromEnd: true }];
}
