import type { Dictionary } from "../../../collections/dictionary.js";
import type { HashSet } from "../../../collections/hash-set.js";
import { from, type Enumerable } from "../../../enumerable/enumerable.js";
import { NotSupportedError } from "../errors.js";
import { LinkedList } from "./linked-list.js";
import { remove } from "./lists.js";

/** What every `ICollection<T>` can do. */
export interface Collection<T> {
  add(item: T): unknown;
  delete(item: T): boolean;
  has(item: T): boolean;
  clear(): void;
}

/** The members of an `ICollection<T>`, which may be held as an array, a set or a linked list. */
export function collection<T>(items: Iterable<T>): Collection<T> {
  if (items instanceof Set) return items as Set<T>;
  if (items instanceof LinkedList) return items as LinkedList<T>;
  const list = (): T[] => {
    if (Array.isArray(items)) return items as T[];
    throw new NotSupportedError("Only a list or a set can be changed as an ICollection.");
  };
  return {
    add: (item) => list().push(item),
    delete: (item) => remove(list(), item),
    has: (item) => from(items).contains(item),
    clear: () => list().splice(0),
  };
}

/** A dictionary's `Keys`: a live view that, unlike `keys()`, can be read more than once. */
export function keysOf<K>(dictionary: Dictionary<K, unknown>): Enumerable<K> {
  return from(() => dictionary.keys());
}

/** A dictionary's `Values`: a live view that, unlike `values()`, can be read more than once. */
export function valuesOf<V>(dictionary: Dictionary<unknown, V>): Enumerable<V> {
  return from(() => dictionary.values());
}

/** A set's `UnionWith`, in place. */
export function unionWith<T>(set: HashSet<T>, other: Iterable<T>): void {
  for (const item of other) set.add(item);
}

/** A set's `ExceptWith`, in place. */
export function exceptWith<T>(set: HashSet<T>, other: Iterable<T>): void {
  for (const item of other) set.delete(item);
}

/** A set's `IntersectWith`, in place. */
export function intersectWith<T>(set: HashSet<T>, other: Iterable<T>): void {
  exceptWith(set, set.difference(new Set(other)));
}

/** A set's `SymmetricExceptWith`, in place. */
export function symmetricExceptWith<T>(set: HashSet<T>, other: Iterable<T>): void {
  const items = new Set(other);
  const shared = set.intersection(items);
  unionWith(set, items);
  exceptWith(set, shared);
}
