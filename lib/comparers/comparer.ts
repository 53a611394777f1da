import { requireSynchronous, wrongArgument } from "../arguments.js";
import { holds, sortKey } from "../callbacks.js";
import { readOnce } from "../one-shot.js";
import { identity, isNull, isObject } from "../values.js";
import { comparerFunction } from "./comparer-argument.js";
import { equalsDefault } from "./default-equality.js";
import { checkedOrder, compareDefault, compareNulls, type Compare } from "./default-order.js";

/** An order as an object. An `Intl.Collator`, a `Comparer` and a `StringComparer` are all one. */
export interface IComparer<in T> {
  /** Negative when `left` comes first, positive when `right` does, and 0 for a tie. */
  readonly compare: (left: T, right: T) => number;
}

/** An order in either form: an object with `compare`, or the bare function. */
export type ComparerLike<T> = IComparer<T> | ((left: T, right: T) => number);

/** Checks an order comparer and gives its function. Null stands for the default order. */
export function toCompare<T>(
  comparer: ComparerLike<T> | null | undefined,
  byMethod = "Comparer.by",
  name = "comparer",
): Compare<T> {
  // The sorter knows the default order by its identity.
  if (isNull(comparer) || (comparer as IComparer<T>).compare === compareDefault) {
    return compareDefault;
  }
  const compare = comparerFunction(comparer, "compare", byMethod, name);
  return (left, right) => checkedOrder(compare(left, right));
}

/** One level of an order. With no `keySelector`, it compares the values themselves. */
interface Step {
  readonly compare: Compare<unknown>;
  readonly keySelector?: (value: unknown) => unknown;
}

/**
 * A reusable order, for the `orderBy` family, `min`, `max` and `Array#sort`.
 *
 * @example
 * const byLength = Comparer.by((word: string) => word.length).thenBy((word) => word);
 * ["pear", "fig", "kiwi"].sort(byLength.compare); // => ["fig", "kiwi", "pear"]
 */
export class Comparer<in T> implements IComparer<T> {
  /** The order used when none is given: null, NaN, numbers; strings by the invariant culture. */
  static readonly default: Comparer<unknown> = new Comparer([{ compare: compareDefault }]);

  /** Compares two values. It is bound, so it can be handed to `Array#sort`. */
  declare readonly compare: (left: T, right: T) => number;

  // Not a #private field, which could not be read through a Proxy such as Vue's.
  private readonly steps: readonly Step[];

  private constructor(steps: readonly Step[]) {
    this.steps = steps;
    this.compare = combine(steps);
  }

  /**
   * Makes a comparer of a function, or of any object with `compare`.
   *
   * @example
   * const bySize = Comparer.create<number>((a, b) => Math.abs(a) - Math.abs(b));
   * from([-3, 1, 2]).max(bySize); // => -3
   */
  static create<T>(compare: ComparerLike<T>): Comparer<T> {
    if (isNull(compare)) throw wrongArgument(compare, "compare", "a function");
    const checked = toCompare(compare, undefined, "compare");
    return new Comparer([{ compare: checked as Compare<unknown> }]);
  }

  /**
   * Orders values by a key.
   *
   * @example
   * from(["pear", "fig"]).min(Comparer.by((word: string) => word.length)); // => "fig"
   */
  static by<T, K>(keySelector: (value: T) => K, comparer?: ComparerLike<K> | null): Comparer<T> {
    requireSynchronous(keySelector, "keySelector");
    return new Comparer([{ keySelector, compare: toCompare(comparer) } as Step]);
  }

  /**
   * Orders values as they are listed. Those not listed come last, and tie.
   *
   * @example
   * from(["S", "XXL", "L", "M"]).order(Comparer.ranking(["S", "M", "L"])).toArray();
   * // => ["S", "M", "L", "XXL"]
   */
  static ranking<T>(values: Iterable<T>): Comparer<T | null | undefined> {
    const listed: unknown[] = [...readOnce(values, "values")];
    return byRank((value) =>
      isNull(value) || isObject(value) || Number.isNaN(value)
        ? listed.findIndex((other) => equalsDefault(other, value))
        : listed.indexOf(value),
    );
  }

