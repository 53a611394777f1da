import { Decimal } from "decimal.js";
import { expectTypeOf } from "expect-type";
import { Enumerable, from, type Dictionary, type Grouping } from "truelinq";
import { AsyncEnumerable, fromAsync } from "truelinq/async";
import { decimalSum, partition, rank, sumFrom, toRecord } from "truelinq/operators";

declare function element<T>(query: Enumerable<T> | AsyncEnumerable<T>): T;

interface Cat {
  name: string;
  lives: number;
}
interface Dog {
  name: string;
  tricks: string[];
}
declare const pets: Cat[] | Dog[];
declare const ids: Set<number> | readonly string[];

// A source of the type `any` takes its elements from the type that is expected.
export const parsed: Enumerable<Cat>[] = [
  from(JSON.parse("[]")),
  from(() => JSON.parse("[]")),
  Enumerable.from(JSON.parse("[]")),
];
expectTypeOf(element(from(JSON.parse("[]")))).toBeUnknown();
expectTypeOf(element(from([] as unknown[]))).toBeUnknown();

// A list of a generic type
export function namesOf<T extends Cat, L extends Cat[], I extends Iterable<T>>(list: L, cats: I) {
  const same: [Enumerable<Cat>, Enumerable<T>] = [from(list), from(cats)];
  return [same, from(list).select((cat) => cat.name), from(cats).select((cat) => cat.name)];
}

// A union of lists
expectTypeOf(element(from(pets))).toEqualTypeOf<Cat | Dog>();
expectTypeOf(element(from(ids))).toEqualTypeOf<number | string>();
expectTypeOf(element(Enumerable.from(() => pets))).toEqualTypeOf<Cat | Dog>();
expectTypeOf(element(from([1]).concat(pets))).toEqualTypeOf<number | Cat | Dog>();
expectTypeOf(element(from([1]).selectMany(() => pets))).toEqualTypeOf<Cat | Dog>();
expectTypeOf(element(fromAsync(pets))).toEqualTypeOf<Cat | Dog>();
expectTypeOf(element(fromAsync(Promise.resolve(pets)))).toEqualTypeOf<Cat | Dog>();
expectTypeOf(element(fromAsync([1]).concat(pets))).toEqualTypeOf<number | Cat | Dog>();
expectTypeOf(element(fromAsync([1]).selectMany(() => pets))).toEqualTypeOf<Cat | Dog>();
expectTypeOf([[1]].map(from)).toEqualTypeOf<Enumerable<number>[]>();
expectTypeOf(element(from([[1]]).select(from))).toEqualTypeOf<Enumerable<number>>();

function genericSources<S extends Iterable<number>, A extends readonly Cat[]>(numbers: S, cats: A) {
  const least: number = from(numbers).min();
  const sum: number = from(numbers).sum();
  const byName: Dictionary<string, Cat> = from(cats).toDictionary((cat) => cat.name);
  const all: Enumerable<Cat> = from(cats).append({ name: "Tom", lives: 9 });
  const later: AsyncEnumerable<number> = fromAsync(numbers);
  return [least, sum, byName, all, later];
}

// A flag that may be missing
declare const tasks: Enumerable<{ id: number; urgent?: boolean; done: boolean | null }>;
const laterTasks = fromAsync(tasks);
const seen = new Set<number>();
tasks.where((t) => t.urgent).takeWhile((t) => t.done);
tasks.skipWhile((t) => t.urgent && t.done).first((t) => t.urgent);
[tasks.any((t) => t.urgent), tasks.all((t) => t.done)].includes(true);
tasks.count((t) => t.urgent);
tasks.pipe(partition((t) => t.urgent));
expectTypeOf(tasks.lastOrDefault((t) => t.urgent, null)?.id).toEqualTypeOf<number | undefined>();
laterTasks.where((t) => t.urgent).any(async (t) => t.done);
// @ts-expect-error a set is always truthy
tasks.where((t) => seen.add(t.id));
// @ts-expect-error the block returns nothing
tasks.where(() => {});
// @ts-expect-error the block returns nothing
tasks.any(() => {});
// @ts-expect-error the block returns nothing
laterTasks.all(() => {});
// @ts-expect-error the block returns nothing
laterTasks.count(async () => {});

// A private constructor
declare class Money {
  private constructor();
  cents: number;
}
expectTypeOf(element(from<unknown>([]).ofType(Money))).toEqualTypeOf<Money>();
expectTypeOf(element(from<object | null>([]).cast(Money))).toEqualTypeOf<Money | null>();
expectTypeOf(element(laterTasks.ofType(Money))).toEqualTypeOf<Money>();

// A key selector that returns nothing
// @ts-expect-error no key
tasks.groupBy(() => {});
// @ts-expect-error no key
tasks.orderBy((t) => t.id).thenBy(() => {});
// @ts-expect-error no key
tasks.distinctBy(() => {});
// @ts-expect-error no key
tasks.toLookup(() => {});
// @ts-expect-error no key
tasks.maxBy(() => {});
// @ts-expect-error no key
laterTasks.countBy(() => {});
// @ts-expect-error no key
laterTasks.groupBy(async () => {});

function genericKeys<T, K, P extends keyof T>(rows: Enumerable<T>, key: (row: T) => K, name: P) {
  const groups: Enumerable<Grouping<K, T>> = rows.groupBy(key);
  const later: AsyncEnumerable<Grouping<K, T>> = fromAsync(rows).groupBy(key);
  rows.groupBy<K>(key).orderBy<K>((group) => group.key);
  rows.groupBy<K, T>(key, (row) => row).orderBy(() => undefined);
  rows.orderBy((row) => row[name] ?? null).thenBy((row): unknown => row);
  return [groups, later, rows.toDictionary(() => JSON.parse("1"))];
}
void [genericSources, genericKeys];

// Bigints and money
expectTypeOf(element(Enumerable.sequence(1n, 3n, 1n))).toEqualTypeOf<bigint>();
expectTypeOf(element(AsyncEnumerable.infiniteSequence(1n, 1n))).toEqualTypeOf<bigint>();
// @ts-expect-error bigints and numbers do not mix
Enumerable.sequence(1n, 3n, 1);
expectTypeOf(from([0.1, "0.2", null]).pipe(decimalSum())).toBeNumber();
expectTypeOf(tasks.pipe(decimalSum((t) => t.id))).toBeNumber();
expectTypeOf(from([1n]).pipe(sumFrom(0n))).toEqualTypeOf<bigint>();
expectTypeOf(from([new Decimal(1)]).pipe(sumFrom(new Decimal(0)))).toEqualTypeOf<Decimal>();
expectTypeOf(tasks.pipe(sumFrom(new Decimal(0), (t) => t.id))).toEqualTypeOf<Decimal>();
// @ts-expect-error numbers are not bigints
from([1]).pipe(sumFrom(0n));

expectTypeOf(from(["a"]).pipe(toRecord((s) => s))).toEqualTypeOf<Record<string, string>>();
expectTypeOf(
  from<"a" | "b">([]).pipe(
    toRecord(
      (s) => s,
      (s) => s.length,
    ),
  ).a,
).toEqualTypeOf<number | undefined>();
expectTypeOf(element(from(["a"]).pipe(rank((s) => s.length)))).toEqualTypeOf<[string, number]>();

// A comparer of the type `any` is no misplaced result selector.
expectTypeOf(element(from(["a"]).groupBy((s) => s.length, JSON.parse("null"))).key).toBeNumber();
