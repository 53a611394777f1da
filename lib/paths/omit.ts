import { isObject } from "../values.js";
import type { PathTree } from "./path-tree.js";
import { enterArray, readMember } from "./read.js";
import { addressesArray, isRefusedName } from "./segments.js";

/** `value` less the tree's paths, through arrays too. Only what loses something is copied. */
export function without(value: unknown, tree: PathTree, nesting = 0): unknown {
  if (tree.ends) return undefined;
  if (!isObject(value)) return value;
  if (Array.isArray(value)) {
    const deeper = enterArray(nesting);
    const children = new Map([...tree.children].filter(([name]) => !addressesArray(name)));
    return value.map((element, index) => {
      const rest = without(element, { ends: false, children }, deeper);
      const own = tree.children.get(String(index));
      return own ? without(rest, own, deeper) : rest;
    });
  }
  if (![...tree.children.keys()].some((name) => name in value)) return value;
  const copy = new Map<string, unknown>();
  for (const name of dataNames(value)) {
    const branch = tree.children.get(name);
    if (branch?.ends) continue;
    // An own `toJSON` could bring back what is omitted, but no function is read.
    const member = readMember(value, name);
    if (member !== undefined) copy.set(name, branch ? without(member, branch, nesting) : member);
  }
  return Object.fromEntries(copy);
}

/** An object's own enumerable properties, and the getters of its classes. */
function dataNames(value: object): Set<string> {
  const names = new Set(Object.keys(value));
  let prototype = Object.getPrototypeOf(value) as object | null;
  // The last of the chain is Object.prototype, of whichever realm.
  while (prototype && Object.getPrototypeOf(prototype)) {
    for (const [name, member] of Object.entries(Object.getOwnPropertyDescriptors(prototype))) {
      if (member.get !== undefined && !isRefusedName(name)) names.add(name);
    }
    prototype = Object.getPrototypeOf(prototype) as object | null;
  }
  return names;
}
