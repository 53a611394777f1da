import { requireOptions, requireString, requireSynchronous, wrongArgument } from "../arguments.js";
import { ArgumentError } from "../errors.js";
import { readOnce } from "../one-shot.js";
import { toPathTree } from "../paths/path-tree.js";
import { pathReader } from "../paths/read.js";
import { tryRecordPath } from "../paths/record.js";
import { joinPath, toSegments, type Segments } from "../paths/segments.js";
import { isFunction, typeName } from "../values.js";
import { select, type SelectedValue } from "./expansion.js";
import { ITEM_TAG, leafPaths, partsOfPaths, type Part } from "./part.js";
import { pick, type Picked } from "./pick.js";
import type { TreeNode } from "./tree-node.js";

/** Adds, to the empty selector that it is given, what to visit in a `V`. */
export type ChildSelector<V> = (
  selector: TreeSelector<NonNullable<V>>,
) => TreeSelector<NonNullable<V>>;

/** How a part is named, and what to visit in it. */
export interface PartOptions<V> {
  /** By default, the name of the last property that the selector reads. */
  readonly tag?: string | undefined;
  readonly children?: ChildSelector<V> | undefined;
}

type Options = ChildSelector<never> | (PartOptions<never> & { itemTag?: string | undefined });

/**
 * A reusable description of which parts of an object graph to visit. It is immutable: each `add`
 * gives a new one.
 *
 * @example
 * interface Customer { id: number; address: { city: string; street: string } }
 * const selector = TreeSelector.of<Customer>().add((c) => c.id).add((c) => c.address, (a) => a.add((x) => x.city));
 * selector.pick({ id: 7, address: { city: "Porto", street: "Rua Nova" } }); // => { id: 7, address: { city: "Porto" } }
 */
export class TreeSelector<T> {
  readonly #parts: readonly Part[];

  private constructor(parts: readonly Part[]) {
    this.#parts = parts;
  }

  /** Marks a selector as no plain data, so that Vue and its kind do not wrap it in a Proxy. */
  get [Symbol.toStringTag](): string {
    return "TreeSelector";
  }

  /**
   * A selector for `T`s that visits nothing yet.
   *
   * @example
   * TreeSelector.of<{ id: number }>().paths(); // => []
   */
  static of<T>(): TreeSelector<T> {
    return new TreeSelector([]);
  }

  /**
   * A selector for the given paths, with their shared prefixes merged. A path through an array
   * reads from each element. Throws `ArgumentError` for a malformed path.
   *
   * @example
   * TreeSelector.fromPaths(["address.city", "id", "address.zip"]).paths();
   * // => ["address.city", "address.zip", "id"]
   */
  static fromPaths<T = unknown>(paths: Iterable<string | readonly string[]>): TreeSelector<T> {
    // A string is iterable too, and each of its letters a path.
    if (typeof paths === "string") throw wrongArgument(paths, "paths", "a list of paths");
    const segments = Array.from(readOnce(paths, "paths"), (path) => toSegments(path, "paths"));
    return new TreeSelector(partsOfPaths(toPathTree(segments)));
  }

  /**
   * Adds one node. Without a tag, `selector` must be a chain of properties: it is tried on a
   * stand-in to learn their names, and anything else throws `ArgumentError`.
   *
   * @example
   * const selector = TreeSelector.of<{ name: string }>().add((p) => p.name.toUpperCase(), { tag: "loud" });
   * selector.select({ name: "Ana" }).children().first().value; // => { tag: "loud", value: "ANA" }
   */
  add<V>(selector: (value: T) => V, options?: ChildSelector<V> | PartOptions<V>): TreeSelector<T> {
    return this.#with("value", selector, options as Options);
  }

  /**
   * Adds a node for each item of a list, as siblings of the other nodes. A null list adds none.
   *
   * @example
   * const selector = TreeSelector.of<{ phones: string[] }>().addRange((p) => p.phones, { tag: "phone" });
   * toXml(selector.select({ phones: ["1", "2"] })); // => "<root><phone>1</phone><phone>2</phone></root>"
   */
  addRange<V>(
    selector: (value: T) => Iterable<V> | null | undefined,
    options?: ChildSelector<V> | PartOptions<V>,
  ): TreeSelector<T> {
    return this.#with("range", selector, options as Options);
  }

