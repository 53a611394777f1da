import type { Equality } from "../comparers/equality.js";
import type { Create, KeyMap } from "./maps/key-map.js";
import { mapFor } from "./maps/map-for.js";

/** A key, in the spelling first seen, and what has been gathered for it. */
export interface Group<K, V> {
  readonly key: K;
  value: V;
}

/** A value for each key, in the order in which the keys were first seen. */
export class Groups<K, V> {
  readonly all: Group<K, V>[] = [];
  readonly #map: KeyMap<Group<K, V>>;
  readonly #start: Create<Group<K, V>>;

  /** `seed` gives the value that a new key starts with. */
  constructor(equality: Equality, seed: (key: K) => V) {
    this.#map = mapFor(equality);
    this.#start = (key) => {
      const group = { key: key as K, value: seed(key as K) };
      this.all.push(group);
      return group;
    };
  }

  find(key: K): Group<K, V> | undefined {
    return this.#map.lookUp(key);
  }

  findOrStart(key: K): Group<K, V> {
    return this.#map.lookUp(key, this.#start)!;
  }
}
