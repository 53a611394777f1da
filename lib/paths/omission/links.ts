// The links by which a result could lead back to the row that it was made from.
import { equalsDefault } from "../../comparers/default-equality.js";
import { knownClassOf } from "../../comparers/known-classes.js";
import {
  isDate,
  isFunction,
  isNull,
  isObject,
  isPlainObject,
  numericValue,
  tagOf,
  type Members,
} from "../../values.js";
import { isCollection } from "../collections.js";
import { entityOf, ID_NAMES } from "../entities.js";
import { branchesOf, namesOf, type PathTree } from "../path-tree.js";
import { classGetters, tryRead } from "./routes.js";

/** How far a quick look goes. It keeps no record of where it has been, so it has to stop soon. */
const PLAIN_DATA_DEPTH = 3;

/** The row that a value was made from, and the paths that it is to lose wherever it turns up. */
export interface Origin {
  readonly row: unknown;
  readonly omit: PathTree;
}

export function isSingleValue(value: Members): boolean {
  return knownClassOf(value) !== undefined || isTime(value) || ArrayBuffer.isView(value);
}

function isTime(value: Members): boolean {
  if (isFunction(value.toJSDate ?? value.toDate)) return numericValue(value) !== undefined;
  return isDate(value) || tagOf(value).startsWith("Temporal.");
}

/** The usual case, told quickly: a few levels of arrays and plain objects, none of them the row. */
export function isPlainData(value: unknown, origin: Origin, depth = PLAIN_DATA_DEPTH): boolean {
  if (!isObject(value)) return !isFunction(value);
  const prototype: unknown = Object.getPrototypeOf(value);
  if (prototype === Date.prototype) return true;
  if (depth === 0 || (prototype !== Object.prototype && prototype !== Array.prototype))
    return false;
  const isRecord = prototype === Object.prototype;
  if (isRecord && (isCollection(value) || entityOf(value) || isLikeRow(value, origin)))
    return false;
  const members = isRecord ? Reflect.ownKeys(value).map((key) => value[key]) : Object.values(value);
  return members.every((member) => isPlainData(member, origin, depth - 1));
}

/** The row itself, another of its class, or a second copy of it, as a join back to it gives. */
export function isLikeRow(value: Members, { row, omit }: Origin): boolean {
  if (value === row) return true;
  if (!isObject(row) || Array.isArray(value)) return false;
  if (!isPlainObject(row)) return Object.getPrototypeOf(value) === Object.getPrototypeOf(row);
  const isSame = (name: string): boolean =>
    !isNull(value[name]) && equalsDefault(row[name], value[name]);
  return ID_NAMES.some(isSame) && namesOf([omit]).some(isSame);
}

/** A link that leads back is cut down to its id, as ORMs write one, so that JSON can hold it. */
export function linkTo(ancestor: Members, omit: readonly PathTree[]): object | undefined {
  const name = ID_NAMES.find((each) => !isNull(ancestor[each]));
  const isShown =
    name !== undefined && ID_NAMES.every((each) => branchesOf(omit, each).length === 0);
  const id = isShown ? ancestor[name] : undefined;
  return isShown && (!isObject(id) || isSingleValue(id)) ? { [name]: id } : undefined;
}

/** The objects that an instance links to by a getter or by a property that is not enumerable. */
export function hiddenLinks(owner: Members): Members[] {
  if (isPlainObject(owner) && Object.keys(owner).length === Reflect.ownKeys(owner).length)
    return [];
  const stored = Reflect.ownKeys(owner).map(
    (key): unknown => Object.getOwnPropertyDescriptor(owner, key)?.value,
  );
  return [...stored, ...classGetters(owner).map((name) => tryRead(owner, name))].filter(isObject);
}
