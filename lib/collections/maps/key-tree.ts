import { findDifference, type Place } from "../../comparers/default-equality.js";
import type { Action, Entry, KeyMap } from "./key-map.js";
import { newPath, pathTo, read, type Reading } from "./key-path.js";
import { marksDiffer, ordersDiffer, partitionByMark, partitionByOrder } from "./partitions.js";

/** Below this, asking `equals` of each key is as quick as a search by order. */
const MIN_ENTRIES_TO_ORDER = 16;

/** A leaf has entries: several only if no mark tells them apart. A branch has none. */
interface Node<V> {
  entries: Entry<V>[];
  /** For a branch: acts on the child that a key belongs to. */
  child?: (reading: Reading, action: Action<Node<V>>) => Node<V> | undefined;
}

/**
 * For keys that the default equality cannot hash. Where two keys meet in a leaf, it branches on a
 * place at which they differ. So a lookup reads only the parts of a key that tell it from the
 * others, however deep those lie and however large a graph the key links to.
 */
export function keyTree<V>(): KeyMap<V> {
  const newLeaf = (): Node<V> => ({ entries: [] });
  const root = newLeaf();
  const paths = newPath();

  function split(leaf: Node<V>, difference: Place, children: KeyMap<Node<V>>): void {
    const path = pathTo(difference, paths);
    leaf.child = (reading, action) => children(read(path, reading), action);
    for (const entry of leaf.entries) leaf.child({ key: entry.key }, newLeaf)!.entries.push(entry);
    leaf.entries = [];
  }

  function add(leaf: Node<V>, key: unknown, value: V): V {
    const { entries } = leaf;
    entries.push({ key, value });
    if (entries.length >= MIN_ENTRIES_TO_ORDER) {
      const difference = findDifference(entries[0].key, key, ordersDiffer);
      if (difference && ordersDiffer(difference)) {
        split(leaf, difference, partitionByOrder(difference.left));
      }
    }
    return value;
  }

  return function lookUp(key, action): V | undefined {
    const isAdding = typeof action === "function";
    const reading = { key };
    let parent: Node<V> | undefined;
    let leaf: Node<V> | undefined = root;
    while (leaf?.child) {
      parent = leaf;
      leaf = leaf.child(reading, isAdding ? newLeaf : "find");
    }
    if (!leaf) return undefined;
    const { entries } = leaf;
    for (let position = entries.length - 1; position >= 0; position--) {
      const entry = entries[position];
      const difference = findDifference(entry.key, key, marksDiffer);
      if (!difference) {
        if (action === "remove") entries.splice(position, 1);
        if (entries.length === 0) parent?.child!(reading, "remove");
        return entry.value;
      }
      // The entries all have the same marks, so a key that differs so from one equals none.
      if (marksDiffer(difference)) {
        if (!isAdding) return undefined;
        split(leaf, difference, partitionByMark());
        return lookUp(key, action);
      }
    }
    return isAdding ? add(leaf, key, action(key)) : undefined;
  };
}
