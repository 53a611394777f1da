import { Dictionary } from "../../../collections/dictionary.js";
import { EqualityComparer } from "../../../comparers/equality-comparer.js";

/** .NET's `ConcurrentDictionary`, on one thread. */
export class ConcurrentDictionary<K, V> extends Dictionary<K, V> {
  getOrAdd(key: K, create: (key: K) => V): V {
    // `create` may add the key itself, and the value that is there first stays.
    if (!this.has(key)) this.tryAdd(key, create(key));
    return this.getOrThrow(key);
  }

  addOrUpdate(key: K, create: (key: K) => V, update: (key: K, value: V) => V): V {
    const value = this.has(key) ? update(key, this.getOrThrow(key)) : create(key);
    this.set(key, value);
    return value;
  }

  tryUpdate(key: K, value: V, expected: V): boolean {
    const fits = this.has(key) && EqualityComparer.default.equals(this.get(key), expected);
    if (fits) this.set(key, value);
    return fits;
  }
}
