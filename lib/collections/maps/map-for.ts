import type { Equality } from "../../comparers/equality.js";
import { DefaultMap } from "./default-map.js";
import { HashChains } from "./hash-chains.js";
import { hashOfPrimitive } from "./hashes.js";
import { byStandIn, type KeyMap } from "./key-map.js";
import { NativeMap } from "./native-map.js";
import { SortedMap } from "./sorted-map.js";

/** The best map that `equality` allows. Every keyed operator and collection rests on one. */
export function mapFor<V>(equality: Equality): KeyMap<V> {
  const { structural, canonical, part, elements, compare } = equality;
  if (structural) return new DefaultMap();
  if (canonical) return byStandIn(canonical, new NativeMap());
  if (part) return byStandIn(part.keySelector, mapFor(part.equality));
  if (elements) return byElements(elements);
  return compare ? new SortedMap(compare) : byUsersHash(equality);
}

/** Numbers the distinct elements, so that an array of those numbers can stand in for a key. */
function byElements<V>(equality: Equality): KeyMap<V> {
  const numbers = mapFor<number>(equality);
  let count = 0;
  const nextNumber = (): number => count++;
  const numbered = (key: unknown, create?: () => number): unknown =>
    (key as unknown[] | null)?.map((element) => numbers.lookUp(element, create));
  const arrays = new DefaultMap<V>();
  return {
    lookUp: (key, create) =>
      arrays.lookUp(numbered(key, create && nextNumber), create && (() => create(key))),
    remove: (key) => arrays.remove(numbered(key)),
  };
}

/** With no hash, all the keys share one chain. */
function byUsersHash<V>({ equals, hash }: Equality): KeyMap<V> {
  const chains = new HashChains<V>(equals);
  const hashOf = (key: unknown): number => (hash ? hashOfPrimitive(hash(key)) : 0);
  return {
    lookUp: (key, create) => chains.lookUp(key, hashOf(key), create),
    remove: (key) => chains.remove(key, hashOf(key)),
  };
}
