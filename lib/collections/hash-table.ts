import type { Equality } from "../comparers/equality.js";
import { hashedIndex } from "./hashed-index.js";
import { NEW, type Action, type Entry, type KeyIndex } from "./key-index.js";
import { orderedIndex } from "./ordered-index.js";
import { structuralIndex } from "./structural-index.js";

/** The table behind every keyed operator. It keeps no order. */
export class HashTable {
  readonly #primitives = new Map<unknown, Entry | undefined>();
  readonly #structural: boolean;
  readonly #index: KeyIndex;

  constructor(equality: Equality) {
    this.#structural = !!equality.structural;
    this.#index = indexFor(equality);
  }

  /** The entry whose key equals `key`. If there is none, `adding` makes one. */
  entry(key: unknown, adding?: boolean): Entry | undefined {
    if (!this.#isPrimitive(key)) return this.#index(key, adding ? "add" : "find");
    let entry = this.#primitives.get(key);
    if (!entry && adding) this.#primitives.set(key, (entry = { key, value: NEW }));
    return entry;
  }

  /** For a table used as a set. False if the key was there already. */
  add(key: unknown): boolean {
    if (this.#isPrimitive(key)) {
      return this.#primitives.size < this.#primitives.set(key, undefined).size;
    }
    const entry = this.#index(key, "add")!;
    return entry.value === NEW && (entry.value = true);
  }

  delete(key: unknown): boolean {
    return this.#isPrimitive(key) ? this.#primitives.delete(key) : !!this.#index(key, "remove");
  }

  /**
   * For a table beside a native Map or Set: the first key seen that equals `key`, which is the one
   * the native collection knows. A primitive stands for itself and takes no room here.
   */
  storedKey<K>(key: K, action: Action): K {
    // No collection holds NEW, so it serves for a key that is missing.
    return (this.#isPrimitive(key) ? key : (this.#index(key, action) ?? { key: NEW }).key) as K;
  }

  /** Whether a native Map compares `key` as our equality does. */
  #isPrimitive(key: unknown): boolean {
    return this.#structural && typeof key !== "object" && key !== undefined;
  }
}

function indexFor(equality: Equality): KeyIndex {
  const { structural, part, hash, compare } = equality;
  if (structural) return structuralIndex();
  if (!part) return compare && !hash ? orderedIndex(compare) : hashedIndex(equality);
  const index = indexFor(part.equality);
  return (key, action) => {
    // The entry of the part holds the entry of the whole key.
    const holder = index(part.keySelector(key), action);
    if (holder?.value === NEW) holder.value = { key, value: NEW };
    return holder?.value as Entry | undefined;
  };
}
