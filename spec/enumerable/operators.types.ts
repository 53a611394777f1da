import { expectTypeOf } from "expect-type";
import {
  Enumerable,
  EqualityComparer,
  from,
  fromEnd,
  StringComparer,
  type Dictionary,
  type Grouping,
  type HashSet,
  type Lookup,
  type OrderedEnumerable,
} from "truelinq";

interface Animal {
  name: string;
}
declare class Dog implements Animal {
  name: string;
  age: number;
}
declare abstract class Cat implements Animal {
  name: string;
  lives: number;
}
declare const numbers: Enumerable<number>;
declare const words: Enumerable<string>;
declare const dogs: Enumerable<Dog>;
declare const mixed: Enumerable<number | string | null>;
declare const gaps: Enumerable<number | null>;
declare function isString(value: unknown): value is string;

/** The exact type of a query's elements. A whole `Enumerable` is too deep for a readable error. */
declare function element<T>(query: Enumerable<T>): T;

const { ordinal } = StringComparer;
const length = (word: string) => word.length;

// Sources
expectTypeOf(from([1])).toEqualTypeOf<Enumerable<number>>();
expectTypeOf(element(from("a"))).toEqualTypeOf<string>();
expectTypeOf(element(from(new Map([["a", 1]])))).toEqualTypeOf<[string, number]>();
expectTypeOf(element(from(new Uint8Array()))).toEqualTypeOf<number>();
expectTypeOf(element(from(["a", "b"] as const))).toEqualTypeOf<"a" | "b">();
expectTypeOf(element(from(() => [new Dog()].values()))).toEqualTypeOf<Dog>();
expectTypeOf([...dogs]).toEqualTypeOf<Dog[]>();
expectTypeOf(element(Enumerable.from(dogs))).toEqualTypeOf<Dog>();
expectTypeOf(Enumerable.empty()).toEqualTypeOf<Enumerable<never>>();
expectTypeOf(element(Enumerable.empty<Dog>())).toEqualTypeOf<Dog>();
expectTypeOf(element(Enumerable.repeat("a", 1))).toEqualTypeOf<string>();
expectTypeOf(element(Enumerable.range(0, 1))).toEqualTypeOf<number>();
expectTypeOf(element(Enumerable.sequence(0, 1, 1))).toEqualTypeOf<number>();
expectTypeOf(element(Enumerable.infiniteSequence(0, 1))).toEqualTypeOf<number>();
// @ts-expect-error a plain object is not iterable
from({ a: 1 });
// @ts-expect-error a promise needs fromAsync
from(Promise.resolve([1]));
// @ts-expect-error a query starts with from
new Enumerable([1]);

// Variance
expectTypeOf(dogs).toExtend<Enumerable<Animal>>();
expectTypeOf(dogs.orderBy((dog) => dog.age)).toExtend<OrderedEnumerable<Animal>>();
expectTypeOf<Grouping<"a", Dog>>().toExtend<Grouping<string, Animal>>();
expectTypeOf<Lookup<"a", Dog>>().toExtend<Lookup<string, Animal>>();
expectTypeOf<Enumerable<Animal>>().not.toExtend<Enumerable<Dog>>();

// Narrowing
expectTypeOf(
  from([3, "x"])
    .where((v) => typeof v === "number")
    .toArray(),
).toEqualTypeOf<number[]>();
expectTypeOf(element(gaps.where((n) => n !== null))).toEqualTypeOf<number>();
expectTypeOf(element(mixed.where((_, index) => index > 0))).toEqualTypeOf<number | string | null>();
expectTypeOf(element(mixed.takeWhile(isString))).toEqualTypeOf<string>();
expectTypeOf(element(mixed.skipWhile(isString))).toEqualTypeOf<number | string | null>();
expectTypeOf(element(mixed.ofType("string"))).toEqualTypeOf<string>();
expectTypeOf(element(from<unknown>([]).ofType("number"))).toEqualTypeOf<number>();
expectTypeOf(element(from<Animal>([]).ofType(Cat))).toEqualTypeOf<Cat>();
expectTypeOf(element(mixed.cast("number"))).toEqualTypeOf<number | null>();
expectTypeOf(element(from<Animal | undefined>([]).cast(Dog))).toEqualTypeOf<Dog | undefined>();
expectTypeOf(element(mixed.cast<Dog>())).toEqualTypeOf<Dog>();
// @ts-expect-error no type has this name
mixed.ofType("integer");
// @ts-expect-error a guard belongs in where
mixed.ofType(isString);
// @ts-expect-error a promise is always truthy
numbers.where(async (n) => n > 1);
// @ts-expect-error a promise is always truthy
numbers.any(async (n) => n > 1);
// @ts-expect-error a promise is always truthy
numbers.firstOrDefault(async (n: number) => n > 1);

