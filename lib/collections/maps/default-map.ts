import { equalsDefault, isContainer } from "../../comparers/default-equality.js";
import { isValueObject } from "../../comparers/value-classes.js";
import { isObject } from "../../values.js";
import { HashChains } from "./hash-chains.js";
import { hashOfKey } from "./hashing.js";
import type { Create, KeyMap } from "./key-map.js";
import { KeyTree } from "./key-tree.js";
import { NativeMap } from "./native-map.js";

/** For the default equality. Each key goes to the quickest of three maps that can hold it. */
export class DefaultMap<V> implements KeyMap<V> {
  readonly #identical = new NativeMap<V>();
  #hashed: HashChains<V> | undefined;
  #tree: KeyTree<V> | undefined;

  lookUp(key: unknown, create?: Create<V>): V | undefined {
    if (equalsOnlyItself(key)) return this.#identical.lookUp(key, create);
    const hash = hashOfKey(key);
    if (hash === undefined) {
      this.#tree ??= new KeyTree();
      return this.#tree.lookUp(key, create);
    }
    this.#hashed ??= new HashChains(equalsDefault);
    return this.#hashed.lookUp(key, hash, create);
  }

  remove(key: unknown): V | undefined {
    if (equalsOnlyItself(key)) return this.#identical.remove(key);
    const hash = hashOfKey(key);
    return hash === undefined ? this.#tree?.remove(key) : this.#hashed?.remove(key, hash);
  }
}

/** Whether a `Map` compares `key` as the default equality does. Null has two spellings. */
export function equalsOnlyItself(key: unknown): boolean {
  if (typeof key !== "object") return key !== undefined;
  return isObject(key) && !isContainer(key as unknown) && !isValueObject(key);
}
