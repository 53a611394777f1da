import type { IndexedPredicate, NoInference } from "../enumerable/signatures.js";
import type { EqualityComparerLike } from "../index.js";
import type { Reducer } from "../piping/protocol.js";
import { toEquals, toPredicate } from "./arguments.js";
import { immediate, type DualOperator } from "./operator.js";

/**
 * The index of the first element for which `predicate` holds, or -1.
 *
 * Immediate. It stops at the match.
 *
 * @example
 * from([1, 8, 9]).pipe(findIndex((n) => n > 5)); // => 1
 */
export function findIndex<T>(predicate: IndexedPredicate<T>): DualOperator<T, number> {
  const matches = toPredicate(predicate);
  return immediate("findIndex", () => firstIndex(matches));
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
): DualOperator<T, number> {
  const equals = toEquals<T>(comparer);
  return immediate("indexOf", () => firstIndex((element: T) => equals(element, value)));
}

function firstIndex<T>(matches: (element: T, index: number) => boolean): Reducer<T, number> {
  let index = -1;
  let found = false;
  return {
    add: (element) => (found = matches(element, ++index)),
    result: () => (found ? index : -1),
  };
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
): DualOperator<T, boolean> {
  const equals = toEquals<T>(comparer);
  return immediate<T, boolean>("allEqual", () => {
    let first: { element: T } | undefined;
    let differs = false;
    return {
      add(element) {
        if (first) differs = !equals(first.element, element);
        else first = { element };
        return differs;
      },
      result: () => !differs,
    };
  });
}
