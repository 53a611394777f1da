import type { Create, KeyMap } from "./key-map.js";

/** V8 refuses a `Map` over 2²⁴ keys, and counts deleted ones until they are half of that. */
const MAX_MAP_SIZE = 2 ** 23;

/** For keys that a `Map` compares rightly. When one `Map` is full, it goes on in another. */
export class NativeMap<V> implements KeyMap<V> {
  readonly #map = new Map<unknown, V>();
  readonly #capacity: number;
  #overflow: NativeMap<V> | undefined;

  constructor(capacity = MAX_MAP_SIZE) {
    this.#capacity = capacity;
  }

  lookUp(key: unknown, create?: Create<V>): V | undefined {
    const value = this.#map.get(key);
    if (value !== undefined) return value;
    if (this.#overflow) return this.#overflow.lookUp(key, create);
    if (!create) return undefined;
    const created = create(key);
    this.#map.set(key, created);
    if (this.#map.size === this.#capacity) this.#overflow = new NativeMap(this.#capacity);
    return created;
  }

  remove(key: unknown): V | undefined {
    const value = this.#map.get(key);
    return this.#map.delete(key) ? value : this.#overflow?.remove(key);
  }
}
