import {
  findDifference,
  isContainer,
  markOf,
  marksDiffer,
  type Place,
} from "../comparers/default-equality.js";
import { act, type Entry, type KeyIndex } from "./key-index.js";

type Path = readonly (string | number)[];

/** Keys parted by the mark that each has at `path`. */
class Branch extends Map<unknown, Branch | Entry[]> {
  constructor(readonly path: Path) {
    super();
  }
}

/**
 * The index for the default equality: a tree of native Maps. Where two keys collide, it branches
 * on the place at which they differ. So a lookup reads only the parts of a key that tell it from
 * the others, however deep those lie and however large a graph the key links to.
 */
export function structuralIndex(): KeyIndex {
  const root = new Map<unknown, Branch | Entry[]>();
  let top: Branch | Entry[] = [];
  return (key, action) => {
    let parent = root;
    let mark: unknown;
    let node: Branch | Entry[] | undefined = top;
    for (;;) {
      while (node instanceof Branch) {
        parent = node;
        mark = markAt(key, node.path);
        node = node.get(mark);
      }
      if (!node) {
        if (action !== "add") return undefined;
        const entry = { key, value: undefined };
        parent.set(mark, [entry]);
        return entry;
      }
      // A bucket has several entries only when nothing but an `equals` method can part them.
      let position = 0;
      let difference: Place | undefined;
      for (; position < node.length; position++) {
        difference = findDifference(node[position].key, key);
        if (!difference || marksDiffer(difference)) break;
      }
      const found = position < node.length && !difference;
      if (found || position === node.length || action !== "add") {
        const entry = act(node, position, found, key, action);
        if (node.length === 0) parent.delete(mark);
        return entry;
      }
      node = split(node, difference!);
      if (parent === root) top = node;
      else parent.set(mark, node);
    }
  };
}

function split(bucket: Entry[], difference: Place): Branch {
  const path: (string | number)[] = [];
  for (let place = difference; place.parent; place = place.parent) path.push(place.name!);
  const branch = new Branch(path.reverse());
  for (const entry of bucket) {
    const mark = markAt(entry.key, path);
    const entries = branch.get(mark) as Entry[] | undefined;
    if (entries) entries.push(entry);
    else branch.set(mark, [entry]);
  }
  return branch;
}

function markAt(key: unknown, path: Path): unknown {
  for (const name of path) key = isContainer(key) && Object.hasOwn(key, name) ? key[name] : null;
  return markOf(key);
}
