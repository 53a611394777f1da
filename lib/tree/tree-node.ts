import { requireIterable, requireOptions } from "../arguments.js";
import { from, type Enumerable } from "../index.js";
import { newPlace, samePosition, type Place } from "./place.js";
import { Shape, type Children, type TreeOptions } from "./shape.js";
import { walkFor, type TreeOrder } from "./walks.js";

/** The constructor is private, so the class lends it to the rest of this file. */
let nodeAt: <T>(place: Place, shape: Shape) => TreeNode<T>;

/**
 * The root of a tree, given a function for a node's children. With `key` it may be any graph.
 *
 * Deferred, streaming: `children` is called as the axes are enumerated. Without `key`, they throw
 * `InvalidOperationError` on reaching an object that is its own ancestor.
 *
 * @example
 * const halves = tree(8, (n) => (n > 1 ? [n / 2] : null));
 * halves.descendants().select((node) => node.value).toArray(); // => [4, 2, 1]
 * tree(0, (n) => [(n + 1) % 3], { key: (n) => n }).descendantsAndSelf().count(); // => 3
 */
export function tree<T, K = unknown>(
  root: T,
  children: Children<T>,
  options: TreeOptions<T, K> = {},
): TreeNode<T> {
  requireOptions(options, "options", ["key", "comparer"]);
  const shape = new Shape(children as Children<unknown>, options as TreeOptions<unknown>);
  return nodeAt(newPlace(root), shape);
}

/**
 * The values of `roots` and of all that lies under them. With `key`, each comes once, however many
 * of the roots lead to it.
 *
 * Deferred, streaming. Without `key`, throws `InvalidOperationError` on reaching an object that is
 * its own ancestor.
 *
 * @example
 * const below: Record<number, number[]> = { 1: [2, 3], 2: [4] };
 * flatten([1], (n) => below[n]).toArray(); // => [1, 2, 4, 3]
 * flatten([1], (n) => below[n], { order: "level" }).toArray(); // => [1, 2, 3, 4]
 */
export function flatten<T, K = unknown>(
  roots: Iterable<T>,
  children: Children<T>,
  options: TreeOptions<T, K> & { readonly order?: TreeOrder | undefined } = {},
): Enumerable<T> {
  const values = from(requireIterable(roots, "roots"));
  const { order, key, comparer } = requireOptions(options, "options", ["order", "key", "comparer"]);
  const walk = walkFor(order);
  const newShape = (): Shape =>
    new Shape(children as Children<unknown>, { key, comparer } as TreeOptions<unknown>);
  newShape(); // It checks the arguments. Each enumeration then has its own, and leaves nothing behind.
  const places = values.select((value) => newPlace(value));
  return from(() => newShape().walk(places, walk)).select((place) => place.value as T);
}

/**
 * A value at its place in a tree. Each axis is a query that gives more nodes, and asks for children
 * anew whenever it is enumerated. Start with {@link tree}.
 */
export class TreeNode<out T> {
  readonly value: T;
  /** 0 for the root. */
  readonly depth: number;
  readonly #place: Place;
  readonly #shape: Shape;
  #hash: number | undefined;

  static {
    nodeAt = <T>(place: Place, shape: Shape) =>
      (place.node ??= new TreeNode(place, shape)) as TreeNode<T>;
  }

  private constructor(place: Place, shape: Shape) {
    this.value = place.value as T;
    this.depth = place.depth;
    this.#place = place;
    this.#shape = shape;
  }

  /** `undefined` for the root. In a graph, the node by way of which this one was reached. */
  get parent(): TreeNode<T> | undefined {
    return this.#place.parent && nodeAt(this.#place.parent, this.#shape);
  }

  /** Marks a node as no plain data, so that Vue and its kind do not wrap it in a Proxy. */
  get [Symbol.toStringTag](): string {
    return "TreeNode";
  }

  /**
   * The nodes right under this one. In a graph, that leaves out repeats and the way back up.
   *
   * Deferred, streaming.
   *
   * @example
   * tree(1, (n) => [2 * n, 2 * n + 1]).children().select((node) => node.value).toArray(); // => [2, 3]
   */
  children(): Enumerable<TreeNode<T>> {
    return this.#nodes(() => this.#shape.children(this.#place));
  }

  /**
   * All the nodes under this one, in `"pre"` order unless another is given.
   *
   * Deferred, streaming.
   *
   * @example
   * const endless = tree(1, (n) => [2 * n, 2 * n + 1]);
   * endless.descendants().take(3).select((node) => node.value).toArray(); // => [2, 4, 8]
   * endless.descendants("level").take(3).select((node) => node.value).toArray(); // => [2, 3, 4]
   */
  descendants(order?: TreeOrder): Enumerable<TreeNode<T>> {
    return this.descendantsAndSelf(order).where((node) => node !== this);
  }

