import type { Equality } from "../comparers/equality.js";
import { InvalidOperationError } from "../errors.js";
import { equalsOnlyItself } from "./maps/default-map.js";
import type { KeyMap } from "./maps/key-map.js";
import { mapFor } from "./maps/map-for.js";

/** A key in a box, since a `KeyMap` cannot have `undefined` for a value. */
interface Spelling {
  readonly key: unknown;
}

/** Stands for a key that is not there. No collection holds it. */
const ABSENT: Spelling = { key: Symbol() };

const newSpelling = (key: unknown): Spelling => ({ key });

/**
 * Gives a native `Map` or `Set` another equality. Of all equal keys, that collection knows only the
 * spelling first seen, and this finds it. A key with no other spelling takes no room here.
 */
export class Spellings {
  readonly #equality: Equality;
  #map: KeyMap<Spelling>;

  constructor(equality: Equality) {
    this.#equality = equality;
    this.#map = mapFor(equality);
  }

  /** Whether no other key can equal this one. */
  isOnlySpelling(key: unknown): boolean {
    return !!this.#equality.structural && equalsOnlyItself(key);
  }

  /** The spelling that the native collection knows, or is to know from now on. */
  of<K>(key: K, action: "find" | "add" | "remove"): K {
    if (this.isOnlySpelling(key)) return key;
    return (this.#map(key, action === "add" ? newSpelling : action) ?? ABSENT).key as K;
  }

  clear(): void {
    this.#map = mapFor(this.#equality);
  }

  /** Forgets a key for which the native collection had no room, and gives the error to throw. */
  refuse(key: unknown, size: number, cause: unknown): Error {
    this.of(key, "remove");
    return new InvalidOperationError(
      `Too many keys: this engine's Map and Set hold no more than ${size}. ` +
        "toLookup, groupBy and distinct have no such limit.",
      { cause },
    );
  }
}
