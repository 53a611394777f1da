// The catalogue: docs, overloads, argument checks and a delegation for each operator. The three
// subclasses share this file since they and their base name each other: as separate modules they
// would load correctly in one order only, which no bundler promises.
import {
  requireCount,
  requireFunction,
  requireInteger,
  requireOneOperator,
  requireString,
  requireSynchronous,
} from "../arguments.js";
import { holds } from "../callbacks.js";
import { addUnique, Dictionary } from "../collections/dictionary.js";
import type { Groups } from "../collections/groups.js";
import { HashSet } from "../collections/hash-set.js";
import { toCompare, type ComparerLike, type IComparer } from "../comparers/comparer.js";
import {
  toEquality,
  type Equality,
  type EqualityComparerLike,
  type IEqualityComparer,
} from "../comparers/equality.js";
import {
  aggregate,
  count,
  extreme,
  extremeBy,
  sequenceEqual,
  total,
} from "../engine/aggregation.js";
import { concat, defaultIfEmpty, zip } from "../engine/combining.js";
import { doNothing, END } from "../engine/cursor.js";
import { elementAt, first, last, orDefault, orThrow, single } from "../engine/elements.js";
import { indexOutOfRange, noElements, noMatch } from "../engine/failures.js";
import { infiniteSequence, range, repeat, sequence } from "../engine/generation.js";
import { aggregateBy, gather } from "../engine/grouping.js";
import { arraySource, buffered, EMPTY } from "../engine/indexed.js";
import { factorySource, iterate, SOURCE, sourceOf } from "../engine/iterables.js";
import { fullJoin, groupJoin, join, MISSING_ROW, NO_ROWS, type Side } from "../engine/joins.js";
import { memoize } from "../engine/memoization.js";
import { ordered, reverse, shuffle } from "../engine/ordering.js";
import { between, chunk, slice } from "../engine/partitioning.js";
import { scan, toArray } from "../engine/scan.js";
import { distinct, except, intersect, union } from "../engine/sets.js";
import type { Source } from "../engine/source.js";
import { select, selectMany, skipWhile, takeWhile, where } from "../engine/stepped.js";
import { INSPECT, showAs, showCalls, type Call, type Inspection } from "../inspection.js";
import type { Level } from "../sorting/level.js";
import { identity, isOrdinaryArray } from "../values.js";
import {
  aggregateArguments,
  dictionaryArguments,
  groupByArguments,
  joinArguments,
  optionalPredicate,
  optionalSelector,
  pair,
  predicateAndDefault,
  seedSelector,
  selectorAndComparer,
  selectorOrComparer,
  toLevel,
  zipsWithSelector,
  type Arguments,
  type Callback,
} from "./overloads.js";
import {
  skipLastBounds,
  takeBounds,
  takeLastBounds,
  toPosition,
  type FromEnd,
  type IndexRange,
} from "./positions.js";
import type {
  Aggregated,
  ClosableIterator,
  ElementOf,
  IndexedPredicate,
  KeySelector,
  KnownElementOf,
  MisplacedResultSelector,
  NoInference,
  NotFunction,
  NullableNumber,
  Predicate,
  Returns,
  Sequence,
} from "./signatures.js";
import {
  typeCheck,
  typeTest,
  type Class,
  type ClosedClass,
  type Narrowed,
  type TypesByName,
} from "./type-tests.js";

/** The constructor is protected, so the class lends it to the rest of this file. */
let wrap: <T>(source: Source<T>, operator: string, input?: unknown) => Enumerable<T>;

/**
 * Starts a query over an iterable, or over a function that gives one for each enumeration.
 *
 * Deferred, streaming. It does not copy `source`. An iterator, such as a generator object, can be read
 * only once. Throws `ArgumentError` for anything that is not iterable.
 *
 * @example
 * from([3, 1, 2]).where((n) => n > 1).order().toArray(); // => [2, 3]
 * from(function* () { yield "again"; }).toArray(); // => ["again"]
 */
export function from<T, S extends Sequence<unknown> = never>(
  source: Sequence<T> | S,
): Enumerable<T | KnownElementOf<S>> {
  return isOrdinaryArray<T>(source)
    ? wrap(arraySource(source), "from", source)
    : fromOther(source as Sequence<T>);
}

/** It is apart so that `from` is short enough to be inlined, which a query of a few rows feels. */
function fromOther<T>(sequence: Sequence<T>): Enumerable<T> {
  if (sequence instanceof Enumerable) return sequence as Enumerable<T>;
  const elements =
    typeof sequence === "function" && !(Symbol.iterator in sequence)
      ? factorySource(requireSynchronous(sequence, "source"))
      : sourceOf(sequence as Iterable<T>, "source");
  return wrap(elements, "from", sequence);
}

/**
 * `from(input)`, for an entry point that has a source of its own for `input`.
 *
 * @internal
 */
export function fromSource<T>(source: Source<T>, input: unknown): Enumerable<T> {
  return wrap(source, "from", input);
}

/**
 * `from(factory)`, for an operator of another entry point, so that the console shows its name.
 *
 * @internal
 */
export function piped<T>(
  input: unknown,
  operator: string,
  factory: () => Iterable<T>,
): Enumerable<T> {
  return wrap(factorySource(factory), operator, input);
}

/**
 * A query: an immutable description of a sequence, which runs anew each time it is enumerated.
 * Start one with {@link from}.
 *
 * Each operator says how it runs. *Immediate*: at the call. *Deferred, streaming*: when the result
 * is enumerated, an element at a time. *Deferred, buffering*: then too, but it reads a whole input
 * before its first result. A wrong argument always throws `ArgumentError` at the call.
 */
export class Enumerable<out T> implements Iterable<T> {
  readonly #source: Source<T>;
  /** The call that made this query, and what it was made of, for the console to show. */
  readonly #operator: string;
  readonly #input: unknown;

  static {
    wrap = (source, operator, input) => new Enumerable(source, operator, input);
  }

  /** Not for users: start a query with {@link from}. */
  protected constructor(source: object, operator = "from", input?: unknown) {
    this.#source = source as Source<T>;
    this.#operator = operator;
    this.#input = input;
  }

  /** @internal */
  get [SOURCE](): Source<T> {
    return this.#source;
  }

  /** Marks a query as no plain data, so that Vue and its kind do not wrap it in a Proxy. */
  get [Symbol.toStringTag](): string {
    return "Enumerable";
  }

