import type { IndexedPredicate } from "../enumerable/signatures.js";
import { InvalidOperationError, type Enumerable } from "../index.js";
import type { PipeSource } from "../piping/types.js";
import { toPredicate } from "./arguments.js";
import { composed, immediate, type DualOperator } from "./operator.js";

/**
 * Two arrays: the elements for which `predicate` holds, and the rest. A type guard narrows both.
 *
 * Immediate.
 *
 * @example
 * from([1, 2, 3, 4]).pipe(partition((n) => n % 2 === 0)); // => [[2, 4], [1, 3]]
 */
export function partition<T, U extends T>(
  predicate: (element: T, index: number) => element is U,
): DualOperator<T, [matching: U[], rest: Exclude<T, U>[]]>;
export function partition<T>(
  predicate: IndexedPredicate<T>,
): DualOperator<T, [matching: T[], rest: T[]]>;
export function partition<T>(predicate: IndexedPredicate<T>): DualOperator<T, [T[], T[]]> {
  const matches = toPredicate(predicate);
  return immediate<T, [T[], T[]]>("partition", () => {
    const parts: [T[], T[]] = [[], []];
    let index = 0;
    return {
      add: (element) => void parts[matches(element, index++) ? 0 : 1].push(element),
      result: () => parts,
    };
  });
}

/**
 * Turns a sequence of pairs into two sequences, which share one pass over it.
 *
 * Deferred, streaming. The pairs are remembered as by `memoize`: either side can be read any number
 * of times, and the source stays open until one of them reaches its end. Throws
 * `InvalidOperationError` on reaching an element that is not an array.
 *
 * @example
 * const [numbers, letters] = from([1, 2]).zip(["a", "b"]).pipe(unzip());
 * [numbers.toArray(), letters.toArray()]; // => [[1, 2], ["a", "b"]]
 */
export function unzip(): <A, B>(
  source: PipeSource<readonly [A, B]>,
) => [firsts: Enumerable<A>, seconds: Enumerable<B>] {
  return composed("unzip", sides);
}

function sides<A, B>(
  source: Pick<Enumerable<readonly [A, B]>, "select">,
): [Enumerable<A>, Enumerable<B>] {
  const pairs = source.select(copyPair).memoize();
  return [pairs.select((pair) => pair[0]), pairs.select((pair) => pair[1])];
}

/** A source may hand out one array again and again, changing it in between. */
function copyPair<A, B>(pair: readonly [A, B]): [A, B] {
  if (Array.isArray(pair)) return [pair[0], pair[1]];
  const found = pair === null ? "null" : typeof pair;
  throw new InvalidOperationError(`Expected a [first, second] pair, but got ${found}.`);
}
