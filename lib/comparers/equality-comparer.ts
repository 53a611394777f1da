import { requireFunction, requireSynchronous } from "../arguments.js";
import { readOnce } from "../one-shot.js";
import { isNull, sameValueZero } from "../values.js";
import {
  defaultEquality,
  EQUALITY,
  toEquality,
  type Equality,
  type EqualityComparerLike,
  type IEqualityComparer,
} from "./equality.js";

/**
 * A reusable equality, for `distinct`, `groupBy`, the joins, `Dictionary` and their kin.
 * It has no `getHashCode`: the operators know how to index its keys.
 *
 * @example
 * const sameLength = EqualityComparer.by((word: string) => word.length);
 * from(["ox", "elk", "yak"]).distinct(sameLength).toArray(); // => ["ox", "elk"]
 */
export class EqualityComparer<in T> implements IEqualityComparer<T> {
  /** The equality used when none is given: Dates, arrays and plain objects by value. */
  static readonly default: EqualityComparer<unknown> = new EqualityComparer(defaultEquality);

  /**
   * Every object by reference, as C# compares instances of a class.
   *
   * @example
   * from([{ n: 1 }, { n: 1 }]).distinct(EqualityComparer.reference).count(); // => 2
   */
  static readonly reference: EqualityComparer<unknown> = new EqualityComparer({
    equals: (left, right) => sameValueZero(left ?? null, right ?? null),
    canonical: (key) => key ?? null,
  });

  /** Whether two values are equal. It is bound. */
  declare readonly equals: (left: T, right: T) => boolean;

  /** @internal */
  declare readonly [EQUALITY]: Equality;

  private constructor(equality: Equality) {
    this[EQUALITY] = equality;
    this.equals = equality.equals;
  }

  /** Values are equal when their keys are. It is as fast as the keys' own equality. */
  static by<T, K>(
    keySelector: (value: T) => K,
    comparer?: EqualityComparerLike<K> | null,
  ): EqualityComparer<T> {
    const select = requireSynchronous(keySelector, "keySelector") as (value: unknown) => K;
    return new EqualityComparer(byPart(select, toEquality(comparer)));
  }

  /**
   * Iterables are equal when their elements are, in order. Null equals only null. It suits bytes,
   * since a `Uint8Array` is otherwise compared by reference, and is as fast as the elements' equality.
   *
   * @example
   * const digests = [Uint8Array.of(1, 2), Uint8Array.of(1, 2), Uint8Array.of(2, 1)];
   * from(digests).distinct(EqualityComparer.sequence()).count(); // => 2
   */
  static sequence<T = unknown>(
    comparer?: EqualityComparerLike<T> | null,
  ): EqualityComparer<Iterable<T> | null | undefined> {
    const elements = toEquality(comparer);
    const arrays = elements.structural ? elements : arraysOf(elements);
    return new EqualityComparer(byPart(elementsOf, arrays));
  }

  /**
   * Makes a comparer of two functions. Without `getHashCode`, keyed operators are quadratic.
   *
   * @example
   * const parity = EqualityComparer.create<number>((a, b) => a % 2 === b % 2, (n) => n % 2);
   * from([1, 3, 4, 5]).distinct(parity).toArray(); // => [1, 4]
   */
  static create<T>(
    equals: (left: T, right: T) => boolean,
    getHashCode?: ((value: NonNullable<T>) => number | string) | null,
  ): EqualityComparer<T> {
    toEquality(requireFunction(equals, "equals"), undefined, "equals");
    return new EqualityComparer(toEquality({ equals, getHashCode } as IEqualityComparer<T>));
  }
}

function byPart(keySelector: (value: unknown) => unknown, equality: Equality): Equality {
  return {
    equals: (left, right) => equality.equals(keySelector(left), keySelector(right)),
    part: { keySelector, equality },
  };
}

function elementsOf(sequence: unknown): unknown[] | null {
  if (isNull(sequence)) return null;
  // Bytes can be read again and again, and the guard would cost more than the reading.
  if (sequence instanceof Uint8Array) return [...sequence];
  return [...readOnce(sequence as Iterable<unknown>, "value")];
}

function arraysOf(elements: Equality): Equality {
  const equals = (left: unknown, right: unknown): boolean =>
    Array.isArray(left) && Array.isArray(right)
      ? left.length === right.length && left.every((item, at) => elements.equals(item, right[at]))
      : left === right;
  return { equals, elements };
}
