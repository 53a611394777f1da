import type { Equality } from "../comparers/equality.js";
import { KeyNumbers, NOT_FOUND } from "./key-numbers.js";

/** A key, in the spelling first seen, and what has been gathered for it. */
export interface Group<K, V> {
  readonly key: K;
  value: V;
}

/** A value for each key, in the order in which the keys were first seen. */
export class Groups<K, V> {
  readonly all: Group<K, V>[] = [];
  readonly #numbers: KeyNumbers;
  readonly #seed: (key: K) => V;

  /** `seed` gives the value that a new key starts with. */
  constructor(equality: Equality, seed: (key: K) => V) {
    this.#numbers = new KeyNumbers(equality);
    this.#seed = seed;
  }

  find(key: K): Group<K, V> | undefined {
    const number = this.#numbers.find(key);
    return number === NOT_FOUND ? undefined : this.all[number];
  }

  findOrStart(key: K): Group<K, V> {
    const number = this.#numbers.findOrAdd(key);
    if (number === this.all.length) this.#start(key);
    return this.all[number];
  }

  #start(key: K): void {
    const seed = this.#seed;
    this.all.push({ key, value: seed(key) });
  }
}
