import type { Compare } from "../../comparers/default-order.js";
import type { Equality } from "../../comparers/equality.js";
import { Extreme, Total } from "../../engine/accumulators.js";
import { END } from "../../engine/cursor.js";
import { orDefault, orThrow } from "../../engine/elements.js";
import { noElements, type Purpose } from "../../engine/failures.js";
import { withKeys, type KeySelector } from "./calling.js";
import { followedBy, zipWith } from "./combining.js";
import { last } from "./elements.js";
import { only } from "./iterables.js";
import { select } from "./projection.js";
import { afterReading, scan } from "./scan.js";
import { arraySource, type AsyncSource } from "./source.js";

/** Follows the last element of each side of `sequenceEqual`, so that `zip` shows which is longer. */
const PAST_THE_END = Symbol();

export async function count(source: AsyncSource<unknown>): Promise<number> {
  let total = 0;
  await scan(source, () => void total++);
  return total;
}

/** With `END` for a seed, it starts from the first element. */
export function aggregate(
  source: AsyncSource<unknown>,
  seed: unknown,
  func: (accumulator: unknown, element: unknown) => unknown,
  resultSelector: (accumulator: unknown) => unknown,
): Promise<unknown> {
  let accumulator: unknown = END;
  const steps = select(seed === END ? source : followedBy(only(seed), source), (element, index) =>
    index === 0 ? element : func(accumulator, element),
  );
  const result = afterReading(
    steps,
    (value) => (accumulator = value),
    () => select(arraySource([orThrow(accumulator, noElements)]), (value) => resultSelector(value)),
  );
  return last(result);
}

export async function total(source: AsyncSource<unknown>, purpose: Purpose): Promise<Total> {
  const result = new Total(purpose);
  await scan(source, (value) => result.add(value));
  return result;
}

export async function extreme<T>(
  source: AsyncSource<T>,
  compare: Compare<never>,
  direction: number,
): Promise<T | undefined> {
  const best = new Extreme<T>(compare, direction);
  await scan(source, (element) => {
    best.add(element, element);
    return best.settled;
  });
  return best.value();
}

export async function extremeBy<T>(
  source: AsyncSource<T>,
  keySelector: KeySelector<T>,
  compare: Compare<never>,
  direction: number,
): Promise<T | undefined> {
  const best = new Extreme<T>(compare, direction);
  await scan(withKeys(source, keySelector), ({ key, element }) => best.add(element, key));
  return orDefault(best.element, undefined);
}

export async function sequenceEqual(
  first: AsyncSource<unknown>,
  second: AsyncSource<unknown>,
  { equals }: Equality,
): Promise<boolean> {
  const marker = arraySource([PAST_THE_END]);
  const verdicts = zipWith(followedBy(first, marker), followedBy(second, marker), (left, right) =>
    left === PAST_THE_END || right === PAST_THE_END ? left === right : equals(left, right),
  );
  return !(await scan(verdicts, (equal) => !equal));
}
