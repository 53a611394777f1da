// How one tree is laid out: where a place's children are, and which of them a walk enters.
import { requireSynchronous } from "../arguments.js";
import { wrongResult } from "../callbacks.js";
import { collectionModified } from "../engine/failures.js";
import {
  ArgumentError,
  Dictionary,
  from,
  HashSet,
  InvalidOperationError,
  type Enumerable,
  type EqualityComparerLike,
} from "../index.js";
import { isFunction, isNull, isObject, isPromise } from "../values.js";
import { Lineage } from "./lineage.js";
import { newPlace, type Place } from "./place.js";
import type { Walk } from "./walks.js";

/** Gives a node's children. `null` and `undefined` mean none. */
export type Children<T> = (value: T) => Iterable<T> | null | undefined;

/** For a graph: how to tell that two values are the same node. */
export interface TreeOptions<T, K = unknown> {
  /** With it, a walk visits each node once. It must not give null. */
  readonly key?: ((value: T) => K) | undefined;
  /** The equality of keys, if not the default one. */
  readonly comparer?: EqualityComparerLike<K> | null | undefined;
}

/** Whether a walk should enter a place. It remembers those that it let in. */
type Gate = (place: Place) => boolean;

export class Shape {
  readonly #children: Children<unknown>;
  readonly #key: ((value: unknown) => unknown) | undefined;
  readonly #comparer: EqualityComparerLike<unknown> | null | undefined;
  readonly #lineage: Lineage;

  constructor(children: Children<unknown>, { key, comparer }: TreeOptions<unknown>) {
    this.#children = requireSynchronous(children, "children");
    if (key === undefined && !isNull(comparer)) {
      throw new ArgumentError("A comparer needs the key option.", "comparer");
    }
    this.#key = key === undefined ? key : requireSynchronous(key, "key");
    this.#comparer = comparer;
    this.#lineage = new Lineage(key ? new Dictionary(null, comparer) : new WeakMap());
  }

  /** One enumeration of the children of `parent`, from the index `start` on. */
  children(parent: Place, start = 0): Iterable<Place> {
    return this.#childrenThrough(this.#gate(), parent, start) ?? [];
  }

  /** One enumeration of `roots` and all that lies under them. */
  walk(roots: Enumerable<Place>, walk: Walk): Iterable<Place> {
    const enters = this.#gate();
    return walk(
      roots.where((root) => enters(this.#identify(root))),
      (place) => this.#childrenThrough(enters, place),
    );
  }

  /** One enumeration of the places at or under `start` that have no children. */
  leaves(start: Place, postOrder: Walk): Iterable<Place> {
    const enters = this.#gate();
    const branches = new Set<Place>();
    const entersAndNotes: Gate = (child) => {
      const entered = enters(child);
      // A child that the walk reached another way still makes its parent no leaf.
      if (entered || !this.#lineage.repeatsAncestor(child)) branches.add(child.parent!);
      return entered;
    };
    const places = postOrder([start], (place) => this.#childrenThrough(entersAndNotes, place));
    return from(places).where((place) => !branches.delete(place));
  }

  #childrenThrough(enters: Gate, parent: Place, start = 0): Iterable<Place> | undefined {
    const children = this.#children;
    const values = children(parent.value);
    if (isNull(values) || (Array.isArray(values) && values.length === 0)) return undefined;
    if (!isFunction(values[Symbol.iterator])) {
      throw wrongResult("children function", values, "an iterable, null or undefined");
    }
    this.#lineage.noteParent(this.#identify(parent));
    return this.#placesThrough(enters, parent, values, start);
  }

  *#placesThrough(
    enters: Gate,
    parent: Place,
    values: Iterable<unknown>,
    start: number,
  ): Generator<Place> {
    // In a graph, the children before `start` decide which of the later ones are repeats.
    let index = this.#key ? 0 : start;
    // A walk holds one of these open at each level, and a query over an array weighs far more.
    const array = index === 0 && Array.isArray(values) ? values : undefined;
    const length = array?.length;
    for (const value of array ?? (index === 0 ? from(values) : from(values).skip(index))) {
      const place = this.#identify(newPlace(value, parent, index++));
      if (enters(place) && place.index >= start) yield place;
      if (array?.length !== length) throw collectionModified();
    }
  }

  #gate(): Gate {
    if (!this.#key) {
      return (place) => {
        if (this.#lineage.repeatsAncestor(place)) throw ownAncestor(place);
        return true;
      };
    }
    const visited = new HashSet(null, this.#comparer);
    return (place) =>
      visited.size < visited.add(place.key).size && !this.#lineage.repeatsAncestor(place);
  }

  /** A root gets its key only now, so that making a tree calls nothing. */
  #identify(place: Place): Place {
    place.key ??= this.#keyOf(place.value);
    return place;
  }

  #keyOf(value: unknown): unknown {
    const keySelector = this.#key;
    // A primitive has no identity: 1 may well be a child of 1.
    if (!keySelector) return isObject(value) || isFunction(value) ? value : undefined;
    const key = keySelector(value);
    // A misspelt property would make all the nodes one, and a promise would make each one new.
    if (isNull(key) || isPromise(key)) throw wrongResult("key function", key, "a key");
    return key;
  }
}

function ownAncestor({ depth }: Place): Error {
  return new InvalidOperationError(
    `The object at depth ${depth} is its own ancestor. To walk a graph, give the key option, ` +
      "as in { key: (node) => node.id }.",
  );
}
