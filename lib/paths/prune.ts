import { isNull } from "../values.js";
import { isCollection, listForAny } from "./collections.js";
import { isUnloadedCollection } from "./entities.js";
import { anyEnds, branchesOf, branchesOfElement, namesOf, type PathTree } from "./path-tree.js";
import { enterArray, readField } from "./read.js";
import { addressesArray, isIndex } from "./segments.js";

/**
 * A copy of `value` with only the tree's paths, through collections too. Where a path ends, the
 * value is kept whole and is not copied. A null link stays null; what is undefined is left out.
 */
export function prune(value: unknown, tree: PathTree): unknown {
  return pruneAll(value, [tree], 0);
}

/** Several trees apply to one element when paths name both its index and every element. */
function pruneAll(value: unknown, trees: readonly PathTree[], nesting: number): unknown {
  if (typeof value === "function") return undefined;
  if (isNull(value) || anyEnds(trees)) return value;
  if (isUnloadedCollection(value)) return undefined;
  const list = isCollection(value) ? listForAny(value, namesOf(trees)) : undefined;
  if (list) return pruneList(list, trees, enterArray(nesting));
  const copy: Record<string, unknown> = {};
  for (const tree of trees) {
    for (const name of tree.children.keys()) {
      const member = pruneAll(readField(value, name), branchesOf(trees, name), nesting);
      if (member !== undefined) copy[name] = member;
    }
  }
  return copy;
}

function pruneList(list: readonly unknown[], trees: readonly PathTree[], nesting: number): unknown {
  const names = namesOf(trees);
  const readsEach = !names.every(addressesArray);
  const lastIndex = names.reduce((last, name) => Math.max(last, isIndex(name) ? +name : -1), -1);
  const keepsLength = readsEach || names.includes("length");
  if (keepsLength && !readsEach && lastIndex < 0) return { length: list.length };

  // Elements keep their places, so that each path reads the same from the copy.
  return Array.from(keepsLength ? list : list.slice(0, lastIndex + 1), (element, index) => {
    const own = branchesOfElement(trees, index);
    return own.length > 0 ? pruneAll(element, own, nesting) : undefined;
  });
}
