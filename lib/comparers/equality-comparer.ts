import { requireFunction, requireSynchronous } from "../arguments.js";
import { isFunction, isObject, sameValueZero } from "../values.js";
import { isContainer, markOf } from "./default-equality.js";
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
    hash: (key) => key ?? null,
  });

  /** Whether two values are equal. It is bound. */
  readonly equals: (left: T, right: T) => boolean;

  /** A number or a string that equal values share. It is bound. */
  readonly getHashCode: (value: T) => number | string;

  /** @internal */
  readonly [EQUALITY]: Equality;

  private constructor(equality: Equality) {
    this[EQUALITY] = equality;
    this.equals = equality.equals;
    this.getHashCode = (value) => hashWith(equality, value);
  }

  /** Values are equal when their keys are. It is as fast as the keys' own equality. */
  static by<T, K>(
    keySelector: (value: T) => K,
    comparer?: EqualityComparerLike<K> | null,
  ): EqualityComparer<T> {
    const select = requireSynchronous(keySelector, "keySelector") as (value: unknown) => K;
    const equality = toEquality(comparer);
    return new EqualityComparer({
      equals: (left, right) => equality.equals(select(left), select(right)),
      part: { select, equality },
    });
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
    return new EqualityComparer(toEquality({ equals, getHashCode: getHashCode ?? undefined }));
  }
}

function hashWith({ part, hash, structural }: Equality, value: unknown): number | string {
  if (part) return hashWith(part.equality, part.select(value));
  return structural ? hashContents(value, 2) : toHashCode(hash?.(value));
}

/** For users who build a hash of their own on ours. The hash table needs no such bound. */
function hashContents(value: unknown, depth: number): number | string {
  if (depth === 0 || !isContainer(value)) return toHashCode(markOf(value));
  const members = Array.isArray(value)
    ? Array.from((value as unknown[]).slice(0, 32))
    : Object.keys(value)
        .sort()
        .map((name) => value[name]);
  return members.map((member) => hashContents(member, depth - 1)).join();
}

const identities = new WeakMap<object, number>();
let lastIdentity = 0;

function toHashCode(mark: unknown): number | string {
  if (!isObject(mark) && !isFunction(mark))
    return typeof mark === "number" ? mark || 0 : String(mark);
  if (!identities.has(mark)) identities.set(mark, ++lastIdentity);
  return identities.get(mark)!;
}
