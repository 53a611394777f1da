import type { Equality } from "../comparers/equality.js";
import { InvalidOperationError } from "../errors.js";
import { equalsOnlyItself } from "./maps/default-map.js";
import type { KeyMap } from "./maps/key-map.js";
import { mapFor } from "./maps/map-for.js";

/** Stands for a key that is not there. No collection holds it. */
const ABSENT = Symbol();

/** Stands for the key `undefined`, which a `KeyMap` cannot have as a value. */
const UNDEFINED = Symbol();

/**
 * Gives a native `Map` or `Set` another equality. Of all equal keys, that collection knows only the
 * spelling first seen, and this finds it. A key with no other spelling takes no room here.
 */
export class Spellings {
  readonly #equality: Equality;
  #map: KeyMap<unknown>;

  constructor(equality: Equality) {
    this.#equality = equality;
    this.#map = mapFor(equality);
  }

  /** Whether no other key can equal this one. */
  isOnlySpelling(key: unknown): boolean {
    return !!this.#equality.structural && equalsOnlyItself(key);
  }

  find<K>(key: K): K {
    return this.isOnlySpelling(key) ? key : (toKey(this.#map.lookUp(key)) as K);
  }

  add<K>(key: K): K {
    return this.isOnlySpelling(key) ? key : (toKey(this.#map.lookUp(key, toValue)) as K);
  }

  remove<K>(key: K): K {
    return this.isOnlySpelling(key) ? key : (toKey(this.#map.remove(key)) as K);
  }

  clear(): void {
    this.#map = mapFor(this.#equality);
  }

  /** Forgets a key for which the native collection had no room, and gives the error to throw. */
  refuse(key: unknown, size: number, cause: unknown): Error {
    this.remove(key);
    return new InvalidOperationError(
      `Too many keys: this engine's Map and Set hold no more than ${size}. ` +
        "toLookup, groupBy and distinct have no such limit.",
      { cause },
    );
  }
}

function toValue(key: unknown): unknown {
  return key === undefined ? UNDEFINED : key;
}

function toKey(value: unknown): unknown {
  if (value === undefined) return ABSENT;
  return value === UNDEFINED ? undefined : value;
}
