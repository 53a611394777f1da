import {
  findDifference,
  isContainer,
  markOf,
  marksDiffer,
  type Place,
} from "../comparers/default-equality.js";
import { actInBucket, type Entry, type KeyIndex } from "./key-index.js";

type Path = readonly (string | number)[];

/** Keys parted by the mark that each has at `path`. */
type Branch = Map<unknown, Branch | Entry[]> & { readonly path: Path };

/**
 * The index for the default equality: a tree of native Maps. Where two keys collide, it branches
 * on the place at which they differ. So a lookup reads only the parts of a key that tell it from
 * the others, however deep those lie and however large a graph the key links to.
 */
export function structuralIndex(): KeyIndex {
  const root = newBranch([]);
  return function lookUp(key, action): Entry | undefined {
    let branch = root;
    let mark: unknown;
    let node = root.get(mark);
    while (node && !Array.isArray(node)) {
      branch = node;
      mark = markAt(key, node.path);
      node = node.get(mark);
    }
    // A bucket has several entries only when nothing but an `equals` method can part them.
    const bucket = node ?? [];
    let position = bucket.length;
    while (position-- > 0) {
      const difference = findDifference(bucket[position].key, key);
      if (!difference) break;
      if (marksDiffer(difference)) {
        if (action !== "add") return undefined;
        branch.set(mark, split(bucket, difference));
        return lookUp(key, action);
      }
    }
    return actInBucket(branch, mark, bucket, position, key, action);
  };
}

function newBranch(path: Path): Branch {
  return Object.assign(new Map<unknown, Branch | Entry[]>(), { path });
}

function split(bucket: Entry[], difference: Place): Branch {
  const path: (string | number)[] = [];
  for (let place = difference; place.parent; place = place.parent) path.push(place.name!);
  const branch = newBranch(path.reverse());
  for (const entry of bucket) {
    const mark = markAt(entry.key, path);
    const entries = (branch.get(mark) ?? []) as Entry[];
    entries.push(entry);
    branch.set(mark, entries);
  }
  return branch;
}

function markAt(key: unknown, path: Path): unknown {
  for (const name of path) key = isContainer(key) && Object.hasOwn(key, name) ? key[name] : null;
  return markOf(key);
}
