import { requireInteger } from "../arguments.js";
import { END } from "../engine/cursor.js";
import type { Enumerable } from "../index.js";
import { NOT_YET, type Pull, type Sequence } from "../piping/protocol.js";
import type { PipedStream, PipeSource } from "../piping/types.js";
import { toOthers } from "./arguments.js";
import type { ElementOf } from "./combining.js";
import { streaming, type DualOperator } from "./operator.js";
import { isPause, ReadSoFar, type Verdict } from "./pulls.js";

/**
 * Every tuple of an element of the source and one of each of `others`, in the order of nested
 * loops: the last place changes fastest.
 *
 * Deferred, streaming. Each of `others` is read once, as far as needed, and remembered.
 *
 * @example
 * from([1, 2]).pipe(cartesian(["a", "b"])).toArray(); // => [[1, "a"], [1, "b"], [2, "a"], [2, "b"]]
 */
export function cartesian<Others extends Iterable<unknown>[]>(
  ...others: Others
): <T>(source: PipeSource<T>) => Enumerable<[T, ...{ [I in keyof Others]: ElementOf<Others[I]> }]>;
export function cartesian<Others extends Sequence<unknown>[]>(
  ...others: Others
): <T>(source: PipedStream<T>) => Enumerable<[T, ...{ [I in keyof Others]: ElementOf<Others[I]> }]>;
export function cartesian(
  ...others: Sequence<unknown>[]
): DualOperator<unknown, Enumerable<unknown>> {
  return streaming("cartesian", (next, _, rest) => tuples(next, rest), toOthers("others", others));
}

function tuples(next: Pull<unknown>, others: readonly Pull<unknown>[]): Pull<unknown[]> {
  const factors = others.map((other) => new ReadSoFar(other));
  const positions = factors.map(() => 0);
  let first: { element: unknown; used: boolean } | undefined;
  return () => {
    if (first?.used) {
      const moved = nextTuple(positions, factors);
      if (moved === NOT_YET) return moved;
      if (!moved) first = undefined;
    }
    if (!first) {
      const step = next();
      if (isPause(step)) return step;
      positions.fill(0);
      first = { element: step, used: false };
    }
    for (const factor of factors) {
      const hasAny = factor.reaches(0);
      if (hasAny !== true) return hasAny || END;
    }
    first.used = true;
    return [first.element, ...factors.map(({ elements }, place) => elements[positions[place]])];
  };
}

/** Turns `positions` like an odometer. It changes nothing unless it answers true. */
function nextTuple(positions: number[], factors: readonly ReadSoFar<unknown>[]): Verdict {
  for (let place = positions.length - 1; place >= 0; place--) {
    const hasRoom = factors[place].reaches(positions[place] + 1);
    if (hasRoom === NOT_YET) return hasRoom;
    if (!hasRoom) continue;
    positions[place]++;
    positions.fill(0, place + 1);
    return true;
  }
  return false;
}

/**
 * Every choice of `size` elements, each as a new array in the order of the source. Elements are
 * told apart by position, so equal ones give equal choices. A shorter source gives none.
 *
 * Deferred, streaming. The source is read once, as far as needed, and remembered. Throws
 * `ArgumentOutOfRangeError` if `size` is negative.
 *
 * @example
 * from([2, 6, 9]).pipe(combinations(2)).toArray(); // => [[2, 6], [2, 9], [6, 9]]
 */
export function combinations(size: number): <T>(source: PipeSource<T>) => Enumerable<T[]> {
  requireInteger(size, "size", 0);
  return streaming("combinations", <T>(next: Pull<T>): Pull<T[]> => {
    const pool = new ReadSoFar(next);
    let positions: number[] | undefined;
    return () => {
      const found = positions ? nextChoice(positions, pool) : pool.reaches(size - 1);
      if (found !== true) return found || END;
      positions ??= Array.from({ length: size }, (_, place) => place);
      return positions.map((position) => pool.elements[position]);
    };
  });
}

/** Moves on the last position that leaves room for those after it, and puts them right behind. */
function nextChoice(positions: number[], pool: ReadSoFar<unknown>): Verdict {
  for (let place = positions.length - 1; place >= 0; place--) {
    const hasRoom = pool.reaches(positions[place] + positions.length - place);
    if (hasRoom === NOT_YET) return hasRoom;
    if (!hasRoom) continue;
    let position = positions[place];
    while (place < positions.length) positions[place++] = ++position;
    return true;
  }
  return false;
}
