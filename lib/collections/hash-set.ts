import { wrongArgument } from "../arguments.js";
import { toEquality, type EqualityComparerLike } from "../comparers/equality.js";
import { readOnce } from "../one-shot.js";
import { isFunction } from "../values.js";
import { CONTENTS } from "./contents.js";
import { Spellings } from "./spellings.js";
import { prepareForVue } from "./vue.js";

const CREATE: unique symbol = Symbol("create");

/** What `HashSet`'s set methods take: a `Set`, a `Map` (for its keys) or anything of that shape. */
export interface SetLike<T> {
  readonly size: number;
  has(value: T): boolean;
  keys(): Iterator<T>;
}

/**
 * A `Set` that compares values as queries do, by the default equality or a given one.
 * The first spelling of a value is the one kept. The set methods use this set's equality on both
 * sides, and are there on every runtime.
 *
 * @example
 * const visited = new HashSet([{ x: 1, y: 2 }]);
 * visited.has({ y: 2, x: 1 }); // => true
 */
export class HashSet<T> extends Set<T> {
  readonly #spellings: Spellings;

  /**
   * Makes a set with this one's equality. Unlike a #private field, it can be read through a Proxy.
   * @internal
   */
  declare readonly [CREATE]: <U>(values: Iterable<U>) => HashSet<U>;

  constructor(values?: Iterable<T> | null, comparer?: EqualityComparerLike<T> | null) {
    super();
    Object.defineProperty(this, CREATE, {
      value: (others: Iterable<T>) => new HashSet(others, comparer),
    });
    this.#spellings = new Spellings(toEquality(comparer));
    for (const value of readOnce(values ?? [], "values")) this.add(value);
  }

  override has(value: T): boolean {
    return super.has(this.#spellings.of(value, "find"));
  }

  override add(value: T): this {
    const spelling = this.#spellings.of(value, "add");
    try {
      return super.add(spelling);
    } catch (error) {
      throw this.#spellings.refuse(value, this.size, error);
    }
  }

  override delete(value: T): boolean {
    return super.delete(this.#spellings.of(value, "remove"));
  }

  override clear(): void {
    super.clear();
    this.#spellings.clear();
  }

  /**
   * Adds `value` unless it is there already, and tells whether it did, as C#'s `Add` does.
   *
   * @example
   * const seen = new HashSet<number>();
   * [1, 2, 1].filter((n) => seen.tryAdd(n)); // => [1, 2]
   */
  tryAdd(value: T): boolean {
    const { size } = this;
    this.add(value);
    return this.size > size;
  }

  /** A new set of the values in either. */
  union<U>(other: SetLike<U>): HashSet<T | U> {
    return this[CREATE]([...this, ...adopt(this, other)]);
  }

  /** A new set of the values in both. */
  intersection<U>(other: SetLike<U>): HashSet<T & U> {
    return filter(this, other, true) as HashSet<T & U>;
  }

  /** A new set of the values that `other` lacks. */
  difference<U>(other: SetLike<U>): HashSet<T> {
    return filter(this, other, false);
  }

  /** A new set of the values in just one of the two. */
  symmetricDifference<U>(other: SetLike<U>): HashSet<T | U> {
    return this.union(other).difference(this.intersection(other));
  }

  /** Whether `other` has every value of this set. */
  isSubsetOf(other: SetLike<unknown>): boolean {
    return this.difference(other).size === 0;
  }

  /** Whether this set has every value of `other`. */
  isSupersetOf(other: SetLike<unknown>): boolean {
    return adopt(this, other).isSubsetOf(this);
  }

  /** Whether the two share no value. */
  isDisjointFrom(other: SetLike<unknown>): boolean {
    return this.intersection(other).size === 0;
  }

  /** For `JSON.stringify`: the values, as an array. */
  toJSON(): T[] {
    return this[CONTENTS];
  }

  /** @internal */
  get [CONTENTS](): T[] {
    return [...this];
  }

  /** @internal */
  get __v_skip(): undefined {
    if (#spellings in this) prepareForVue(this, this.#spellings);
    return undefined;
  }
}

function filter<T>(set: HashSet<T>, other: SetLike<unknown>, shared: boolean): HashSet<T> {
  const others = adopt(set, other);
  return set[CREATE]([...set].filter((value) => others.has(value) === shared));
}

/** The values of `other` under the equality of `set`. */
function adopt<T, U>(set: HashSet<T>, other: SetLike<U>): HashSet<U> {
  // An array has `keys` too, but they are its indices.
  if (!isFunction((other as { has?: unknown } | null)?.has)) {
    throw wrongArgument(other, "other", "a set");
  }
  return set[CREATE]({ [Symbol.iterator]: () => other.keys() });
}
