// What a TreeSelector holds: plain descriptions of the parts to visit.
import { InvalidOperationError, from, type Enumerable } from "../index.js";
import type { PathTree } from "../paths/path-tree.js";
import { readMember } from "../paths/read.js";
import { addressesArray, quote, type Segments } from "../paths/segments.js";
import { isFunction, typeName } from "../values.js";

export const ITEM_TAG = "item";

export interface Part {
  /** A `"name"` comes from a path, which does not say where the lists are. */
  readonly kind: "value" | "range" | "collection" | "name";
  readonly tag: string;
  readonly itemTag: string;
  readonly read: (owner: unknown) => unknown;
  /** The properties that lead to the value, or `undefined` if it is computed. */
  readonly path: () => Segments | undefined;
  /** What to visit in the value, or in each item of a list. With none, it is taken whole. */
  readonly children: readonly Part[];
}

/** Where a part stands in a pruned copy. */
export function placeOf(part: Part): Segments {
  return part.path() ?? [part.tag];
}

export function leafPaths(parts: readonly Part[]): Segments[] {
  return parts.flatMap((part) =>
    part.children.length === 0
      ? [placeOf(part)]
      : leafPaths(part.children).map((rest) => [...placeOf(part), ...rest]),
  );
}

/** A path that ends takes its value whole, which covers any longer ones. */
export function partsOfPaths({ children }: PathTree): Part[] {
  return Array.from(children, ([name, below]) => ({
    kind: "name",
    tag: name,
    itemTag: ITEM_TAG,
    read: (owner) => readMember(owner, name),
    path: () => [name],
    children: below.ends ? [] : partsOfPaths(below),
  }));
}

/** As in any path, a name reads from each element of an array, unless it is an index or length. */
export function readsEachElement(part: Part, owner: unknown): boolean {
  return part.kind === "name" && Array.isArray(owner) && !addressesArray(part.tag);
}

export function itemsOf(list: unknown, { tag }: Part): Enumerable<unknown> {
  if (isFunction((list as Iterable<unknown>)[Symbol.iterator])) {
    return from(list as Iterable<unknown>);
  }
  throw new InvalidOperationError(`Expected a list for ${quote(tag)}, but got ${typeName(list)}.`);
}
