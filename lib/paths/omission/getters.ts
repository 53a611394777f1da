// Getters that JSON does not show, but that a selection or a program can still ask for by name.
import { isContainer } from "../../comparers/default-equality.js";
import { isObject, type Members } from "../../values.js";
import { entityOf } from "../entities.js";
import { hasGetter, tryRead } from "../members.js";
import { anyEnds, branchesOfElement } from "../path-tree.js";
import { isIndex } from "../segments.js";
import { NOTHING, omittedIn, type Omitted } from "./routes.js";

/**
 * Whether `name` is a getter that computes from an omitted field, or gives an object that holds
 * one. It is run on a Proxy to see.
 */
export function readsOmitted(owner: Members, name: string, omit: Omitted): boolean {
  if (omit.length === 0 || !hasGetter(owner, name) || isStoredByOrm(owner, name)) return false;
  let hasRead = false;
  const holders = new Set<unknown>();
  const watched = (target: Members, trees: Omitted): Members => {
    const get = (_: unknown, key: string | symbol, receiver: unknown): unknown => {
      const member: unknown = Reflect.get(target, key, receiver);
      // A Mongoose virtual runs on the document as its own state has it.
      if (member === owner) return watched(owner, omit);
      if (key === "$__" && isObject(member)) return watched(member, NOTHING);
      if (typeof key === "symbol") return member;
      const isElement = Array.isArray(target) && isIndex(key);
      const below = isElement ? branchesOfElement(trees, +key) : omittedIn(target, key, trees);
      hasRead ||= anyEnds(below);
      return isObject(member) && below.length > 0 ? watched(member, below) : member;
    };
    const proxy = new Proxy<Members>(target, { get });
    holders.add(proxy);
    return proxy;
  };
  const parts = new Set([tryRead(watched(owner, omit), name)]);
  for (const part of parts) {
    if (hasRead || holders.has(part)) return true;
    if (isContainer(part)) for (const member of Object.values(part)) parts.add(member);
  }
  return false;
}

function isStoredByOrm(owner: Members, name: string): boolean {
  const store = entityOf(owner)?.storeOf(owner);
  return isObject(store) && Object.hasOwn(store, name);
}
