// A step runs in three ways: pulled as a cursor, pushed through the plain loop, and in jit's copy.
import assert from "node:assert/strict";
import fc from "fast-check";
import { from } from "truelinq";
import { fromCopying } from "../../lib/jit/from.js";
import { check, identity, times } from "../support/data.js";

/** What goes wrong at a certain call, if anything does. */
type Mishap = { at: number; kind: "throw" | "grow" | "shrink" };

const INNERS = {
  array: (values) => values,
  query: (values) => from(values).take(2),
  iterator: (values, log) => logged(values, log),
};

function logged(values: number[], log): Iterable<number> {
  return {
    [Symbol.iterator]() {
      const iterator = values.values();
      log("open");
      return {
        next: () => (log("next"), iterator.next()),
        return: () => (log("close"), { done: true }),
      };
    },
  } as Iterable<number>;
}

const STEPS = {
  where: (query, n, spy) => query.where(spy((value, index) => (value + index) % (n + 2))),
  select: (query, n, spy) => query.select(spy((value, index) => (value * 3 + index + n) % 11)),
  take: (query, n) => query.take(n + 1),
  skip: (query, n) => query.skip(n),
  range: (query, n) => query.take({ start: 1, end: n + 2 }),
  takeWhile: (query, n, spy) => query.takeWhile(spy((value, index) => value + index < n * 4)),
  skipWhile: (query, n, spy) => query.skipWhile(spy((value, index) => value + index !== n)),
  distinctBy: (query, n, spy) => query.distinctBy(spy((value) => value % (n + 3))),
  selectMany: (query, _, spy, innerOf) => query.selectMany(spy(innerOf)),
  selectManyWithResult: (query, n, spy, innerOf) =>
    query.selectMany(
      spy(innerOf),
      spy((outer, inner) => outer + inner + n),
    ),
};

/** Each ending as an immediate operator, and as the loop that it stands for. */
const ENDINGS = {
  toArray: [(query) => query.toArray(), (query) => [...query]],
  sum: [
    (query, spy) => query.sum(spy(identity)),
    (query, spy) => Array.from(query.select(alone(spy(identity)))).reduce((a, b) => a + b, 0),
  ],
  any: [
    (query, spy) => query.any(spy((value) => value === 4)),
    (query, spy) => {
      for (const _ of query.where(alone(spy((value) => value === 4)))) return true;
      return false;
    },
  ],
};

function alone(callback) {
  return (value) => callback(value);
}

function record(start, end, { length, isArray, chain, mishap }) {
  const events: unknown[] = [];
  const arrays = [times(length, identity)];
  function log(...event: unknown[]): void {
    if (events.push(event) !== mishap?.at) return;
    if (mishap.kind === "throw") throw new Error("The mishap.");
    for (const array of arrays) array.length = mishap.kind === "grow" ? array.push(1) : 0;
  }
  let spies = 0;
  function spy(callback) {
    const id = spies++;
    return function (this: unknown, ...args) {
      log(id, this, ...args);
      return callback(...args);
    };
  }
  function innerOf(value: number, index: number) {
    arrays.push(times(value % 4, (n) => n + index));
    return Object.values(INNERS)[(value + index) % 3](arrays.at(-1), log);
  }
  const source = start(isArray ? arrays[0] : logged(arrays[0], log));
  const query = chain.reduce((query, [name, n]) => STEPS[name](query, n, spy, innerOf), source);
  try {
    return { result: end(query, spy), events };
  } catch (error) {
    return { error: error.message, events };
  }
}

describe("a list of steps", () => {
  const cases = fc.record({
    length: fc.nat(9),
    isArray: fc.constantFrom(true, true, false),
    chain: fc.array(fc.tuple(fc.constantFrom(...Object.keys(STEPS)), fc.nat(4)), { maxLength: 5 }),
    mishap: fc.option<Mishap>(
      fc.record({ at: fc.nat(15), kind: fc.constantFrom("throw", "grow", "shrink") }),
      { freq: 2 },
    ),
  });

  for (const [loop, start] of Object.entries({
    "the plain loop": from,
    "jit's copy": (source) => fromCopying(source, 0),
  })) {
    for (const [ending, [pushed, pulled]] of Object.entries(ENDINGS)) {
      it(`calls, closes and fails in ${loop} as its cursors do, ending in ${ending}`, () => {
        check(
          fc.property(cases, (given) =>
            assert.deepEqual(record(start, pushed, given), record(from, pulled, given)),
          ),
          Number(process.env.STEP_CASES ?? 500),
        );
      });
    }
  }
});
