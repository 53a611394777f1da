import { expectTypeOf } from "expect-type";
import { from, type Dictionary, type Grouping, type Lookup } from "truelinq";
import { AsyncEnumerable, fromAsync, type OrderedAsyncEnumerable } from "truelinq/async";

type Numbers = AsyncEnumerable<number>;
declare function generate(): AsyncGenerator<number>;
declare const promised: Promise<number>;
const numbers = fromAsync(generate);
const mixed = fromAsync([1, "a", null]);

// Every kind of source gives the type of its elements.
expectTypeOf(numbers).toEqualTypeOf<Numbers>();
expectTypeOf(fromAsync(generate())).toEqualTypeOf<Numbers>();
expectTypeOf(fromAsync([1])).toEqualTypeOf<Numbers>();
expectTypeOf(fromAsync([promised])).toEqualTypeOf<Numbers>();
expectTypeOf(fromAsync([promised, 1])).toEqualTypeOf<Numbers>();
expectTypeOf(fromAsync(from([1]))).toEqualTypeOf<Numbers>();
expectTypeOf(fromAsync(numbers)).toEqualTypeOf<Numbers>();
expectTypeOf(fromAsync(Promise.resolve([1]))).toEqualTypeOf<Numbers>();
expectTypeOf(fromAsync(Promise.resolve(generate()))).toEqualTypeOf<Numbers>();
expectTypeOf(fromAsync(async (signal) => (signal.aborted ? [] : [1]))).toEqualTypeOf<Numbers>();
expectTypeOf(fromAsync("ab")).toEqualTypeOf<AsyncEnumerable<string>>();
expectTypeOf(fromAsync([[1]])).toEqualTypeOf<AsyncEnumerable<number[]>>();
expectTypeOf(mixed).toEqualTypeOf<AsyncEnumerable<string | number | null>>();
expectTypeOf(AsyncEnumerable.repeat(promised, 2)).toEqualTypeOf<Numbers>();
// @ts-expect-error A plain object is not a sequence.
fromAsync({ a: 1 });

// A callback's promise is unwrapped.
expectTypeOf(numbers.select(async (n) => n + 1)).toEqualTypeOf<Numbers>();
expectTypeOf(numbers.select((n) => (n > 0 ? n : promised))).toEqualTypeOf<Numbers>();
expectTypeOf(numbers.selectConcurrent(async (n, i) => n + i, 2)).toEqualTypeOf<Numbers>();
expectTypeOf(numbers.selectMany(async (n) => [n])).toEqualTypeOf<Numbers>();
expectTypeOf(numbers.selectMany(generate, async (a, b) => a + b)).toEqualTypeOf<Numbers>();
expectTypeOf(numbers.where(async (n) => n > 1)).toEqualTypeOf<Numbers>();
expectTypeOf(numbers.groupBy(async (n) => `${n}`)).toEqualTypeOf<
  AsyncEnumerable<Grouping<string, number>>
>();
expectTypeOf(numbers.countBy(async (n) => `${n}`)).toEqualTypeOf<
  AsyncEnumerable<[key: string, count: number]>
>();
expectTypeOf(numbers.aggregateBy(String, 0, async (sum, n) => sum + n)).toEqualTypeOf<
  AsyncEnumerable<[key: string, value: number]>
>();
expectTypeOf(
  numbers.orderBy(
    async (n) => n,
    (a, b) => a - b,
  ),
).toEqualTypeOf<OrderedAsyncEnumerable<number>>();
// @ts-expect-error A comparer is not awaited.
numbers.order(async (a: number, b: number) => a - b);
// @ts-expect-error A predicate gives a boolean.
numbers.where(async (n) => n);

// A second sequence may be of either kind.
expectTypeOf(numbers.concat(["a"])).toEqualTypeOf<AsyncEnumerable<number | string>>();
expectTypeOf(numbers.append(promised).except(generate())).toEqualTypeOf<Numbers>();
expectTypeOf(numbers.zip(generate(), ["a"])).toEqualTypeOf<
  AsyncEnumerable<[first: number, second: number, third: string]>
>();
expectTypeOf(
  numbers.leftJoin(
    Promise.resolve(["a"]),
    async (n) => n,
    (s) => s.length,
  ),
).toEqualTypeOf<AsyncEnumerable<[outer: number, inner: string | undefined]>>();

// Terminal operators give promises.
expectTypeOf(numbers.toArray()).toEqualTypeOf<Promise<number[]>>();
expectTypeOf(numbers.average()).toEqualTypeOf<Promise<number>>();
expectTypeOf(numbers.max()).toEqualTypeOf<Promise<number>>();
expectTypeOf(numbers.min(async (n) => `${n}`)).toEqualTypeOf<Promise<string>>();
expectTypeOf(numbers.firstOrDefault(async (n) => n > 1)).toEqualTypeOf<
  Promise<number | undefined>
>();
expectTypeOf(numbers.aggregate("", async (text, n) => text + n)).toEqualTypeOf<Promise<string>>();
expectTypeOf(numbers.aggregate(0, (sum, n) => sum + n)).toEqualTypeOf<Promise<number>>();
expectTypeOf(numbers.toLookup(async (n) => n > 1)).toEqualTypeOf<
  Promise<Lookup<boolean, number>>
>();
expectTypeOf(numbers.countBy(String).toDictionary()).toEqualTypeOf<
  Promise<Dictionary<string, number>>
>();
expectTypeOf(numbers.forEach(async () => {})).toEqualTypeOf<Promise<void>>();
// @ts-expect-error Strings have no sum.
fromAsync(["a"]).sum();

// Guards narrow, `thenBy` needs an ordering, and a query is covariant.
expectTypeOf(mixed.where((x) => typeof x === "number")).toEqualTypeOf<Numbers>();
expectTypeOf(mixed.ofType("number")).toEqualTypeOf<Numbers>();
expectTypeOf(mixed.first((x) => typeof x === "string")).toEqualTypeOf<Promise<string>>();
expectTypeOf(numbers.order().pipe((sorted) => sorted.thenBy(String))).toEqualTypeOf<
  OrderedAsyncEnumerable<number>
>();
// @ts-expect-error Nothing is ordered yet.
numbers.thenBy(String);
expectTypeOf(numbers).toExtend<AsyncEnumerable<number | string>>();
expectTypeOf(numbers).toExtend<AsyncIterable<number>>();

// A generic function keeps its type parameter.
export function twice<T>(source: AsyncEnumerable<T>): AsyncEnumerable<T> {
  return fromAsync(source)
    .selectMany((element) => [element, element])
    .select((element) => element);
}
