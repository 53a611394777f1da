// The form in which the library holds an equality comparer, whichever way it was given.
import { requireFunction } from "../arguments.js";
import { isNull } from "../values.js";
import { comparerFunction } from "./comparer-argument.js";
import { equalsDefault } from "./default-equality.js";
import type { Compare } from "./default-order.js";
import { checkedEquals, checkedHash } from "./own-methods.js";

/** An equality as an object. An `EqualityComparer` and a `StringComparer` are both one. */
export interface IEqualityComparer<in T> {
  readonly equals: (left: T, right: T) => boolean;
  /**
   * A number or a string that equal values share. It is never called with null.
   * Without it, keyed operators are still correct but take quadratic time.
   */
  readonly getHashCode?: ((value: NonNullable<T>) => number | string) | undefined;
}

/** An equality in either form: an object with `equals`, or the bare (and unhashed) function. */
export type EqualityComparerLike<T> = IEqualityComparer<T> | ((left: T, right: T) => boolean);

/** How keys are compared, and the best way there is to index them. */
export interface Equality {
  readonly equals: (left: unknown, right: unknown) => boolean;
  /** Set for the default equality alone. */
  readonly structural?: true;
  /** A `Map` key that exactly the equal keys share. */
  readonly canonical?: ((key: unknown) => unknown) | undefined;
  /** A number or a string that equal keys share. */
  readonly hash?: ((key: unknown) => unknown) | undefined;
  /** An order whose ties are exactly the equal keys. */
  readonly compare?: Compare<unknown>;
  /** Keys are equal when these parts of them are. */
  readonly part?: { readonly keySelector: (key: unknown) => unknown; readonly equality: Equality };
  /** Keys are arrays, and are equal when their elements are by this equality. */
  readonly elements?: Equality;
  /** The user's comparer, by which two uses of it are known to agree. */
  readonly origin?: unknown;
}

/** Where our own comparers keep their `Equality`. Registered, so that two copies of us agree. */
export const EQUALITY: unique symbol = Symbol.for("truelinq.equality");

export const defaultEquality: Equality = { equals: equalsDefault, structural: true };

/** Checks an equality comparer. Null stands for the default equality. */
export function toEquality(
  comparer: EqualityComparerLike<never> | null | undefined,
  byMethod = "EqualityComparer.by",
  name = "comparer",
): Equality {
  if (isNull(comparer)) return defaultEquality;
  const { getHashCode, [EQUALITY]: builtIn } = comparer as IEqualityComparer<unknown> & {
    [EQUALITY]?: Equality;
  };
  if (builtIn) return builtIn;
  const equals = comparerFunction(comparer, "equals", byMethod, name);
  if (!isNull(getHashCode)) requireFunction(getHashCode, "getHashCode");
  return {
    equals: (left, right) => checkedEquals(equals(left, right)),
    hash:
      getHashCode && ((key) => (isNull(key) ? 0 : checkedHash(getHashCode.call(comparer, key)))),
    origin: comparer,
  };
}
