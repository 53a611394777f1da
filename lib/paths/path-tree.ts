import type { Segments } from "./segments.js";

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
