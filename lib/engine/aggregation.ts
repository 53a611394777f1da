import type { Compare } from "../comparers/default-order.js";
import type { Equality } from "../comparers/equality.js";
import { identity } from "../values.js";
import { Extreme, Total } from "./accumulators.js";
import { concat, zip } from "./combining.js";
import { END, type End } from "./cursor.js";
import type { Purpose } from "./failures.js";
import { arraySource } from "./indexed.js";
import { scan } from "./scan.js";
import type { Source } from "./source.js";

const PAST_THE_END = Symbol();

export function count(source: Source<unknown>): number {
  if (source.count) return source.count();
  let counted = 0;
  scan(source, () => {
    counted++;
  });
  return counted;
}

/** With `END` for a seed, it starts from the first element, and gives `END` if there is none. */
export function aggregate<T, A>(
  source: Source<T>,
  seed: A | End,
  func: (accumulator: A, element: T) => A,
): A | End {
  let accumulator = seed;
  scan(source, (element) => {
    accumulator = accumulator === END ? (element as unknown as A) : func(accumulator, element);
  });
  return accumulator;
}

export function total(source: Source<unknown>, purpose: Purpose): Total {
  const result = new Total(purpose);
  scan(source, result);
  return result;
}

export function extreme<T>(
  source: Source<T>,
  compare: Compare<never>,
  direction: number,
): T | undefined {
  const best = new Extreme<T>(compare, direction);
  scan(source, (element) => {
    best.add(element, element);
    return best.settled;
  });
  return best.value();
}

export function extremeBy<T>(
  source: Source<T>,
  keySelector: (element: T) => unknown,
  compare: Compare<never>,
  direction: number,
): T | undefined {
  const best = new Extreme<T>(compare, direction);
  scan(source, (element) => best.add(element, keySelector(element)));
  return best.element === END ? undefined : best.element;
}

export function sequenceEqual<T>(
  first: Source<T>,
  second: Source<T>,
  { equals }: Equality,
): boolean {
  // With a mark after the last element of each, a difference in length is one more difference.
  const end = arraySource([PAST_THE_END]);
  const differences = zip(
    concat<unknown>(first, end),
    concat<unknown>(second, end),
    (left, right) =>
      left === PAST_THE_END || right === PAST_THE_END ? left !== right : !equals(left, right),
  );
  return !scan(differences, identity);
}
