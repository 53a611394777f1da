import { expectTypeOf } from "expect-type";
import { from, type Dictionary, type Enumerable, type Grouping } from "truelinq";
import { fromAsync, type AsyncEnumerable } from "truelinq/async";
import * as op from "truelinq/operators";

interface User {
  id: number;
  name: string;
}
declare const users: AsyncEnumerable<User>;
declare const numbers: AsyncEnumerable<number>;
declare const words: AsyncEnumerable<string>;
declare function element<T>(query: AsyncEnumerable<T>): T;

// A query becomes an async query.
expectTypeOf(element(users.pipe(op.tap(async (u) => u.name)))).toEqualTypeOf<User>();
expectTypeOf(element(users.pipe(op.window(2)))).toEqualTypeOf<User[]>();
expectTypeOf(element(words.order().pipe(op.pairwise()))).toEqualTypeOf<[string, string]>();
expectTypeOf(element(users.pipe(op.scan(0, (sum, u) => sum + u.id)))).toEqualTypeOf<number>();
expectTypeOf(element(numbers.pipe(op.scan((sum, n) => sum + n)))).toEqualTypeOf<number>();
expectTypeOf(element(words.pipe(op.lag(1, null)))).toEqualTypeOf<[string, string | null]>();
expectTypeOf(element(numbers.pipe(op.lead(1, 0, async (a, b) => a < b)))).toEqualTypeOf<boolean>();
expectTypeOf(element(users.pipe(op.distinctUntilChanged()))).toEqualTypeOf<User>();
expectTypeOf(element(users.pipe(op.distinctUntilChanged((u) => u.id)))).toEqualTypeOf<User>();
expectTypeOf(element(users.pipe(op.groupAdjacent((u) => u.id)))).toEqualTypeOf<
  Grouping<number, User>
>();
expectTypeOf(element(users.pipe(op.whereIf(true, (u) => u.id > 1)))).toEqualTypeOf<User>();
expectTypeOf(element(users.pipe(op.rank((u) => u.id)))).toEqualTypeOf<[User, number]>();
expectTypeOf(element(users.pipe(op.moving(2, { top: { max: (u) => u.name } })))).toEqualTypeOf<
  [User, { top: string | null }]
>();
expectTypeOf(
  element(users.pipe(op.summarizeBy((u) => u.name, { ids: { sum: (u) => u.id } }))),
).toEqualTypeOf<[string, { ids: number }]>();
expectTypeOf(element(numbers.zip(words).pipe(op.unzip())[1])).toEqualTypeOf<string>();

// Any other result becomes a promise.
expectTypeOf(numbers.pipe(op.median())).toEqualTypeOf<Promise<number | null>>();
expectTypeOf(users.pipe(op.decimalSum((u) => u.id))).toEqualTypeOf<Promise<number>>();
expectTypeOf(users.pipe(op.partition((u) => u.id > 1))).toEqualTypeOf<Promise<[User[], User[]]>>();
expectTypeOf(users.pipe(op.toMap((u) => u.id))).toEqualTypeOf<Promise<Dictionary<number, User>>>();
expectTypeOf(users.pipe(op.summarize({ n: "count" }))).toEqualTypeOf<Promise<{ n: number }>>();
expectTypeOf(words.pipe(op.indexOf("a"))).toEqualTypeOf<Promise<number>>();
expectTypeOf(words.pipe(op.allEqual())).toEqualTypeOf<Promise<boolean>>();
// @ts-expect-error users cannot be added
void users.pipe(op.decimalSum());
// @ts-expect-error a number is never among words
void words.pipe(op.indexOf(1));

// A second sequence may be async, on a stream alone.
expectTypeOf(element(numbers.pipe(op.zipLongest(words, { first: 0 })))).toEqualTypeOf<
  [number, string | undefined]
>();
expectTypeOf(element(numbers.pipe(op.interleave(words, [true])))).toEqualTypeOf<
  number | string | boolean
>();
expectTypeOf(element(numbers.pipe(op.cartesian(words)))).toEqualTypeOf<[number, string]>();
expectTypeOf(users.pipe(op.diffBy(users, (u) => u.id))).toEqualTypeOf<Promise<op.Diff<User>>>();
expectTypeOf(words.pipe(op.setEquals(words))).toEqualTypeOf<Promise<boolean>>();
// @ts-expect-error a sync query cannot wait
from([1]).pipe(op.zipLongest(words));

// An operator that was kept serves both kinds of query.
const pairs = op.pairwise();
expectTypeOf(element(words.pipe(pairs))).toEqualTypeOf<[string, string]>();
expectTypeOf(from([1]).pipe(pairs).first()).toEqualTypeOf<[number, number]>();
// @ts-expect-error only pipe knows the type of the result
pairs(words);

// A user's own operator keeps its type.
declare const syncOnly: op.Operator<number, Enumerable<number>>;
// @ts-expect-error it would read the stream with for…of
numbers.pipe(syncOnly);
expectTypeOf(numbers.pipe((query) => query.count())).toEqualTypeOf<Promise<number>>();
const steps = [op.tap((n: number) => n)];
steps.push(syncOnly);

// Live sources
expectTypeOf(
  element(numbers.merge(words, [Promise.resolve(true)], Promise.resolve(users))),
).toEqualTypeOf<number | string | boolean | User>();
expectTypeOf(element(numbers.chunk(2, { within: 5 }))).toEqualTypeOf<number[]>();

// A source of the type `any` takes its elements from the type that is expected.
export const parsed: AsyncEnumerable<User>[] = [
  fromAsync(JSON.parse("[]")),
  fromAsync(() => JSON.parse("[]")),
];
