import { identity, isNull } from "../values.js";
import { isCollection, listForAny } from "./collections.js";
import { isUnloadedCollection } from "./entities.js";
import { anyEnds, branchesOf, branchesOfElement, namesOf, type PathTree } from "./path-tree.js";
import { enterArray, readField } from "./read.js";
import { addressesArray, isIndex } from "./segments.js";

/** What may be shown of one value. A part that has no screen is left out. */
export interface Screen {
  member(this: void, owner: unknown, name: string): Screen | undefined;
  elements(list: unknown): (index: number) => Screen | undefined;
  whole(value: unknown): unknown;
}

const CLEAR: Screen = { member: () => CLEAR, elements: () => () => CLEAR, whole: identity };

/**
 * A copy of `value` with only the tree's paths, through collections too. Where a path ends, the
 * value is kept whole and is not copied. A null link stays null; what is undefined is left out.
 */
export function prune(value: unknown, tree: PathTree, screen = CLEAR): unknown {
  return pruneAll(value, [tree], screen, 0);
}

/** Several trees apply to one element when paths name both its index and every element. */
function pruneAll(
  value: unknown,
  trees: readonly PathTree[],
  screen: Screen,
  nesting: number,
): unknown {
  if (typeof value === "function") return undefined;
  if (isNull(value) || anyEnds(trees)) return screen.whole(value);
  if (isUnloadedCollection(value)) return undefined;
  const list = isCollection(value) ? listForAny(value, namesOf(trees)) : undefined;
  if (list) return pruneList(value, list, trees, screen, enterArray(nesting));
  const copy: Record<string, unknown> = {};
  for (const tree of trees) {
    for (const name of tree.children.keys()) {
      const inner = screen.member(value, name);
      if (!inner) continue;
      const member = pruneAll(readField(value, name), branchesOf(trees, name), inner, nesting);
      if (member !== undefined) copy[name] = member;
    }
  }
  return copy;
}

function pruneList(
  collection: unknown,
  list: readonly unknown[],
  trees: readonly PathTree[],
  screen: Screen,
  nesting: number,
): unknown {
  const names = namesOf(trees);
  const readsEach = !names.every(addressesArray);
  const lastIndex = names.reduce((last, name) => Math.max(last, isIndex(name) ? +name : -1), -1);
  const keepsLength = readsEach || names.includes("length");
  if (keepsLength && !readsEach && lastIndex < 0) {
    return screen.member(list, "length") ? { length: list.length } : {};
  }

  // Elements keep their places, so that each path reads the same from the copy.
  const screenAt = screen.elements(collection);
  const removed: number[] = [];
  const copy = Array.from(keepsLength ? list : list.slice(0, lastIndex + 1), (element, index) => {
    const own = branchesOfElement(trees, index);
    if (own.length === 0) return undefined;
    const inner = screenAt(index);
    if (!inner) removed.push(index);
    return inner && pruneAll(element, own, inner, nesting);
  });
  return leavingOut(copy, removed);
}

/** Keeps a list's empty places out of its JSON, which would put a null in each. */
export function leavingOut(list: unknown[], indexes: readonly number[]): unknown[] {
  if (indexes.length === 0) return list;
  const empty = new Set(indexes);
  return withJSON(list, () => list.filter((_, index) => !empty.has(index)));
}

export function withJSON<T extends object>(copy: T, toJSON: () => unknown): T {
  return Object.defineProperty(copy, "toJSON", { value: toJSON, configurable: true });
}
