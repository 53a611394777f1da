import { requireFunction } from "../arguments.js";
import { dictionaryKey, wrongResult } from "../callbacks.js";
import { duplicateKey } from "../collections/dictionary.js";
import { identity } from "../values.js";
import { requireSynchronous } from "./arguments.js";
import { immediate, type DualOperator } from "./operator.js";

/** Where the keys are a few known names, some of them may be missing. */
export type RecordOf<K extends PropertyKey, V> =
  Record<never, never> extends Record<K, V> ? Record<K, V> : Partial<Record<K, V>>;

/**
 * The elements in a plain object, by key. Any text is safe as a key, `__proto__` included.
 *
 * Immediate. Throws `ArgumentError` on a key that comes twice, and `ArgumentNullError` on a null
 * one. A key must be a string, a number or a symbol, and 1 is the same key as "1".
 *
 * @example
 * from(["ox", "elk"]).pipe(toRecord((s) => s, (s) => s.length)); // => { ox: 2, elk: 3 }
 */
export function toRecord<T, K extends PropertyKey>(
  keySelector: (element: T) => K,
): DualOperator<T, RecordOf<K, T>>;
export function toRecord<T, K extends PropertyKey, V>(
  keySelector: (element: T) => K,
  valueSelector: (element: T) => V,
): DualOperator<T, RecordOf<K, V>>;
export function toRecord(
  keySelector: (element: unknown) => unknown,
  valueSelector: (element: unknown) => unknown = identity,
): DualOperator<unknown, object> {
  requireSynchronous(keySelector, "keySelector");
  requireFunction(valueSelector, "valueSelector");
  return immediate("toRecord", ({ keys }) => {
    const keyOf = keys(keySelector);
    const entries = new Map<string | symbol, unknown>();
    return {
      add(element) {
        const name = propertyName(dictionaryKey(keyOf(element)));
        if (entries.has(name)) throw duplicateKey(name);
        entries.set(name, valueSelector(element));
      },
      // Unlike an assignment, this makes `__proto__` a property like any other.
      result: () => Object.fromEntries(entries) as object,
    };
  });
}

function propertyName(key: unknown): string | symbol {
  if (typeof key === "string" || typeof key === "symbol") return key;
  if (typeof key === "number") return String(key);
  throw wrongResult("key selector", key, "a string, a number or a symbol");
}
