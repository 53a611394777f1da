// Tells the row where it appears again, and the object that a part of its JSON was made from.
import { equalsDefault, isContainer } from "../../comparers/default-equality.js";
import { isValueObject } from "../../comparers/value-classes.js";
import { isFunction, isNull, isObject, type Members } from "../../values.js";
import { elementsOf, isMap } from "../collections.js";
import {
  detached,
  entityOf,
  ID_NAMES,
  isOrmCollection,
  isUnloadedCollection,
} from "../entities.js";
import { isPlain, storedValue } from "../members.js";
import type { PathTree } from "../path-tree.js";
import { readField } from "../read.js";
import type { Omitted } from "./routes.js";

/** The row that a result is made from, and the paths that it loses wherever it appears. */
export interface Origin {
  readonly row: unknown;
  readonly omit: PathTree;
  /** What `allow` shows of the row. It goes by public names, so it is not the row again. */
  readonly allowed: unknown;
  /** What the row's `toJSON` gave, once that has been called. */
  json?: unknown;
}

/** `omit`, and the row's own paths too if `source`, which JSON shows as `json`, is the row again. */
export function omittedAt(source: Members, json: Members, omit: Omitted, origin: Origin): Omitted {
  if (omit.includes(origin.omit) || !isAppearance(source, json, origin)) return omit;
  return [...omit, origin.omit];
}

/** The usual case, told quickly: a few levels of arrays and plain objects, none of them the row. */
export function isUnrelatedData(value: Members, origin: Origin, depth = 4): boolean {
  if (depth === 0 || value.toJSON !== undefined) return value instanceof Date;
  if (Array.isArray(value)) {
    for (const element of value as unknown[]) {
      if (isObject(element) && !isUnrelatedData(element, origin, depth - 1)) return false;
    }
    return detached(value, value) === value;
  }
  if (value.constructor !== Object || value === origin.row) return false;
  for (const name in value) {
    const member = value[name];
    if (isObject(member) && !isUnrelatedData(member, origin, depth - 1)) return false;
    if (ID_NAMES.includes(name) && isAsInRow(value, name, origin)) return false;
  }
  return true;
}

/** The row itself, an instance of its class, or a plain copy of it. */
function isAppearance(source: Members, json: Members, origin: Origin): boolean {
  const { row } = origin;
  if (source === row) return true;
  if (!isObject(row) || source === origin.allowed || Array.isArray(json)) return false;
  if (!isPlain(source)) {
    const ofRow = Object.getPrototypeOf(row) as object;
    if (!isPlain(row) && Object.prototype.isPrototypeOf.call(ofRow, source)) return true;
    if (!isPlain(json) || entityOf(source)) return false;
  }
  return (
    ID_NAMES.some((name) => !isNull(json[name]) && isAsInRow(json, name, origin)) &&
    Object.keys(json).every((name) => !isPlainValue(json[name]) || isAsInRow(json, name, origin))
  );
}

function isAsInRow(copy: Members, name: string, { row, json }: Origin): boolean {
  const value = copy[name];
  if (isObject(json) && equalsDefault(value, json[name])) return true;
  const own = readField(row, name);
  // A copy that has been through JSON has the text of a Date or an id.
  const hasText = typeof value === "string" && isObject(own) && isFunction(own.toJSON);
  return equalsDefault(value, hasText && isPlainValue(own) ? (own.toJSON as () => unknown)() : own);
}

/** A primitive that JSON shows, or a value such as a Date or an id. */
export function isPlainValue(value: unknown): boolean {
  if (!isObject(value)) return value !== undefined && typeof value !== "function";
  return !isContainer(value) && !entityOf(value) && isValueObject(value);
}

/** What `owner` holds under a key of its JSON. An ORM's `toJSON` makes its relations plain. */
export function sourceOfMember(owner: Members, name: string): unknown {
  if (entityOf(owner) ?? isMap(owner)) return readField(owner, name);
  return storedValue(owner, name) ?? storedValue(owner, `_${name}`);
}

/** The elements that a list in JSON was made from, if they can be read again. */
export function sourcesOfElements(source: Members): readonly unknown[] {
  const isLoaded = isOrmCollection(source) && !isUnloadedCollection(source);
  const isStored = Array.isArray(source) || source instanceof Set || isLoaded;
  return isStored ? elementsOf(source as Iterable<unknown>) : [];
}
