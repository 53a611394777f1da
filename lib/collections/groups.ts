import type { Equality } from "../comparers/equality.js";
import { HashTable } from "./hash-table.js";

/** A key, in the spelling first seen, and what has been gathered for it. */
export interface Group<K, V> {
  readonly key: K;
  value: V;
}

/** A value for each key, in the order in which the keys were first seen. */
export class Groups<K, V> {
  readonly all: Group<K, V>[] = [];
  readonly #table: HashTable<K, Group<K, V>>;
  readonly #start: (key: K) => Group<K, V>;

  /** `seed` gives the value that a new key starts with. */
  constructor(equality: Equality, seed: (key: K) => V) {
    this.#table = new HashTable(equality);
    this.#start = (key) => {
      const group = { key, value: seed(key) };
      this.all.push(group);
      return group;
    };
  }

  find(key: K): Group<K, V> | undefined {
    return this.#table.get(key);
  }

  findOrStart(key: K): Group<K, V> {
    return this.#table.getOrAdd(key, this.#start);
  }
}
