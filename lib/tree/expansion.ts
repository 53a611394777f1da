// Turns parts and a value into a tree, one node at a time.
import { from } from "../index.js";
import { enterArray } from "../paths/read.js";
import { isNull } from "../values.js";
import { ITEM_TAG, itemsOf, readsEachElement, type Part } from "./part.js";
import { tree, type TreeNode } from "./tree-node.js";

/** What each node of a selection holds. */
export interface SelectedValue {
  readonly tag: string;
  readonly value: unknown;
}

/** Not enumerable, to leave a plain `{ tag, value }`. Registered, so that two copies of us agree. */
const EXPAND: unique symbol = Symbol.for("truelinq.expand");

interface Branch extends SelectedValue {
  readonly [EXPAND]?: () => Iterable<SelectedValue>;
}

export function select(
  tag: string,
  value: unknown,
  parts: readonly Part[],
): TreeNode<SelectedValue> {
  const root = branch(tag, value, () => membersOf(value, parts, 0));
  return tree(root, (selected: Branch) => selected[EXPAND]?.());
}

/** Whether only parts of this value were selected, even if they turn out to be none. */
export function isBranch(selected: SelectedValue): boolean {
  return EXPAND in selected;
}

function branch(tag: string, value: unknown, expand: () => Iterable<SelectedValue>): SelectedValue {
  const selected = { tag, value };
  return isNull(value) ? selected : Object.defineProperty(selected, EXPAND, { value: expand });
}

function member(tag: string, value: unknown, parts: readonly Part[], nesting = 0): SelectedValue {
  if (parts.length === 0) return { tag, value };
  return branch(tag, value, () => membersOf(value, parts, nesting));
}

function* membersOf(
  owner: unknown,
  parts: readonly Part[],
  nesting: number,
): Generator<SelectedValue> {
  const ofElements: Part[] = [];
  for (const part of parts) {
    if (readsEachElement(part, owner)) {
      ofElements.push(part);
      continue;
    }
    const value = part.read(owner);
    const { kind, tag, itemTag, children } = part;
    const items = (name: string): Iterable<SelectedValue> =>
      itemsOf(value, part).select((item) => member(name, item, children));
    if (kind === "collection") yield branch(tag, value, () => items(itemTag));
    else if (kind !== "range") yield member(tag, value, children);
    else if (!isNull(value)) yield* items(tag);
  }
  if (ofElements.length === 0) return;
  const deeper = enterArray(nesting);
  yield* from(owner as unknown[]).select((item) => member(ITEM_TAG, item, ofElements, deeper));
}