  /**
   * This node and all those under it. It comes first, but for last in `"post"` order.
   *
   * Deferred, streaming.
   *
   * @example
   * tree(2, (n) => (n > 0 ? [n - 1] : null)).descendantsAndSelf("post").select((node) => node.value).toArray();
   * // => [0, 1, 2]
   */
  descendantsAndSelf(order?: TreeOrder): Enumerable<TreeNode<T>> {
    const walk = walkFor(order);
    return this.#nodes(() => this.#shape.walk(from([this.#place]), walk));
  }

  /**
   * The nodes above this one, nearest first.
   *
   * Deferred, streaming.
   *
   * @example
   * const four = tree(1, (n) => [2 * n]).descendants().elementAt(1);
   * four.ancestors().select((node) => node.value).toArray(); // => [2, 1]
   */
  ancestors(): Enumerable<TreeNode<T>> {
    return this.#nodes(() => upFrom(this.#place.parent));
  }

  /**
   * This node, and then those above it.
   *
   * Deferred, streaming.
   *
   * @example
   * const four = tree(1, (n) => [2 * n]).descendants().elementAt(1);
   * four.ancestorsAndSelf().select((node) => node.value).toArray(); // => [4, 2, 1]
   */
  ancestorsAndSelf(): Enumerable<TreeNode<T>> {
    return this.#nodes(() => upFrom(this.#place));
  }

  /**
   * The parent's children that come before this one, in their order. A root has none.
   *
   * Deferred, streaming.
   *
   * @example
   * const five = tree(0, () => [2, 3, 5, 8, 9]).children().elementAt(2);
   * five.siblingsBefore().select((node) => node.value).toArray(); // => [2, 3]
   */
  siblingsBefore(): Enumerable<TreeNode<T>> {
    return this.#siblingsFrom(0).takeWhile((node) => node.#place.index < this.#place.index);
  }

  /**
   * The parent's children that come after this one. A root has none.
   *
   * Deferred, streaming.
   *
   * @example
   * const five = tree(0, () => [2, 3, 5, 8, 9]).children().elementAt(2);
   * five.siblingsAfter().select((node) => node.value).toArray(); // => [8, 9]
   */
  siblingsAfter(): Enumerable<TreeNode<T>> {
    return this.#siblingsFrom(this.#place.index + 1);
  }

  /**
   * The nodes under this one that have no children, from left to right. A leaf gives itself.
   *
   * Deferred, streaming.
   *
   * @example
   * tree(1, (n) => (n < 3 ? [2 * n, 2 * n + 1] : null)).leaves().select((node) => node.value).toArray();
   * // => [4, 5, 3]
   */
  leaves(): Enumerable<TreeNode<T>> {
    return this.#nodes(() => this.#shape.leaves(this.#place, walkFor("post")));
  }

  /**
   * Whether `other` is at the same place in the same tree. Each enumeration makes new nodes, so
   * `===` cannot tell; `distinct`, `intersect` and their kin use this.
   *
   * Immediate.
   *
   * @example
   * const root = tree(0, () => [7, 7]);
   * root.children().first().equals(root.children().first()); // => true
   * root.children().first().equals(root.children().last()); // => false
   */
  equals(other: unknown): boolean {
    return other instanceof TreeNode && samePosition(this.#place, other.#place);
  }

  /**
   * A number that equal nodes share.
   *
   * Immediate.
   *
   * @example
   * const root = tree(0, () => [7]);
   * root.children().first().getHashCode() === root.children().first().getHashCode(); // => true
   */
  getHashCode(): number {
    const unhashed = this.ancestorsAndSelf().takeWhile((node) => node.#hash === undefined);
    for (const node of unhashed.reverse()) {
      const { parent } = node;
      node.#hash = scramble(parent ? parent.#hash! + node.#place.index + node.depth : ++lastRoot);
    }
    return this.#hash!;
  }

  #siblingsFrom(start: number): Enumerable<TreeNode<T>> {
    const { parent } = this.#place;
    return this.#nodes(() => (parent ? this.#shape.children(parent, start) : []));
  }

  #nodes(places: () => Iterable<Place>): Enumerable<TreeNode<T>> {
    return from(places).select((place) => nodeAt(place, this.#shape));
  }
}

/** Numbers the roots that have been hashed, so that the nodes of two trees seldom collide. */
let lastRoot = 0;

function scramble(number: number): number {
  const product = Math.imul(number, 0x9e3779b1);
  return product ^ (product >>> 15);
}

function* upFrom(place: Place | undefined): Generator<Place> {
  for (; place; place = place.parent) yield place;
}
