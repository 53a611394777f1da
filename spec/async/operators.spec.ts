import { expect } from "chai";
import fc from "fast-check";
import { from, fromEnd, InvalidOperationError } from "truelinq";
import { AsyncEnumerable, fromAsync } from "truelinq/async";
import { asAsync, PolicedSource } from "../support/policed-source.js";
import type { Loose } from "../support/rows.js";
import { forbidStrayEvents, gate, generate, quiet, rejectionOf, stalling } from "./helpers.js";

/** `f` marks a callback that the async class may get as an async function. */
type Stage = (query: Loose, n: number, f: (callback: Loose) => Loose) => Loose;

const mod = (n: number) => (x: number) => x % (n + 1);
const orNull = (x: number) => x % 4 || null;
const merge = (a = 7, b = 9) => (a * 3 + b) % 50;

const STAGES: Record<string, Stage> = {
  where: (q, n, f) => q.where(f((x: number) => x !== n)),
  select: (q, n, f) => q.select(f((x: number, index: number) => x + index + n)),
  selectMany: (q, n, f) => q.selectMany(f((x: number) => (x === n ? [] : [x]))),
  take: (q, n) => q.take(n),
  skip: (q, n) => q.skip(n),
  takeLast: (q, n) => q.takeLast(n),
  skipLast: (q, n) => q.skipLast(n),
  takeRange: (q, n) => q.take({ start: fromEnd(n), end: n % 2 ? fromEnd(2) : 9 }),
  takeWhile: (q, n, f) => q.takeWhile(f((x: number) => x !== n)),
  skipWhile: (q, n, f) => q.skipWhile(f((x: number) => x !== n)),
  chunk: (q, n) => q.chunk(n + 1).select((xs: number[]) => xs[0] + xs.length),
  orderBy: (q, n, f) => q.orderBy(f(mod(n))).thenByDescending(f(mod(2))),
  reverse: (q) => q.reverse(),
  append: (q, n) => q.append(n),
  defaultIfEmpty: (q, n) => q.defaultIfEmpty(n),
  zip: (q, n, f) => q.zip(Array(n * 3).fill(n), f(merge)),
  distinctBy: (q, n, f) => q.distinctBy(f(mod(n * 2))),
  union: (q, n) => q.union([n, 1]),
  except: (q, n) => q.except([n]),
  groupBy: (q, n, f) =>
    q.groupBy(
      f(mod(n)),
      undefined,
      f((_: number, xs: Loose) => xs.sum()),
    ),
  join: (q, n, f) => q.join(n ? [n, 1] : [], f(orNull), f(orNull), f(merge)),
  rightJoin: (q, n, f) => q.rightJoin([n, 1], f(orNull), f(orNull), f(merge)),
  fullJoin: (q, n, f) => q.fullJoin([n, 4, 1], f(orNull), f(orNull), f(merge)),
  groupJoin: (q, n, f) =>
    q.groupJoin(
      [n],
      f(mod(2)),
      f(mod(2)),
      f((x: number, xs: Loose) => x + xs.count()),
    ),
};

const TERMINALS: Record<string, Stage> = {
  toArray: (q) => q.toArray(),
  first: (q) => q.first(),
  last: (q, n, f) => q.last(f((x: number) => x > n)),
  single: (q) => q.singleOrDefault(),
  elementAt: (q, n) => q.elementAt(n - 1),
  elementFromEnd: (q, n) => q.elementAt(fromEnd(n)),
  sequenceEqual: (q, n) => q.sequenceEqual(Array(n % 2).fill(n)),
  aggregate: (q, _, f) => q.aggregate(f(merge)),
  average: (q) => q.average(),
  maxBy: (q, n, f) => q.maxBy(f(mod(n))),
};

async function outcomeOf(run: () => unknown): Promise<unknown> {
  try {
    return await run();
  } catch (error) {
    return String(error);
  }
}

describe("a random async query", () => {
  it("gives what the sync class gives, and leaves no source open", () => {
    const pick = (table: object) => fc.tuple(fc.constantFrom(...Object.keys(table)), fc.nat(6));
    const property = fc.asyncProperty(
      fc.array(fc.nat(20), { maxLength: 60, size: "max" }),
      fc.array(pick(STAGES), { maxLength: 5 }),
      pick(TERMINALS),
      async (numbers, stages, [terminal, argument]) => {
        const run = (start: Loose, f: Loose) => {
          const query = stages.reduce((q, [name, n]) => STAGES[name](q, n, f), start);
          return TERMINALS[terminal](query, argument, f);
        };
        let calls = 0;
        const sometimesAsync =
          (callback: Loose) =>
          (...given: unknown[]) =>
            calls++ % 3 ? Promise.resolve(callback(...given)) : callback(...given);
        const source = new PolicedSource(numbers);
        expect(await outcomeOf(() => run(fromAsync(asAsync(source)), sometimesAsync))).to.eql(
          await outcomeOf(() => run(from(numbers), (callback: Loose) => callback)),
        );
        source.verify();
      },
    );
    return fc.assert(property, { seed: 7, numRuns: 1500 });
  });
});

