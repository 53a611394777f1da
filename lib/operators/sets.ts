import type { NoInference } from "../enumerable/signatures.js";
import { HashSet, type Enumerable, type EqualityComparerLike } from "../index.js";
import {
  NOT_YET,
  type Others,
  type Pull,
  type Reducer,
  type Sequence,
  type Stepper,
} from "../piping/protocol.js";
import { requireKeys, toEquals, toOthers } from "./arguments.js";
import { immediate, streaming, type DualOperator, type StreamOperator } from "./operator.js";
import { endingWith, mapping, SKIP } from "./pulls.js";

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
): DualOperator<T, Enumerable<T>> {
  requireKeys<T, K>(keySelector, comparer);
  return streaming<T, T>("duplicatesBy", (next, { keys }) => {
    const keyOf = keys(keySelector);
    const seen = new HashSet<K>(null, comparer);
    const reported = new HashSet<K>(null, comparer);
    return mapping<T, T>(next, (element) => {
      const key = keyOf(element);
      return !addsTo(seen, key) && addsTo(reported, key) ? element : SKIP;
    });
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
): DualOperator<T, Diff<T, U>>;
export function diffBy<T, U, K>(
  other: AsyncIterable<U>,
  keySelector: (element: NoInference<T> | NoInference<U>) => K,
  comparer?: EqualityComparerLike<K> | null,
): StreamOperator<T, Diff<T, U>>;
export function diffBy<T, U, K>(
  other: Sequence<U>,
  keySelector: (element: T | U) => K,
  comparer?: EqualityComparerLike<K> | null,
): DualOperator<T, Diff<T, U>> {
  const others = toOthers("other", [other]);
  requireKeys<T | U, K>(keySelector, comparer);
  return immediate("diffBy", ({ keys }) => differ<T, U, K>(keys(keySelector), comparer), others);
}

function differ<T, U, K>(
  keyOf: (element: T | U) => K,
  comparer: EqualityComparerLike<K> | null | undefined,
): Reducer<T, Diff<T, U>> {
  const after: { element: U; key: K }[] = [];
  const present = new HashSet<K>(null, comparer);
  const shared = new HashSet<K>(null, comparer);
  const removed: T[] = [];
  const kept: T[] = [];
  return {
    addOther(element: U) {
      const key = keyOf(element);
      after.push({ element, key });
      present.add(key);
    },
    add(element) {
      const key = keyOf(element);
      if (present.has(key)) {
        shared.add(key);
        kept.push(element);
      } else {
        removed.push(element);
      }
    },
    result() {
      const added = after.filter(({ key }) => !shared.has(key)).map(({ element }) => element);
      return { added, removed, kept };
    },
  };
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
): DualOperator<T, Enumerable<T>>;
export function symmetricExcept<T>(
  other: AsyncIterable<NoInference<T>>,
  comparer?: EqualityComparerLike<NoInference<T>> | null,
): StreamOperator<T, Enumerable<T>>;
export function symmetricExcept<T>(
  other: Sequence<T>,
  comparer?: EqualityComparerLike<T> | null,
): DualOperator<T, Enumerable<T>> {
  const stepper: Stepper<T, T, T> = (next, _, [nextOther]) => {
    const unmatched = new HashSet<T>(null, comparer);
    const seen = new HashSet<T>(null, comparer);
    const readOther: Pull<never> = mapping<T, never>(nextOther, (element) => {
      unmatched.add(element);
      return SKIP;
    });
    const onlyHere = mapping<T, T>(next, (element) =>
      addsTo(seen, element) && !unmatched.delete(element) ? element : SKIP,
    );
    const results = endingWith(onlyHere, () => unmatched);
    return () => (readOther() === NOT_YET ? NOT_YET : results());
  };
  return streaming("symmetricExcept", stepper, otherSet(other, comparer));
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
): DualOperator<T, boolean>;
export function setEquals<T>(
  other: AsyncIterable<NoInference<T>>,
  comparer?: EqualityComparerLike<NoInference<T>> | null,
): StreamOperator<T, boolean>;
export function setEquals<T>(
  other: Sequence<T>,
  comparer?: EqualityComparerLike<T> | null,
): DualOperator<T, boolean> {
  const start = (): Reducer<T, boolean> => {
    const unmatched = new HashSet<T>(null, comparer);
    const seen = new HashSet<T>(null, comparer);
    let isExtra = false;
    return {
      addOther: (element: T) => void unmatched.add(element),
      add: (element) => (isExtra = addsTo(seen, element) && !unmatched.delete(element)),
      result: () => !isExtra && unmatched.size === 0,
    };
  };
  return immediate("setEquals", start, otherSet(other, comparer));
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
): DualOperator<T, boolean>;
export function isSubsetOf<T>(
  other: AsyncIterable<NoInference<T>>,
  comparer?: EqualityComparerLike<NoInference<T>> | null,
): StreamOperator<T, boolean>;
export function isSubsetOf<T>(
  other: Sequence<T>,
  comparer?: EqualityComparerLike<T> | null,
): DualOperator<T, boolean> {
  const start = (): Reducer<T, boolean> => {
    const allowed = new HashSet<T>(null, comparer);
    let isExtra = false;
    return {
      addOther: (element: T) => void allowed.add(element),
      add: (element) => (isExtra = !allowed.has(element)),
      result: () => !isExtra,
    };
  };
  return immediate("isSubsetOf", start, otherSet(other, comparer));
}

/** Checks both arguments. */
function otherSet<T>(
  other: Sequence<T>,
  comparer: EqualityComparerLike<T> | null | undefined,
): Others<T> {
  const others = toOthers("other", [other]);
  toEquals(comparer);
  return others;
}

function addsTo<K>(set: Set<K>, key: K): boolean {
  return set.size < set.add(key).size;
}
