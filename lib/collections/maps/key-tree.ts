import { findDifference, type Place } from "../../comparers/default-equality.js";
import type { Create, Entry, KeyMap } from "./key-map.js";
import { KeyPath, type Reading } from "./key-path.js";
import {
  marksDiffer,
  ordersDiffer,
  partitionByMark,
  partitionByOrder,
  type Partition,
} from "./partitions.js";

/** Below this, asking `equals` of each key is as quick as a search by order. */
const MIN_ENTRIES_TO_ORDER = 16;

/** A leaf has entries: several only if no mark tells them apart. A branch has none. */
interface Node<V> {
  entries: Entry<V>[];
  branch?: Branch<V>;
}

/** Keys parted by what each holds at `path`. */
interface Branch<V> {
  readonly path: KeyPath;
  readonly children: Partition<Node<V>>;
}

/**
 * For keys that the default equality cannot hash. Where two keys meet in a leaf, it branches on a
 * place at which they differ. So a lookup reads only the parts of a key that tell it from the
 * others, however deep those lie and however large a graph the key links to.
 */
export class KeyTree<V> implements KeyMap<V> {
  readonly #root = newLeaf<V>();
  readonly #paths = new KeyPath();

  lookUp(key: unknown, create?: Create<V>): V | undefined {
    const reading = { key };
    let node: Node<V> | undefined = this.#root;
    while (node) {
      if (node.branch) {
        node = childOf(node.branch, reading, create && newLeaf<V>);
        continue;
      }
      const { entry, difference } = search(node.entries, key);
      if (entry || !create) return entry?.value;
      if (difference) {
        this.#split(node, difference, partitionByMark());
        continue;
      }
      const value = create(key);
      node.entries.push({ key, value });
      this.#splitIfCrowded(node);
      return value;
    }
    return undefined;
  }

  remove(key: unknown): V | undefined {
    const reading = { key };
    let parent: Branch<V> | undefined;
    let node: Node<V> | undefined = this.#root;
    while (node?.branch) {
      parent = node.branch;
      node = childOf(parent, reading);
    }
    const entries = node?.entries ?? [];
    const { entry } = search(entries, key);
    if (!entry) return undefined;
    entries.splice(entries.indexOf(entry), 1);
    if (entries.length === 0) parent?.children.remove(parent.path.read(reading));
    return entry.value;
  }

  #splitIfCrowded(leaf: Node<V>): void {
    const { entries } = leaf;
    if (entries.length < MIN_ENTRIES_TO_ORDER) return;
    const difference = findDifference(entries[0].key, entries.at(-1)!.key, ordersDiffer);
    if (difference && ordersDiffer(difference)) {
      this.#split(leaf, difference, partitionByOrder(difference.left));
    }
  }

  #split(leaf: Node<V>, difference: Place, children: Partition<Node<V>>): void {
    const branch = { path: this.#paths.to(difference), children };
    for (const entry of leaf.entries)
      childOf(branch, { key: entry.key }, newLeaf)!.entries.push(entry);
    leaf.entries = [];
    leaf.branch = branch;
  }
}

function newLeaf<V>(): Node<V> {
  return { entries: [], branch: undefined };
}

function childOf<V>(
  { path, children }: Branch<V>,
  reading: Reading,
  create?: Create<Node<V>>,
): Node<V> | undefined {
  return children.lookUp(path.read(reading), create);
}

/**
 * Finds the entry of `key`, or a difference in marks. The entries all have the same marks, so a key
 * that differs so from one of them equals none.
 */
function search<V>(entries: Entry<V>[], key: unknown): { entry?: Entry<V>; difference?: Place } {
  for (let position = entries.length - 1; position >= 0; position--) {
    const entry = entries[position];
    const difference = findDifference(entry.key, key, marksDiffer);
    if (!difference) return { entry };
    if (marksDiffer(difference)) return { difference };
  }
  return {};
}
