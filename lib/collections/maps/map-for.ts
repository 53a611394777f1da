import type { Equality } from "../../comparers/equality.js";
import { defaultMap } from "./default-map.js";
import { hashedMap } from "./hashed-map.js";
import { hashOfPrimitive } from "./hashes.js";
import { byStandIn, type KeyMap } from "./key-map.js";
import { nativeMap } from "./native-map.js";
import { sortedMap } from "./sorted-map.js";

/** The best map that `equality` allows. Every keyed operator and collection rests on one. */
export function mapFor<V>(equality: Equality): KeyMap<V> {
  const { structural, canonical, part, elements, compare, hash, equals } = equality;
  if (structural) return defaultMap();
  if (canonical) return byStandIn(canonical, nativeMap());
  if (part) return byStandIn(part.keySelector, mapFor(part.equality));
  if (elements) return byElements(elements);
  if (compare) return sortedMap(compare);
  // With no hash, all the keys share one chain.
  return hashedMap((key) => hashOfPrimitive(hash ? hash(key) : 0), equals);
}

/** Numbers the distinct elements, so that an array of those numbers can stand in for a key. */
function byElements<V>(equality: Equality): KeyMap<V> {
  const numbers = mapFor<number>(equality);
  const arrays = defaultMap<V>();
  let count = 0;
  return (key, action) => {
    const numberOf = (element: unknown): unknown =>
      numbers(element, typeof action === "function" ? () => count++ : "find");
    return byStandIn(() => (key as unknown[] | null)?.map(numberOf), arrays)(key, action);
  };
}
