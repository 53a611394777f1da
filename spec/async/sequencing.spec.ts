import { expect } from "chai";
import { from } from "truelinq";
import { fromAsync, type AsyncEnumerable } from "truelinq/async";
import { asAsync } from "../support/policed-source.js";
import type { Loose, Row } from "../support/rows.js";
import { settle, Trial } from "../support/trial.js";
import { generate, quiet, rejectionOf } from "./helpers.js";
import { OVER_ASYNC_SOURCES, SEQUENTIAL_ROWS, wrapCallbacks } from "./rows.js";

/** Every pull, and the start and end of every call. On the async class, each call takes a while. */
async function eventsOf(row: Row, isAsync: boolean): Promise<string[]> {
  const events: string[] = [];
  function* logged(source: Iterable<unknown>) {
    for (const element of source) {
      events.push(`pull ${element}`);
      yield element;
    }
  }
  const sequence = (source: Iterable<unknown>): Loose =>
    isAsync ? asAsync(logged(source)) : logged(source);
  const wrap =
    (callback: Loose) =>
    (...given: unknown[]) => {
      events.push(`call ${JSON.stringify(given)}`);
      const finish = () => (events.push("done"), callback(...given));
      return isAsync ? Promise.resolve().then().then().then(finish) : finish();
    };
  await new Trial(row, {
    from: (source) => (isAsync ? fromAsync : from)(sequence(source)),
    apply: (query, { method }, args) => query[method](...wrapCallbacks(row, args, wrap)),
    sequence,
  }).expectResult();
  return events;
}

describe("an async operator", () => {
  const rows = SEQUENTIAL_ROWS.filter((row) => row.method in from([]).order());

  for (const row of rows) {
    const name = `${row.method}(${Object.keys(row.args).join(", ")})`;

    it(`${name} pulls and calls as its sync twin does, one call at a time`, async () => {
      expect(await eventsOf(row, true)).to.eql(await eventsOf(row, false));
    });

    if (!Object.values(row.args).some(({ kind }) => kind === "callback")) continue;
    it(`${name} can be run again from its own callback`, async () => {
      let inside = false;
      const rerunning =
        (callback: Loose) =>
        async (...given: unknown[]) => {
          if (!inside) {
            inside = true;
            expect(await settle(await trial.call())).to.eql(row.expected);
            inside = false;
          }
          return callback(...given);
        };
      const trial: Trial = new Trial(row, {
        ...OVER_ASYNC_SOURCES,
        apply: (query, { method }, args) => query[method](...wrapCallbacks(row, args, rerunning)),
      });
      await trial.expectResult();
    });
  }
});

describe("the cost of waiting", () => {
  const numbers = Array.from({ length: 100 }, (_, index) => index);

  /** How many turns of the microtask queue `run` takes. */
  async function turnsOf(run: () => Promise<unknown>): Promise<number> {
    let turns = 0;
    let done = false;
    const finished = run().finally(() => (done = true));
    for (; !done; turns++) await undefined;
    await finished;
    return turns;
  }

  const manyOperators = (source: AsyncEnumerable<number>) =>
    source
      .where((n) => n >= 0)
      .select((n) => n + 1)
      .skipWhile((n) => n < 0)
      .distinctBy((n) => n);

  it("is the same with sync callbacks as with none", async () => {
    const bare = await turnsOf(() => fromAsync(generate(...numbers)).sum());
    expect(bare).to.be.above(numbers.length);
    expect(
      await turnsOf(() =>
        fromAsync(generate(...numbers))
          .pipe(manyOperators)
          .sum(),
      ),
    ).to.equal(bare);
  });

  it("is nothing for each element of a sync source", async () => {
    expect(await turnsOf(() => fromAsync(numbers).pipe(manyOperators).sum())).to.equal(
      await turnsOf(() => fromAsync([1]).sum()),
    );
  });

  it("is one turn for each promise, however many operators follow", async () => {
    const promised = fromAsync(numbers).select(async (n) => n);
    expect(await turnsOf(() => promised.pipe(manyOperators).sum())).to.equal(
      (await turnsOf(() => fromAsync(numbers).sum())) + numbers.length,
    );
  });
});

describe("overlapping calls on one iterator", () => {
  const slowFirst = fromAsync([1, 2, 3]).select(async (n) => (n === 1 && (await quiet()), n));

  it("are answered in order", async () => {
    const iterator = slowFirst[Symbol.asyncIterator]();
    const answers: unknown[] = [];
    await Promise.all(
      [0, 1, 2, 3].map(async (call) => answers.push([call, (await iterator.next()).value])),
    );
    expect(answers).to.eql([
      [0, 1],
      [1, 2],
      [2, 3],
      [3, undefined],
    ]);
  });

  it("are answered before a return that follows them, and end after it", async () => {
    const iterator = slowFirst[Symbol.asyncIterator]();
    const steps = await Promise.all([iterator.next(), iterator.return!(), iterator.next()]);
    expect(steps.map(({ value }) => value)).to.eql([1, undefined, undefined]);
  });

  it("meet an error once, and then the end", async () => {
    const error = new Error("staged");
    const query = fromAsync([1, 2]).select(() => Promise.reject(error));
    const iterator = query[Symbol.asyncIterator]();
    const [failure, step] = await Promise.all([rejectionOf(iterator.next()), iterator.next()]);
    expect([failure, step.done]).to.eql([error, true]);
  });
});