  /**
   * Orders values by the first predicate that holds. Those that match none come last, and tie.
   *
   * @example
   * const oddFirst = Comparer.firstMatch((n: number) => n % 2 === 1);
   * from([2, 1, 4, 3]).order(oddFirst).toArray(); // => [1, 3, 2, 4]
   */
  static firstMatch<T>(...predicates: ((value: T) => boolean)[]): Comparer<T> {
    for (const predicate of predicates) requireSynchronous(predicate, "predicates");
    return byRank((value) => predicates.findIndex((predicate) => holds(predicate(value))));
  }

  /**
   * Orders sequences element by element: null first, and a prefix before what extends it.
   *
   * @example
   * from([[1, 10], [1, 9], [1]]).order(Comparer.sequence<number>()).toArray();
   * // => [[1], [1, 9], [1, 10]]
   */
  static sequence<T>(comparer?: ComparerLike<T> | null): Comparer<Iterable<T> | null | undefined> {
    const compare = toCompare(comparer);
    return Comparer.create((left: Iterable<T> | null | undefined, right) => {
      if (isNull(left) || isNull(right)) return compareNulls(left, right);
      const rights = (function* () {
        yield* readOnce(right, "right");
      })();
      try {
        for (const element of readOnce(left, "left")) {
          const { done, value } = rights.next();
          const order = done ? 1 : compare(element, value);
          if (order !== 0) return order;
        }
        return rights.next().done ? 0 : -1;
      } finally {
        rights.return();
      }
    });
  }

  /** Breaks this order's ties by a key (a function), or by another comparer (an object). */
  thenBy<U extends T, K>(
    keySelector: (value: U) => K,
    comparer?: ComparerLike<K> | null,
  ): Comparer<U>;
  thenBy<U extends T>(comparer: IComparer<U>): Comparer<U>;
  thenBy(next: TieBreak, comparer?: ComparerLike<never> | null): Comparer<T> {
    return new Comparer([...this.steps, ...tieBreak(next, comparer).steps]);
  }

  /** Breaks this order's ties as `thenBy` does, but in descending order. */
  thenByDescending<U extends T, K>(
    keySelector: (value: U) => K,
    comparer?: ComparerLike<K> | null,
  ): Comparer<U>;
  thenByDescending<U extends T>(comparer: IComparer<U>): Comparer<U>;
  thenByDescending(next: TieBreak, comparer?: ComparerLike<never> | null): Comparer<T> {
    return new Comparer([...this.steps, ...tieBreak(next, comparer).reverse().steps]);
  }

  /** The opposite order. Ties stay ties. */
  reverse(): Comparer<T> {
    return new Comparer(
      this.steps.map((step) => ({ ...step, compare: (left, right) => step.compare(right, left) })),
    );
  }

  /**
   * The same order, but with null values last, and null keys last at each level.
   *
   * @example
   * from([2, null, 1]).order(Comparer.default.nullsLast()).toArray(); // => [1, 2, null]
   */
  nullsLast(): Comparer<T | null | undefined> {
    const steps = this.steps.map((step) => ({ ...step, compare: nullsLast(step.compare) }));
    return new Comparer([{ compare: nullsLast(combine(steps)) }]);
  }
}

type TieBreak = IComparer<never> | ((value: never) => unknown);

function tieBreak(next: TieBreak, comparer?: ComparerLike<never> | null): Comparer<never> {
  if (next instanceof Comparer) return next as Comparer<never>;
  return isObject(next)
    ? Comparer.create(next as IComparer<never>)
    : Comparer.by(next as (value: never) => never, comparer);
}

/** A rank of -1 means "not found", and comes last. */
function byRank<T>(rankOf: (value: T) => number): Comparer<T> {
  return Comparer.by((value: T) => {
    const rank = rankOf(value);
    return rank === -1 ? Infinity : rank;
  });
}

function combine(steps: readonly Step[]): Compare<unknown> {
  if (steps.length === 1 && !steps[0].keySelector) return steps[0].compare;
  return (left, right) => {
    for (const { keySelector = identity, compare } of steps) {
      const order = compare(sortKey(keySelector(left)), sortKey(keySelector(right)));
      if (order !== 0) return order;
    }
    return 0;
  };
}

function nullsLast(compare: Compare<unknown>): Compare<unknown> {
  return (left, right) =>
    isNull(left) || isNull(right) ? compareNulls(right, left) : compare(left, right);
}
