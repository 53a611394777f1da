import { requireOptions } from "../arguments.js";
import { END } from "../engine/cursor.js";
import type { Enumerable } from "../index.js";
import { NOT_YET, type Pull, type Sequence } from "../piping/protocol.js";
import type { PipedStream, PipeSource } from "../piping/types.js";
import { Queue } from "../queue.js";
import { toOthers } from "./arguments.js";
import { streaming, type DualOperator } from "./operator.js";

/** The type of the elements of a sequence. */
export type ElementOf<S> =
  S extends Iterable<infer T> ? T : S extends AsyncIterable<infer T> ? T : never;

/**
 * Pairs elements by position until both sequences have ended. The side that ends sooner is made
 * up with its filler, which is `undefined` unless given.
 *
 * Deferred, streaming.
 *
 * @example
 * from([1, 2]).pipe(zipLongest(["a"])).toArray(); // => [[1, "a"], [2, undefined]]
 * from([1]).pipe(zipLongest(["a", "b"], { first: 0, second: "" })).toArray(); // => [[1, "a"], [0, "b"]]
 */
export function zipLongest<U, F = undefined, S = undefined>(
  second: Iterable<U>,
  fillers?: { readonly first?: F; readonly second?: S },
): <T>(source: PipeSource<T>) => Enumerable<[first: T | F, second: U | S]>;
export function zipLongest<U, F = undefined, S = undefined>(
  second: AsyncIterable<U>,
  fillers?: { readonly first?: F; readonly second?: S },
): <T>(source: PipedStream<T>) => Enumerable<[first: T | F, second: U | S]>;
export function zipLongest(
  second: Sequence<unknown>,
  fillers: { readonly first?: unknown; readonly second?: unknown } = {},
): DualOperator<unknown, Enumerable<[unknown, unknown]>> {
  const other = toOthers("second", [second]);
  requireOptions(fillers, "fillers", ["first", "second"]);
  const { first: firstFiller, second: secondFiller } = fillers;
  const pairs = (nextLeft: Pull<unknown>, nextRight: Pull<unknown>): Pull<[unknown, unknown]> => {
    let left: unknown = NOT_YET;
    return () => {
      if (left === NOT_YET) left = nextLeft();
      const right = left === NOT_YET ? NOT_YET : nextRight();
      if (right === NOT_YET) return NOT_YET;
      if (left === END && right === END) return END;
      const first = left === END ? firstFiller : left;
      left = NOT_YET;
      return [first, right === END ? secondFiller : right];
    };
  };
  return streaming("zipLongest", (next, _, [nextOther]) => pairs(next, nextOther), other);
}

/**
 * Takes an element from the source and from each of `others` in turn, passing over those that
 * have ended.
 *
 * Deferred, streaming. A sequence is opened when its first turn comes.
 *
 * @example
 * from([1, 2, 3]).pipe(interleave([10], [20, 21])).toArray(); // => [1, 10, 20, 2, 21, 3]
 */
export function interleave<Others extends Iterable<unknown>[]>(
  ...others: Others
): <T>(source: PipeSource<T>) => Enumerable<T | ElementOf<Others[number]>>;
export function interleave<Others extends Sequence<unknown>[]>(
  ...others: Others
): <T>(source: PipedStream<T>) => Enumerable<T | ElementOf<Others[number]>>;
export function interleave(
  ...others: Sequence<unknown>[]
): DualOperator<unknown, Enumerable<unknown>> {
  return streaming(
    "interleave",
    (next, _, rest) => inTurn([next, ...rest]),
    toOthers("others", others),
  );
}

function inTurn<T>(inputs: readonly Pull<T>[]): Pull<T> {
  const turns = new Queue<Pull<T>>();
  for (const input of inputs) turns.push(input);
  return () => {
    for (let input = turns.first; input; input = turns.first) {
      const step = input();
      if (step === NOT_YET) return step;
      turns.shift();
      if (step === END) continue;
      turns.push(input);
      return step;
    }
    return END;
  };
}