  /** @internal */
  [INSPECT](...inspection: Inspection): unknown {
    const callOf = (value: unknown): Call | undefined =>
      value instanceof Enumerable ? [value.#operator, value.#input] : undefined;
    return `Enumerable { ${showCalls(this, callOf, inspection)} }`;
  }

  /** Enumerates the query. Nothing is opened before the first `next()`, and `using` closes it. */
  [Symbol.iterator](): ClosableIterator<T> {
    return iterate(this.#source);
  }

  // ---- Making a sequence

  /**
   * The same as {@link from}.
   *
   * Deferred, streaming.
   *
   * @example
   * Enumerable.from("hi").toArray(); // => ["h", "i"]
   */
  static from<T, S extends Sequence<unknown> = never>(
    this: void,
    source: Sequence<T> | S,
  ): Enumerable<T | KnownElementOf<S>> {
    return from<T, S>(source);
  }

  /**
   * A sequence with no elements.
   *
   * Immediate.
   *
   * @example
   * Enumerable.empty<number>().count(); // => 0
   */
  static empty<T = never>(): Enumerable<T> {
    return wrap<T>(EMPTY, "empty");
  }

  /**
   * `count` integers in a row, from `start`.
   *
   * Deferred, streaming. Throws `ArgumentOutOfRangeError` if `count` is negative.
   *
   * @example
   * Enumerable.range(5, 3).toArray(); // => [5, 6, 7]
   */
  static range(start: number, count: number): Enumerable<number> {
    return wrap(range(start, count), "range");
  }

  /**
   * One element, `count` times.
   *
   * Deferred, streaming. Throws `ArgumentOutOfRangeError` if `count` is negative.
   *
   * @example
   * Enumerable.repeat("ha", 2).toArray(); // => ["ha", "ha"]
   */
  static repeat<T>(element: T, count: number): Enumerable<T> {
    return wrap(repeat(element, count), "repeat");
  }

  /**
   * Numbers or bigints from `start` as far as `endInclusive`, adding `step` each time.
   *
   * Deferred, streaming. Throws `ArgumentOutOfRangeError` if `step` never leads to the end.
   *
   * @example
   * Enumerable.sequence(10, 0, -5).toArray(); // => [10, 5, 0]
   */
  static sequence(start: bigint, endInclusive: bigint, step: bigint): Enumerable<bigint>;
  static sequence(start: number, endInclusive: number, step: number): Enumerable<number>;
  static sequence<N extends number | bigint>(start: N, endInclusive: N, step: N): Enumerable<N> {
    return wrap(sequence(start, endInclusive, step), "sequence");
  }

  /**
   * Numbers or bigints from `start` without end, adding `step` each time.
   *
   * Deferred, streaming.
   *
   * @example
   * Enumerable.infiniteSequence(1, 2).take(3).toArray(); // => [1, 3, 5]
   */
  static infiniteSequence(start: bigint, step: bigint): Enumerable<bigint>;
  static infiniteSequence(start: number, step: number): Enumerable<number>;
  static infiniteSequence<N extends number | bigint>(start: N, step: N): Enumerable<N> {
    return wrap(infiniteSequence(start, step), "infiniteSequence");
  }

  // ---- Filtering and projecting

  /**
   * Keeps the elements for which `predicate` holds. A type guard narrows them.
   *
   * Deferred, streaming.
   *
   * @example
   * from([1, 2, 3, 4]).where((n) => n % 2 === 0).toArray(); // => [2, 4]
   */
  where<U extends T>(predicate: (element: T, index: number) => element is U): Enumerable<U>;
  where(predicate: IndexedPredicate<T>): Enumerable<T>;
  where(predicate: IndexedPredicate<T>): Enumerable<T> {
    return this.#step("where", where(this.#source, requireSynchronous(predicate, "predicate")));
  }

  /**
   * Keeps the instances of a class, or the values that `typeof` gives a name. Null is always
   * dropped. `String`, `Number` and `Boolean` match their primitives too.
   *
   * Deferred, streaming.
   *
   * @example
   * from([1, "a", null]).ofType("string").toArray(); // => ["a"]
   */
  ofType<N extends keyof TypesByName>(type: N): Enumerable<Narrowed<T, TypesByName[N]>>;
  ofType<U>(type: Class<U>): Enumerable<U>;
  ofType<C extends ClosedClass>(type: NotFunction<C>): Enumerable<C["prototype"]>;
  ofType(type: unknown): Enumerable<unknown> {
    return this.#step("ofType", where(this.#source, typeTest(type)));
  }

  /**
   * Checks that each element is of a type, given as for `ofType`. With no argument it only asserts
   * the type.
   *
   * Deferred, streaming. Throws `InvalidCastError` on reaching an element of another type. Null
   * passes.
   *
   * @example
   * from<unknown>([1, 2]).cast("number").sum(); // => 3
   * from([1, "a"]).cast("number").toArray(); // throws InvalidCastError
   */
  cast<U>(): Enumerable<U>;
  cast<N extends keyof TypesByName>(
    type: N,
  ): Enumerable<Narrowed<T, TypesByName[N]> | Extract<T, null | undefined>>;
  cast<U>(type: Class<U>): Enumerable<U | Extract<T, null | undefined>>;
  cast<C extends ClosedClass>(
    type: NotFunction<C>,
  ): Enumerable<C["prototype"] | Extract<T, null | undefined>>;
  cast(...args: Arguments): Enumerable<unknown> {
    return args.length === 0 ? this : this.#step("cast", select(this.#source, typeCheck(args[0])));
  }

  /**
   * Turns each element into what `selector` gives for it.
   *
   * Deferred, streaming.
   *
   * @example
   * from(["a", "b"]).select((letter, index) => letter + index).toArray(); // => ["a0", "b1"]
   */
  select<R>(selector: (element: T, index: number) => R): Enumerable<R> {
    return this.#step("select", select(this.#source, requireFunction(selector, "selector")));
  }

  /**
   * Turns each element into a sequence, and joins those end to end. A `resultSelector` sees each
   * inner element beside the one it came from.
   *
   * Deferred, streaming.
   *
   * @example
   * from([[1, 2], [3]]).selectMany((row) => row).toArray(); // => [1, 2, 3]
   * from(["a", "b"]).selectMany(() => [1, 2], (s, n) => s + n).toArray(); // => ["a1", "a2", "b1", "b2"]
   */
  selectMany<R>(selector: (element: T, index: number) => Iterable<R>): Enumerable<R>;
  selectMany<S extends Iterable<unknown>>(
    selector: (element: T, index: number) => S,
  ): Enumerable<ElementOf<S>>;
  selectMany<I, R>(
    collectionSelector: (element: T, index: number) => Iterable<I>,
    resultSelector: (element: T, inner: I) => R,
  ): Enumerable<R>;
  selectMany(
    selector: (element: T, index: number) => Iterable<unknown>,
    ...rest: Arguments
  ): Enumerable<unknown> {
    const name = rest.length > 0 ? "collectionSelector" : "selector";
    requireFunction(selector, name);
    const result =
      rest.length > 0 ? requireFunction(rest[0] as Callback, "resultSelector") : undefined;
    return this.#step(
      "selectMany",
      selectMany(this.#source, selector, (inner) => sourceOf(inner, name).open(), result),
    );
  }

  /**
   * Pairs each element with its index, the index first.
   *
   * Deferred, streaming.
   *
   * @example
   * from(["a", "b"]).index().toArray(); // => [[0, "a"], [1, "b"]]
   */
  index(): Enumerable<[index: number, item: T]> {
    return this.#step(
      "index",
      select(this.#source, (item, index): [number, T] => [index, item]),
    );
  }

  // ---- Taking a part

  /**
   * The first `count` elements, or those in a range. Bounds beyond the ends are clamped.
   *
   * Deferred, streaming. It pulls no more than it yields, except that a start made by `fromEnd`
   * reads the whole source.
   *
   * @example
   * from([1, 2, 3, 4]).take(2).toArray(); // => [1, 2]
   * from([1, 2, 3, 4]).take({ start: 1, end: fromEnd(1) }).toArray(); // => [2, 3]
   */
  take(countOrRange: number | IndexRange): Enumerable<T> {
    return this.#step("take", between(this.#source, ...takeBounds(countOrRange)));
  }

  /**
   * The last `count` elements.
   *
   * Deferred, buffering. It keeps only `count` elements.
   *
   * @example
   * from([1, 2, 3]).takeLast(2).toArray(); // => [2, 3]
   */
  takeLast(count: number): Enumerable<T> {
    return this.#step("takeLast", between(this.#source, ...takeLastBounds(count)));
  }

  /**
   * Yields elements until `predicate` first fails.
   *
   * Deferred, streaming. The element that fails is consumed.
   *
   * @example
   * from([1, 2, 9, 1]).takeWhile((n) => n < 5).toArray(); // => [1, 2]
   */
  takeWhile<U extends T>(predicate: (element: T, index: number) => element is U): Enumerable<U>;
  takeWhile(predicate: IndexedPredicate<T>): Enumerable<T>;
  takeWhile(predicate: IndexedPredicate<T>): Enumerable<T> {
    return this.#step(
      "takeWhile",
      takeWhile(this.#source, requireSynchronous(predicate, "predicate")),
    );
  }

  /**
   * All but the first `count` elements.
   *
   * Deferred, streaming.
   *
   * @example
   * from([1, 2, 3]).skip(1).toArray(); // => [2, 3]
   */
  skip(count: number): Enumerable<T> {
    return this.#step("skip", slice(this.#source, requireCount(count), Infinity));
  }

  /**
   * All but the last `count` elements.
   *
   * Deferred, streaming. It reads `count` elements ahead.
   *
   * @example
   * from([1, 2, 3]).skipLast(1).toArray(); // => [1, 2]
   */
  skipLast(count: number): Enumerable<T> {
    return this.#step("skipLast", between(this.#source, ...skipLastBounds(count)));
  }

  /**
   * Skips elements while `predicate` holds, then yields all the rest.
   *
   * Deferred, streaming. `predicate` is not called again after its first `false`.
   *
   * @example
   * from([1, 2, 9, 1]).skipWhile((n) => n < 5).toArray(); // => [9, 1]
   */
  skipWhile(predicate: IndexedPredicate<T>): Enumerable<T> {
    return this.#step(
      "skipWhile",
      skipWhile(this.#source, requireSynchronous(predicate, "predicate")),
    );
  }

  /**
   * Cuts the sequence into arrays of `size` elements. The last may be shorter.
   *
   * Deferred, streaming. Throws `ArgumentOutOfRangeError` if `size` is less than 1.
   *
   * @example
   * from([1, 2, 3]).chunk(2).toArray(); // => [[1, 2], [3]]
   */
  chunk(size: number): Enumerable<T[]> {
    return this.#step("chunk", chunk(this.#source, requireInteger(size, "size", 1)));
  }

  // ---- Ordering

  /**
   * Sorts by a key, the least first. Break its ties with `thenBy`.
   *
   * Deferred, buffering. The sort is stable. Throws `InvalidOperationError` if two keys have no
   * order.
   *
   * @example
   * from(["pear", "fig", "kiwi"]).orderBy((word) => word.length).toArray();
   * // => ["fig", "pear", "kiwi"]
   */
  orderBy<K, C extends Returns = Returns>(
    keySelector: KeySelector<T, K, C>,
    comparer?: ComparerLike<K> | null,
  ): OrderedEnumerable<T> {
    return new OrderedEnumerable("orderBy", this, this.#source, [
      toLevel(keySelector, comparer, 1),
    ]);
  }

  /**
   * Sorts by a key, the greatest first. Break its ties with `thenBy`.
   *
   * Deferred, buffering. The sort is stable. Throws `InvalidOperationError` if two keys have no
   * order.
   *
   * @example
   * from(["pear", "fig", "kiwi"]).orderByDescending((word) => word.length).toArray();
   * // => ["pear", "kiwi", "fig"]
   */
  orderByDescending<K, C extends Returns = Returns>(
    keySelector: KeySelector<T, K, C>,
    comparer?: ComparerLike<K> | null,
  ): OrderedEnumerable<T> {
    return new OrderedEnumerable("orderByDescending", this, this.#source, [
      toLevel(keySelector, comparer, -1),
    ]);
  }

