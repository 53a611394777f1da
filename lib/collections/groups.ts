import type { Equality } from "../comparers/equality.js";
import type { Action, Create, KeyMap } from "./maps/key-map.js";
import { mapFor } from "./maps/map-for.js";
import { nativeMap } from "./maps/native-map.js";

/** A key, in the spelling first seen, and what has been gathered for it. */
export interface Group<K, V> {
  readonly key: K;
  value: V;
}

/** A value for each key, in the order in which the keys were first seen. */
export class Groups<K, V> {
  readonly all: Group<K, V>[] = [];
  readonly #map: KeyMap<Group<K, V>>;
  /** The commonest keys skip `#map`, whose choice of a way is too long for the engine to inline. */
  readonly #plainKeys: KeyMap<Group<K, V>> | undefined;
  readonly #start: Create<Group<K, V>>;

  /** `seed` gives the value that a new key starts with. */
  constructor(equality: Equality, seed: (key: K) => V) {
    this.#map = mapFor(equality);
    this.#plainKeys = equality.structural && nativeMap();
    this.#start = (key) => {
      const group = { key: key as K, value: seed(key as K) };
      this.all.push(group);
      return group;
    };
  }

  find(key: K): Group<K, V> | undefined {
    return this.#lookUp(key, "find");
  }

  findOrStart(key: K): Group<K, V> {
    return this.#lookUp(key, this.#start)!;
  }

  #lookUp(key: K, action: Action<Group<K, V>>): Group<K, V> | undefined {
    const isPlain = typeof key === "string" || typeof key === "number";
    if (isPlain && this.#plainKeys) return this.#plainKeys(key, action);
    return this.#map(key, action);
  }
}
