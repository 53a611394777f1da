import { isNull } from "../values.js";
import type { PathTree } from "./path-tree.js";
import { enterArray, readMember } from "./read.js";
import { addressesArray, isIndex } from "./segments.js";

/**
 * A copy of `value` with only the tree's paths, through arrays too. Where a path ends, the value
 * is kept whole and is not copied. A null link stays null; what is undefined is left out.
 */
export function prune(value: unknown, tree: PathTree): unknown {
  return pruneAll(value, [tree], 0);
}

/** Several trees apply to one element when paths name both its index and every element. */
function pruneAll(value: unknown, trees: readonly PathTree[], nesting: number): unknown {
  if (typeof value === "function") return undefined;
  if (isNull(value) || trees.some((tree) => tree.ends)) return value;
  if (Array.isArray(value)) return pruneArray(value, trees, enterArray(nesting));
  const copy: Record<string, unknown> = {};
  for (const tree of trees) {
    for (const name of tree.children.keys()) {
      const member = pruneAll(readMember(value, name), branches(trees, name), nesting);
      if (member !== undefined) copy[name] = member;
    }
  }
  return copy;
}

function pruneArray(list: unknown[], trees: readonly PathTree[], nesting: number): unknown {
  const names = trees.flatMap((tree) => [...tree.children.keys()]);
  const ofEach = trees
    .map((tree) => [...tree.children].filter(([name]) => !addressesArray(name)))
    .filter((children) => children.length > 0)
    .map((children) => ({ ends: false, children: new Map(children) }));
  const lastIndex = names.reduce((last, name) => Math.max(last, isIndex(name) ? +name : -1), -1);
  const keepsLength = ofEach.length > 0 || names.includes("length");
  if (keepsLength && ofEach.length === 0 && lastIndex < 0) return { length: list.length };

  // Elements keep their places, so that each path reads the same from the copy.
  return Array.from(keepsLength ? list : list.slice(0, lastIndex + 1), (element, index) => {
    const own = index > lastIndex ? ofEach : [...ofEach, ...branches(trees, String(index))];
    return own.length > 0 ? pruneAll(element, own, nesting) : undefined;
  });
}

function branches(trees: readonly PathTree[], name: string): PathTree[] {
  const found: PathTree[] = [];
  for (const tree of trees) {
    const branch = tree.children.get(name);
    if (branch) found.push(branch);
  }
  return found;
}
