// Which members of an object an omitted path leads into.
import { isObject, type Members } from "../../values.js";
import { hasOwnMember, isCollection, isMap } from "../collections.js";
import { entityOf, isInnerCopy } from "../entities.js";
import { hasGetter, isPlain, storedValue, tryRead } from "../members.js";
import { anyEnds, branchesOf, namesOf, type PathTree } from "../path-tree.js";
import { bareName, isMarkedPrivate } from "../segments.js";

/** The paths that a value is to lose. If one of them ends, the value itself is left out. */
export type Omitted = readonly PathTree[];

export const NOTHING: Omitted = [];

/** The omitted paths that lie in the member `name` of `owner`. */
export function omittedIn(owner: Members, name: string, omit: Omitted): Omitted {
  if (omit.length === 0) return NOTHING;
  const named = branchesOfKey(omit, name);
  // A path may name a Map's key, or a field of its values.
  if (!isPlain(owner) && isMap(owner)) return [...named, ...omit];
  if (named.length > 0) return named;
  if (isInnerCopy(name) && entityOf(owner)) return omit;
  if (isMarkedPrivate(name)) {
    const isBacking = !isPlain(owner) || hasGetter(owner, bareName(name));
    const backed = isBacking ? branchesOf(omit, bareName(name)) : NOTHING;
    if (backed.length > 0) return backed;
  } else if (isPlain(owner)) {
    return NOTHING;
  }
  return isStore(owner, name, omit) ? omit : NOTHING;
}

/** A flat row, such as Sequelize's under `raw: true`, spells a whole path in one key. */
function branchesOfKey(omit: Omitted, key: string): Omitted {
  const named = branchesOf(omit, key);
  if (!key.includes(".")) return named;
  const descend = (trees: Omitted, name: string): Omitted =>
    anyEnds(trees) ? trees : branchesOf(trees, name);
  return [...named, ...key.split(".").reduce(descend, omit)];
}

/** Whether the paths are about a collection's elements, and not about members of its own. */
export function leadsToElements(value: Members, omit: Omitted): boolean {
  if (omit.length === 0 || !isCollection(value)) return false;
  return !namesOf(omit).every((name) => hasOwnMember(value, name));
}

/** Whether `owner` keeps its elements in that member, or what an omitted getter gives. */
function isStore(owner: Members, name: string, omit: Omitted): boolean {
  const store = storedValue(owner, name);
  if (!isObject(store)) return false;
  if (Array.isArray(store)) return leadsToElements(owner, omit);
  return namesOf(omit).some((field) => {
    if (!Object.hasOwn(store, field) || !hasGetter(owner, field) || `_${field}` in owner) {
      return false;
    }
    const marker = Symbol();
    const standIn = Object.create(owner, { [name]: { value: { [field]: marker } } }) as Members;
    return tryRead(standIn, field) === marker;
  });
}
