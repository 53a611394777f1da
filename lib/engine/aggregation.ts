import type { Compare } from "../comparers/default-order.js";
import type { Equality } from "../comparers/equality.js";
import { Extreme, Total } from "./accumulators.js";
import { abandon, closeBoth, END, type Cursor, type End } from "./cursor.js";
import { scan } from "./scan.js";
import type { Source } from "./source.js";

export function count(source: Source<unknown>): number {
  if (source.count) return source.count();
  let total = 0;
  scan(source, () => void total++);
  return total;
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

export function total(source: Source<unknown>): Total {
  const result = new Total();
  scan(source, (value) => result.add(value));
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
  const lefts = first.open();
  let rights: Cursor<T> | undefined;
  let left: T | End;
  let right: T | End;
  const close = (): void => closeBoth(rights, lefts);
  try {
    do {
      left = lefts.next();
      right = (rights ??= second.open()).next();
    } while (left !== END && right !== END && equals(left, right));
  } catch (error) {
    abandon({ close }, error);
  }
  close();
  return left === END && right === END;
}
