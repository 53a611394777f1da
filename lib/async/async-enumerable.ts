// The async catalogue: docs, overloads, argument checks and a delegation for each operator. No
// method is `async`, so that a wrong argument throws at the call.
import {
  requireCount,
  requireFunction,
  requireInteger,
  requireOneOperator,
  requireOptions,
  requireString,
  wrongArgument,
} from "../arguments.js";
import { addUnique, Dictionary } from "../collections/dictionary.js";
import { HashSet } from "../collections/hash-set.js";
import { toCompare, type ComparerLike, type IComparer } from "../comparers/comparer.js";
import {
  toEquality,
  type Equality,
  type EqualityComparerLike,
  type IEqualityComparer,
} from "../comparers/equality.js";
import { doNothing, END } from "../engine/cursor.js";
import { above } from "../engine/depth.js";
import { indexOutOfRange, noElements, noMatch } from "../engine/failures.js";
import { MISSING_ROW, NO_ROWS } from "../engine/joins.js";
import { Enumerable, from, Grouping, Lookup } from "../enumerable/enumerable.js";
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
} from "../enumerable/overloads.js";
import {
  skipLastBounds,
  takeBounds,
  takeLastBounds,
  toPosition,
  type FromEnd,
  type IndexRange,
} from "../enumerable/positions.js";
import type {
  Aggregated,
  KeySelector,
  MisplacedResultSelector,
  NoInference,
  NotFunction,
  NullableNumber,
  Returns,
} from "../enumerable/signatures.js";
import {
  typeCheck,
  typeTest,
  type Class,
  type ClosedClass,
  type Narrowed,
  type TypesByName,
} from "../enumerable/type-tests.js";
import { INSPECT, showCalls, type Call, type Inspection } from "../inspection.js";
import { RUNNER, type Runner } from "../piping/protocol.js";
import type { PipedStream } from "../piping/types.js";
import type { Level } from "../sorting/level.js";
import { identity } from "../values.js";
import {
  aggregate,
  count,
  extreme,
  extremeBy,
  sequenceEqual,
  total,
} from "./engine/aggregation.js";
import type { AsyncSelector } from "./engine/calling.js";
import { withCancellation } from "./engine/cancellation.js";
import { concat, defaultIfEmpty, zip, zipWith } from "./engine/combining.js";
import { selectConcurrent, type ConcurrentSelector } from "./engine/concurrency.js";
import { elementAt, first, last, optional, required, single } from "./engine/elements.js";
import { skipWhile, takeWhile, where } from "./engine/filtering.js";
import { afterGathering, aggregateBy, entries, gather } from "./engine/grouping.js";
import { ASYNC_SOURCE, asyncSourceOf, factorySource, only } from "./engine/iterables.js";
import { fullJoin, groupJoin, join, type Side } from "./engine/joins.js";
import { chunkWithin, merge, requireDelay } from "./engine/live.js";
import { memoize } from "./engine/memoization.js";
import { ordered, reverse, shuffle } from "./engine/ordering.js";
import { between, chunk, slice } from "./engine/partitioning.js";
import { select, selectMany } from "./engine/projection.js";
import { asyncRunner } from "./engine/runner.js";
import { iterate, scan, toArray } from "./engine/scan.js";
import { distinct, except, intersect, union } from "./engine/sets.js";
import { requireSignal } from "./engine/signals.js";
import { arraySource, EMPTY, type AsyncSource } from "./engine/source.js";
import type {
  ArrivingFrom,
  AsyncElementOf,
  AsyncIndexedPredicate,
  AsyncPredicate,
  AsyncSequence,
  AsyncSequenceOrFactory,
  Awaitable,
  ClosableAsyncIterator,
  KnownAsyncElementOf,
  Signal,
} from "./types.js";

/** What an operator of `truelinq/operators` gives on a stream, if it gives an `R` on an array. */
type OnStream<R> = [R] extends [Enumerable<infer U>]
  ? AsyncEnumerable<Awaited<U>>
  : [R] extends [[Enumerable<infer A>, Enumerable<infer B>]]
    ? [firsts: AsyncEnumerable<Awaited<A>>, seconds: AsyncEnumerable<Awaited<B>>]
    : Promise<R>;

/** The constructor is protected, so the class lends it to the rest of this file. */
let wrap: <T>(source: AsyncSource<T>, operator: string, input?: unknown) => AsyncEnumerable<T>;

/**
 * Starts a query over an iterable of either kind, a Node or web stream, or a promise of one. A
 * function that returns one is called for each enumeration, with the query's `AbortSignal`.
 *
 * It neither copies nor reads `source`, but keeps the lines that a `readline` interface emits from
 * now on. An element that is a promise is awaited in its turn. An iterator or a stream can be
 * enumerated only once. Throws `ArgumentError` for anything else.
 *
 * @example
 * async function* readings() { yield 3; yield 1; yield 2; }
 * await fromAsync(readings).where(async (n) => n > 1).order().toArray(); // => [2, 3]
 */
export function fromAsync<T, S extends AsyncSequenceOrFactory<unknown> = never>(
  source: AsyncSequenceOrFactory<T> | S,
): AsyncEnumerable<T | KnownAsyncElementOf<S>> {
  const sequence = source as AsyncSequenceOrFactory<T>;
  if (sequence instanceof AsyncEnumerable) return sequence as AsyncEnumerable<T>;
  const elements =
    typeof sequence === "function" &&
    !(Symbol.asyncIterator in sequence || Symbol.iterator in sequence)
      ? factorySource(sequence)
      : asyncSourceOf(sequence as AsyncSequence<T>, "source");
  return wrap(elements, "fromAsync", sequence);
}

/**
 * A query over elements that arrive in their own time: an immutable description, which runs anew
 * each time it is enumerated. Start one with {@link fromAsync}.
 *
 * Any selector or predicate may return a promise; a comparer may not. Calls run one at a time and
 * in order, and only `selectConcurrent`, `merge` and a timed `chunk` read ahead.
 *
 * Each operator says how it runs. *Immediate*: it starts at the call, and returns a promise.
 * *Deferred, streaming*: when the result is enumerated, an element at a time. *Deferred,
 * buffering*: then too, but it reads a whole input before its first result. A wrong argument always
 * throws `ArgumentError` at the call; any other error is a rejection.
 */
export class AsyncEnumerable<out T> implements AsyncIterable<T> {
  readonly #source: AsyncSource<T>;
  /** The call that made this query, and what it was made of, for the console to show. */
  readonly #operator: string;
  readonly #input: unknown;

  /**
   * An own property, so that a test of deep equality never takes two queries for the same.
   *
   * @internal
   */
  declare readonly [ASYNC_SOURCE]: AsyncSource<T>;

  static {
    wrap = (source, operator, input) => new AsyncEnumerable(source, operator, input);
  }

