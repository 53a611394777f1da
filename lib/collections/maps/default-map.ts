import { equalsDefault, isContainer } from "../../comparers/default-equality.js";
import { isValueObject } from "../../comparers/value-classes.js";
import { isObject, type Members } from "../../values.js";
import { HashChains } from "./hash-chains.js";
import type { Create, KeyMap } from "./key-map.js";
import { KeyTree } from "./key-tree.js";
import { NativeMap } from "./native-map.js";
import { arraysEqual, hashOfArray, hashOfKey, hashOfRecord, recordsEqual } from "./small-keys.js";

/** For the default equality. Each key goes to the quickest kind of map that can hold it. */
export class DefaultMap<V> implements KeyMap<V> {
  readonly #identical = new NativeMap<V>();
  #arrays: KeyMap<V> | undefined;
  #records: KeyMap<V> | undefined;
  #values: KeyMap<V> | undefined;

  lookUp(key: unknown, create?: Create<V>): V | undefined {
    if (typeof key !== "object" && key !== undefined) return this.#identical.lookUp(key, create);
    return this.#mapOf(key).lookUp(key, create);
  }

  remove(key: unknown): V | undefined {
    return this.#mapOf(key).remove(key);
  }

  #mapOf(key: unknown): KeyMap<V> {
    if (!isContainer(key)) {
      if (equalsOnlyItself(key)) return this.#identical;
      return (this.#values ??= new HashedIfSmall<unknown, V>(hashOfKey, equalsDefault));
    }
    return Array.isArray(key)
      ? (this.#arrays ??= new HashedIfSmall<unknown[], V>(hashOfArray, arraysEqual))
      : (this.#records ??= new HashedIfSmall<Members, V>(hashOfRecord, recordsEqual));
  }
}

/** For keys of type `K`. Those that have no hash go to a tree. */
class HashedIfSmall<K, V> implements KeyMap<V> {
  readonly #hashOf: (key: K) => number | undefined;
  readonly #hashed: HashChains<V>;
  readonly #tree = new KeyTree<V>();

  constructor(hashOf: (key: K) => number | undefined, equals: (left: K, right: K) => boolean) {
    this.#hashOf = hashOf;
    this.#hashed = new HashChains(equals as (left: unknown, right: unknown) => boolean);
  }

  lookUp(key: K, create?: Create<V>): V | undefined {
    const hash = this.#hashOf(key);
    if (hash === undefined) return this.#tree.lookUp(key, create);
    return this.#hashed.lookUp(key, hash, create);
  }

  remove(key: K): V | undefined {
    const hash = this.#hashOf(key);
    return hash === undefined ? this.#tree.remove(key) : this.#hashed.remove(key, hash);
  }
}

/** Whether a `Map` compares `key` as the default equality does. Null has two spellings. */
export function equalsOnlyItself(key: unknown): boolean {
  if (typeof key !== "object") return key !== undefined;
  return isObject(key) && !isContainer(key) && !isValueObject(key);
}
