import { expectTypeOf } from "expect-type";
import { from, StringComparer, type Dictionary, type Enumerable, type Grouping } from "truelinq";
import * as op from "truelinq/operators";

interface User {
  id: number;
  name: string;
}
declare const numbers: Enumerable<number>;
declare const words: Enumerable<string>;
declare const users: Enumerable<User>;
declare const mixed: Enumerable<string | number>;
const ignoreCase = StringComparer.ordinalIgnoreCase;

// Running and neighbours
expectTypeOf(from([1]).pipe(op.scan((a, x) => a + x))).toEqualTypeOf<Enumerable<number>>();
expectTypeOf(users.pipe(op.scan(0, (a, u) => a + u.id))).toEqualTypeOf<Enumerable<number>>();
expectTypeOf(users.pipe(op.window(2))).toEqualTypeOf<Enumerable<User[]>>();
expectTypeOf(words.order().pipe(op.pairwise()).first()).toEqualTypeOf<[string, string]>();
expectTypeOf(words.pipe(op.lag(1)).first()).toEqualTypeOf<[string, string | undefined]>();
expectTypeOf(words.pipe(op.lag(1, null)).first()).toEqualTypeOf<[string, string | null]>();
expectTypeOf(users.pipe(op.lag(1, (_, b) => b?.id)).first()).toEqualTypeOf<number | undefined>();
expectTypeOf(numbers.pipe(op.lag(1, 0, (a, b) => a - b)).first()).toEqualTypeOf<number>();
expectTypeOf(words.pipe(op.lead(1)).first()).toEqualTypeOf<[string, string | undefined]>();
expectTypeOf(numbers.pipe(op.lead(1, 0)).first()).toEqualTypeOf<[number, number]>();
expectTypeOf(numbers.pipe(op.lead(1, 0, (a, b) => a < b)).first()).toEqualTypeOf<boolean>();
// @ts-expect-error the last element has no neighbour
numbers.pipe(op.lead(1, (a, b) => b - a));
expectTypeOf(users.pipe(op.distinctUntilChanged())).toEqualTypeOf<Enumerable<User>>();
expectTypeOf(users.pipe(op.distinctUntilChanged((u) => u.id))).toEqualTypeOf<Enumerable<User>>();
expectTypeOf(words.pipe(op.distinctUntilChanged(ignoreCase))).toEqualTypeOf<Enumerable<string>>();
// @ts-expect-error a lone function is the key selector
numbers.pipe(op.distinctUntilChanged((a: number, b: number) => a === b));
expectTypeOf(users.pipe(op.groupAdjacent((u) => u.name, ignoreCase)).first()).toEqualTypeOf<
  Grouping<string, User>
>();
// @ts-expect-error the keys are not strings
users.pipe(op.groupAdjacent((u) => u.id, ignoreCase));
expectTypeOf(users.pipe(op.takeUntil((u, i) => u.id > i))).toEqualTypeOf<Enumerable<User>>();
// @ts-expect-error a promise is always true
users.pipe(op.takeUntil(async (u) => u.id > 1));
expectTypeOf(users.pipe(op.tap((u) => u.name))).toEqualTypeOf<Enumerable<User>>();
expectTypeOf(users.pipe(op.whereIf(true, (u) => u.id > 1))).toEqualTypeOf<Enumerable<User>>();

// Splitting and combining
expectTypeOf(users.pipe(op.partition((u) => u.id > 1))).toEqualTypeOf<[User[], User[]]>();
expectTypeOf(mixed.pipe(op.partition((x) => typeof x === "string"))).toEqualTypeOf<
  [string[], number[]]
>();
expectTypeOf(numbers.pipe(op.zipLongest(words)).first()).toEqualTypeOf<
  [number | undefined, string | undefined]
>();
expectTypeOf(numbers.pipe(op.zipLongest(words, { first: 0, second: "" })).first()).toEqualTypeOf<
  [number, string]
>();
expectTypeOf(numbers.pipe(op.zipLongest(words, { second: null })).first()).toEqualTypeOf<
  [number | undefined, string | null]
>();
expectTypeOf(numbers.pipe(op.interleave(words, [1])).first()).toEqualTypeOf<number | string>();
expectTypeOf(numbers.pipe(op.cartesian(words, users)).first()).toEqualTypeOf<
  [number, string, User]
>();
expectTypeOf(words.pipe(op.combinations(2))).toEqualTypeOf<Enumerable<string[]>>();
expectTypeOf(numbers.zip(words).pipe(op.unzip())).toEqualTypeOf<
  [Enumerable<number>, Enumerable<string>]
>();
// @ts-expect-error the elements are not pairs
numbers.pipe(op.unzip());

// Comparing
expectTypeOf(users.pipe(op.duplicatesBy((u) => u.name, ignoreCase))).toEqualTypeOf<
  Enumerable<User>
>();
expectTypeOf(users.pipe(op.diffBy([{ id: 1 }], (u) => u.id))).toEqualTypeOf<
  op.Diff<User, { id: number }>
>();
expectTypeOf(mixed.pipe(op.symmetricExcept([1]))).toEqualTypeOf<Enumerable<string | number>>();
expectTypeOf(words.pipe(op.symmetricExcept(["a"], ignoreCase))).toEqualTypeOf<Enumerable<string>>();
expectTypeOf(words.pipe(op.setEquals(["a"], ignoreCase))).toEqualTypeOf<boolean>();
expectTypeOf(users.pipe(op.allEqual((a, b) => a.id === b.id))).toEqualTypeOf<boolean>();
expectTypeOf(mixed.pipe(op.indexOf("a"))).toEqualTypeOf<number>();
expectTypeOf(users.pipe(op.findIndex((u) => u.id > 1))).toEqualTypeOf<number>();
// @ts-expect-error a string is never among numbers
numbers.pipe(op.indexOf("1"));
// @ts-expect-error nor are numbers among strings
numbers.pipe(op.isSubsetOf(words));

expectTypeOf(users.pipe(op.toMap((u) => u.id, { onDuplicate: "last" }))).toEqualTypeOf<
  Dictionary<number, User>
>();
expectTypeOf(
  users.pipe(op.toMap((u) => u.id, { value: (u) => u.name, onDuplicate: "first" })),
).toEqualTypeOf<Dictionary<number, string>>();
// @ts-expect-error there is no such policy
users.pipe(op.toMap((u) => u.id, { onDuplicate: "both" }));

// Outside pipe
const pairs = op.pairwise();
expectTypeOf(pairs([1]).first()).toEqualTypeOf<[number, number]>();
expectTypeOf(pairs("ab").first()).toEqualTypeOf<[string, string]>();
