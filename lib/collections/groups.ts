import type { Equality } from "../comparers/equality.js";
import { HashTable } from "./hash-table.js";
import { NEW } from "./key-index.js";

/** A key, in the spelling first seen, and what has been gathered for it. */
export interface Group<K, V> {
  readonly key: K;
  value: V;
}

/** A value for each key, in the order in which the keys were first seen. */
export class Groups<K, V> {
  readonly all: Group<K, V>[] = [];
  readonly #table: HashTable;
  readonly #seed: (key: K) => V;

  /** `seed` gives the value that a new key starts with. */
  constructor(equality: Equality, seed: (key: K) => V) {
    this.#table = new HashTable(equality);
    this.#seed = seed;
  }

  find(key: K): Group<K, V> | undefined {
    return this.#table.entry(key) as Group<K, V> | undefined;
  }

  findOrStart(key: K): Group<K, V> {
    const group = this.#table.entry(key, true) as Group<K, V>;
    if (group.value === NEW) {
      group.value = this.#seed(key);
      this.all.push(group);
    }
    return group;
  }
}
