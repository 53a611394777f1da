import { requireIterable, requireSynchronous } from "../arguments.js";
import { ArgumentError, Dictionary, from, type EqualityComparerLike } from "../index.js";
import { isNull, isObject } from "../values.js";
import { toJson } from "./json.js";
import { tree, type TreeNode } from "./tree-node.js";

/** A row, and what is known of its place. */
interface Entry<T> {
  readonly row: T;
  readonly id: unknown;
  readonly parentId: unknown;
  parent?: Entry<T>;
  /** The first entry from which a climb towards the root passed through this one. */
  climber?: Entry<T>;
}

/**
 * The roots of the trees that flat rows describe, in any order. A null parent id makes a root.
 * Roots and children keep the order of their rows.
 *
 * Immediate, in linear time. Throws `ArgumentError`, naming the id, for a repeated id, a missing
 * parent or a cycle.
 *
 * @example
 * const rows = [{ id: 2, boss: 1 }, { id: 1, boss: null }];
 * const [root] = treeFromRows(rows, (row) => row.id, (row) => row.boss);
 * root.descendantsAndSelf().select((node) => node.value.id).toArray(); // => [1, 2]
 */
export function treeFromRows<T, K>(
  rows: Iterable<T>,
  id: (row: T) => K,
  parentId: (row: T) => K | null | undefined,
  comparer?: EqualityComparerLike<K> | null,
): TreeNode<T>[] {
  requireIterable(rows, "rows");
  requireSynchronous(id, "id");
  requireSynchronous(parentId, "parentId");
  const entries = new Dictionary<K, Entry<T>>(null, comparer);
  for (const row of from(rows)) {
    const key = id(row);
    if (isNull(key)) throw badRows(`The row at index ${entries.size} has no id.`);
    if (entries.has(key)) throw badRows(`The id ${show(key)} is used by more than one row.`);
    entries.set(key, { row, id: key, parentId: parentId(row) });
  }

  const roots: T[] = [];
  const children = new Map<T, T[]>();
  for (const entry of entries.values()) {
    if (isNull(entry.parentId)) {
      roots.push(entry.row);
      continue;
    }
    entry.parent = entries.get(entry.parentId as K);
    if (!entry.parent) {
      throw badRows(`The parent ${show(entry.parentId)} of the row ${show(entry.id)} is missing.`);
    }
    const siblings = children.get(entry.parent.row);
    if (siblings) siblings.push(entry.row);
    else children.set(entry.parent.row, [entry.row]);
  }

  for (const entry of entries.values()) refuseCycleAbove(entry);
  return roots.map((root) => tree(root, (row) => children.get(row)));
}

/** A climb ends where an earlier one passed, so all of them together are linear. */
function refuseCycleAbove<T>(start: Entry<T>): void {
  if (start.climber) return;
  let entry: Entry<T> | undefined = start;
  for (; entry && !entry.climber; entry = entry.parent) entry.climber = start;
  if (entry?.climber === start) {
    throw badRows(`The row ${show(entry.id)} is its own ancestor: the rows form a cycle.`);
  }
}

function badRows(message: string): Error {
  return new ArgumentError(message, "rows");
}

/** A string is quoted, since "1" for 1 is the likeliest reason for a missing parent. */
function show(id: unknown): string {
  if (isObject(id)) return toJson(id);
  return typeof id === "string" ? `"${id}"` : String(id);
}
