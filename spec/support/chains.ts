// The operators that have shortcuts, each beside what it means for an array.
import assert from "node:assert/strict";
import { Enumerable, from, fromEnd } from "truelinq";
import { times } from "./data.js";
import { opaque } from "./source-kinds.js";

let calls = 0;
const counted =
  (callback) =>
  (...args) => (calls++, callback(...args));

const keep = (n: number, index: number) => (n + 2 * index) % 4 !== 1;
const project = (n: number, index: number) => (n * 3 + index) % 7;
const parity = (n: number) => n % 2;
const isEven = (n: number) => n % 2 === 0;

export const STEPS = {
  where: [(q) => q.where(counted(keep)), (a) => a.filter(keep)],
  select: [(q) => q.select(counted(project)), (a) => a.map(project)],
  "take(0)": [(q) => q.take(0), () => []],
  "take(2)": [(q) => q.take(2), (a) => a.slice(0, 2)],
  "take(3)": [(q) => q.take(3), (a) => a.slice(0, 3)],
  "skip(1)": [(q) => q.skip(1), (a) => a.slice(1)],
  "skip(2)": [(q) => q.skip(2), (a) => a.slice(2)],
  "takeLast(2)": [(q) => q.takeLast(2), (a) => a.slice(-2)],
  "skipLast(1)": [(q) => q.skipLast(1), (a) => a.slice(0, -1)],
  "take(^3..2)": [(q) => q.take({ start: fromEnd(3), end: 2 }), (a) => a.slice(-3, 2)],
  orderBy: [(q) => q.orderBy(counted(parity)), (a) => a.toSorted((x, y) => parity(x) - parity(y))],
  thenByDescending: [
    (q) => q.orderBy(counted(parity)).thenByDescending(counted((n) => n)),
    (a) => a.toSorted((x, y) => parity(x) - parity(y) || y - x),
  ],
  reverse: [(q) => q.reverse(), (a) => a.toReversed()],
  concat: [(q) => q.concat([4, 1]), (a) => [...a, 4, 1]],
  prepend: [(q) => q.prepend(6), (a) => [6, ...a]],
  union: [(q) => q.union([1, 5]), (a) => [...new Set([...a, 1, 5])]],
  distinctBy: [
    (q) => q.distinctBy(counted((n) => n % 3)),
    (a) => a.filter((x, i) => a.findIndex((y) => x % 3 === y % 3) === i),
  ],
  defaultIfEmpty: [(q) => q.defaultIfEmpty(9), (a) => (a.length > 0 ? a : [9])],
};

const ENDINGS = {
  spread: [(q) => [...q], (a) => a],
  toArray: [(q) => q.toArray(), (a) => a],
  count: [(q) => q.count(), (a) => a.length],
  any: [(q) => q.any(), (a) => a.length > 0],
  sum: [(q) => q.sum(), (a) => a.reduce((x, y) => x + y, 0)],
  first: [(q) => q.firstOrDefault(), (a) => a[0]],
  last: [(q) => q.lastOrDefault(), (a) => a.at(-1)],
  "first(isEven)": [(q) => q.firstOrDefault(counted(isEven)), (a) => a.find(isEven)],
  "last(isEven)": [(q) => q.lastOrDefault(counted(isEven)), (a) => a.findLast(isEven)],
  "elementAt(1)": [(q) => q.elementAtOrDefault(1), (a) => a[1]],
  "elementAt(^2)": [(q) => q.elementAtOrDefault(fromEnd(2)), (a) => a.at(-2)],
};

export const STARTS = {
  array: (length: number) => from(times(length, (index) => index + 1)),
  range: (length: number) => Enumerable.range(1, length),
  set: (length: number) => from(new Set(Enumerable.range(1, length))),
};

/**
 * Expects a chain over 1 to `length` to end as the same steps on an array do, and to call back no
 * more than it does with every shortcut hidden.
 */
export function expectPlainResults(start: string, length: number, steps: readonly string[]): void {
  let array = times(length, (index) => index + 1);
  let query = STARTS[start](length);
  let plain = from(opaque(query));
  for (const step of steps) {
    const [onQuery, onArray] = STEPS[step];
    [query, plain, array] = [onQuery(query), from(opaque(onQuery(plain))), onArray(array)];
  }
  const chain = `${start} of ${length}: ${steps.join(".")}`;
  assert.equal(query.tryGetNonEnumeratedCount() ?? array.length, array.length, chain);
  for (const [ending, [onQuery, onArray]] of Object.entries(ENDINGS)) {
    calls = 0;
    onQuery(plain);
    const allowed = calls;
    calls = 0;
    assert.deepEqual(onQuery(query), onArray(array), `${chain}.${ending}`);
    assert.ok(calls <= allowed, `${chain}.${ending} called back ${calls} times, not ${allowed}`);
  }
}