// Projecting, taking a part and combining
expectTypeOf(element(words.select((word, index) => word.length + index))).toEqualTypeOf<number>();
expectTypeOf(element(words.selectMany(() => dogs))).toEqualTypeOf<Dog>();
expectTypeOf(
  element(
    words.selectMany(
      () => dogs,
      (word, dog) => dog.age > word.length,
    ),
  ),
).toEqualTypeOf<boolean>();
expectTypeOf(element(words.index())).toEqualTypeOf<[number, string]>();
expectTypeOf(element(words.chunk(2))).toEqualTypeOf<string[]>();
expectTypeOf(
  element(
    words
      .take(1)
      .take({ start: 1, end: fromEnd(1) })
      .takeLast(1)
      .skip(1)
      .skipLast(1),
  ),
).toEqualTypeOf<string>();
expectTypeOf(
  element(words.reverse().shuffle().shuffle(Math.random).memoize()),
).toEqualTypeOf<string>();
expectTypeOf(element(words.concat([]).append("a").prepend("b"))).toEqualTypeOf<string>();
expectTypeOf(element(words.concat(numbers))).toEqualTypeOf<string | number>();
expectTypeOf(element(words.append(null).prepend(new Dog()))).toEqualTypeOf<string | null | Dog>();
expectTypeOf(element(words.defaultIfEmpty())).toEqualTypeOf<string | undefined>();
expectTypeOf(element(words.defaultIfEmpty(""))).toEqualTypeOf<string>();
expectTypeOf(element(words.defaultIfEmpty(null))).toEqualTypeOf<string | null>();
expectTypeOf(element(words.zip(dogs))).toEqualTypeOf<[string, Dog]>();
expectTypeOf(element(words.zip(dogs, numbers))).toEqualTypeOf<[string, Dog, number]>();
expectTypeOf(element(words.zip(dogs, (word, dog) => word === dog.name))).toEqualTypeOf<boolean>();
// @ts-expect-error the selector must give a sequence
numbers.selectMany((n) => n);
// @ts-expect-error a position is not a range
words.take(fromEnd(1));

// Ordering
const sorted = dogs
  .orderBy((dog) => dog.name, ordinal)
  .thenByDescending(
    (dog) => dog.age,
    (a, b) => a - b,
  );
expectTypeOf(sorted.thenBy((dog) => dog.name)).toEqualTypeOf<OrderedEnumerable<Dog>>();
expectTypeOf(words.orderByDescending(length)).toEqualTypeOf<OrderedEnumerable<string>>();
expectTypeOf(words.order(new Intl.Collator())).toEqualTypeOf<OrderedEnumerable<string>>();
expectTypeOf(words.orderDescending(null)).toEqualTypeOf<OrderedEnumerable<string>>();
expectTypeOf(
  sorted.pipe((query) => query.thenBy((dog) => dog.age).count()),
).toEqualTypeOf<number>();
expectTypeOf(dogs).not.toHaveProperty("thenBy");
expectTypeOf(sorted.where(() => true)).not.toHaveProperty("thenBy");
expectTypeOf(sorted.asEnumerable()).not.toHaveProperty("thenBy");
// @ts-expect-error a comparer gives a number
numbers.order((a, b) => a > b);
// @ts-expect-error the comparer must suit the key
dogs.orderBy((dog) => dog.age, ordinal);

// Sets
expectTypeOf(
  element(
    words
      .distinct(ordinal)
      .union(["a"], (a, b) => a === b)
      .intersect([])
      .except([], null),
  ),
).toEqualTypeOf<string>();
expectTypeOf(
  element(
    words.distinctBy(length).unionBy(["a"], length).intersectBy([1], length).exceptBy([1], length),
  ),
).toEqualTypeOf<string>();
expectTypeOf(
  element(dogs.distinct(EqualityComparer.by((animal: Animal) => animal.name))),
).toEqualTypeOf<Dog>();
// @ts-expect-error the second sequence holds keys, not elements
words.exceptBy(["a"], length);
// @ts-expect-error a key selector belongs in distinctBy
words.distinct(length);

// Grouping
expectTypeOf(element(words.groupBy(length))).toEqualTypeOf<Grouping<number, string>>();
expectTypeOf(element(dogs.groupBy((dog) => dog.name, ordinal))).toEqualTypeOf<
  Grouping<string, Dog>
