// The routes by which an object's own members lead to what is omitted from it.
import { isObject, isPlainObject, type Members } from "../../values.js";
import { entityOf, isInnerCopy } from "../entities.js";
import { branchesOf, namesOf, type PathTree } from "../path-tree.js";
import { readField } from "../read.js";
import { isMarkedPrivate, isRefusedName } from "../segments.js";

/**
 * Gives the omitted paths that lie in each member of `owner`. Besides the member of a path's name,
 * there is the one that backs it (`_pin` for `pin`), and any in which the object stores its fields.
 */
export function routesOf(
  owner: Members,
  omit: readonly PathTree[],
): (name: string) => readonly PathTree[] {
  const isEntity = entityOf(owner) !== undefined;
  const indirect = namesOf(omit).filter((omitted) => isKeptElsewhere(owner, omitted));
  return (name) => {
    const direct = branchesOf(omit, name);
    if (direct.length > 0) return direct;
    if (isEntity) return isInnerCopy(name) ? omit : [];
    if (indirect.length === 0) return [];
    const bare = name.replace(/^[_$]+|_+$/g, "");
    const isBacking = isMarkedPrivate(name) && (bare in owner || indirect.includes(bare));
    if (isBacking) return branchesOf(omit, bare);
    return isStore(owner, name, indirect) ? omit : [];
  };
}

function isStore(owner: Members, name: string, fields: readonly string[]): boolean {
  const member: unknown = Object.getOwnPropertyDescriptor(owner, name)?.value;
  if (!isObject(member)) return false;
  const holds = (field: string): boolean =>
    accessorOf(owner, field) !== undefined && Object.is(readField(member, field), owner[field]);
  return isMarkedPrivate(name) || fields.some(holds);
}

/** A plain object's fields are all that it has, but an instance may keep copies of them. */
function isKeptElsewhere(owner: Members, name: string): boolean {
  return !isPlainObject(owner) || accessorOf(owner, name) !== undefined;
}

export interface Accessor {
  readonly isOwn: boolean;
  /** Whether `Object.keys` gives it. */
  readonly isListed: boolean;
  readonly hasSetter: boolean;
}

export function accessorOf(owner: object, name: string): Accessor | undefined {
  for (let link: object | null = owner; link; link = Object.getPrototypeOf(link) as object | null) {
    const descriptor = Object.getOwnPropertyDescriptor(link, name);
    if (!descriptor) continue;
    const isOwn = link === owner;
    const isListed = isOwn && descriptor.enumerable === true;
    return descriptor.get && { isOwn, isListed, hasSetter: descriptor.set !== undefined };
  }
  return undefined;
}

/** The getters of an object's classes, but for those that it hides behind a property of its own. */
export function classGetters(owner: object): string[] {
  const names = new Set<string>();
  let prototype = Object.getPrototypeOf(owner) as object | null;
  // The last of the chain is Object.prototype, of whichever realm.
  while (prototype && Object.getPrototypeOf(prototype)) {
    for (const [name, member] of Object.entries(Object.getOwnPropertyDescriptors(prototype))) {
      if (member.get !== undefined && !isRefusedName(name)) names.add(name);
    }
    prototype = Object.getPrototypeOf(prototype) as object | null;
  }
  // TypeORM hides a lazy relation so, and to read one would run a query.
  return [...names].filter((name) => !Object.hasOwn(owner, name) || isObservable(owner));
}

/** MobX shadows each getter with an accessor of its own, and keeps its state under a symbol. */
function isObservable(owner: object): boolean {
  return Object.getOwnPropertySymbols(owner).length > 0;
}

/** What a getter gives, when it is read only to be looked at and may well throw. */
export function tryRead(owner: Members, name: string): unknown {
  try {
    return owner[name];
  } catch {
    return undefined;
  }
}
