import { newInts } from "../../int-arrays.js";
import type { KeyMap } from "./key-map.js";

const FIRST_CAPACITY = 8;

/** With more chains than keys, most lookups meet only the key that they are after. */
const CHAINS_A_SLOT = 2;

/** Slots are numbered from 1, so that a new typed array is full of chains that end at once. */
const NONE = 0;

/**
 * A hash table. Its entries are columns, not objects, so a key costs some 30 bytes. The newest key
 * of a chain is tried first, as in .NET: that decides the answer if `equals` is not transitive.
 * A key for which `hashOf` gives nothing is left to `unhashed`.
 */
export function hashedMap<K, V>(
  hashOf: (key: K) => number | undefined,
  equals: (stored: K, key: K) => boolean,
  unhashed?: KeyMap<V>,
): KeyMap<V> {
  const keys: unknown[] = [undefined];
  const values: (V | undefined)[] = [undefined];
  let hashes = newInts(FIRST_CAPACITY);
  /** For each slot, the next of its chain, or the next that is free. */
  let next = newInts(FIRST_CAPACITY);
  /** For the low bits of a hash, the first slot of their chain. */
  let heads = newInts(FIRST_CAPACITY * CHAINS_A_SLOT);
  let firstFree = NONE;

  const chainOf = (hash: number): number => hash & (heads.length - 1);

  function link(slot: number): void {
    const chain = chainOf(hashes[slot]);
    next[slot] = heads[chain];
    heads[chain] = slot;
  }

  function add(key: unknown, hash: number, value: V): V {
    const slot = firstFree === NONE ? keys.length : firstFree;
    if (slot === hashes.length) grow();
    if (slot === firstFree) firstFree = next[slot];
    keys[slot] = key;
    values[slot] = value;
    hashes[slot] = hash;
    link(slot);
    return value;
  }

  function remove(slot: number, previous: number): void {
    if (previous === NONE) heads[chainOf(hashes[slot])] = next[slot];
    else next[previous] = next[slot];
    keys[slot] = undefined;
    values[slot] = undefined;
    next[slot] = firstFree;
    firstFree = slot;
  }

  /** No slot is free when this is called, so every one is linked anew. */
  function grow(): void {
    const known = hashes;
    hashes = newInts(known.length * 2);
    next = newInts(known.length * 2);
    heads = newInts(known.length * 2 * CHAINS_A_SLOT);
    hashes.set(known);
    for (let slot = 1; slot < known.length; slot++) link(slot);
  }

  return (key, action) => {
    const hash = hashOf(key as K);
    if (hash === undefined) return unhashed!(key, action);
    let previous = NONE;
    for (let slot = heads[chainOf(hash)]; slot !== NONE; slot = next[slot]) {
      if (hashes[slot] === hash && equals(keys[slot] as K, key as K)) {
        const value = values[slot];
        if (action === "remove") remove(slot, previous);
        return value;
      }
      previous = slot;
    }
    return typeof action === "function" ? add(key, hash, action(key)) : undefined;
  };
}