>();
expectTypeOf(
  element(
    dogs.groupBy(
      (dog) => dog.name,
      (dog) => dog.age,
      ordinal,
    ),
  ),
).toEqualTypeOf<Grouping<string, number>>();
expectTypeOf(
  element(words.groupBy(length, undefined, (key, group) => group.first()[key])),
).toEqualTypeOf<string>();
expectTypeOf(
  element(
    words.groupBy(
      length,
      length,
      (key, group) => group.sum() > key,
      (a, b) => a === b,
    ),
  ),
).toEqualTypeOf<boolean>();
expectTypeOf(element(words.groupBy(length)).toJSON()).toEqualTypeOf<{
  key: number;
  elements: string[];
}>();
expectTypeOf(element(dogs.countBy((dog) => dog.name, ordinal))).toEqualTypeOf<[string, number]>();
expectTypeOf(element(words.aggregateBy(length, "", (all, word) => all + word))).toEqualTypeOf<
  [number, string]
>();
expectTypeOf(
  element(
    words.aggregateBy(
      length,
      (key) => [key],
      (all, word) => [...all, word.length],
    ),
  ),
).toEqualTypeOf<[number, number[]]>();
// @ts-expect-error a result selector comes third
words.groupBy(length, (key: number, group: Enumerable<string>) => group.count() + key);

// Joining
const name = (animal: Animal) => animal.name;
const itself = (word: string) => word;
const both = <O, I>(outer: O, inner: I) => ({ outer, inner });
expectTypeOf(element(dogs.join(words, name, itself, ordinal))).toEqualTypeOf<[Dog, string]>();
expectTypeOf(element(dogs.leftJoin(words, name, itself))).toEqualTypeOf<
  [Dog, string | undefined]
>();
expectTypeOf(element(dogs.rightJoin(words, name, itself))).toEqualTypeOf<
  [Dog | undefined, string]
>();
expectTypeOf(element(dogs.fullJoin(words, name, itself))).toEqualTypeOf<
  [Dog | undefined, string | undefined]
>();
expectTypeOf(element(dogs.groupJoin(words, name, itself))).toEqualTypeOf<Grouping<Dog, string>>();
expectTypeOf(element(dogs.join(words, name, itself, (a, b) => both(a, b), ordinal))).toEqualTypeOf<{
  outer: Dog;
  inner: string;
}>();
expectTypeOf(element(dogs.leftJoin(words, name, itself, (a, b) => both(a, b)))).toEqualTypeOf<{
  outer: Dog;
  inner: string | undefined;
}>();
expectTypeOf(element(dogs.rightJoin(words, name, itself, (a, b) => both(a, b)))).toEqualTypeOf<{
  outer: Dog | undefined;
  inner: string;
}>();
expectTypeOf(element(dogs.fullJoin(words, name, itself, (a, b) => both(a, b)))).toEqualTypeOf<{
  outer: Dog | undefined;
  inner: string | undefined;
}>();
expectTypeOf(element(dogs.groupJoin(words, name, itself, (_, all) => all.toArray()))).toEqualTypeOf<
  string[]
>();
expectTypeOf(
  element(
    gaps.join(
      dogs,
      (n) => n,
      (dog) => dog.age,
    ),
  ),
).toEqualTypeOf<[number | null, Dog]>();
// @ts-expect-error a string key would never match a number
dogs.join(words, name, length);

// One element
expectTypeOf([
  words.first(),
  words.last(),
  words.single(),
  words.elementAt(fromEnd(1)),
]).toEqualTypeOf<string[]>();
expectTypeOf([mixed.first(isString), mixed.last(isString), mixed.single(isString)]).toEqualTypeOf<
  string[]
>();
expectTypeOf([words.first(Boolean), words.last(Boolean), words.single(Boolean)]).toEqualTypeOf<
  string[]