  /**
   * Sorts the elements themselves, the least first.
   *
   * Deferred, buffering. The sort is stable. Throws `InvalidOperationError` if two elements have no
   * order.
   *
   * @example
   * from([10, null, 9]).order().toArray(); // => [null, 9, 10]
   */
  order(comparer?: ComparerLike<T> | null): OrderedEnumerable<T> {
    return new OrderedEnumerable("order", this, this.#source, [
      toLevel<T, T>(identity, comparer, 1, "orderBy"),
    ]);
  }

  /**
   * Sorts the elements themselves, the greatest first.
   *
   * Deferred, buffering. The sort is stable. Throws `InvalidOperationError` if two elements have no
   * order.
   *
   * @example
   * from([10, null, 9]).orderDescending().toArray(); // => [10, 9, null]
   */
  orderDescending(comparer?: ComparerLike<T> | null): OrderedEnumerable<T> {
    return new OrderedEnumerable("orderDescending", this, this.#source, [
      toLevel<T, T>(identity, comparer, -1, "orderByDescending"),
    ]);
  }

  /**
   * The elements from last to first.
   *
   * Deferred, buffering.
   *
   * @example
   * from([1, 2, 3]).reverse().toArray(); // => [3, 2, 1]
   */
  reverse(): Enumerable<T> {
    return this.#step("reverse", reverse(this.#source));
  }

  /**
   * The elements in a random order, drawn anew for each enumeration. `random` gives numbers from 0
   * up to 1, as `Math.random` does.
   *
   * Deferred, buffering.
   *
   * @example
   * from([1, 2, 3]).shuffle().order().toArray(); // => [1, 2, 3]
   */
  shuffle(random: () => number = Math.random): Enumerable<T> {
    return this.#step("shuffle", shuffle(this.#source, requireFunction(random, "random")));
  }

  // ---- Combining

  /**
   * These elements, then those of `second`.
   *
   * Deferred, streaming. `second` is opened only when this sequence has ended.
   *
   * @example
   * from([1, 2]).concat([3]).toArray(); // => [1, 2, 3]
   */
  concat<U = T>(second: Iterable<U>): Enumerable<T | U>;
  concat<S extends Iterable<unknown>>(second: S): Enumerable<T | ElementOf<S>>;
  concat<U>(second: Iterable<U>): Enumerable<T | U> {
    return this.#step("concat", concat<T | U>(this.#source, sourceOf(second, "second")));
  }

  /**
   * These elements, then one more.
   *
   * Deferred, streaming.
   *
   * @example
   * from([1, 2]).append(3).toArray(); // => [1, 2, 3]
   */
  append(element: T): Enumerable<T>;
  append<U>(element: U): Enumerable<T | U>;
  append(element: unknown): Enumerable<unknown> {
    return this.#step("append", concat(this.#source, arraySource([element])));
  }

  /**
   * One element, then these.
   *
   * Deferred, streaming.
   *
   * @example
   * from([1, 2]).prepend(0).toArray(); // => [0, 1, 2]
   */
  prepend(element: T): Enumerable<T>;
  prepend<U>(element: U): Enumerable<T | U>;
  prepend(element: unknown): Enumerable<unknown> {
    return this.#step("prepend", concat(arraySource([element]), this.#source));
  }

  /**
   * These elements or, if there are none, `defaultValue` alone.
   *
   * Deferred, streaming.
   *
   * @example
   * from<number>([]).defaultIfEmpty(0).toArray(); // => [0]
   */
  defaultIfEmpty(): Enumerable<T | undefined>;
  defaultIfEmpty(defaultValue: T): Enumerable<T>;
  defaultIfEmpty<D>(defaultValue: D): Enumerable<T | D>;
  defaultIfEmpty(defaultValue?: unknown): Enumerable<unknown> {
    return this.#step("defaultIfEmpty", defaultIfEmpty(this.#source, defaultValue));
  }

  /**
   * Walks two or three sequences in step, until one of them ends.
   *
   * Deferred, streaming.
   *
   * @example
   * from([1, 2, 3]).zip(["a", "b"]).toArray(); // => [[1, "a"], [2, "b"]]
   * from([1, 2]).zip([10, 20], (a, b) => a + b).toArray(); // => [11, 22]
   */
  zip<U>(second: Iterable<U>): Enumerable<[first: T, second: U]>;
  zip<U, R>(second: Iterable<U>, resultSelector: (first: T, second: U) => R): Enumerable<R>;
  zip<U, V>(second: Iterable<U>, third: Iterable<V>): Enumerable<[first: T, second: U, third: V]>;
  zip(second: Iterable<unknown>, ...rest: Arguments): Enumerable<unknown> {
    const seconds = sourceOf(second, "second");
    if (zipsWithSelector(rest))
      return this.#step("zip", zip(this.#source, seconds, rest[0] as Callback));
    if (rest.length === 0) return this.#step("zip", zip(this.#source, seconds, pair));
    // Nested this way round, the three are closed from the right, as in .NET.
    const others = zip(seconds, sourceOf(rest[0] as Iterable<unknown>, "third"), pair);
    return this.#step(
      "zip",
      zip(this.#source, others, (first, two) => [first, ...two]),
    );
  }

  // ---- Sets

  /**
   * The first of each set of equal elements.
   *
   * Deferred, streaming. It remembers the elements seen.
   *
   * @example
   * from([[1, 2], [3, 4], [1, 2]]).distinct().toArray(); // => [[1, 2], [3, 4]]
   */
  distinct(comparer?: EqualityComparerLike<T> | null): Enumerable<T> {
    return this.#step(
      "distinct",
      distinct(this.#source, identity, toEquality(comparer, "distinctBy")),
    );
  }

  /**
   * The first element with each key.
   *
   * Deferred, streaming. It remembers the keys seen.
   *
   * @example
   * from(["ox", "elk", "yak"]).distinctBy((word) => word.length).toArray(); // => ["ox", "elk"]
   */
  distinctBy<K, C extends Returns = Returns>(
    keySelector: KeySelector<T, K, C>,
    comparer?: EqualityComparerLike<K> | null,
  ): Enumerable<T> {
    requireSynchronous(keySelector, "keySelector");
    return this.#step("distinctBy", distinct(this.#source, keySelector, toEquality(comparer)));
  }

  /**
   * The distinct elements of this sequence, then the new ones of `second`.
   *
   * Deferred, streaming. It remembers the elements seen.
   *
   * @example
   * from([1, 2, 1]).union([2, 3]).toArray(); // => [1, 2, 3]
   */
  union(second: Iterable<T>, comparer?: EqualityComparerLike<T> | null): Enumerable<T> {
    return this.#step(
      "union",
      union(this.#source, sourceOf(second, "second"), identity, toEquality(comparer, "unionBy")),
    );
  }

  /**
   * The first element with each key, from this sequence and then from `second`.
   *
   * Deferred, streaming. It remembers the keys seen.
   *
   * @example
   * from(["ox"]).unionBy(["ai", "elk"], (word) => word.length).toArray(); // => ["ox", "elk"]
   */
  unionBy<K, C extends Returns = Returns>(
    second: Iterable<T>,
    keySelector: KeySelector<T, K, C>,
    comparer?: EqualityComparerLike<K> | null,
  ): Enumerable<T> {
    return this.#step(
      "unionBy",
      union(
        this.#source,
        sourceOf(second, "second"),
        requireSynchronous(keySelector, "keySelector"),
        toEquality(comparer),
      ),
    );
  }

  /**
   * The distinct elements that are also in `second`.
   *
   * Deferred, buffering. It reads all of `second`, then streams this sequence.
   *
   * @example
   * from([1, 1, 2]).intersect([2, 3]).toArray(); // => [2]
   */
  intersect(second: Iterable<T>, comparer?: EqualityComparerLike<T> | null): Enumerable<T> {
    return this.#step(
      "intersect",
      intersect(
        this.#source,
        sourceOf(second, "second"),
        identity,
        toEquality(comparer, "intersectBy"),
      ),
    );
  }

  /**
   * The first element with each key that is in `second`, which holds keys.
   *
   * Deferred, buffering. It reads all of `second`, then streams this sequence.
   *
   * @example
   * from(["ox", "elk", "yak"]).intersectBy([2], (word) => word.length).toArray(); // => ["ox"]
   */
  intersectBy<K, C extends Returns = Returns>(
    second: Iterable<K>,
    keySelector: KeySelector<T, K, C>,
    comparer?: EqualityComparerLike<K> | null,
  ): Enumerable<T> {
    return this.#step(
      "intersectBy",
      intersect(
        this.#source,
        sourceOf(second, "second"),
        requireSynchronous(keySelector, "keySelector"),
        toEquality(comparer),
      ),
    );
  }

  /**
   * The distinct elements that are not in `second`.
   *
   * Deferred, buffering. It reads all of `second`, then streams this sequence.
   *
   * @example
   * from([1, 1, 2]).except([2, 3]).toArray(); // => [1]
   */
  except(second: Iterable<T>, comparer?: EqualityComparerLike<T> | null): Enumerable<T> {
    return this.#step(
      "except",
      except(this.#source, sourceOf(second, "second"), identity, toEquality(comparer, "exceptBy")),
    );
  }

  /**
   * The first element with each key that is not in `second`, which holds keys.
   *
   * Deferred, buffering. It reads all of `second`, then streams this sequence.
   *
   * @example
   * from(["ox", "elk", "yak"]).exceptBy([2], (word) => word.length).toArray(); // => ["elk"]
   */
  exceptBy<K, C extends Returns = Returns>(
    second: Iterable<K>,
    keySelector: KeySelector<T, K, C>,
    comparer?: EqualityComparerLike<K> | null,
  ): Enumerable<T> {
    return this.#step(
      "exceptBy",
      except(
        this.#source,
        sourceOf(second, "second"),
        requireSynchronous(keySelector, "keySelector"),
        toEquality(comparer),
      ),
    );
  }

  // ---- Grouping

  /**
   * Gathers the elements that share a key, in order of each key's first appearance. An
   * `elementSelector` changes what is gathered, and a `resultSelector` turns each group into a
   * result. For the latter alone, pass `undefined` as the former.
   *
   * Deferred, buffering.
   *
   * @example
   * const words = from(["ox", "elk", "yak"]);
   * words.groupBy((w) => w.length).select((g) => [g.key, g.toArray()]).toArray();
   * // => [[2, ["ox"]], [3, ["elk", "yak"]]]
   * words.groupBy((w) => w.length, undefined, (key, g) => key * g.count()).toArray(); // => [2, 6]
   */
  groupBy<K>(
    keySelector: (element: T) => K,
    misplaced: MisplacedResultSelector,
  ): Enumerable<Grouping<K, T>>;
  groupBy<K, C extends Returns = Returns>(
    keySelector: KeySelector<T, K, C>,
    comparer?: IEqualityComparer<K> | null,
  ): Enumerable<Grouping<K, T>>;
  groupBy<K, E, C extends Returns = Returns>(
    keySelector: KeySelector<T, K, C>,
    elementSelector: (element: T) => E,
    comparer?: IEqualityComparer<K> | null,
  ): Enumerable<Grouping<K, E>>;
  groupBy<K, R, C extends Returns = Returns>(
    keySelector: KeySelector<T, K, C>,
    elementSelector: undefined,
    resultSelector: (key: K, elements: Enumerable<T>) => R,
    comparer?: EqualityComparerLike<K> | null,
  ): Enumerable<R>;
  groupBy<K, E, R, C extends Returns = Returns>(
    keySelector: KeySelector<T, K, C>,
    elementSelector: (element: T) => E,
    resultSelector: (key: K, elements: Enumerable<E>) => R,
    comparer?: EqualityComparerLike<K> | null,
  ): Enumerable<R>;
  groupBy(keySelector: (element: T) => unknown, ...rest: Arguments): Enumerable<unknown> {
    requireSynchronous(keySelector, "keySelector");
    const [elementSelector, result, equality] = groupByArguments(rest);
    const groups = buffered(this.#source.depth, () =>
      groupingsOf(gather(this.#source, keySelector, elementSelector, equality)),
    );
    return this.#step(
      "groupBy",
      result ? select(groups, (group) => result(group.key, from(group.elements))) : groups,
    );
  }

  /**
   * Counts the elements that share a key.
   *
   * Deferred, buffering. It keeps one count a key. Throws `ArgumentNullError` on a null key.
   *
   * @example
   * from(["ox", "elk", "yak"]).countBy((word) => word.length).toArray(); // => [[2, 1], [3, 2]]
   */
  countBy<K, C extends Returns = Returns>(
    keySelector: KeySelector<T, K, C>,
    keyComparer?: EqualityComparerLike<K> | null,
  ): Enumerable<[key: K, count: number]> {
    const counts = this.aggregateBy(keySelector, 0, (count) => count + 1, keyComparer);
    return this.#step("countBy", counts.#source);
  }

  /**
   * Folds the elements that share a key. Every key starts from the same `seed`, unless that is a
   * function, which makes one for each key.
   *
   * Deferred, buffering. It keeps one value a key. Throws `ArgumentNullError` on a null key.
   *
   * @example
   * from([1, 2, 3]).aggregateBy((n) => n % 2, 0, (sum, n) => sum + n).toArray(); // => [[1, 4], [0, 2]]
   */
  aggregateBy<K, A, C extends Returns = Returns>(
    keySelector: KeySelector<T, K, C>,
    seedSelector: (key: K) => A,
    func: (accumulator: A, element: T) => A,
    keyComparer?: EqualityComparerLike<K> | null,
  ): Enumerable<[key: K, value: A]>;
  aggregateBy<K, A, C extends Returns = Returns>(
    keySelector: KeySelector<T, K, C>,
    seed: A,
    func: (accumulator: A, element: T) => A,
    keyComparer?: EqualityComparerLike<K> | null,
  ): Enumerable<[key: K, value: A]>;
  aggregateBy<K>(
    keySelector: (element: T) => K,
    seed: unknown,
    func: (accumulator: unknown, element: T) => unknown,
    keyComparer?: EqualityComparerLike<K> | null,
  ): Enumerable<[K, unknown]> {
    requireSynchronous(keySelector, "keySelector");
    requireFunction(func, "func");
    const equality = toEquality(keyComparer, undefined, "keyComparer");
    return this.#step(
      "aggregateBy",
      aggregateBy(this.#source, keySelector, seedSelector(seed), func, equality),
    );
  }

  // ---- Joining

  /**
   * Pairs each element with every element of `inner` that has an equal key.
   *
   * Deferred, buffering. It reads all of `inner`, and streams this sequence. A null key matches
   * nothing.
   *
   * @example
   * from([1, 2]).join([2, 3], (a) => a, (b) => b).toArray(); // => [[2, 2]]
   */
  join<I, K>(
    inner: Iterable<I>,
    outerKeySelector: (outer: T) => K | null | undefined,
    innerKeySelector: (inner: I) => K | null | undefined,
    comparer?: IEqualityComparer<K> | null,
  ): Enumerable<[outer: T, inner: I]>;
  join<I, K, R>(
    inner: Iterable<I>,
    outerKeySelector: (outer: T) => K | null | undefined,
    innerKeySelector: (inner: I) => K | null | undefined,
    resultSelector: (outer: T, inner: I) => R,
    comparer?: EqualityComparerLike<K> | null,
  ): Enumerable<R>;
  join(...args: Arguments): Enumerable<unknown> {
    return this.#step("join", join(...this.#joinArguments(args), NO_ROWS));
  }

  /**
   * Joins as `join` does, and pairs each element that has no match with `undefined`.
   *
   * Deferred, buffering. It reads all of `inner`, and streams this sequence. A null key matches
   * nothing.
   *
   * @example
   * from([1, 2]).leftJoin([2, 3], (a) => a, (b) => b).toArray(); // => [[1, undefined], [2, 2]]
   */
  leftJoin<I, K>(
    inner: Iterable<I>,
    outerKeySelector: (outer: T) => K | null | undefined,
    innerKeySelector: (inner: I) => K | null | undefined,
    comparer?: IEqualityComparer<K> | null,
  ): Enumerable<[outer: T, inner: I | undefined]>;
  leftJoin<I, K, R>(
    inner: Iterable<I>,
    outerKeySelector: (outer: T) => K | null | undefined,
    innerKeySelector: (inner: I) => K | null | undefined,
    resultSelector: (outer: T, inner: I | undefined) => R,
    comparer?: EqualityComparerLike<K> | null,
  ): Enumerable<R>;
  leftJoin(...args: Arguments): Enumerable<unknown> {
    return this.#step("leftJoin", join(...this.#joinArguments(args), MISSING_ROW));
  }

  /**
   * Joins in the order of `inner`, and pairs each of its elements that has no match with
   * `undefined`.
   *
   * Deferred, buffering. It reads all of this sequence, and streams `inner`. A null key matches
   * nothing.
   *
   * @example
   * from([1, 2]).rightJoin([2, 3], (a) => a, (b) => b).toArray(); // => [[2, 2], [undefined, 3]]
   */
  rightJoin<I, K>(
    inner: Iterable<I>,
    outerKeySelector: (outer: T) => K | null | undefined,
    innerKeySelector: (inner: I) => K | null | undefined,
    comparer?: IEqualityComparer<K> | null,
  ): Enumerable<[outer: T | undefined, inner: I]>;
  rightJoin<I, K, R>(
    inner: Iterable<I>,
    outerKeySelector: (outer: T) => K | null | undefined,
    innerKeySelector: (inner: I) => K | null | undefined,
    resultSelector: (outer: T | undefined, inner: I) => R,
    comparer?: EqualityComparerLike<K> | null,
  ): Enumerable<R>;
  rightJoin(...args: Arguments): Enumerable<unknown> {
    const [outer, inner, result, equality] = this.#joinArguments(args);
    return this.#step(
      "rightJoin",
      join(inner, outer, (row, match) => result(match, row), equality, MISSING_ROW),
    );
  }

  /**
   * What `leftJoin` gives, then the elements of `inner` that had no match, grouped by key.
   *
   * Deferred, buffering. It reads all of `inner`, and streams this sequence. A null key matches
   * nothing.
   *
   * @example
   * from([1, 2]).fullJoin([2, 3], (a) => a, (b) => b).toArray();
   * // => [[1, undefined], [2, 2], [undefined, 3]]
   */
  fullJoin<I, K>(
    inner: Iterable<I>,
    outerKeySelector: (outer: T) => K | null | undefined,
    innerKeySelector: (inner: I) => K | null | undefined,
    comparer?: IEqualityComparer<K> | null,
  ): Enumerable<[outer: T | undefined, inner: I | undefined]>;
  fullJoin<I, K, R>(
    inner: Iterable<I>,
    outerKeySelector: (outer: T) => K | null | undefined,
    innerKeySelector: (inner: I) => K | null | undefined,
    resultSelector: (outer: T | undefined, inner: I | undefined) => R,
    comparer?: EqualityComparerLike<K> | null,
  ): Enumerable<R>;
  fullJoin(...args: Arguments): Enumerable<unknown> {
    return this.#step("fullJoin", fullJoin(...this.#joinArguments(args)));
  }

  /**
   * Gives each element all its matches in `inner` at once. Without a `resultSelector`, that is a
   * grouping whose key is the element.
   *
   * Deferred, buffering. It reads all of `inner`, and streams this sequence. A null key matches
   * nothing.
   *
   * @example
   * from([1, 2]).groupJoin([2, 3], (a) => a, (b) => b).select((g) => [g.key, g.count()]).toArray();
   * // => [[1, 0], [2, 1]]
   */
  groupJoin<I, K>(
    inner: Iterable<I>,
    outerKeySelector: (outer: T) => K | null | undefined,
    innerKeySelector: (inner: I) => K | null | undefined,
    comparer?: IEqualityComparer<K> | null,
  ): Enumerable<Grouping<T, I>>;
  groupJoin<I, K, R>(
    inner: Iterable<I>,
    outerKeySelector: (outer: T) => K | null | undefined,
    innerKeySelector: (inner: I) => K | null | undefined,
    resultSelector: (outer: T, inners: Enumerable<I>) => R,
    comparer?: EqualityComparerLike<K> | null,
  ): Enumerable<R>;
  groupJoin(...args: Arguments): Enumerable<unknown> {
    const [outer, inner, result, equality] = this.#joinArguments(args);
    return this.#step(
      "groupJoin",
      groupJoin(
        outer,
        inner,
        (row, matches) =>
          result === pair ? new Grouping(row, matches) : result(row, from(matches)),
        equality,
      ),
    );
  }

  // ---- One element

  /**
   * The first element, or the first for which `predicate` holds.
   *
   * Immediate. Throws `InvalidOperationError` if there is none.
   *
   * @example
   * from([1, 2, 3]).first((n) => n > 1); // => 2
   */
  first(): T;
  first<U extends T>(predicate: (element: T) => element is U): U;
  first(predicate: Predicate<T>): T;
  first(...args: Arguments): T {
    const predicate = optionalPredicate(args);
    return orThrow(first(this.#matching(predicate)), predicate ? noMatch : noElements);
  }

  /**
   * What `first` gives or, if there is no such element, `defaultValue`. A lone function is the
   * predicate.
   *
   * Immediate.
   *
   * @example
   * from([1, 2]).firstOrDefault((n) => n > 5); // => undefined
   * from([1, 2]).firstOrDefault((n) => n > 5, 0); // => 0
   */
  firstOrDefault(): T | undefined;
  firstOrDefault<U extends T>(predicate: (element: T) => element is U): U | undefined;
  firstOrDefault(predicate: Predicate<T>): T | undefined;
  firstOrDefault<U extends T, D>(predicate: (element: T) => element is U, defaultValue: D): U | D;
  firstOrDefault<D>(predicate: Predicate<T>, defaultValue: D): T | D;
  firstOrDefault<D>(defaultValue: NotFunction<D>): T | D;
  firstOrDefault(...args: Arguments): unknown {
    const [predicate, defaultValue] = predicateAndDefault(args);
    return orDefault(first(this.#matching(predicate)), defaultValue);
  }

  /**
   * The last element, or the last for which `predicate` holds.
   *
   * Immediate. An array, a part of one, a group or a range is searched from its end. Throws `InvalidOperationError` if there is none.
   *
   * @example
   * from([1, 2, 3]).last((n) => n < 3); // => 2
   */
  last(): T;
  last<U extends T>(predicate: (element: T) => element is U): U;
  last(predicate: Predicate<T>): T;
  last(...args: Arguments): T {
    const predicate = optionalPredicate(args);
    return orThrow(last(this.#source, predicate), predicate ? noMatch : noElements);
  }

  /**
   * What `last` gives or, if there is no such element, `defaultValue`. A lone function is the
   * predicate.
   *
   * Immediate.
   *
   * @example
   * from<number>([]).lastOrDefault(-1); // => -1
   */
  lastOrDefault(): T | undefined;
  lastOrDefault<U extends T>(predicate: (element: T) => element is U): U | undefined;
  lastOrDefault(predicate: Predicate<T>): T | undefined;
  lastOrDefault<U extends T, D>(predicate: (element: T) => element is U, defaultValue: D): U | D;
  lastOrDefault<D>(predicate: Predicate<T>, defaultValue: D): T | D;
  lastOrDefault<D>(defaultValue: NotFunction<D>): T | D;
  lastOrDefault(...args: Arguments): unknown {
    const [predicate, defaultValue] = predicateAndDefault(args);
    return orDefault(last(this.#source, predicate), defaultValue);
  }

  /**
   * The only element, or the only one for which `predicate` holds.
   *
   * Immediate. Throws `InvalidOperationError` if there is none, or more than one.
   *
   * @example
   * from([1, 2, 3]).single((n) => n > 2); // => 3
   * from([1, 2, 3]).single(); // throws InvalidOperationError
   */
  single(): T;
  single<U extends T>(predicate: (element: T) => element is U): U;
  single(predicate: Predicate<T>): T;
  single(...args: Arguments): T {
    const predicate = optionalPredicate(args);
    return orThrow(
      single(this.#matching(predicate), predicate !== undefined),
      predicate ? noMatch : noElements,
    );
  }

  /**
   * What `single` gives or, if there is no such element, `defaultValue`. A lone function is the
   * predicate.
   *
   * Immediate. Throws `InvalidOperationError` if there is more than one.
   *
   * @example
   * from([1, 2]).singleOrDefault((n) => n > 5); // => undefined
   */
  singleOrDefault(): T | undefined;
  singleOrDefault<U extends T>(predicate: (element: T) => element is U): U | undefined;
  singleOrDefault(predicate: Predicate<T>): T | undefined;
  singleOrDefault<U extends T, D>(predicate: (element: T) => element is U, defaultValue: D): U | D;
  singleOrDefault<D>(predicate: Predicate<T>, defaultValue: D): T | D;
  singleOrDefault<D>(defaultValue: NotFunction<D>): T | D;
  singleOrDefault(...args: Arguments): unknown {
    const [predicate, defaultValue] = predicateAndDefault(args);
    return orDefault(single(this.#matching(predicate), predicate !== undefined), defaultValue);
  }

  /**
   * The element at `index`. To count from the end, use `fromEnd`: a negative index is out of range.
   *
   * Immediate. Throws `ArgumentOutOfRangeError` if there is no such element.
   *
   * @example
   * from(["a", "b", "c"]).elementAt(1); // => "b"
   */
  elementAt(index: number | FromEnd): T {
    return orThrow(elementAt(this.#source, toPosition(index, "index")), indexOutOfRange);
  }

  /**
   * The element at `index`, or `undefined` if there is none.
   *
   * Immediate.
   *
   * @example
   * from(["a", "b"]).elementAtOrDefault(5); // => undefined
   */
  elementAtOrDefault(index: number | FromEnd): T | undefined {
    return orDefault(elementAt(this.#source, toPosition(index, "index")), undefined);
  }

  // ---- Asking a question

  /**
   * Whether there is an element, or one for which `predicate` holds.
   *
   * Immediate. It stops at the first.
   *
   * @example
   * from([1, 2]).any((n) => n > 1); // => true
   */
  any(): boolean;
  any(predicate: Predicate<T>): boolean;
  any(...args: Arguments): boolean {
    return first(this.#matching(optionalPredicate(args))) !== END;
  }

  /**
   * Whether `predicate` holds for every element, as it does when there are none.
   *
   * Immediate. It stops at the first that fails.
   *
   * @example
   * from([1, 2]).all((n) => n > 1); // => false
   */
  all(predicate: Predicate<T>): boolean {
    requireSynchronous(predicate, "predicate");
    return !scan(this.#source, (element) => !holds(predicate(element)));
  }

  /**
   * Whether an element equals `value`. The source collection's own equality plays no part.
   *
   * Immediate. It stops at the first match.
   *
   * @example
   * from([new Date(5)]).contains(new Date(5)); // => true
   */
  contains(value: T, comparer?: EqualityComparerLike<T> | null): boolean {
    const { equals } = toEquality(comparer, "any");
    return scan(this.#source, (element) => equals(element, value));
  }

  /**
   * Whether `second` has equal elements in the same order.
   *
   * Immediate. It stops at the first difference.
   *
   * @example
   * from([1, 2]).sequenceEqual(new Set([1, 2])); // => true
   */
  sequenceEqual(second: Iterable<T>, comparer?: EqualityComparerLike<T> | null): boolean {
    return sequenceEqual(this.#source, sourceOf(second, "second"), toEquality(comparer));
  }

  // ---- Aggregating

  /**
   * The number of elements, or of those for which `predicate` holds.
   *
   * Immediate. A collection or a range is not enumerated.
   *
   * @example
   * from([1, 2, 3]).count((n) => n > 1); // => 2
   */
  count(): number;
  count(predicate: Predicate<T>): number;
  count(...args: Arguments): number {
    return count(this.#matching(optionalPredicate(args)));
  }

  /**
   * The same as `count`.
   *
   * Immediate.
   *
   * @example
   * Enumerable.range(0, 2 ** 40).longCount(); // => 1099511627776
   */
  longCount(): number;
  longCount(predicate: Predicate<T>): number;
  longCount(...args: []): number {
    return this.count(...args);
  }

  /**
   * The number of elements if it is known without enumerating, or else `undefined`. It is known at
   * least for arrays, typed arrays, sets, maps, lookups, groupings, `range` and `repeat`.
   *
   * Immediate.
   *
   * @example
   * from([1, 2]).tryGetNonEnumeratedCount(); // => 2
   * from([1, 2]).where((n) => n > 1).tryGetNonEnumeratedCount(); // => undefined
   */
  tryGetNonEnumeratedCount(): number | undefined {
    return this.#source.count?.();
  }

  /**
   * Adds up the numbers, or those that `selector` gives. Nulls are skipped, and nothing adds up to
   * 0.
   *
   * Immediate. Throws `InvalidOperationError` on anything but a number or a null. For money, decimal
   * text and bigints, use `decimalSum` or `sumFrom`, in `truelinq/operators`.
   *
   * @example
   * from([3, null, 9]).sum(); // => 12
   */
  sum(this: Enumerable<NullableNumber>): number;
  sum(selector: (element: T) => NullableNumber): number;
  sum(...args: Arguments): number {
    return total(this.#selected(optionalSelector(args)), "sum").sum;
  }

  /**
   * The mean of the numbers, or of those that `selector` gives. Nulls are left out, and nothing but
   * nulls gives `undefined`.
   *
   * Immediate. Throws `InvalidOperationError` if there are no elements, and on anything but a
   * number or a null.
   *
   * @example
   * from([3, null, 9]).average(); // => 6
   */
  average(this: Enumerable<number>): number;
  average(this: Enumerable<NullableNumber>): number | undefined;
  average(selector: (element: T) => number): number;
  average(selector: (element: T) => NullableNumber): number | undefined;
  average(...args: Arguments): number | undefined {
    return total(this.#selected(optionalSelector(args)), "average").average();
  }

  /**
   * The least element, by a comparer object if one is given, or the least value that `selector`
   * gives. Nulls are left out, and nothing but nulls gives `undefined`. NaN is less than any
   * number.
   *
   * Immediate. Throws `InvalidOperationError` if there are no elements, or if two values have no
   * order.
   *
   * @example
   * from([3, null, 9]).min(); // => 3
   */
  min<U>(
    this: Enumerable<U>,
    comparer?: IComparer<NoInference<NonNullable<U>>> | null,
  ): Aggregated<U>;
  min<R>(selector: (element: T) => R): Aggregated<R>;
  min(...args: Arguments): unknown {
    const [selector, compare] = selectorOrComparer(args);
    return extreme(this.#selected(selector), compare, -1);
  }

  /**
   * The first element with the least key, or `undefined` if there are no elements. A null key wins
   * only if all are null.
   *
   * Immediate. Throws `InvalidOperationError` if two keys have no order.
   *
   * @example
   * from(["ox", "elk", "yak"]).minBy((word) => word.length); // => "ox"
   */
  minBy<K, C extends Returns = Returns>(
    keySelector: KeySelector<T, K, C>,
    comparer?: ComparerLike<NonNullable<K>> | null,
  ): T | undefined {
    requireSynchronous(keySelector, "keySelector");
    return extremeBy(this.#source, keySelector, toCompare(comparer), -1);
  }

  /**
   * The greatest element, by a comparer object if one is given, or the greatest value that
   * `selector` gives. Nulls are left out, and nothing but nulls gives `undefined`. NaN wins only if
   * there is no other number.
   *
   * Immediate. Throws `InvalidOperationError` if there are no elements, or if two values have no
   * order.
   *
   * @example
   * from([3, null, 9]).max(); // => 9
   */
  max<U>(
    this: Enumerable<U>,
    comparer?: IComparer<NoInference<NonNullable<U>>> | null,
  ): Aggregated<U>;
  max<R>(selector: (element: T) => R): Aggregated<R>;
  max(...args: Arguments): unknown {
    const [selector, compare] = selectorOrComparer(args);
    return extreme(this.#selected(selector), compare, 1);
  }

  /**
   * The first element with the greatest key, or `undefined` if there are no elements. A null key
   * wins only if all are null.
   *
   * Immediate. Throws `InvalidOperationError` if two keys have no order.
   *
   * @example
   * from(["ox", "elk", "yak"]).maxBy((word) => word.length); // => "elk"
   */
  maxBy<K, C extends Returns = Returns>(
    keySelector: KeySelector<T, K, C>,
    comparer?: ComparerLike<NonNullable<K>> | null,
  ): T | undefined {
    requireSynchronous(keySelector, "keySelector");
    return extremeBy(this.#source, keySelector, toCompare(comparer), 1);
  }

  /**
   * Folds the elements into one value, starting from `seed` or else from the first of them.
   *
   * Immediate. Throws `InvalidOperationError` if there is neither a seed nor an element.
   *
   * @example
   * from([2, 3, 4]).aggregate((product, n) => product * n); // => 24
   * from([2, 3]).aggregate("", (text, n) => text + n, (text) => `<${text}>`); // => "<23>"
   */
  aggregate(func: (accumulator: T, element: T) => T): T;
  aggregate<A>(seed: A, func: (accumulator: A, element: T) => A): A;
  aggregate<A, R>(
    seed: A,
    func: (accumulator: A, element: T) => A,
    resultSelector: (accumulator: A) => R,
  ): R;
  aggregate(...args: Arguments): unknown {
    const [seed, func, result] = aggregateArguments(args);
    return result(orThrow(aggregate(this.#source, seed, func), noElements));
  }

  /**
   * The elements as text, with `separator` between them: C#'s `string.Join`. Null is no text. Other
   * values are written as JavaScript writes them: `true` and `0.00001`, not `True` and `1E-05`.
   *
   * Immediate.
   *
   * @example
   * from([1, null, 3]).stringJoin("-"); // => "1--3"
   */
  stringJoin(separator: string): string {
    requireString(separator, "separator");
    return this.toArray().join(separator);
  }

  // ---- Collecting

  /**
   * The elements in a new array.
   *
   * Immediate.
   *
   * @example
   * from(new Set([1, 2])).toArray(); // => [1, 2]
   */
  toArray(): T[] {
    return toArray(this.#source);
  }

  /**
   * The same as `toArray`.
   *
   * Immediate.
   *
   * @example
   * from("ab").toList(); // => ["a", "b"]
   */
  toList(): T[] {
    return this.toArray();
  }

  /**
   * The distinct elements in a `HashSet`, which goes on using the same equality.
   *
   * Immediate.
   *
   * @example
   * from([[1, 2], [1, 2]]).toHashSet().has([1, 2]); // => true
   */
  toHashSet(comparer?: EqualityComparerLike<T> | null): HashSet<T> {
    return new HashSet(this, comparer);
  }

  /**
   * The elements in a `Dictionary`, by key. With no selector, they must be `[key, value]` pairs.
   *
   * Immediate. Throws `ArgumentError` on a key that comes twice, and `ArgumentNullError` on a null
   * one.
   *
   * @example
   * from(["ox", "elk"]).toDictionary((word) => word.length).get(3); // => "elk"
   * from("abb").countBy((letter) => letter).toDictionary().get("b"); // => 2
   */
  toDictionary<K, V>(
    this: Enumerable<readonly [K, V]>,
    comparer?: IEqualityComparer<K> | null,
  ): Dictionary<K, V>;
  toDictionary<K, C extends Returns = Returns>(
    keySelector: KeySelector<T, K, C>,
    comparer?: IEqualityComparer<K> | null,
  ): Dictionary<K, T>;
  toDictionary<K, V, C extends Returns = Returns>(
    keySelector: KeySelector<T, K, C>,
    elementSelector: (element: T) => V,
    comparer?: EqualityComparerLike<K> | null,
  ): Dictionary<K, V>;
  toDictionary(...args: Arguments): Dictionary<unknown, unknown> {
    const [keySelector, elementSelector, comparer] = dictionaryArguments(args, requireSynchronous);
    const dictionary = new Dictionary(null, comparer);
    scan(this.#source, (element) =>
      addUnique(dictionary, keySelector(element), elementSelector(element)),
    );
    return dictionary;
  }

  /**
   * Gathers the elements as `groupBy` does, but at once, and so that a group can be found by its
   * key.
   *
   * Immediate.
   *
   * @example
   * from(["ox", "elk", "yak"]).toLookup((word) => word.length).get(3).toArray(); // => ["elk", "yak"]
   */
  toLookup<K, C extends Returns = Returns>(
    keySelector: KeySelector<T, K, C>,
    comparer?: IEqualityComparer<K> | null,
  ): Lookup<K, T>;
  toLookup<K, E, C extends Returns = Returns>(
    keySelector: KeySelector<T, K, C>,
    elementSelector: (element: T) => E,
    comparer?: EqualityComparerLike<K> | null,
  ): Lookup<K, E>;
  toLookup(keySelector: (element: T) => unknown, ...rest: Arguments): Lookup<unknown, unknown> {
    requireSynchronous(keySelector, "keySelector");
    const [elementSelector, comparer] = selectorAndComparer(rest, "elementSelector");
    return new Lookup(gather(this.#source, keySelector, elementSelector, toEquality(comparer)));
  }

  /**
   * What `JSON.stringify` writes for a query: an array of its elements.
   *
   * Immediate.
   *
   * @example
   * JSON.stringify(Enumerable.range(1, 3)); // => "[1,2,3]"
   */
  toJSON(): unknown {
    return this.toArray();
  }

  // ---- Running and extending

  /**
   * This same query, typed as a plain `Enumerable`.
   *
   * Deferred, streaming.
   *
   * @example
   * from([2, 1]).order().asEnumerable().toArray(); // => [1, 2]
   */
  asEnumerable(): Enumerable<T> {
    return this;
  }

  /**
   * Calls `action` for each element. It does not wait for an `async` action: for that, use
   * `fromAsync`.
   *
   * Immediate.
   *
   * @example
   * const seen: string[] = [];
   * from(["a", "b"]).forEach((letter, index) => seen.push(letter + index));
   * seen; // => ["a0", "b1"]
   */
  forEach(action: (element: T, index: number) => void): void {
    scan(select(this.#source, requireFunction(action, "action")), doNothing);
  }

  /**
   * Remembers the elements as they are read, so that the source is enumerated at most once.
   *
   * Deferred, streaming. The source stays open until some enumeration reaches its end. If it fails,
   * every enumeration that gets that far throws the same error.
   *
   * @example
   * const keys = from(new Map([["a", 1]]).keys()).memoize();
   * [keys.count(), keys.count()]; // => [1, 1]
   */
  memoize(): Enumerable<T> {
    return this.#step("memoize", memoize(this.#source));
  }

  /**
   * Gives what `operator` makes of this query: the counterpart of a C# extension method.
   *
   * Immediate. `operator` itself is called at once; what it returns may be deferred.
   *
   * @example
   * const evens = (numbers: Enumerable<number>) => numbers.where((n) => n % 2 === 0);
   * from([1, 2, 3, 4]).pipe(evens).toArray(); // => [2, 4]
   */
  pipe<R>(operator: (source: this) => R): R;
  pipe<R>(operator: (source: this) => R, ...others: unknown[]): R {
    return requireOneOperator(operator, others)(this);
  }

  #step<R>(operator: string, source: Source<R>): Enumerable<R> {
    return wrap(source, operator, this);
  }

  #matching(predicate: Callback | undefined): Source<T> {
    return predicate ? where(this.#source, predicate, false) : this.#source;
  }

  #selected(selector: Callback | undefined): Source<unknown> {
    return selector ? select(this.#source, selector, false) : this.#source;
  }

  #joinArguments(args: Arguments): [Side<unknown>, Side<unknown>, Callback, Equality] {
    const inner = sourceOf(args[0] as Iterable<unknown>, "inner");
    const [outerKeySelector, innerKeySelector, result, equality] = joinArguments(
      args,
      requireSynchronous,
    );
    return [[this.#source, outerKeySelector], [inner, innerKeySelector], result, equality];
  }
}

/** A sorted query, whose ties `thenBy` can break. */
export class OrderedEnumerable<out T> extends Enumerable<T> {
  readonly #unsorted: Source<T>;
  readonly #levels: readonly Level<never>[];

  /** @internal */
  constructor(
    operator: string,
    input: Enumerable<T>,
    unsorted: Source<T>,
    levels: readonly Level<T>[],
  ) {
    super(ordered(unsorted, levels), operator, input);
    requireSynchronous(levels[levels.length - 1].keySelector, "keySelector");
    this.#unsorted = unsorted;
    this.#levels = levels;
  }

  /**
   * Breaks the ties that are left by a further key, the least first. This query stays as it is.
   *
   * Deferred, buffering. Throws `InvalidOperationError` if two keys have no order.
   *
   * @example
   * from(["pear", "kiwi", "fig"]).orderBy((w) => w.length).thenBy((w) => w).toArray();
   * // => ["fig", "kiwi", "pear"]
   */
  thenBy<K, C extends Returns = Returns>(
    keySelector: KeySelector<T, K, C>,
    comparer?: ComparerLike<K> | null,
  ): OrderedEnumerable<T> {
    return this.#then("thenBy", toLevel(keySelector, comparer, 1));
  }

  /**
   * Breaks the ties that are left by a further key, the greatest first. This query stays as it is.
   *
   * Deferred, buffering. Throws `InvalidOperationError` if two keys have no order.
   *
   * @example
   * from(["pear", "kiwi", "fig"]).orderBy((w) => w.length).thenByDescending((w) => w).toArray();
   * // => ["fig", "pear", "kiwi"]
   */
  thenByDescending<K, C extends Returns = Returns>(
    keySelector: KeySelector<T, K, C>,
    comparer?: ComparerLike<K> | null,
  ): OrderedEnumerable<T> {
    return this.#then("thenByDescending", toLevel(keySelector, comparer, -1));
  }

  #then(operator: string, level: Level<T>): OrderedEnumerable<T> {
    return new OrderedEnumerable(operator, this, this.#unsorted, [
      ...(this.#levels as Level<T>[]),
      level,
    ]);
  }
}

/** The elements that share a key, in the order of their source. */
export class Grouping<out K, out T> extends Enumerable<T> {
  /** The key, as it was first seen. */
  declare readonly key: K;

  /**
   * An own property, since `structuredClone` and `node:assert` see no others.
   *
   * @internal
   */
  declare readonly elements: readonly T[];

  /** @internal */
  constructor(key: K, elements: readonly T[]) {
    super(arraySource(elements), "from", elements);
    this.key = key;
    this.elements = elements;
  }

  /** @internal */
  override [INSPECT](...inspection: Inspection): unknown {
    return showAs(this, "Grouping", { key: this.key, elements: this.elements }, inspection, 1);
  }

  /** What `JSON.stringify` writes for a grouping. */
  override toJSON(): { key: K; elements: T[] } {
    return { key: this.key, elements: this.toArray() };
  }
}

/** Groupings that can be found by key. `toLookup` makes one. */
export class Lookup<out K, out T> extends Enumerable<Grouping<K, T>> {
  readonly #groups: Groups<unknown, readonly unknown[]>;

  /**
   * An own property, since `structuredClone` and `node:assert` see no others.
   *
   * @internal
   */
  declare readonly groups: readonly Grouping<K, T>[];

  /** @internal */
  constructor(groups: Groups<K, T[]>) {
    const groupings = groupingsOf(groups);
    super(arraySource(groupings), "from", groupings);
    this.groups = groupings;
    this.#groups = groups as unknown as Groups<unknown, readonly unknown[]>;
  }

  /** @internal */
  override [INSPECT](...inspection: Inspection): unknown {
    return showAs(this, `Lookup(${this.size})`, this.groups, inspection);
  }

  /** The number of groups. */
  get size(): number {
    return this.#groups.all.length;
  }

  /** The elements that have `key`: none, if it is missing. */
  get(key: K): Enumerable<T> {
    return from((this.#groups.find(key)?.value ?? []) as T[]);
  }

  /** Whether any element has `key`. */
  has(key: K): boolean {
    return this.#groups.find(key) !== undefined;
  }
}

function groupingsOf<K, T>(groups: Groups<K, T[]>): Grouping<K, T>[] {
  return groups.all.map(({ key, value }) => new Grouping(key, value));
}
