import { findDifference, markOf, type Place } from "../../comparers/default-equality.js";
import type { Action, KeyMap } from "./key-map.js";
import { newPath, pathTo, read, type KeyPath, type Reading } from "./key-path.js";
import { nativeMap } from "./native-map.js";
import { marksDiffer, ordersDiffer, partitionByOrder } from "./partitions.js";

/** Below this, asking `equals` of each key is as quick as a search by order. */
const MIN_ENTRIES_TO_ORDER = 16;

/** A leaf has entries: several only if no mark tells them apart. A branch has none. */
interface Node<V> {
  newest: Entry<V> | undefined;
  branch: Branch<V> | undefined;
}

/** Entries are linked, since nearly every leaf has one, and an array would double its cost. */
interface Entry<V> {
  readonly key: unknown;
  readonly value: V;
  older: Entry<V> | undefined;
}

/** It parts keys by what they hold at `path`: by the mark of that, or else by its order. */
interface Branch<V> {
  readonly path: KeyPath;
  readonly isByMark: boolean;
  readonly children: KeyMap<Node<V>>;
}

function newLeaf<V>(): Node<V> {
  return { newest: undefined, branch: undefined };
}

/** Acts on the child that a key belongs to. */
function childOf<V>(
  { path, isByMark, children }: Branch<V>,
  reading: Reading,
  action: Action<Node<V>>,
): Node<V> | undefined {
  const value = read(path, reading);
  return children(isByMark ? markOf(value) : value, action);
}

function addEntry<V>(leaf: Node<V>, key: unknown, value: V): void {
  leaf.newest = { key, value, older: leaf.newest };
}

/** Oldest first. */
function entriesOf<V>(leaf: Node<V>): Entry<V>[] {
  const entries = [];
  for (let entry = leaf.newest; entry; entry = entry.older) entries.push(entry);
  return entries.reverse();
}

/**
 * For keys that the default equality cannot hash. Where two keys meet in a leaf, it branches on a
 * place at which they differ. So a lookup reads only the parts of a key that tell it from the
 * others, however deep those lie and however large a graph the key links to.
 */
export function keyTree<V>(): KeyMap<V> {
  const root = newLeaf<V>();
  const paths = newPath();

  function split(leaf: Node<V>, difference: Place, by: "mark" | "order"): void {
    const isByMark = by === "mark";
    const children = isByMark ? nativeMap<Node<V>>() : partitionByOrder<Node<V>>(difference.left);
    const branch = { path: pathTo(difference, paths), isByMark, children };
    for (const { key, value } of entriesOf(leaf)) {
      addEntry(childOf<V>(branch, { key }, newLeaf)!, key, value);
    }
    leaf.branch = branch;
    leaf.newest = undefined;
  }

  function add(leaf: Node<V>, key: unknown, value: V): V {
    addEntry(leaf, key, value);
    if (!leaf.newest!.older) return value;
    const entries = entriesOf(leaf);
    if (entries.length >= MIN_ENTRIES_TO_ORDER) {
      const difference = findDifference(entries[0].key, key, ordersDiffer);
      if (difference && ordersDiffer(difference)) split(leaf, difference, "order");
    }
    return value;
  }

  return function lookUp(key, action): V | undefined {
    const isAdding = typeof action === "function";
    const reading = { key };
    let parent: Branch<V> | undefined;
    let leaf: Node<V> | undefined = root;
    while (leaf?.branch !== undefined) {
      parent = leaf.branch;
      leaf = childOf<V>(parent, reading, isAdding ? newLeaf : "find");
    }
    if (!leaf) return undefined;
    let newer: Entry<V> | undefined;
    for (let entry = leaf.newest; entry; newer = entry, entry = entry.older) {
      const difference = findDifference(entry.key, key, marksDiffer);
      if (!difference) {
        if (action !== "remove") return entry.value;
        if (newer) newer.older = entry.older;
        else leaf.newest = entry.older;
        if (!leaf.newest && parent) childOf(parent, reading, "remove");
        return entry.value;
      }
      // The entries all have the same marks, so a key that differs so from one equals none.
      if (marksDiffer(difference)) {
        if (!isAdding) return undefined;
        split(leaf, difference, "mark");
        return lookUp(key, action);
      }
    }
    return isAdding ? add(leaf, key, action(key)) : undefined;
  };
}