>();
expectTypeOf(words.elementAtOrDefault(1)).toEqualTypeOf<string | undefined>();
expectTypeOf(words.firstOrDefault()).toEqualTypeOf<string | undefined>();
expectTypeOf(words.firstOrDefault(null)).toEqualTypeOf<string | null>();
expectTypeOf(words.firstOrDefault((word) => word > "b")).toEqualTypeOf<string | undefined>();
expectTypeOf(words.firstOrDefault((word) => word > "b", "")).toEqualTypeOf<string>();
expectTypeOf(mixed.firstOrDefault(isString)).toEqualTypeOf<string | undefined>();
expectTypeOf(mixed.firstOrDefault(isString, new Dog())).toEqualTypeOf<string | Dog>();
expectTypeOf(words.lastOrDefault()).toEqualTypeOf<string | undefined>();
expectTypeOf(words.lastOrDefault(null)).toEqualTypeOf<string | null>();
expectTypeOf(words.lastOrDefault((word) => word > "b")).toEqualTypeOf<string | undefined>();
expectTypeOf(words.lastOrDefault((word) => word > "b", "")).toEqualTypeOf<string>();
expectTypeOf(mixed.lastOrDefault(isString)).toEqualTypeOf<string | undefined>();
expectTypeOf(mixed.lastOrDefault(isString, new Dog())).toEqualTypeOf<string | Dog>();
expectTypeOf(words.singleOrDefault()).toEqualTypeOf<string | undefined>();
expectTypeOf(words.singleOrDefault(null)).toEqualTypeOf<string | null>();
expectTypeOf(words.singleOrDefault((word) => word > "b")).toEqualTypeOf<string | undefined>();
expectTypeOf(words.singleOrDefault((word) => word > "b", "")).toEqualTypeOf<string>();
expectTypeOf(mixed.singleOrDefault(isString)).toEqualTypeOf<string | undefined>();
expectTypeOf(mixed.singleOrDefault(isString, new Dog())).toEqualTypeOf<string | Dog>();

// Questions and aggregates
expectTypeOf([
  words.any(),
  words.any(Boolean),
  words.all(Boolean),
  words.contains("a", ordinal),
  words.sequenceEqual([]),
]).toEqualTypeOf<boolean[]>();
expectTypeOf([
  words.count(),
  words.count(Boolean),
  words.longCount(),
  words.longCount(Boolean),
]).toEqualTypeOf<number[]>();
expectTypeOf(words.tryGetNonEnumeratedCount()).toEqualTypeOf<number | undefined>();
expectTypeOf([
  gaps.sum(),
  words.sum(length),
  numbers.average(),
  words.average(length),
]).toEqualTypeOf<number[]>();
expectTypeOf(gaps.average()).toEqualTypeOf<number | undefined>();
expectTypeOf(gaps.average((n) => n)).toEqualTypeOf<number | undefined>();
expectTypeOf([
  words.min(),
  words.max(),
  words.min(ordinal),
  words.max(ordinal),
  dogs.min(name),
  dogs.max(name),
]).toEqualTypeOf<string[]>();
expectTypeOf(gaps.min()).toEqualTypeOf<number | undefined>();
expectTypeOf(gaps.max((n) => n)).toEqualTypeOf<number | undefined>();
expectTypeOf(dogs.minBy(name, ordinal)).toEqualTypeOf<Dog | undefined>();
expectTypeOf(
  gaps.maxBy(
    (n) => n,
    (a, b) => a - b,
  ),
).toEqualTypeOf<number | null | undefined>();
expectTypeOf(words.aggregate((all, word) => all + word)).toEqualTypeOf<string>();
expectTypeOf(words.aggregate(0, (sum, word) => sum + word.length)).toEqualTypeOf<number>();
expectTypeOf(
  words.aggregate(
    0,
    (sum) => sum + 1,
    (sum) => sum > 1,
  ),
).toEqualTypeOf<boolean>();
expectTypeOf(numbers.stringJoin(",")).toEqualTypeOf<string>();
// @ts-expect-error strings have no sum
words.sum();
// @ts-expect-error bigints are added with sumFrom
from([1n]).sum();
// @ts-expect-error strings have no average
dogs.average(name);
// @ts-expect-error a function here is a selector
numbers.max((a: number, b: number) => a - b);
// @ts-expect-error the value must be of the elements' type
numbers.contains("1");

// Collecting
expectTypeOf([words.toArray(), words.toList()]).toEqualTypeOf<string[][]>();
expectTypeOf(words.toHashSet(ordinal)).toEqualTypeOf<HashSet<string>>();
expectTypeOf(words.index().toDictionary()).toEqualTypeOf<Dictionary<number, string>>();
expectTypeOf(words.countBy(itself).toDictionary(ordinal)).toEqualTypeOf<
  Dictionary<string, number>
>();
expectTypeOf(dogs.toDictionary(name, ordinal)).toEqualTypeOf<Dictionary<string, Dog>>();
expectTypeOf(dogs.toDictionary(name, (dog) => dog.age)).toEqualTypeOf<Dictionary<string, number>>();
expectTypeOf(dogs.toLookup(name, ordinal)).toEqualTypeOf<Lookup<string, Dog>>();
expectTypeOf(element(dogs.toLookup(name, (dog) => dog.age).get("a"))).toEqualTypeOf<number>();
expectTypeOf(words.toJSON()).toBeUnknown();
expectTypeOf(words.forEach((word, index) => word[index])).toBeVoid();
// @ts-expect-error only pairs need no key selector
words.toDictionary();
