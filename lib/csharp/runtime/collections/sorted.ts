import { Dictionary } from "../../../collections/dictionary.js";
import { HashSet } from "../../../collections/hash-set.js";
import { Comparer, type IComparer } from "../../../comparers/comparer.js";
import type { IEqualityComparer } from "../../../comparers/equality.js";
import { binarySearch } from "./sort.js";

/** Distinct keys in order. Two keys are the same if the comparer gives 0. */
class SortedKeys<K> {
  readonly keys: K[] = [];

  constructor(readonly comparer: IComparer<K>) {}

  /** The position of `key`, or a negative number if it is missing. */
  find(key: K): number {
    return binarySearch(this.keys, key, (left, right) => this.comparer.compare(left, right));
  }

  add(key: K): void {
    const position = this.find(key);
    if (position < 0) this.keys.splice(~position, 0, key);
  }

  delete(key: K): void {
    const position = this.find(key);
    if (position >= 0) this.keys.splice(position, 1);
  }
}

/** A comparer that is an equality too has a hash, which one made from an order lacks. */
function equalityOf<K>(comparer: IComparer<K> | undefined): IEqualityComparer<K> | undefined {
  if (!comparer || "equals" in comparer) return comparer as IEqualityComparer<K> | undefined;
  return { equals: (left, right) => comparer.compare(left, right) === 0 };
}

/** .NET's `SortedSet`: a `HashSet` that is enumerated in order. */
export class SortedSet<T> extends HashSet<T> {
  readonly #sorted: SortedKeys<T>;

  constructor(values?: Iterable<T> | null, comparer?: IComparer<T>) {
    super(null, equalityOf(comparer));
    this.#sorted = new SortedKeys(comparer ?? Comparer.default);
    for (const value of values ?? []) this.add(value);
  }

  get min(): T | undefined {
    return this.#sorted.keys[0];
  }

  get max(): T | undefined {
    return this.#sorted.keys.at(-1);
  }

  override has(value: T): boolean {
    return this.#sorted.find(value) >= 0;
  }

  override add(value: T): this {
    if (this.has(value)) return this;
    this.#sorted.add(value);
    return super.add(value);
  }

  override delete(value: T): boolean {
    const position = this.#sorted.find(value);
    return position >= 0 && super.delete(this.#sorted.keys.splice(position, 1)[0]);
  }

  override clear(): void {
    this.#sorted.keys.length = 0;
    super.clear();
  }

  override values(): ReturnType<Set<T>["values"]> {
    return [...this.#sorted.keys].values();
  }

  override keys(): ReturnType<Set<T>["keys"]> {
    return this.values();
  }

  override [Symbol.iterator](): ReturnType<Set<T>["values"]> {
    return this.values();
  }
}

/** .NET's `SortedDictionary` and `SortedList`: a `Dictionary` that is enumerated in key order. */
export class SortedDictionary<K, V> extends Dictionary<K, V> {
  readonly #sorted: SortedKeys<K>;

  constructor(entries?: Iterable<readonly [K, V]> | null, comparer?: IComparer<K>) {
    super(null, equalityOf(comparer));
    this.#sorted = new SortedKeys(comparer ?? Comparer.default);
    for (const [key, value] of entries ?? []) this.add(key, value);
  }

  override set(key: K, value: V): this {
    super.set(key, value);
    this.#sorted.add(key);
    return this;
  }

  override delete(key: K): boolean {
    this.#sorted.delete(key);
    return super.delete(key);
  }

  override clear(): void {
    this.#sorted.keys.length = 0;
    super.clear();
  }

  override keys(): ReturnType<Map<K, V>["keys"]> {
    return [...this.#sorted.keys].values();
  }

  override values(): ReturnType<Map<K, V>["values"]> {
    return this.#sorted.keys.map((key) => this.getOrThrow(key)).values();
  }

  override entries(): ReturnType<Map<K, V>["entries"]> {
    return this.#sorted.keys.map((key): [K, V] => [key, this.getOrThrow(key)]).values();
  }

  override [Symbol.iterator](): ReturnType<Map<K, V>["entries"]> {
    return this.entries();
  }
}
