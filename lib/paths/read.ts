// Reads along a path. A missing link gives undefined, and so does a function.
import { InvalidOperationError } from "../errors.js";
import { isFunction, isNull, isObject, type Members } from "../values.js";
import { elementsOf, isCollection, isMap, keyOf, listFor } from "./collections.js";
import { entityOf, isOrmCollection, isUnloadedCollection, unwrap } from "./entities.js";
import { addressesArray, isMarkedPrivate, MAX_PATH_DEPTH, type Segments } from "./segments.js";

/** Told of each object that lacks the name that a path reads from it. */
export type OnMissing = (owner: Members, name: string) => void;

/** A null-safe reader. Through a collection, it reads from each element and gives a flat array. */
export function pathReader(segments: Segments, onMissing?: OnMissing): (row: unknown) => unknown {
  const ofElements = segments.map((name) => !addressesArray(name));
  const readFrom = (start: number, row: unknown, nesting: number): unknown => {
    let value = row;
    for (let index = start; index < segments.length; index++) {
      const name = segments[index];
      const member = readPlainly(value, name);
      const list = member === undefined ? listFor(value, name) : undefined;
      if (list && ofElements[index]) return readEach(index, list, nesting);
      value = member === undefined ? readField(list ?? value, name, onMissing) : member;
    }
    return value;
  };
  const readEach = (start: number, list: readonly unknown[], nesting: number): unknown[] => {
    const deeper = enterArray(nesting);
    return list.flatMap((element) => {
      const value = readFrom(start, element, deeper);
      if (!isCollection(value) || isMap(value)) return [value];
      if (!isUnloadedCollection(value)) return elementsOf(value);
      onMissing?.(value, "length");
      return [undefined];
    });
  };
  const readAll = (row: unknown): unknown => readFrom(0, row, 0);
  if (segments.length !== 1 || isMarkedPrivate(segments[0])) return readAll;
  // One field of a plain row is the usual case, and is read with no loop.
  const [name] = segments;
  return (row) => {
    const member = isLiteral(row) ? row[name] : undefined;
    return member === undefined || isFunction(member) ? readAll(row) : member;
  };
}

/** What a name holds in a row: a property, or a Map's entry, but nothing of an ORM's workings. */
export function readField(holder: unknown, name: string, onMissing?: OnMissing): unknown {
  const member = readPlainly(holder, name);
  if (member !== undefined) return member;
  const owner = unwrap(holder);
  if (!isObject(owner)) return readMember(owner, name);
  const value = readInstance(owner, name);
  if (value === undefined) onMissing?.(owner, name);
  return value;
}

/** The usual case, in which nothing but the property itself is touched. */
function readPlainly(owner: unknown, name: string): unknown {
  return isLiteral(owner) && !isMarkedPrivate(name) ? readMember(owner, name) : undefined;
}

/** It reads no property, not even `constructor`, since a selector's reads may be watched. */
function isLiteral(value: unknown): value is Members {
  return isObject(value) && Object.getPrototypeOf(value) === Object.prototype;
}

function readInstance(owner: Members, name: string): unknown {
  if (isMap(owner)) {
    const key = keyOf(owner, name);
    // Mongoose's Map keeps its document under such a name.
    if (key === undefined) return name.startsWith("$") ? undefined : readMember(owner, name);
    const value = owner.get(key);
    return isFunction(value) ? undefined : value;
  }
  if (isOrmCollection(owner)) return undefined;
  const orm = entityOf(owner);
  if (orm?.isInternal(owner, name)) return undefined;
  const value = readMember(owner, name);
  // Sequelize gives a computed column no property of its own.
  return value === undefined && orm ? readOwn(orm.storeOf(owner), name) : value;
}

function readOwn(store: unknown, name: string): unknown {
  return isObject(store) && Object.hasOwn(store, name) ? readMember(store, name) : undefined;
}

/** One property, own or inherited, so that class getters work. */
export function readMember(owner: unknown, name: string): unknown {
  if (isNull(owner) || typeof owner === "function") return undefined;
  const value = (owner as Members)[name];
  return typeof value === "function" ? undefined : value;
}

/** Counts one more array on the way down, so that an array which holds itself is an error. */
export function enterArray(nesting: number): number {
  if (nesting < MAX_PATH_DEPTH) return nesting + 1;
  throw new InvalidOperationError(`A row is cyclic, or over ${MAX_PATH_DEPTH} arrays deep.`);
}
