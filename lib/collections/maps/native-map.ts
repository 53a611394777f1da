import type { KeyMap } from "./key-map.js";

/** V8 refuses a `Map` over 2²⁴ keys, and counts deleted ones until they are half of that. */
const MAX_MAP_SIZE = 2 ** 23;

/** For keys that a `Map` compares rightly. When one `Map` is full, it goes on in another. */
export function nativeMap<V>(capacity = MAX_MAP_SIZE): KeyMap<V> {
  const map = new Map<unknown, V>();
  let overflow: KeyMap<V> | undefined;
  return (key, action) => {
    let value = map.get(key);
    if (value !== undefined) {
      if (action === "remove") map.delete(key);
    } else if (overflow) {
      value = overflow(key, action);
    } else if (typeof action === "function") {
      value = action(key);
      map.set(key, value);
      if (map.size === capacity) overflow = nativeMap(capacity);
    }
    return value;
  };
}
