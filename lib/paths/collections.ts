// The collections that a path leads through, besides arrays.
import { isFunction, isObject, tagOf, type Members } from "../values.js";
import { isOrmCollection, isUnloadedCollection } from "./entities.js";
import { isIndex } from "./segments.js";

/** By its tag, so that a Map of another realm, or an observable one, counts too. */
export function isMap(value: unknown): value is ReadonlyMap<unknown, unknown> {
  return value instanceof Map || tagOf(value) === "Map";
}

/** Any iterable object but bytes, which are one value. */
export function isCollection(value: unknown): value is Iterable<unknown> & Members {
  if (Array.isArray(value)) return true;
  if (!isObject(value) || !isFunction(value[Symbol.iterator])) return false;
  return tagOf(value) !== "Uint8Array" && tagOf(value) !== "String";
}

/** A collection's elements, which for a Map are its values. */
export function elementsOf(collection: Iterable<unknown>): readonly unknown[] {
  if (Array.isArray(collection)) return collection;
  return Array.from(isMap(collection) ? collection.values() : collection);
}

/**
 * The elements that `name` is to be read from, if `value` is a collection. A member of its own,
 * such as a Set's `size` or a group's `key`, comes first.
 */
export function listFor(value: unknown, name: string): readonly unknown[] | undefined {
  if (Array.isArray(value)) return value as unknown[];
  if (!isCollection(value) || isUnloadedCollection(value)) return undefined;
  if (isMap(value)) return listOfMap(value, name);
  return hasOwnMember(value, name) ? undefined : elementsOf(value);
}

/** The elements of a collection, if any of the names is to be read from them. */
export function listForAny(
  value: unknown,
  names: readonly string[],
): readonly unknown[] | undefined {
  if (Array.isArray(value)) return value as unknown[];
  for (const name of names) {
    const list = listFor(value, name);
    if (list) return list;
  }
  return undefined;
}

export function hasOwnMember(collection: Members, name: string): boolean {
  return name in collection && !isFunction(collection[name]) && !isOrmCollection(collection);
}

/** A Map is read by its keys, unless it is its values that have the name. */
function listOfMap(
  map: ReadonlyMap<unknown, unknown>,
  name: string,
): readonly unknown[] | undefined {
  if (keyOf(map, name) !== undefined || name === "size" || isIndex(name)) return undefined;
  const values = elementsOf(map);
  return name === "length" || values.some((value) => isObject(value) && name in value)
    ? values
    : undefined;
}

/** The key of a Map that a name stands for: itself, or the number that it spells. */
export function keyOf(
  map: ReadonlyMap<unknown, unknown>,
  name: string,
): string | number | undefined {
  const keys = isIndex(name) ? [name, Number(name)] : [name];
  return keys.find((key) => map.has(key));
}
