import { requireFunction, requireOptions } from "../arguments.js";
import { addUnique } from "../collections/dictionary.js";
import type { NoInference } from "../enumerable/signatures.js";
import { ArgumentError, Dictionary, type EqualityComparerLike } from "../index.js";
import { requireKeys } from "./arguments.js";
import { immediate, type DualOperator } from "./operator.js";

/**
 * `toDictionary`, with a choice of which element wins when a key comes up again. Either way a key
 * keeps the place and the spelling that it first had.
 *
 * Immediate. Throws `ArgumentNullError` for a null key, and `ArgumentError` for a repeated key if
 * there is no `onDuplicate`.
 *
 * @example
 * const words = from(["ox", "elk", "yak"]);
 * words.pipe(toMap((s) => s.length, { onDuplicate: "first" })).get(3); // => "elk"
 * words.pipe(toMap((s) => s.length, { value: (s) => s[0], onDuplicate: "last" })).get(3); // => "y"
 */
export function toMap<T, K, V = T>(
  keySelector: (element: T) => K,
  options: {
    /** What to store for an element. By default, the element. */
    readonly value?: (element: T) => V;
    readonly onDuplicate?: "first" | "last";
    readonly comparer?: EqualityComparerLike<K> | null;
  } = {},
): DualOperator<T, Dictionary<K, NoInference<V>>> {
  requireOptions(options, "options", ["value", "onDuplicate", "comparer"]);
  const { value = (element: T) => element as unknown as V, onDuplicate, comparer } = options;
  requireKeys<T, K>(keySelector, comparer);
  requireFunction(value, "value");
  if (onDuplicate !== undefined && onDuplicate !== "first" && onDuplicate !== "last") {
    const message = `Expected "first" or "last", but got ${String(onDuplicate)}.`;
    throw new ArgumentError(message, "onDuplicate");
  }
  return immediate<T, Dictionary<K, V>>("toMap", ({ keys }) => {
    const keyOf = keys(keySelector);
    const map = new Dictionary<K, V>(null, comparer);
    return {
      add(element) {
        const key = keyOf(element);
        if (!onDuplicate) addUnique(map, key, value(element));
        else if (onDuplicate === "last" || !map.has(key)) map.set(key, value(element));
      },
      result: () => map,
    };
  }) as DualOperator<T, Dictionary<K, NoInference<V>>>;
}