describe("async operators", () => {
  it("await a promise that is given as an element or a seed", async () => {
    const one = Promise.resolve(1);
    const numbers = AsyncEnumerable.empty<number>().defaultIfEmpty(one).append(one).prepend(one);
    expect(await numbers.sum()).to.equal(3);
    expect(await numbers.aggregate(one, (sum, n) => sum + n)).to.equal(4);
    expect(await numbers.aggregateBy(String, one, (sum, n) => sum + n).toArray()).to.eql([
      ["1", 4],
    ]);
  });

  it("refuse a comparer that returns a promise", async () => {
    const comparer: Loose = async (a: number, b: number) => a - b;
    for (const query of [fromAsync([2, 1]).order(comparer), fromAsync([2, 1]).distinct(comparer)]) {
      expect(await rejectionOf(query.toArray())).to.be.instanceOf(InvalidOperationError);
    }
  });

  it("pick the first few in order as they read, without holding the whole source", async () => {
    let read = 0;
    let readBeforeComparing = Infinity;
    const compare = (a: number, b: number) => {
      readBeforeComparing = Math.min(readBeforeComparing, read);
      return a - b;
    };
    const numbers = AsyncEnumerable.range(0, 1000).select((n) => (read++, (n * 7) % 1000));
    const query = numbers
      .orderByDescending(async (n) => n, compare)
      .select(String)
      .skip(1)
      .take(2);
    expect(await query.toArray()).to.eql(["998", "997"]);
    expect(readBeforeComparing).to.be.below(50);
  });

  it("show a join's comparer no null key", async () => {
    const sameLetter = (a: string, b: string) => a.toLowerCase() === b.toLowerCase();
    const rows = fromAsync(["a"]).fullJoin(
      [null, "A"],
      (s) => s,
      (s) => s,
      (a, b) => [a, b],
      sameLetter,
    );
    expect(await rows.toArray()).to.eql([
      ["a", "A"],
      [undefined, null],
    ]);
  });

  it("close one source after another, from right to left", async () => {
    const events: string[] = [];
    async function* named(name: string) {
      try {
        yield name;
      } finally {
        events.push(name);
        await quiet();
        events.push(`${name} closed`);
      }
    }
    await fromAsync(named("a")).zip(named("b"), named("c")).first();
    expect(events).to.eql(["c", "c closed", "b", "b closed", "a", "a closed"]);
  });

  it("can be appended to and united any number of times", async () => {
    let appended = AsyncEnumerable.empty<number>();
    let united = appended;
    for (let n = 0; n < 10_000; n++) [appended, united] = [appended.append(n), united.union([n])];
    expect([await appended.count(), await united.count()]).to.eql([10_000, 10_000]);
  });

  for (const name of ["where", "takeWhile", "reverse", "zip", "distinctBy", "join", "fullJoin"]) {
    it(`run ${name} 1,000 deep, and refuse one more at the call`, async () => {
      const same = () => 1;
      const args = { zip: [[1], same], join: [[1], same, same, same] };
      const deepen = (query: Loose) =>
        query[name](...(name === "zip" ? args.zip : /join/i.test(name) ? args.join : [same]));
      let query = fromAsync([1]);
      for (let depth = 0; depth < 1000; depth++) query = deepen(query);
      expect(await query.aggregate(0, (sum, n) => sum + n)).to.equal(1);
      expect(await query.first()).to.equal(1);
      expect(() => deepen(query)).to.throw(InvalidOperationError, "1000 operators deep");
    });
  }
});

describe("the async memoize", () => {
  forbidStrayEvents();
  const error = new Error("staged");

  it("serves readers that run at the same time from one pass", async () => {
    const source = new PolicedSource([1, 2, 3]);
    const query = fromAsync(asAsync(source)).memoize();
    expect(await Promise.all([query.sum(), query.first(), query.max()])).to.eql([6, 1, 3]);
    expect([source.opens, source.pulls]).to.eql([1, 4]);
  });

  it("goes on for the other readers when one is cancelled", async () => {
    const late = gate<number>();
    const query = fromAsync(generate<number | Promise<number>>(1, late.promise)).memoize();
    const controller = new AbortController();
    const cancelled = query.withCancellation(controller.signal).toArray();
    await quiet();
    controller.abort(error);
    expect(await rejectionOf(cancelled)).to.equal(error);
    late.resolve(2);
    expect(await query.toArray()).to.eql([1, 2]);
  });

  it("closes the source that it kept open when a signal from before it aborts", async () => {
    const source = stalling(1);
    const controller = new AbortController();
    await fromAsync(source).withCancellation(controller.signal).memoize().first();
    expect(source.closes).to.equal(0);
    controller.abort();
    await quiet();
    expect(source.closes).to.equal(1);
  });

  it("refuses a callback that asks for the element it is computing", async () => {
    const query: AsyncEnumerable<number> = fromAsync([1, 2])
      .select(() => query.count())
      .memoize();
    expect(await rejectionOf(query.toArray())).to.be.instanceOf(InvalidOperationError);
  });
});
