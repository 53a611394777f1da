// The routes by which an object's own members lead to what is omitted from it.
import { isObject, isPlainObject, type Members } from "../../values.js";
import { entityOf, isInnerCopy } from "../entities.js";
import { branchesOf, namesOf, type PathTree } from "../path-tree.js";
import { readField } from "../read.js";
import { isMarkedPrivate, isRefusedName } from "../segments.js";

/**
 * The omitted paths that lie in `owner`'s member `name`. Besides the member of that name, there is
 * the one that backs it (`_pin` for `pin`), and any in which the object stores all its fields.
 */
export function omittedIn(
  owner: Members,
  name: string,
  omit: readonly PathTree[],
): readonly PathTree[] {
  const direct = branchesOf(omit, name);
  if (omit.length === 0 || direct.length > 0) return direct;
  if (entityOf(owner)) return isInnerCopy(name) ? omit : [];
  const indirect = namesOf(omit).filter((omitted) => isKeptElsewhere(owner, omitted));
  if (indirect.length === 0) return [];
  const bare = name.replace(/^[_$]+|_+$/g, "");
  if (isMarkedPrivate(name) && (bare in owner || indirect.includes(bare)))
    return branchesOf(omit, bare);
  const member: unknown = Object.getOwnPropertyDescriptor(owner, name)?.value;
  if (!isObject(member)) return [];
  const holdsField = (omitted: string): boolean =>
    omitted in owner && Object.is(readField(member, omitted), owner[omitted]);
  return isMarkedPrivate(name) || indirect.some(holdsField) ? omit : [];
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
