import type { Equality } from "../comparers/equality.js";
import { hashedIndex } from "./hashed-index.js";
import type { KeyIndex } from "./key-index.js";
import { orderedIndex } from "./ordered-index.js";
import { structuralIndex } from "./structural-index.js";

/** What `storedKey` gives for a missing key: no collection holds it. */
const ABSENT = Symbol();

/** The map behind every keyed operator. It keeps no order, and no value may be `undefined`. */
export class HashTable<K, V> {
  readonly #primitives = new Map<K, V>();
  readonly #structural: boolean;
  readonly #index: KeyIndex;

  constructor(equality: Equality) {
    this.#structural = equality.structural === true;
    this.#index = indexFor(equality);
  }

  get(key: K): V | undefined {
    return this.#isPrimitive(key)
      ? this.#primitives.get(key)
      : (this.#index(key, "find")?.value as V | undefined);
  }

  /** The value of `key`, which `create` makes when the key is new. */
  getOrAdd(key: K, create: (key: K) => V): V {
    if (!this.#isPrimitive(key)) return (this.#index(key, "add")!.value ??= create(key)) as V;
    let value = this.#primitives.get(key);
    if (value === undefined) this.#primitives.set(key, (value = create(key)));
    return value;
  }

  /** For a table used as a set. False if the key was there already. */
  add(this: HashTable<K, true>, key: K): boolean {
    if (this.#isPrimitive(key)) {
      return this.#primitives.size < this.#primitives.set(key, true).size;
    }
    const entry = this.#index(key, "add")!;
    return !entry.value && (entry.value = true);
  }

  delete(key: K): boolean {
    return this.#isPrimitive(key) ? this.#primitives.delete(key) : !!this.#index(key, "remove");
  }

  /**
   * For a table beside a native Map or Set: the first key seen that equals `key`, which is the one
   * the native collection knows. A primitive stands for itself and takes no room here.
   */
  storedKey(this: HashTable<K, [K]>, key: K, adding = false): K {
    if (this.#isPrimitive(key)) return key;
    const stored = adding ? this.getOrAdd(key, () => [key]) : this.get(key);
    return stored ? stored[0] : (ABSENT as K);
  }

  /** Whether a native Map compares `key` as our equality does. */
  #isPrimitive(key: K): boolean {
    return this.#structural && typeof key !== "object" && key !== undefined;
  }
}

function indexFor(equality: Equality): KeyIndex {
  const { structural, part, hash, compare } = equality;
  if (structural) return structuralIndex();
  if (!part) return compare && !hash ? orderedIndex(compare) : hashedIndex(equality);
  const index = indexFor(part.equality);
  return (key, action) => index(part.select(key), action);
}
