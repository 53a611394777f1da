import { wrongArgument } from "../arguments.js";
import { toEquality, type EqualityComparerLike } from "../comparers/equality.js";
import { readOnce } from "../one-shot.js";
import { isFunction } from "../values.js";
import { Spellings } from "./spellings.js";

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
  readonly #comparer: EqualityComparerLike<never> | null | undefined;
  readonly #spellings: Spellings;

  constructor(values?: Iterable<T> | null, comparer?: EqualityComparerLike<T> | null) {
    super();
    this.#comparer = comparer;
    this.#spellings = new Spellings(toEquality(comparer));
    for (const value of readOnce(values ?? [], "values")) this.add(value);
  }

  override has(value: T): boolean {
    return super.has(this.#spellings.find(value));
  }

  override add(value: T): this {
    const spelling = this.#spellings.add(value);
    try {
      return super.add(spelling);
    } catch (error) {
      throw this.#spellings.refuse(value, this.size, error);
    }
  }

  override delete(value: T): boolean {
    return super.delete(this.#spellings.remove(value));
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
    return this.#create([...this, ...this.#adopt(other)]);
  }

  /** A new set of the values in both. */
  intersection<U>(other: SetLike<U>): HashSet<T & U> {
    return this.#filter(other, true) as HashSet<T & U>;
  }

  /** A new set of the values that `other` lacks. */
  difference<U>(other: SetLike<U>): HashSet<T> {
    return this.#filter(other, false);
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
    return this.#adopt(other).isSubsetOf(this);
  }

  /** Whether the two share no value. */
  isDisjointFrom(other: SetLike<unknown>): boolean {
    return this.intersection(other).size === 0;
  }

  /** For `JSON.stringify`: the values, as an array. */
  toJSON(): T[] {
    return [...this];
  }

  #filter(other: SetLike<unknown>, shared: boolean): HashSet<T> {
    const others = this.#adopt(other);
    return this.#create([...this].filter((value) => others.has(value) === shared));
  }

  #create<U>(values: Iterable<U>): HashSet<U> {
    return new HashSet(values, this.#comparer as EqualityComparerLike<U>);
  }

  /** The values of `other` under this set's equality. */
  #adopt<U>(other: SetLike<U>): HashSet<U> {
    // An array has `keys` too, but they are its indices.
    if (!isFunction((other as { has?: unknown } | null)?.has))
      throw wrongArgument(other, "other", "a set");
    return this.#create({ [Symbol.iterator]: () => other.keys() });
  }
}
