import type { Equality } from "../comparers/equality.js";
import type { KeyMap } from "./maps/key-map.js";
import { mapFor } from "./maps/map-for.js";

/** The keys that a set operator has seen, or is still looking for. */
export class KeySet {
  readonly #map: KeyMap<true>;
  #additions = 0;

  readonly #countAddition = (): true => {
    this.#additions++;
    return true;
  };

  constructor(equality: Equality) {
    this.#map = mapFor(equality);
  }

  /** False if the key was there already. */
  add(key: unknown): boolean {
    const before = this.#additions;
    this.#map.lookUp(key, this.#countAddition);
    return this.#additions > before;
  }

  /** False if the key was not there. */
  delete(key: unknown): boolean {
    return this.#map.remove(key) !== undefined;
  }
}
