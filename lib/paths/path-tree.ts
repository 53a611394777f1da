import { addressesArray, type Segments } from "./segments.js";

/** Paths with their shared prefixes merged. Children keep the order of first mention. */
export interface PathTree {
  /** Whether a path ends here. Longer ones may still go on. */
  readonly ends: boolean;
  readonly children: ReadonlyMap<string, PathTree>;
}

interface Branch {
  ends: boolean;
  readonly children: Map<string, Branch>;
}

export function toPathTree(paths: Iterable<Segments>): PathTree {
  const root: Branch = { ends: false, children: new Map() };
  for (const path of paths) {
    let branch = root;
    for (const name of path) {
      const child = branch.children.get(name) ?? { ends: false, children: new Map() };
      branch.children.set(name, child);
      branch = child;
    }
    branch.ends = true;
  }
  return root;
}

/** The tree of the empty path, which takes a value whole. */
export const WHOLE: PathTree = { ends: true, children: new Map() };

const NO_TREES: readonly PathTree[] = [];

export function branchesOf(trees: readonly PathTree[], name: string): readonly PathTree[] {
  let found = NO_TREES;
  for (const tree of trees) {
    const branch = tree.children.get(name);
    if (branch) found = found === NO_TREES ? [branch] : [...found, branch];
  }
  return found;
}

export function namesOf(trees: readonly PathTree[]): string[] {
  const names: string[] = [];
  for (const tree of trees) names.push(...tree.children.keys());
  return names;
}

export function anyEnds(trees: readonly PathTree[]): boolean {
  for (const tree of trees) if (tree.ends) return true;
  return false;
}

/** The paths that apply to one element of a list: those of every element, and of its index. */
export function branchesOfElement(trees: readonly PathTree[], index: number): PathTree[] {
  const found: PathTree[] = [];
  for (const tree of trees) {
    const ofEach = treeOfElements(tree);
    if (ofEach.children.size > 0) found.push(ofEach);
    const own = ofEach === tree ? undefined : tree.children.get(String(index));
    if (own) found.push(own);
  }
  return found;
}

const treesOfElements = new WeakMap<PathTree, PathTree>();

function treeOfElements(tree: PathTree): PathTree {
  let result = treesOfElements.get(tree);
  if (!result) {
    const children = new Map([...tree.children].filter(([name]) => !addressesArray(name)));
    result = children.size === tree.children.size ? tree : { ends: false, children };
    treesOfElements.set(tree, result);
  }
  return result;
}
