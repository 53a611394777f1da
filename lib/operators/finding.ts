import type { IndexedPredicate, NoInference } from "../enumerable/signatures.js";
import type { EqualityComparerLike } from "../index.js";
import { toEquals, toPredicate } from "./arguments.js";
import { immediate, type Operator } from "./operator.js";

/**
 * The index of the first element for which `predicate` holds, or -1.
 *
 * Immediate. It stops at the match.
 *
 * @example
 * from([1, 8, 9]).pipe(findIndex((n) => n > 5)); // => 1
 */
export function findIndex<T>(predicate: IndexedPredicate<T>): Operator<T, number> {
  const matches = toPredicate(predicate);
  return immediate("findIndex", (source) => firstIndex(source, matches));
}

/**
 * The index of the first element that equals `value`, or -1.
 *
 * Immediate. It stops at the match.
 *
 * @example
 * from([[0, 0], [0, 1]]).pipe(indexOf([0, 1])); // => 1
 */
export function indexOf<T>(
  value: NoInference<T>,
  comparer?: EqualityComparerLike<NoInference<T>> | null,
): Operator<T, number> {
  const equals = toEquals<T>(comparer);
  return immediate("indexOf", (source) => firstIndex(source, (element) => equals(element, value)));
}

function firstIndex<T>(
  source: Iterable<T>,
  matches: (element: T, index: number) => boolean,
): number {
  let index = 0;
  for (const element of source) {
    if (matches(element, index)) return index;
    index++;
  }
  return -1;
}

/**
 * Whether every element equals the first. It is true of no elements.
 *
 * Immediate. It stops at the first that differs.
 *
 * @example
 * from([2, 2, 2]).pipe(allEqual()); // => true
 * from(["a", "A"]).pipe(allEqual(StringComparer.ordinalIgnoreCase)); // => true
 */
export function allEqual<T>(
  comparer?: EqualityComparerLike<NoInference<T>> | null,
): Operator<T, boolean> {
  const equals = toEquals<T>(comparer);
  return immediate("allEqual", (source) => {
    let first: { element: T } | undefined;
    for (const element of source) {
      if (!first) first = { element };
      else if (!equals(first.element, element)) return false;
    }
    return true;
  });
}