  /** Not for users: start a query with {@link fromAsync}. */
  protected constructor(source: object, operator = "fromAsync", input?: unknown) {
    this.#source = source as AsyncSource<T>;
    this[ASYNC_SOURCE] = this.#source;
    this.#operator = operator;
    this.#input = input;
    // Checked here and not in the engine, where one operator may be made of several.
    above(this.#source.depth - 1);
  }

  /** Marks a query as no plain data, so that Vue and its kind do not wrap it in a Proxy. */
  get [Symbol.toStringTag](): string {
    return "AsyncEnumerable";
  }

  /** @internal */
  [INSPECT](...inspection: Inspection): unknown {
    const callOf = (value: unknown): Call | undefined =>
      value instanceof AsyncEnumerable ? [value.#operator, value.#input] : undefined;
    return `AsyncEnumerable { ${showCalls(this, callOf, inspection)} }`;
  }

  /** @internal */
  [RUNNER](): Runner<T> {
    return asyncRunner(this.#source, (name, results) => this.#step(name, results));
  }

  /** Enumerates the query. Nothing is opened before the first `next()`. */
  [Symbol.asyncIterator](): ClosableAsyncIterator<T> {
    return iterate(this.#source);
  }

  // ---- Making a sequence

  /**
   * The same as {@link fromAsync}.
   *
   * Deferred, streaming.
   *
   * @example
   * await AsyncEnumerable.from("hi").toArray(); // => ["h", "i"]
   */
  static from<T, S extends AsyncSequenceOrFactory<unknown> = never>(
    this: void,
    source: AsyncSequenceOrFactory<T> | S,
  ): AsyncEnumerable<T | KnownAsyncElementOf<S>> {
    return fromAsync<T, S>(source);
  }

  /**
   * .NET's name for {@link fromAsync} over a synchronous sequence.
   *
   * Deferred, streaming.
   *
   * @example
   * await from([1, 2]).pipe(AsyncEnumerable.toAsyncEnumerable).sum(); // => 3
   */
  static toAsyncEnumerable<T>(this: void, source: Iterable<Awaitable<T>>): AsyncEnumerable<T> {
    return fromAsync(source);
  }

  /**
   * A sequence with no elements.
   *
   * Immediate.
   *
   * @example
   * await AsyncEnumerable.empty<number>().count(); // => 0
   */
  static empty<T = never>(): AsyncEnumerable<T> {
    return wrap<T>(EMPTY, "empty");
  }

  /**
   * `count` integers in a row, from `start`.
   *
   * Deferred, streaming. Throws `ArgumentOutOfRangeError` if `count` is negative.
   *
   * @example
   * await AsyncEnumerable.range(5, 3).toArray(); // => [5, 6, 7]
   */
  static range(start: number, count: number): AsyncEnumerable<number> {
    return fromAsync(Enumerable.range(start, count));
  }

  /**
   * One element, `count` times.
   *
   * Deferred, streaming. Throws `ArgumentOutOfRangeError` if `count` is negative.
   *
   * @example
   * await AsyncEnumerable.repeat("ha", 2).toArray(); // => ["ha", "ha"]
   */
  static repeat<T>(element: Awaitable<T>, count: number): AsyncEnumerable<T> {
    return fromAsync(Enumerable.repeat(element, count));
  }

  /**
   * Numbers or bigints from `start` as far as `endInclusive`, adding `step` each time.
   *
   * Deferred, streaming. Throws `ArgumentOutOfRangeError` if `step` never leads to the end.
   *
   * @example
   * await AsyncEnumerable.sequence(10, 0, -5).toArray(); // => [10, 5, 0]
   */
  static sequence(start: bigint, endInclusive: bigint, step: bigint): AsyncEnumerable<bigint>;
  static sequence(start: number, endInclusive: number, step: number): AsyncEnumerable<number>;
  static sequence(...args: Arguments): AsyncEnumerable<unknown> {
    return fromAsync(Enumerable.sequence(...(args as [number, number, number])));
  }

  /**
   * Numbers or bigints from `start` without end, adding `step` each time.
   *
   * Deferred, streaming.
   *
   * @example
   * await AsyncEnumerable.infiniteSequence(1, 2).take(3).toArray(); // => [1, 3, 5]
   */
  static infiniteSequence(start: bigint, step: bigint): AsyncEnumerable<bigint>;
  static infiniteSequence(start: number, step: number): AsyncEnumerable<number>;
  static infiniteSequence(...args: Arguments): AsyncEnumerable<unknown> {
    return fromAsync(Enumerable.infiniteSequence(...(args as [number, number])));
  }

  // ---- Filtering and projecting

  /**
   * Keeps the elements for which `predicate` holds. A type guard narrows them.
   *
   * Deferred, streaming.
   *
   * @example
   * await fromAsync([1, 2, 3, 4]).where((n) => n % 2 === 0).toArray(); // => [2, 4]
   */
  where<U extends T>(predicate: (element: T, index: number) => element is U): AsyncEnumerable<U>;
  where(predicate: AsyncIndexedPredicate<T>): AsyncEnumerable<T>;
  where(predicate: AsyncIndexedPredicate<T>): AsyncEnumerable<T> {
    return this.#step("where", where(this.#source, requireFunction(predicate, "predicate")));
  }

  /**
   * Keeps the instances of a class, or the values that `typeof` gives a name. Null is always
   * dropped.
   *
   * Deferred, streaming.
   *
   * @example
   * await fromAsync([1, "a", null]).ofType("string").toArray(); // => ["a"]
   */
  ofType<N extends keyof TypesByName>(type: N): AsyncEnumerable<Narrowed<T, TypesByName[N]>>;
  ofType<U>(type: Class<U>): AsyncEnumerable<U>;
  ofType<C extends ClosedClass>(type: NotFunction<C>): AsyncEnumerable<C["prototype"]>;
  ofType(type: unknown): AsyncEnumerable<unknown> {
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
   * await fromAsync<unknown>([1, 2]).cast("number").sum(); // => 3
   * await fromAsync([1, "a"]).cast("number").toArray(); // throws InvalidCastError
   */
  cast<U>(): AsyncEnumerable<U>;
  cast<N extends keyof TypesByName>(
    type: N,
  ): AsyncEnumerable<Narrowed<T, TypesByName[N]> | Extract<T, null | undefined>>;
  cast<U>(type: Class<U>): AsyncEnumerable<U | Extract<T, null | undefined>>;
  cast<C extends ClosedClass>(
    type: NotFunction<C>,
  ): AsyncEnumerable<C["prototype"] | Extract<T, null | undefined>>;
  cast(...args: Arguments): AsyncEnumerable<unknown> {
    return args.length === 0 ? this : this.#step("cast", select(this.#source, typeCheck(args[0])));
  }

  /**
   * Turns each element into what `selector` gives for it.
   *
   * Deferred, streaming.
   *
   * @example
   * await fromAsync(["a", "b"]).select((letter, index) => letter + index).toArray(); // => ["a0", "b1"]
   */
  select<R>(selector: (element: T, index: number) => R): AsyncEnumerable<Awaited<R>> {
    return this.#step(
      "select",
      select(this.#source, requireFunction(selector, "selector") as AsyncSelector<T, Awaited<R>>),
    );
  }

  /**
   * Does what `select` does, with up to `limit` calls in flight. Results come in source order.
   * With `{ ordered: false }`, they come as they finish.
   *
   * Deferred, streaming. It reads at most `limit` elements ahead, so in source order a slow call
   * holds back those after it. At the first error, or an early exit, the `signal` given to
   * `selector` is aborted. Throws `ArgumentOutOfRangeError` if `limit` is less than 1.
   *
   * @example
   * await fromAsync([3, 1, 2]).selectConcurrent(async (n) => n * 10, 2).toArray(); // => [30, 10, 20]
   */
  selectConcurrent<R>(
    selector: (element: T, index: number, signal: Signal) => R,
    limit: number,
    options: { readonly ordered?: boolean } = {},
  ): AsyncEnumerable<Awaited<R>> {
    requireFunction(selector, "selector");
    requireInteger(limit, "limit", 1);
    const { ordered = true } = requireOptions(options, "options", ["ordered"]);
    if (typeof ordered !== "boolean") throw wrongArgument(ordered, "ordered", "a boolean");
    return this.#step(
      "selectConcurrent",
      selectConcurrent(this.#source, selector as ConcurrentSelector<T, Awaited<R>>, limit, ordered),
    );
  }

  /**
   * Turns each element into a sequence, and joins those end to end. A `resultSelector` sees each
   * inner element beside the one it came from.
   *
   * Deferred, streaming.
   *
   * @example
   * await fromAsync([[1, 2], [3]]).selectMany((row) => row).toArray(); // => [1, 2, 3]
   * await fromAsync(["a", "b"]).selectMany(() => [1, 2], (s, n) => s + n).toArray(); // => ["a1", "a2", "b1", "b2"]
   */
  selectMany<R>(selector: (element: T, index: number) => AsyncSequence<R>): AsyncEnumerable<R>;
  selectMany<S extends AsyncSequence<unknown>>(
    selector: (element: T, index: number) => S,
  ): AsyncEnumerable<AsyncElementOf<S>>;
  selectMany<I, R>(
    collectionSelector: (element: T, index: number) => AsyncSequence<I>,
    resultSelector: (element: T, inner: I) => R,
  ): AsyncEnumerable<Awaited<R>>;
  selectMany(
    selector: (element: T, index: number) => AsyncSequence<unknown>,
    ...rest: Arguments
  ): AsyncEnumerable<unknown> {
    const name = rest.length > 0 ? "collectionSelector" : "selector";
    requireFunction(selector, name);
    const result =
      rest.length > 0 ? requireFunction(rest[0] as Callback, "resultSelector") : undefined;
    const innerOf = (element: T, index: number) => asyncSourceOf(selector(element, index), name);
    return this.#step("selectMany", selectMany(this.#source, innerOf, result));
  }

  /**
   * Pairs each element with its index, the index first.
   *
   * Deferred, streaming.
   *
   * @example
   * await fromAsync(["a", "b"]).index().toArray(); // => [[0, "a"], [1, "b"]]
   */
  index(): AsyncEnumerable<[index: number, item: T]> {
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
   * await fromAsync([1, 2, 3, 4]).take(2).toArray(); // => [1, 2]
   * await fromAsync([1, 2, 3, 4]).take({ start: 1, end: fromEnd(1) }).toArray(); // => [2, 3]
   */
  take(countOrRange: number | IndexRange): AsyncEnumerable<T> {
    return this.#step("take", between(this.#source, ...takeBounds(countOrRange)));
  }

  /**
   * The last `count` elements.
   *
   * Deferred, buffering. It keeps only `count` elements.
   *
   * @example
   * await fromAsync([1, 2, 3]).takeLast(2).toArray(); // => [2, 3]
   */
  takeLast(count: number): AsyncEnumerable<T> {
    return this.#step("takeLast", between(this.#source, ...takeLastBounds(count)));
  }

  /**
   * Yields elements until `predicate` first fails.
   *
   * Deferred, streaming. The element that fails is consumed.
   *
   * @example
   * await fromAsync([1, 2, 9, 1]).takeWhile((n) => n < 5).toArray(); // => [1, 2]
   */
  takeWhile<U extends T>(
    predicate: (element: T, index: number) => element is U,
  ): AsyncEnumerable<U>;
  takeWhile(predicate: AsyncIndexedPredicate<T>): AsyncEnumerable<T>;
  takeWhile(predicate: AsyncIndexedPredicate<T>): AsyncEnumerable<T> {
    return this.#step(
      "takeWhile",
      takeWhile(this.#source, requireFunction(predicate, "predicate")),
    );
  }

  /**
   * All but the first `count` elements.
   *
   * Deferred, streaming.
   *
   * @example
   * await fromAsync([1, 2, 3]).skip(1).toArray(); // => [2, 3]
   */
  skip(count: number): AsyncEnumerable<T> {
    return this.#step("skip", slice(this.#source, requireCount(count), Infinity));
  }

  /**
   * All but the last `count` elements.
   *
   * Deferred, streaming. It reads `count` elements ahead.
   *
   * @example
   * await fromAsync([1, 2, 3]).skipLast(1).toArray(); // => [1, 2]
   */
  skipLast(count: number): AsyncEnumerable<T> {
    return this.#step("skipLast", between(this.#source, ...skipLastBounds(count)));
  }

  /**
   * Skips elements while `predicate` holds, then yields all the rest.
   *
   * Deferred, streaming. `predicate` is not called again after its first `false`.
   *
   * @example
   * await fromAsync([1, 2, 9, 1]).skipWhile((n) => n < 5).toArray(); // => [9, 1]
   */
  skipWhile(predicate: AsyncIndexedPredicate<T>): AsyncEnumerable<T> {
    return this.#step(
      "skipWhile",
      skipWhile(this.#source, requireFunction(predicate, "predicate")),
    );
  }

  /**
   * Cuts the sequence into arrays of `size` elements. The last may be shorter. With `within`, a
   * part-filled chunk is given once its first element has waited that many milliseconds.
   *
   * Deferred, streaming. Throws `ArgumentOutOfRangeError` if `size` is less than 1.
   *
   * @example
   * await fromAsync([1, 2, 3]).chunk(2).toArray(); // => [[1, 2], [3]]
   */
  chunk(size: number, options: { readonly within?: number } = {}): AsyncEnumerable<T[]> {
    requireInteger(size, "size", 1);
    const { within = Infinity } = requireOptions(options, "options", ["within"]);
    return this.#step(
      "chunk",
      within === Infinity
        ? chunk(this.#source, size)
        : chunkWithin(this.#source, size, requireDelay(within, "within")),
    );
  }

  // ---- Ordering

  /**
   * Sorts by a key, the least first. Break its ties with `thenBy`.
   *
   * Deferred, buffering. The sort is stable. Throws `InvalidOperationError` if two keys have no
   * order.
   *
   * @example
   * await fromAsync(["pear", "fig", "kiwi"]).orderBy((word) => word.length).toArray();
   * // => ["fig", "pear", "kiwi"]
   */
  orderBy<K, C extends Returns = Returns>(
    keySelector: KeySelector<T, Awaitable<K>, C>,
    comparer?: ComparerLike<K> | null,
  ): OrderedAsyncEnumerable<T> {
    return new OrderedAsyncEnumerable("orderBy", this, this.#source, [
      asyncLevel(keySelector, comparer, 1),
    ]);
  }

  /**
   * Sorts by a key, the greatest first. Break its ties with `thenBy`.
   *
   * Deferred, buffering. The sort is stable. Throws `InvalidOperationError` if two keys have no
   * order.
   *
   * @example
   * await fromAsync(["pear", "fig", "kiwi"]).orderByDescending((word) => word.length).toArray();
   * // => ["pear", "kiwi", "fig"]
   */
  orderByDescending<K, C extends Returns = Returns>(
    keySelector: KeySelector<T, Awaitable<K>, C>,
    comparer?: ComparerLike<K> | null,
  ): OrderedAsyncEnumerable<T> {
    return new OrderedAsyncEnumerable("orderByDescending", this, this.#source, [
      asyncLevel(keySelector, comparer, -1),
    ]);
  }

  /**
   * Sorts the elements themselves, the least first.
   *
   * Deferred, buffering. The sort is stable. Throws `InvalidOperationError` if two elements have no
   * order.
   *
   * @example
   * await fromAsync([10, null, 9]).order().toArray(); // => [null, 9, 10]
   */
  order(comparer?: ComparerLike<T> | null): OrderedAsyncEnumerable<T> {
    return new OrderedAsyncEnumerable("order", this, this.#source, [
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
   * await fromAsync([10, null, 9]).orderDescending().toArray(); // => [10, 9, null]
   */
  orderDescending(comparer?: ComparerLike<T> | null): OrderedAsyncEnumerable<T> {
    return new OrderedAsyncEnumerable("orderDescending", this, this.#source, [
      toLevel<T, T>(identity, comparer, -1, "orderByDescending"),
    ]);
  }

  /**
   * The elements from last to first.
   *
   * Deferred, buffering.
   *
   * @example
   * await fromAsync([1, 2, 3]).reverse().toArray(); // => [3, 2, 1]
   */
  reverse(): AsyncEnumerable<T> {
    return this.#step("reverse", reverse(this.#source));
  }

  /**
   * The elements in a random order, drawn anew for each enumeration. `random` gives numbers from 0
   * up to 1, as `Math.random` does.
   *
   * Deferred, buffering.
   *
   * @example
   * await fromAsync([1, 2, 3]).shuffle().order().toArray(); // => [1, 2, 3]
   */
  shuffle(random: () => number = Math.random): AsyncEnumerable<T> {
    return this.#step("shuffle", shuffle(this.#source, requireFunction(random, "random")));
  }

  // ---- Combining

  /**
   * These elements, then those of `second`.
   *
   * Deferred, streaming. `second` is opened only when this sequence has ended.
   *
   * @example
   * await fromAsync([1, 2]).concat([3]).toArray(); // => [1, 2, 3]
   */
  concat<U = T>(second: AsyncSequence<U>): AsyncEnumerable<T | U>;
  concat<S extends AsyncSequence<unknown>>(second: S): AsyncEnumerable<T | AsyncElementOf<S>>;
  concat<U>(second: AsyncSequence<U>): AsyncEnumerable<T | U> {
    return this.#step("concat", concat<T | U>(this.#source, asyncSourceOf(second, "second")));
  }

  /**
   * These elements and those of `others`, as they arrive. Each source keeps its own order.
   *
   * Deferred, streaming. Every source is opened at the start, and is read at most one element ahead.
   * All are closed when one fails or the reader stops.
   *
   * @example
   * await fromAsync([1, 2]).merge([10], [20]).order().toArray(); // => [1, 2, 10, 20]
   */
  merge<Others extends AsyncSequence<unknown>[]>(
    ...others: Others
  ): AsyncEnumerable<T | ArrivingFrom<Others[number]>>;
  merge(...others: AsyncSequence<unknown>[]): AsyncEnumerable<unknown> {
    const sources = others.map((other) => asyncSourceOf(other, "others"));
    return this.#step("merge", merge([this.#source, ...sources]));
  }

  /**
   * These elements, then one more.
   *
   * Deferred, streaming.
   *
   * @example
   * await fromAsync([1, 2]).append(3).toArray(); // => [1, 2, 3]
   */
  append(element: Awaitable<T>): AsyncEnumerable<T>;
  append<U>(element: Awaitable<U>): AsyncEnumerable<T | U>;
  append(element: unknown): AsyncEnumerable<unknown> {
    return this.#step("append", concat(this.#source, only(element)));
  }

  /**
   * One element, then these.
   *
   * Deferred, streaming.
   *
   * @example
   * await fromAsync([1, 2]).prepend(0).toArray(); // => [0, 1, 2]
   */
  prepend(element: Awaitable<T>): AsyncEnumerable<T>;
  prepend<U>(element: Awaitable<U>): AsyncEnumerable<T | U>;
  prepend(element: unknown): AsyncEnumerable<unknown> {
    return this.#step("prepend", concat(only(element), this.#source));
  }

  /**
   * These elements or, if there are none, `defaultValue` alone.
   *
   * Deferred, streaming.
   *
   * @example
   * await fromAsync<number>([]).defaultIfEmpty(0).toArray(); // => [0]
   */
  defaultIfEmpty(): AsyncEnumerable<T | undefined>;
  defaultIfEmpty(defaultValue: Awaitable<T>): AsyncEnumerable<T>;
  defaultIfEmpty<D>(defaultValue: Awaitable<D>): AsyncEnumerable<T | D>;
  defaultIfEmpty(defaultValue?: unknown): AsyncEnumerable<unknown> {
    return this.#step("defaultIfEmpty", defaultIfEmpty(this.#source, defaultValue));
  }

  /**
   * Walks two or three sequences in step, until one of them ends.
   *
   * Deferred, streaming.
   *
   * @example
   * await fromAsync([1, 2, 3]).zip(["a", "b"]).toArray(); // => [[1, "a"], [2, "b"]]
   * await fromAsync([1, 2]).zip([10, 20], (a, b) => a + b).toArray(); // => [11, 22]
   */
  zip<U>(second: AsyncSequence<U>): AsyncEnumerable<[first: T, second: U]>;
  zip<U, R>(
    second: AsyncSequence<U>,
    resultSelector: (first: T, second: U) => R,
  ): AsyncEnumerable<Awaited<R>>;
  zip<U, V>(
    second: AsyncSequence<U>,
    third: AsyncSequence<V>,
  ): AsyncEnumerable<[first: T, second: U, third: V]>;
  zip(second: AsyncSequence<unknown>, ...rest: Arguments): AsyncEnumerable<unknown> {
    const seconds = asyncSourceOf(second, "second");
    if (zipsWithSelector(rest))
      return this.#step("zip", zipWith(this.#source, seconds, rest[0] as Callback));
    if (rest.length === 0) return this.#step("zip", zip(this.#source, seconds));
    return this.#step(
      "zip",
      zip(this.#source, seconds, asyncSourceOf(rest[0] as AsyncSequence<unknown>, "third")),
    );
  }

  // ---- Sets

  /**
   * The first of each set of equal elements.
   *
   * Deferred, streaming. It remembers the elements seen.
   *
   * @example
   * await fromAsync([[1, 2], [3, 4], [1, 2]]).distinct().toArray(); // => [[1, 2], [3, 4]]
   */
  distinct(comparer?: EqualityComparerLike<T> | null): AsyncEnumerable<T> {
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
   * await fromAsync(["ox", "elk", "yak"]).distinctBy((word) => word.length).toArray(); // => ["ox", "elk"]
   */
  distinctBy<K, C extends Returns = Returns>(
    keySelector: KeySelector<T, Awaitable<K>, C>,
    comparer?: EqualityComparerLike<K> | null,
  ): AsyncEnumerable<T> {
    requireFunction(keySelector, "keySelector");
    return this.#step("distinctBy", distinct(this.#source, keySelector, toEquality(comparer)));
  }

  /**
   * The distinct elements of this sequence, then the new ones of `second`.
   *
   * Deferred, streaming. It remembers the elements seen.
   *
   * @example
   * await fromAsync([1, 2, 1]).union([2, 3]).toArray(); // => [1, 2, 3]
   */
  union(second: AsyncSequence<T>, comparer?: EqualityComparerLike<T> | null): AsyncEnumerable<T> {
    return this.#step(
      "union",
      union(
        this.#source,
        asyncSourceOf(second, "second"),
        identity,
        toEquality(comparer, "unionBy"),
      ),
    );
  }

  /**
   * The first element with each key, from this sequence and then from `second`.
   *
   * Deferred, streaming. It remembers the keys seen.
   *
   * @example
   * await fromAsync(["ox"]).unionBy(["ai", "elk"], (word) => word.length).toArray(); // => ["ox", "elk"]
   */
  unionBy<K, C extends Returns = Returns>(
    second: AsyncSequence<T>,
    keySelector: KeySelector<T, Awaitable<K>, C>,
    comparer?: EqualityComparerLike<K> | null,
  ): AsyncEnumerable<T> {
    return this.#step(
      "unionBy",
      union(
        this.#source,
        asyncSourceOf(second, "second"),
        requireFunction(keySelector, "keySelector"),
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
   * await fromAsync([1, 1, 2]).intersect([2, 3]).toArray(); // => [2]
   */
  intersect(
    second: AsyncSequence<T>,
    comparer?: EqualityComparerLike<T> | null,
  ): AsyncEnumerable<T> {
    return this.#step(
      "intersect",
      intersect(
        this.#source,
        asyncSourceOf(second, "second"),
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
   * await fromAsync(["ox", "elk", "yak"]).intersectBy([2], (word) => word.length).toArray(); // => ["ox"]
   */
  intersectBy<K, C extends Returns = Returns>(
    second: AsyncSequence<K>,
    keySelector: KeySelector<T, Awaitable<K>, C>,
    comparer?: EqualityComparerLike<K> | null,
  ): AsyncEnumerable<T> {
    return this.#step(
      "intersectBy",
      intersect(
        this.#source,
        asyncSourceOf(second, "second"),
        requireFunction(keySelector, "keySelector"),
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
   * await fromAsync([1, 1, 2]).except([2, 3]).toArray(); // => [1]
   */
  except(second: AsyncSequence<T>, comparer?: EqualityComparerLike<T> | null): AsyncEnumerable<T> {
    return this.#step(
      "except",
      except(
        this.#source,
        asyncSourceOf(second, "second"),
        identity,
        toEquality(comparer, "exceptBy"),
      ),
    );
  }

  /**
   * The first element with each key that is not in `second`, which holds keys.
   *
   * Deferred, buffering. It reads all of `second`, then streams this sequence.
   *
   * @example
   * await fromAsync(["ox", "elk", "yak"]).exceptBy([2], (word) => word.length).toArray(); // => ["elk"]
   */
  exceptBy<K, C extends Returns = Returns>(
    second: AsyncSequence<K>,
    keySelector: KeySelector<T, Awaitable<K>, C>,
    comparer?: EqualityComparerLike<K> | null,
  ): AsyncEnumerable<T> {
    return this.#step(
      "exceptBy",
      except(
        this.#source,
        asyncSourceOf(second, "second"),
        requireFunction(keySelector, "keySelector"),
        toEquality(comparer),
      ),
    );
  }

  // ---- Grouping

  /**
   * Gathers the elements that share a key, in order of each key's first appearance. An
   * `elementSelector` changes what is gathered, and a `resultSelector` turns each group into a
   * result. For the latter alone, pass `undefined` as the former. A group is complete, and so is a
   * synchronous `Grouping`.
   *
   * Deferred, buffering.
   *
   * @example
   * const words = fromAsync(["ox", "elk", "yak"]);
   * await words.groupBy((w) => w.length).select((g) => [g.key, g.toArray()]).toArray();
   * // => [[2, ["ox"]], [3, ["elk", "yak"]]]
   * await words.groupBy((w) => w.length, undefined, (key, g) => key * g.count()).toArray(); // => [2, 6]
   */
  groupBy<K>(
    keySelector: (element: T) => Awaitable<K>,
    misplaced: MisplacedResultSelector,
  ): AsyncEnumerable<Grouping<K, T>>;
  groupBy<K, C extends Returns = Returns>(
    keySelector: KeySelector<T, Awaitable<K>, C>,
    comparer?: IEqualityComparer<K> | null,
  ): AsyncEnumerable<Grouping<K, T>>;
  groupBy<K, E, C extends Returns = Returns>(
    keySelector: KeySelector<T, Awaitable<K>, C>,
    elementSelector: (element: T) => Awaitable<E>,
    comparer?: IEqualityComparer<K> | null,
  ): AsyncEnumerable<Grouping<K, E>>;
  groupBy<K, R, C extends Returns = Returns>(
    keySelector: KeySelector<T, Awaitable<K>, C>,
    elementSelector: undefined,
    resultSelector: (key: K, elements: Enumerable<T>) => R,
    comparer?: EqualityComparerLike<K> | null,
  ): AsyncEnumerable<Awaited<R>>;
  groupBy<K, E, R, C extends Returns = Returns>(
    keySelector: KeySelector<T, Awaitable<K>, C>,
    elementSelector: (element: T) => Awaitable<E>,
    resultSelector: (key: K, elements: Enumerable<E>) => R,
    comparer?: EqualityComparerLike<K> | null,
  ): AsyncEnumerable<Awaited<R>>;
  groupBy(keySelector: (element: T) => unknown, ...rest: Arguments): AsyncEnumerable<unknown> {
    requireFunction(keySelector, "keySelector");
    const [elementSelector, result, equality] = groupByArguments(rest);
    const rows = entries(this.#source, keySelector, elementSelector);
    return this.#step(
      "groupBy",
      afterGathering(rows, equality, ({ all }) =>
        select(arraySource(all), ({ key, value }) =>
          result ? result(key, from(value)) : new Grouping(key, value),
        ),
      ),
    );
  }

  /**
   * Counts the elements that share a key.
   *
   * Deferred, buffering. It keeps one count a key. Throws `ArgumentNullError` on a null key.
   *
   * @example
   * await fromAsync(["ox", "elk", "yak"]).countBy((word) => word.length).toArray(); // => [[2, 1], [3, 2]]
   */
  countBy<K, C extends Returns = Returns>(
    keySelector: KeySelector<T, Awaitable<K>, C>,
    keyComparer?: EqualityComparerLike<K> | null,
  ): AsyncEnumerable<[key: K, count: number]> {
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
   * await fromAsync([1, 2, 3]).aggregateBy((n) => n % 2, 0, (sum, n) => sum + n).toArray(); // => [[1, 4], [0, 2]]
   */
  aggregateBy<K, A, C extends Returns = Returns>(
    keySelector: KeySelector<T, Awaitable<K>, C>,
    seedSelector: (key: K) => Awaitable<A>,
    func: (accumulator: A, element: T) => Awaitable<A>,
    keyComparer?: EqualityComparerLike<K> | null,
  ): AsyncEnumerable<[key: K, value: A]>;
  aggregateBy<K, A, C extends Returns = Returns>(
    keySelector: KeySelector<T, Awaitable<K>, C>,
    seed: Awaitable<A>,
    func: (accumulator: A, element: T) => Awaitable<A>,
    keyComparer?: EqualityComparerLike<K> | null,
  ): AsyncEnumerable<[key: K, value: A]>;
  aggregateBy<K>(
    keySelector: (element: T) => Awaitable<K>,
    seed: unknown,
    func: (accumulator: unknown, element: T) => unknown,
    keyComparer?: EqualityComparerLike<K> | null,
  ): AsyncEnumerable<[K, unknown]> {
    requireFunction(keySelector, "keySelector");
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
   * await fromAsync([1, 2]).join([2, 3], (a) => a, (b) => b).toArray(); // => [[2, 2]]
   */
  join<I, K>(
    inner: AsyncSequence<I>,
    outerKeySelector: (outer: T) => Awaitable<K | null | undefined>,
    innerKeySelector: (inner: I) => Awaitable<K | null | undefined>,
    comparer?: IEqualityComparer<K> | null,
  ): AsyncEnumerable<[outer: T, inner: I]>;
  join<I, K, R>(
    inner: AsyncSequence<I>,
    outerKeySelector: (outer: T) => Awaitable<K | null | undefined>,
    innerKeySelector: (inner: I) => Awaitable<K | null | undefined>,
    resultSelector: (outer: T, inner: I) => R,
    comparer?: EqualityComparerLike<K> | null,
  ): AsyncEnumerable<Awaited<R>>;
  join(...args: Arguments): AsyncEnumerable<unknown> {
    return this.#step("join", join(...this.#joinArguments(args), NO_ROWS));
  }

  /**
   * Joins as `join` does, and pairs each element that has no match with `undefined`.
   *
   * Deferred, buffering. It reads all of `inner`, and streams this sequence. A null key matches
   * nothing.
   *
   * @example
   * await fromAsync([1, 2]).leftJoin([2, 3], (a) => a, (b) => b).toArray(); // => [[1, undefined], [2, 2]]
   */
  leftJoin<I, K>(
    inner: AsyncSequence<I>,
    outerKeySelector: (outer: T) => Awaitable<K | null | undefined>,
    innerKeySelector: (inner: I) => Awaitable<K | null | undefined>,
    comparer?: IEqualityComparer<K> | null,
  ): AsyncEnumerable<[outer: T, inner: I | undefined]>;
  leftJoin<I, K, R>(
    inner: AsyncSequence<I>,
    outerKeySelector: (outer: T) => Awaitable<K | null | undefined>,
    innerKeySelector: (inner: I) => Awaitable<K | null | undefined>,
    resultSelector: (outer: T, inner: I | undefined) => R,
    comparer?: EqualityComparerLike<K> | null,
  ): AsyncEnumerable<Awaited<R>>;
  leftJoin(...args: Arguments): AsyncEnumerable<unknown> {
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
   * await fromAsync([1, 2]).rightJoin([2, 3], (a) => a, (b) => b).toArray(); // => [[2, 2], [undefined, 3]]
   */
  rightJoin<I, K>(
    inner: AsyncSequence<I>,
    outerKeySelector: (outer: T) => Awaitable<K | null | undefined>,
    innerKeySelector: (inner: I) => Awaitable<K | null | undefined>,
    comparer?: IEqualityComparer<K> | null,
  ): AsyncEnumerable<[outer: T | undefined, inner: I]>;
  rightJoin<I, K, R>(
    inner: AsyncSequence<I>,
    outerKeySelector: (outer: T) => Awaitable<K | null | undefined>,
    innerKeySelector: (inner: I) => Awaitable<K | null | undefined>,
    resultSelector: (outer: T | undefined, inner: I) => R,
    comparer?: EqualityComparerLike<K> | null,
  ): AsyncEnumerable<Awaited<R>>;
  rightJoin(...args: Arguments): AsyncEnumerable<unknown> {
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
   * await fromAsync([1, 2]).fullJoin([2, 3], (a) => a, (b) => b).toArray();
   * // => [[1, undefined], [2, 2], [undefined, 3]]
   */
  fullJoin<I, K>(
    inner: AsyncSequence<I>,
    outerKeySelector: (outer: T) => Awaitable<K | null | undefined>,
    innerKeySelector: (inner: I) => Awaitable<K | null | undefined>,
    comparer?: IEqualityComparer<K> | null,
  ): AsyncEnumerable<[outer: T | undefined, inner: I | undefined]>;
  fullJoin<I, K, R>(
    inner: AsyncSequence<I>,
    outerKeySelector: (outer: T) => Awaitable<K | null | undefined>,
    innerKeySelector: (inner: I) => Awaitable<K | null | undefined>,
    resultSelector: (outer: T | undefined, inner: I | undefined) => R,
    comparer?: EqualityComparerLike<K> | null,
  ): AsyncEnumerable<Awaited<R>>;
  fullJoin(...args: Arguments): AsyncEnumerable<unknown> {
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
   * await fromAsync([1, 2]).groupJoin([2, 3], (a) => a, (b) => b).select((g) => [g.key, g.count()]).toArray();
   * // => [[1, 0], [2, 1]]
   */
  groupJoin<I, K>(
    inner: AsyncSequence<I>,
    outerKeySelector: (outer: T) => Awaitable<K | null | undefined>,
    innerKeySelector: (inner: I) => Awaitable<K | null | undefined>,
    comparer?: IEqualityComparer<K> | null,
  ): AsyncEnumerable<Grouping<T, I>>;
  groupJoin<I, K, R>(
    inner: AsyncSequence<I>,
    outerKeySelector: (outer: T) => Awaitable<K | null | undefined>,
    innerKeySelector: (inner: I) => Awaitable<K | null | undefined>,
    resultSelector: (outer: T, inners: Enumerable<I>) => R,
    comparer?: EqualityComparerLike<K> | null,
  ): AsyncEnumerable<Awaited<R>>;
  groupJoin(...args: Arguments): AsyncEnumerable<unknown> {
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
   * Immediate. Rejects with `InvalidOperationError` if there is none.
   *
   * @example
   * await fromAsync([1, 2, 3]).first((n) => n > 1); // => 2
   */
  first(): Promise<T>;
  first<U extends T>(predicate: (element: T) => element is U): Promise<U>;
  first(predicate: AsyncPredicate<T>): Promise<T>;
  first(...args: Arguments): Promise<T> {
    const predicate = optionalPredicate(args, requireFunction);
    return required(first(this.#matching(predicate)), predicate ? noMatch : noElements);
  }

  /**
   * What `first` gives or, if there is no such element, `defaultValue`. A lone function is the
   * predicate.
   *
   * Immediate.
   *
   * @example
   * await fromAsync([1, 2]).firstOrDefault((n) => n > 5); // => undefined
   * await fromAsync([1, 2]).firstOrDefault((n) => n > 5, 0); // => 0
   */
  firstOrDefault(): Promise<T | undefined>;
  firstOrDefault<U extends T>(predicate: (element: T) => element is U): Promise<U | undefined>;
  firstOrDefault(predicate: AsyncPredicate<T>): Promise<T | undefined>;
  firstOrDefault<U extends T, D>(
    predicate: (element: T) => element is U,
    defaultValue: D,
  ): Promise<U | D>;
  firstOrDefault<D>(predicate: AsyncPredicate<T>, defaultValue: D): Promise<T | D>;
  firstOrDefault<D>(defaultValue: NotFunction<D>): Promise<T | D>;
  firstOrDefault(...args: Arguments): Promise<unknown> {
    const [predicate, defaultValue] = predicateAndDefault(args, requireFunction);
    return optional(first(this.#matching(predicate)), defaultValue);
  }

  /**
   * The last element, or the last for which `predicate` holds.
   *
   * Immediate. Rejects with `InvalidOperationError` if there is none.
   *
   * @example
   * await fromAsync([1, 2, 3]).last((n) => n < 3); // => 2
   */
  last(): Promise<T>;
  last<U extends T>(predicate: (element: T) => element is U): Promise<U>;
  last(predicate: AsyncPredicate<T>): Promise<T>;
  last(...args: Arguments): Promise<T> {
    const predicate = optionalPredicate(args, requireFunction);
    return required(last(this.#matching(predicate)), predicate ? noMatch : noElements);
  }

  /**
   * What `last` gives or, if there is no such element, `defaultValue`. A lone function is the
   * predicate.
   *
   * Immediate.
   *
   * @example
   * await fromAsync<number>([]).lastOrDefault(-1); // => -1
   */
  lastOrDefault(): Promise<T | undefined>;
  lastOrDefault<U extends T>(predicate: (element: T) => element is U): Promise<U | undefined>;
  lastOrDefault(predicate: AsyncPredicate<T>): Promise<T | undefined>;
  lastOrDefault<U extends T, D>(
    predicate: (element: T) => element is U,
    defaultValue: D,
  ): Promise<U | D>;
  lastOrDefault<D>(predicate: AsyncPredicate<T>, defaultValue: D): Promise<T | D>;
  lastOrDefault<D>(defaultValue: NotFunction<D>): Promise<T | D>;
  lastOrDefault(...args: Arguments): Promise<unknown> {
    const [predicate, defaultValue] = predicateAndDefault(args, requireFunction);
    return optional(last(this.#matching(predicate)), defaultValue);
  }

  /**
   * The only element, or the only one for which `predicate` holds.
   *
   * Immediate. Rejects with `InvalidOperationError` if there is none, or more than one.
   *
   * @example
   * await fromAsync([1, 2, 3]).single((n) => n > 2); // => 3
   * await fromAsync([1, 2, 3]).single(); // throws InvalidOperationError
   */
  single(): Promise<T>;
  single<U extends T>(predicate: (element: T) => element is U): Promise<U>;
  single(predicate: AsyncPredicate<T>): Promise<T>;
  single(...args: Arguments): Promise<T> {
    const predicate = optionalPredicate(args, requireFunction);
    return required(
      single(this.#matching(predicate), predicate !== undefined),
      predicate ? noMatch : noElements,
    );
  }

  /**
   * What `single` gives or, if there is no such element, `defaultValue`. A lone function is the
   * predicate.
   *
   * Immediate. Rejects with `InvalidOperationError` if there is more than one.
   *
   * @example
   * await fromAsync([1, 2]).singleOrDefault((n) => n > 5); // => undefined
   */
  singleOrDefault(): Promise<T | undefined>;
  singleOrDefault<U extends T>(predicate: (element: T) => element is U): Promise<U | undefined>;
  singleOrDefault(predicate: AsyncPredicate<T>): Promise<T | undefined>;
  singleOrDefault<U extends T, D>(
    predicate: (element: T) => element is U,
    defaultValue: D,
  ): Promise<U | D>;
  singleOrDefault<D>(predicate: AsyncPredicate<T>, defaultValue: D): Promise<T | D>;
  singleOrDefault<D>(defaultValue: NotFunction<D>): Promise<T | D>;
  singleOrDefault(...args: Arguments): Promise<unknown> {
    const [predicate, defaultValue] = predicateAndDefault(args, requireFunction);
    return optional(single(this.#matching(predicate), predicate !== undefined), defaultValue);
  }

  /**
   * The element at `index`. To count from the end, use `fromEnd`: a negative index is out of range.
   *
   * Immediate. Rejects with `ArgumentOutOfRangeError` if there is no such element.
   *
   * @example
   * await fromAsync(["a", "b", "c"]).elementAt(1); // => "b"
   */
  elementAt(index: number | FromEnd): Promise<T> {
    return required(elementAt(this.#source, toPosition(index, "index")), indexOutOfRange);
  }

  /**
   * The element at `index`, or `undefined` if there is none.
   *
   * Immediate.
   *
   * @example
   * await fromAsync(["a", "b"]).elementAtOrDefault(5); // => undefined
   */
  elementAtOrDefault(index: number | FromEnd): Promise<T | undefined> {
    return optional(elementAt(this.#source, toPosition(index, "index")), undefined);
  }

  // ---- Asking a question

  /**
   * Whether there is an element, or one for which `predicate` holds.
   *
   * Immediate. It stops at the first.
   *
   * @example
   * await fromAsync([1, 2]).any((n) => n > 1); // => true
   */
  any(): Promise<boolean>;
  any(predicate: AsyncPredicate<T>): Promise<boolean>;
  any(...args: Arguments): Promise<boolean> {
    return first(this.#matching(optionalPredicate(args, requireFunction))).then(
      (found) => found !== END,
    );
  }

  /**
   * Whether `predicate` holds for every element, as it does when there are none.
   *
   * Immediate. It stops at the first that fails.
   *
   * @example
   * await fromAsync([1, 2]).all((n) => n > 1); // => false
   */
  all(predicate: AsyncPredicate<T>): Promise<boolean> {
    const verdicts = this.#selected(optionalPredicate([predicate], requireFunction));
    return scan(verdicts, (holds) => !holds).then((failed) => !failed);
  }

  /**
   * Whether an element equals `value`. The source collection's own equality plays no part.
   *
   * Immediate. It stops at the first match.
   *
   * @example
   * await fromAsync([new Date(5)]).contains(new Date(5)); // => true
   */
  contains(value: T, comparer?: EqualityComparerLike<T> | null): Promise<boolean> {
    const { equals } = toEquality(comparer, "any");
    return scan(this.#source, (element) => equals(element, value));
  }

  /**
   * Whether `second` has equal elements in the same order.
   *
   * Immediate. It stops at the first difference.
   *
   * @example
   * await fromAsync([1, 2]).sequenceEqual(new Set([1, 2])); // => true
   */
  sequenceEqual(
    second: AsyncSequence<T>,
    comparer?: EqualityComparerLike<T> | null,
  ): Promise<boolean> {
    return sequenceEqual(this.#source, asyncSourceOf(second, "second"), toEquality(comparer));
  }

  // ---- Aggregating

  /**
   * The number of elements, or of those for which `predicate` holds.
   *
   * Immediate.
   *
   * @example
   * await fromAsync([1, 2, 3]).count((n) => n > 1); // => 2
   */
  count(): Promise<number>;
  count(predicate: AsyncPredicate<T>): Promise<number>;
  count(...args: Arguments): Promise<number> {
    return count(this.#matching(optionalPredicate(args, requireFunction)));
  }

  /**
   * The same as `count`.
   *
   * Immediate.
   *
   * @example
   * await AsyncEnumerable.range(5, 3).longCount(); // => 3
   */
  longCount(): Promise<number>;
  longCount(predicate: AsyncPredicate<T>): Promise<number>;
  longCount(...args: []): Promise<number> {
    return this.count(...args);
  }

  /**
   * Adds up the numbers, or those that `selector` gives. Nulls are skipped, and nothing adds up to
   * 0.
   *
   * Immediate. Rejects with `InvalidOperationError` on anything but a number or a null.
   *
   * @example
   * await fromAsync([3, null, 9]).sum(); // => 12
   */
  sum(this: AsyncEnumerable<NullableNumber>): Promise<number>;
  sum(selector: (element: T) => Awaitable<NullableNumber>): Promise<number>;
  sum(...args: Arguments): Promise<number> {
    return total(this.#selected(optionalSelector(args)), "sum").then(({ sum }) => sum);
  }

  /**
   * The mean of the numbers, or of those that `selector` gives. Nulls are left out, and nothing but
   * nulls gives `undefined`.
   *
   * Immediate. Rejects with `InvalidOperationError` if there are no elements, and on anything but a
   * number or a null.
   *
   * @example
   * await fromAsync([3, null, 9]).average(); // => 6
   */
  average(this: AsyncEnumerable<number>): Promise<number>;
  average(this: AsyncEnumerable<NullableNumber>): Promise<number | undefined>;
  average(selector: (element: T) => Awaitable<number>): Promise<number>;
  average(selector: (element: T) => Awaitable<NullableNumber>): Promise<number | undefined>;
  average(...args: Arguments): Promise<number | undefined> {
    return total(this.#selected(optionalSelector(args)), "average").then((result) =>
      result.average(),
    );
  }

  /**
   * The least element, by a comparer object if one is given, or the least value that `selector`
   * gives. Nulls are left out, and nothing but nulls gives `undefined`. NaN is less than any
   * number.
   *
   * Immediate. Rejects with `InvalidOperationError` if there are no elements.
   *
   * @example
   * await fromAsync([3, null, 9]).min(); // => 3
   */
  min<U>(
    this: AsyncEnumerable<U>,
    comparer?: IComparer<NoInference<NonNullable<U>>> | null,
  ): Promise<Aggregated<U>>;
  min<R>(selector: (element: T) => Awaitable<R>): Promise<Aggregated<R>>;
  min(...args: Arguments): Promise<unknown> {
    const [selector, compare] = selectorOrComparer(args);
    return extreme(this.#selected(selector), compare, -1);
  }

  /**
   * The first element with the least key, or `undefined` if there are no elements. A null key wins
   * only if all are null.
   *
   * Immediate.
   *
   * @example
   * await fromAsync(["ox", "elk", "yak"]).minBy((word) => word.length); // => "ox"
   */
  minBy<K, C extends Returns = Returns>(
    keySelector: KeySelector<T, Awaitable<K>, C>,
    comparer?: ComparerLike<NonNullable<K>> | null,
  ): Promise<T | undefined> {
    requireFunction(keySelector, "keySelector");
    return extremeBy(this.#source, keySelector, toCompare(comparer), -1);
  }

  /**
   * The greatest element, by a comparer object if one is given, or the greatest value that
   * `selector` gives. Nulls are left out, and nothing but nulls gives `undefined`. NaN wins only if
   * there is no other number.
   *
   * Immediate. Rejects with `InvalidOperationError` if there are no elements.
   *
   * @example
   * await fromAsync([3, null, 9]).max(); // => 9
   */
  max<U>(
    this: AsyncEnumerable<U>,
    comparer?: IComparer<NoInference<NonNullable<U>>> | null,
  ): Promise<Aggregated<U>>;
  max<R>(selector: (element: T) => Awaitable<R>): Promise<Aggregated<R>>;
  max(...args: Arguments): Promise<unknown> {
    const [selector, compare] = selectorOrComparer(args);
    return extreme(this.#selected(selector), compare, 1);
  }

  /**
   * The first element with the greatest key, or `undefined` if there are no elements. A null key
   * wins only if all are null.
   *
   * Immediate.
   *
   * @example
   * await fromAsync(["ox", "elk", "yak"]).maxBy((word) => word.length); // => "elk"
   */
  maxBy<K, C extends Returns = Returns>(
    keySelector: KeySelector<T, Awaitable<K>, C>,
    comparer?: ComparerLike<NonNullable<K>> | null,
  ): Promise<T | undefined> {
    requireFunction(keySelector, "keySelector");
    return extremeBy(this.#source, keySelector, toCompare(comparer), 1);
  }

  /**
   * Folds the elements into one value, starting from `seed` or else from the first of them.
   *
   * Immediate. Rejects with `InvalidOperationError` if there is neither a seed nor an element.
   *
   * @example
   * await fromAsync([2, 3, 4]).aggregate((product, n) => product * n); // => 24
   * await fromAsync([2, 3]).aggregate("", (text, n) => text + n, (text) => `<${text}>`); // => "<23>"
   */
  aggregate(func: (accumulator: T, element: T) => Awaitable<T>): Promise<T>;
  aggregate<A>(seed: Awaitable<A>, func: (accumulator: A, element: T) => Awaitable<A>): Promise<A>;
  aggregate<A, R>(
    seed: Awaitable<A>,
    func: (accumulator: A, element: T) => Awaitable<A>,
    resultSelector: (accumulator: A) => R,
  ): Promise<Awaited<R>>;
  aggregate(...args: Arguments): Promise<unknown> {
    return aggregate(this.#source, ...aggregateArguments(args));
  }

  /**
   * The elements as text, with `separator` between them, as C#'s `string.Join` gives. Null is no
   * text.
   *
   * Immediate.
   *
   * @example
   * await fromAsync([1, null, 3]).stringJoin("-"); // => "1--3"
   */
  stringJoin(separator: string): Promise<string> {
    requireString(separator, "separator");
    return this.toArray().then((elements) => elements.join(separator));
  }

  // ---- Collecting

  /**
   * The elements in a new array.
   *
   * Immediate.
   *
   * @example
   * await fromAsync(new Set([1, 2])).toArray(); // => [1, 2]
   */
  toArray(): Promise<T[]> {
    return toArray(this.#source);
  }

  /**
   * The same as `toArray`.
   *
   * Immediate.
   *
   * @example
   * await fromAsync("ab").toList(); // => ["a", "b"]
   */
  toList(): Promise<T[]> {
    return this.toArray();
  }

  /**
   * The distinct elements in a `HashSet`, which goes on using the same equality.
   *
   * Immediate.
   *
   * @example
   * (await fromAsync([[1, 2], [1, 2]]).toHashSet()).has([1, 2]); // => true
   */
  toHashSet(comparer?: EqualityComparerLike<T> | null): Promise<HashSet<T>> {
    const set = new HashSet<T>(null, comparer);
    return scan(this.#source, (element) => void set.add(element)).then(() => set);
  }

  /**
   * The elements in a `Dictionary`, by key. With no selector, they must be `[key, value]` pairs.
   *
   * Immediate. Rejects with `ArgumentError` on a key that comes twice, and `ArgumentNullError` on a null
   * one.
   *
   * @example
   * (await fromAsync(["ox", "elk"]).toDictionary((word) => word.length)).get(3); // => "elk"
   * (await fromAsync("abb").countBy((letter) => letter).toDictionary()).get("b"); // => 2
   */
  toDictionary<K, V>(
    this: AsyncEnumerable<readonly [K, V]>,
    comparer?: IEqualityComparer<K> | null,
  ): Promise<Dictionary<K, V>>;
  toDictionary<K, C extends Returns = Returns>(
    keySelector: KeySelector<T, Awaitable<K>, C>,
    comparer?: IEqualityComparer<K> | null,
  ): Promise<Dictionary<K, T>>;
  toDictionary<K, V, C extends Returns = Returns>(
    keySelector: KeySelector<T, Awaitable<K>, C>,
    elementSelector: (element: T) => Awaitable<V>,
    comparer?: EqualityComparerLike<K> | null,
  ): Promise<Dictionary<K, V>>;
  toDictionary(...args: Arguments): Promise<Dictionary<unknown, unknown>> {
    const [keySelector, elementSelector, comparer] = dictionaryArguments(args, requireFunction);
    const dictionary = new Dictionary(null, comparer);
    const rows = entries(this.#source, keySelector, elementSelector);
    return scan(rows, ({ key, element }) => addUnique(dictionary, key, element)).then(
      () => dictionary,
    );
  }

  /**
   * Gathers the elements as `groupBy` does, but at once, and so that a group can be found by its
   * key.
   *
   * Immediate.
   *
   * @example
   * (await fromAsync(["ox", "elk", "yak"]).toLookup((word) => word.length)).get(3).toArray(); // => ["elk", "yak"]
   */
  toLookup<K, C extends Returns = Returns>(
    keySelector: KeySelector<T, Awaitable<K>, C>,
    comparer?: IEqualityComparer<K> | null,
  ): Promise<Lookup<K, T>>;
  toLookup<K, E, C extends Returns = Returns>(
    keySelector: KeySelector<T, Awaitable<K>, C>,
    elementSelector: (element: T) => Awaitable<E>,
    comparer?: EqualityComparerLike<K> | null,
  ): Promise<Lookup<K, E>>;
  toLookup(
    keySelector: (element: T) => unknown,
    ...rest: Arguments
  ): Promise<Lookup<unknown, unknown>> {
    requireFunction(keySelector, "keySelector");
    const [elementSelector, comparer] = selectorAndComparer(rest, "elementSelector");
    const rows = entries(this.#source, keySelector, elementSelector);
    return gather(rows, toEquality(comparer)).then((groups) => new Lookup(groups));
  }

  // ---- Running and extending

  /**
   * Makes the query stop when `signal` aborts: it rejects with the signal's reason at once, even
   * while a pull or a callback is pending, and closes its sources.
   *
   * Deferred, streaming. The signal covers the whole query, the operators after this one included.
   *
   * @example
   * const signal = AbortSignal.abort(new RangeError("Too late"));
   * await fromAsync([1, 2]).withCancellation(signal).toArray(); // throws RangeError
   */
  withCancellation(signal: Signal): AsyncEnumerable<T> {
    return this.#step("withCancellation", withCancellation(this.#source, requireSignal(signal)));
  }

  /**
   * Calls `action` for each element, and waits for each call before the next.
   *
   * Immediate.
   *
   * @example
   * const seen: string[] = [];
   * await fromAsync(["a", "b"]).forEach((letter, index) => seen.push(letter + index));
   * seen; // => ["a0", "b1"]
   */
  forEach(action: (element: T, index: number) => unknown): Promise<void> {
    return last(select(this.#source, requireFunction(action, "action"))).then(doNothing);
  }

  /**
   * Remembers the elements as they are read, so that the source is enumerated at most once.
   *
   * Deferred, streaming. The source stays open until some enumeration reaches its end. If it fails,
   * every enumeration that gets that far throws the same error. A callback beneath it must not wait
   * for an element that is not yet remembered: after an `await`, it would wait for itself for ever.
   *
   * @example
   * const keys = fromAsync(new Map([["a", 1]]).keys()).memoize();
   * [await keys.count(), await keys.count()]; // => [1, 1]
   */
  memoize(): AsyncEnumerable<T> {
    return this.#step("memoize", memoize(this.#source));
  }

  /**
   * Gives what `operator` makes of this query: the counterpart of a C# extension method. It takes
   * the operators of `truelinq/operators` too. Those that give a query give an async one here, and
   * the others give a promise.
   *
   * Immediate. `operator` itself is called at once; what it returns may be deferred.
   *
   * @example
   * const evens = (numbers: AsyncEnumerable<number>) => numbers.where((n) => n % 2 === 0);
   * await fromAsync([1, 2, 3, 4]).pipe(evens).toArray(); // => [2, 4]
   */
  pipe<R>(operator: (source: this) => R): R;
  pipe<R>(operator: (source: PipedStream<T>) => R): OnStream<R>;
  pipe(operator: (source: never) => unknown, ...others: unknown[]): unknown {
    return requireOneOperator(operator, others)(this as never);
  }

  #step<R>(operator: string, source: AsyncSource<R>): AsyncEnumerable<R> {
    return wrap(source, operator, this);
  }

  #matching(predicate: Callback | undefined): AsyncSource<T> {
    // Only the operators that have an index in .NET pass one on.
    return predicate ? where(this.#source, (element) => predicate(element)) : this.#source;
  }

  #selected(selector: Callback | undefined): AsyncSource<unknown> {
    return selector ? select(this.#source, (element) => selector(element)) : this.#source;
  }

  #joinArguments(args: Arguments): [Side<unknown>, Side<unknown>, Callback, Equality] {
    const inner = asyncSourceOf(args[0] as AsyncSequence<unknown>, "inner");
    const [outerKeySelector, innerKeySelector, result, equality] = joinArguments(
      args,
      requireFunction,
    );
    return [[this.#source, outerKeySelector], [inner, innerKeySelector], result, equality];
  }
}

/** A sorted async query, whose ties `thenBy` can break. */
export class OrderedAsyncEnumerable<out T> extends AsyncEnumerable<T> {
  readonly #unsorted: AsyncSource<T>;
  readonly #levels: readonly Level<never>[];

  /** @internal */
  constructor(
    operator: string,
    input: AsyncEnumerable<T>,
    unsorted: AsyncSource<T>,
    levels: readonly Level<T>[],
  ) {
    super(ordered(unsorted, levels), operator, input);
    requireFunction(levels[levels.length - 1].keySelector, "keySelector");
    this.#unsorted = unsorted;
    this.#levels = levels;
  }

  /**
   * Breaks the ties that are left by a further key, the least first. This query stays as it is.
   *
   * Deferred, buffering.
   *
   * @example
   * await fromAsync(["pear", "kiwi", "fig"]).orderBy((w) => w.length).thenBy((w) => w).toArray();
   * // => ["fig", "kiwi", "pear"]
   */
  thenBy<K, C extends Returns = Returns>(
    keySelector: KeySelector<T, Awaitable<K>, C>,
    comparer?: ComparerLike<K> | null,
  ): OrderedAsyncEnumerable<T> {
    return this.#then("thenBy", asyncLevel(keySelector, comparer, 1));
  }

  /**
   * Breaks the ties that are left by a further key, the greatest first. This query stays as it is.
   *
   * Deferred, buffering.
   *
   * @example
   * await fromAsync(["pear", "kiwi", "fig"]).orderBy((w) => w.length).thenByDescending((w) => w).toArray();
   * // => ["fig", "pear", "kiwi"]
   */
  thenByDescending<K, C extends Returns = Returns>(
    keySelector: KeySelector<T, Awaitable<K>, C>,
    comparer?: ComparerLike<K> | null,
  ): OrderedAsyncEnumerable<T> {
    return this.#then("thenByDescending", asyncLevel(keySelector, comparer, -1));
  }

  #then(operator: string, level: Level<T>): OrderedAsyncEnumerable<T> {
    return new OrderedAsyncEnumerable(operator, this, this.#unsorted, [
      ...(this.#levels as Level<T>[]),
      level,
    ]);
  }
}

/** The engine awaits each key, so the comparer never sees a promise. */
function asyncLevel<T, K>(
  keySelector: (element: T) => Awaitable<K>,
  comparer: ComparerLike<K> | null | undefined,
  direction: 1 | -1,
): Level<T> {
  return toLevel(keySelector as (element: T) => K, comparer, direction);
}