  /**
   * Adds one node for a list, with a node for each item under it. Those are tagged `itemTag`,
   * which is `"item"` by default.
   *
   * @example
   * const selector = TreeSelector.of<{ phones: string[] }>().addCollection((p) => p.phones);
   * toXml(selector.select({ phones: ["1"] })); // => "<root><phones><item>1</item></phones></root>"
   */
  addCollection<V>(
    selector: (value: T) => Iterable<V> | null | undefined,
    options?: ChildSelector<V> | (PartOptions<V> & { readonly itemTag?: string | undefined }),
  ): TreeSelector<T> {
    return this.#with("collection", selector, options as Options);
  }

  /**
   * The tree of the selected parts of `value`, whose root is tagged `tag`. A null link is a leaf.
   *
   * Deferred, streaming. Nothing is read from `value` until an axis reaches its node.
   *
   * @example
   * TreeSelector.fromPaths(["a.b"]).select({ a: { b: 1 } }).leaves().first().value; // => { tag: "b", value: 1 }
   */
  select(value: T | null | undefined, tag = "root"): TreeNode<SelectedValue> {
    return select(requireString(tag, "tag"), value, this.#parts);
  }

  /**
   * The distinct paths of the leaves, by property name. A computed part goes by its tag.
   *
   * Immediate.
   *
   * @example
   * TreeSelector.of<{ orders: { date: Date }[] }>().addCollection((c) => c.orders, (o) => o.add((x) => x.date)).paths();
   * // => ["orders.date"]
   */
  paths(): string[] {
    return [...new Set(leafPaths(this.#parts).map(joinPath))];
  }

  /**
   * A copy of `value` with only the selected parts, each where `paths` says. The values of the
   * leaves are shared with the original. Null stays null, and what is `undefined` is left out.
   *
   * Immediate. Give `Result` to make computed parts known to the compiler.
   *
   * @example
   * TreeSelector.fromPaths(["orders.id"]).pick({ name: "Ana", orders: [{ id: 1, total: 5 }] });
   * // => { orders: [{ id: 1 }] }
   */
  pick(value: T): Picked<T>;
  pick<Result>(value: T): Result;
  pick(value: T): unknown {
    return pick(value, this.#parts);
  }

  #with(kind: Part["kind"], selector: (value: T) => unknown, given: Options = {}): TreeSelector<T> {
    requireSynchronous(selector, "selector");
    const known = kind === "collection" ? ["tag", "itemTag", "children"] : ["tag", "children"];
    const options = isFunction(given)
      ? { children: given }
      : requireOptions(given, "options", known);
    const { tag, itemTag = ITEM_TAG, children } = options;
    const part: Part = {
      kind,
      ...(tag === undefined ? named(selector) : tagged(selector, requireString(tag, "tag"))),
      itemTag: requireString(itemTag, "itemTag"),
      children: children === undefined ? [] : TreeSelector.#partsFrom(children),
    };
    return new TreeSelector([...this.#parts, part]);
  }

  static #partsFrom(children: ChildSelector<never>): readonly Part[] {
    const result: unknown = requireSynchronous(children, "children")(new TreeSelector([]));
    if (result instanceof TreeSelector) return result.#parts;
    throw new ArgumentError(
      `The children function returned ${typeName(result)}.`,
      "children",
      "Return what add gives: it leaves the selector that it is called on unchanged.",
    );
  }
}

type Reading = Pick<Part, "tag" | "read" | "path">;

/** The value is read along the path, so that a null link on the way does not throw. */
function named(selector: (value: never) => unknown): Reading {
  const path = tryRecordPath(selector);
  if (path) return { tag: path[path.length - 1], read: pathReader(path), path: () => path };
  throw new ArgumentError(
    "The selector is not a chain of properties, so it has no name.",
    "selector",
    'Give it one, as in { tag: "total" }.',
  );
}

/** Only `paths` and `pick` need the path, so `select` never runs the selector on a stand-in. */
function tagged(selector: (value: never) => unknown, tag: string): Reading {
  let recorded: { path: Segments | undefined } | undefined;
  return {
    tag,
    read: (owner) => selector(owner as never),
    path: () => (recorded ??= { path: tryRecordPath(selector) }).path,
  };
}
