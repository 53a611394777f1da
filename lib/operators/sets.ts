import type { NoInference } from "../enumerable/signatures.js";
import { HashSet, type Enumerable, type EqualityComparerLike } from "../index.js";
import { requireKeys, toEquals, toSequence } from "./arguments.js";
import { deferred, immediate, type Operator } from "./operator.js";

/** What `diffBy` finds on the way from its source to another sequence. */
export interface Diff<T, U = T> {
  /** The elements of the other sequence whose key the source lacks. */
  added: U[];
  /** The elements of the source whose key the other sequence lacks. */
  removed: T[];
  /** The elements of the source whose key the other sequence has too. */
  kept: T[];
}

/**
 * One element for each key that comes up more than once: the second that has it.
 *
 * Deferred, streaming. It holds the keys seen.
 *
 * @example
 * from(["ox", "elk", "yak", "emu"]).pipe(duplicatesBy((s) => s.length)).toArray(); // => ["yak"]
 */
export function duplicatesBy<T, K>(
  keySelector: (element: T) => K,
  comparer?: EqualityComparerLike<K> | null,
): Operator<T, Enumerable<T>> {
  requireKeys<T, K>(keySelector, comparer);
  return deferred("duplicatesBy", function* (source) {
    const seen = new HashSet<K>(null, comparer);
    const reported = new HashSet<K>(null, comparer);
    for (const element of source) {
      const key = keySelector(element);
      if (!addsTo(seen, key) && addsTo(reported, key)) yield element;
    }
  });
}

/**
 * Compares the source, as the old state, with `other`, as the new. Order is kept, and so are
 * elements that share a key: `removed` and `kept` together are the whole source.
 *
 * Immediate.
 *
 * @example
 * from([{ id: 1 }, { id: 2 }]).pipe(diffBy([{ id: 2 }, { id: 3 }], (row) => row.id));
 * // => { added: [{ id: 3 }], removed: [{ id: 1 }], kept: [{ id: 2 }] }
 */
export function diffBy<T, U, K>(
  other: Iterable<U>,
  keySelector: (element: NoInference<T> | NoInference<U>) => K,
  comparer?: EqualityComparerLike<K> | null,
): Operator<T, Diff<T, U>> {
  const others = toSequence(other, "other");
  requireKeys<T | U, K>(keySelector, comparer);
  return immediate("diffBy", (source) => {
    const after = others.toArray();
    const keysAfter = after.map((element) => keySelector(element));
    const present = new HashSet<K>(keysAfter, comparer);
    const shared = new HashSet<K>(null, comparer);
    const removed: T[] = [];
    const kept: T[] = [];
    for (const element of source) {
      const key = keySelector(element);
      if (present.has(key)) {
        shared.add(key);
        kept.push(element);
      } else {
        removed.push(element);
      }
    }
    return { added: after.filter((_, index) => !shared.has(keysAfter[index])), removed, kept };
  });
}

/**
 * The distinct elements that are in just one of the two sequences: the source's, then `other`'s.
 *
 * Deferred, buffering: `other` is read first, and then the source streams.
 *
 * @example
 * from([1, 2, 3]).pipe(symmetricExcept([3, 4])).toArray(); // => [1, 2, 4]
 */
export function symmetricExcept<T>(
  other: Iterable<NoInference<T>>,
  comparer?: EqualityComparerLike<NoInference<T>> | null,
): Operator<T, Enumerable<T>> {
  const others = otherSet<T>(other, comparer);
  return deferred("symmetricExcept", function* (source) {
    const unmatched = others();
    for (const element of source.distinct(comparer)) {
      if (!unmatched.delete(element)) yield element;
    }
    yield* unmatched;
  });
}

/**
 * Whether the two sequences hold the same elements, whatever their order and repeats.
 *
 * Immediate. It reads `other`, and then the source until an element is missing from it.
 *
 * @example
 * from([1, 2, 2]).pipe(setEquals([2, 1])); // => true
 */
export function setEquals<T>(
  other: Iterable<NoInference<T>>,
  comparer?: EqualityComparerLike<NoInference<T>> | null,
): Operator<T, boolean> {
  const others = otherSet<T>(other, comparer);
  return immediate("setEquals", (source) => {
    const unmatched = others();
    const isSubset = source.distinct(comparer).all((element) => unmatched.delete(element));
    return isSubset && unmatched.size === 0;
  });
}

/**
 * Whether `other` has every element of the source.
 *
 * Immediate. It reads `other`, and then the source until an element is missing from it.
 *
 * @example
 * from([2, 2]).pipe(isSubsetOf([1, 2])); // => true
 */
export function isSubsetOf<T>(
  other: Iterable<NoInference<T>>,
  comparer?: EqualityComparerLike<NoInference<T>> | null,
): Operator<T, boolean> {
  const others = otherSet<T>(other, comparer);
  return immediate("isSubsetOf", (source) => {
    const allowed = others();
    return source.all((element) => allowed.has(element));
  });
}

/** Checks both arguments now, and reads `other` into a new set each time it is asked. */
function otherSet<T>(
  other: Iterable<T>,
  comparer: EqualityComparerLike<T> | null | undefined,
): () => HashSet<T> {
  const others = toSequence(other, "other");
  toEquals(comparer);
  return () => others.toHashSet(comparer);
}

function addsTo<K>(set: Set<K>, key: K): boolean {
  return set.size < set.add(key).size;
}
