import type { KeyMap } from "./key-map.js";
import { nativeMap } from "./native-map.js";

/** An object finds a key that repeats faster than a `Map` does, but adds a new one more slowly. */
export const MAX_FEW_TEXTS = 512;

/** For strings. It starts as an object, and moves to a `Map` when the keys turn out to be many. */
export function textMap<V>(): KeyMap<V> {
  const few = Object.create(null) as Record<string, V>;
  let added = 0;
  let many: KeyMap<V> | undefined;
  return (key, action) => {
    if (many !== undefined) return many(key, action);
    const text = key as string;
    let value: V | undefined = few[text];
    if (value !== undefined) {
      if (action === "remove") delete few[text];
    } else if (typeof action === "function") {
      value = few[text] = action(text);
      if (++added === MAX_FEW_TEXTS) many = toNativeMap(few);
    }
    return value;
  };
}

function toNativeMap<V>(values: Record<string, V>): KeyMap<V> {
  const map = nativeMap<V>();
  for (const text in values) map(text, () => values[text]);
  return map;
}
