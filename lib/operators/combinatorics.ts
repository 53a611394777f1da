import { requireInteger } from "../arguments.js";
import type { Enumerable } from "../index.js";
import { toSequence } from "./arguments.js";
import type { ElementOf } from "./combining.js";
import { ReadSoFar, withIterators } from "./iterators.js";
import { deferred, type Operator } from "./operator.js";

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
): <T>(source: Iterable<T>) => Enumerable<[T, ...{ [I in keyof Others]: ElementOf<Others[I]> }]>;
export function cartesian(...others: Iterable<unknown>[]): Operator<unknown, Enumerable<unknown>> {
  const sequences = others.map((other) => toSequence(other, "others"));
  return deferred("cartesian", (source) =>
    withIterators([source, ...sequences], function* ([firsts, ...rest]) {
      const factors = rest.map((iterator) => new ReadSoFar(iterator));
      const positions = factors.map(() => 0);
      for (let first = firsts.next(); !first.done; first = firsts.next()) {
        if (!factors.every((factor) => factor.reaches(0))) return;
        do {
          yield [first.value, ...factors.map(({ elements }, place) => elements[positions[place]])];
        } while (nextTuple(positions, factors));
      }
    }),
  );
}

/** Turns `positions` like an odometer. False when it has come round to all zeros. */
function nextTuple(positions: number[], factors: readonly ReadSoFar<unknown>[]): boolean {
  for (let place = positions.length - 1; place >= 0; place--) {
    if (factors[place].reaches(++positions[place])) return true;
    positions[place] = 0;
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
export function combinations(size: number): <T>(source: Iterable<T>) => Enumerable<T[]> {
  requireInteger(size, "size", 0);
  return deferred("combinations", <T>(source: Enumerable<T>) =>
    withIterators([source], function* ([iterator]) {
      const pool = new ReadSoFar(iterator);
      if (!pool.reaches(size - 1)) return;
      const positions = Array.from({ length: size }, (_, place) => place);
      do {
        yield positions.map((position) => pool.elements[position]);
      } while (nextChoice(positions, pool));
    }),
  );
}

/** Moves on the last position that leaves room for those after it, and puts them right behind. */
function nextChoice(positions: number[], pool: ReadSoFar<unknown>): boolean {
  for (let place = positions.length - 1; place >= 0; place--) {
    if (!pool.reaches(positions[place] + positions.length - place)) continue;
    let position = positions[place];
    while (place < positions.length) positions[place++] = ++position;
    return true;
  }
  return false;
}
