import { getEventListeners } from "node:events";
import { setTimeout as delay } from "node:timers/promises";
import { expect } from "chai";
import fc from "fast-check";
import { AsyncEnumerable, fromAsync } from "truelinq/async";
import { asAsync, PolicedSource } from "../support/policed-source.js";
import { forbidStrayEvents, gate, never, quiet, rejectionOf, stalling } from "./helpers.js";

const error = new Error("staged");

/** A selector whose calls the spec finishes by hand. */
function manual() {
  const calls: (ReturnType<typeof gate<unknown>> & { signal: AbortSignal })[] = [];
  function selector(_element: unknown, index: number, signal: AbortSignal) {
    return (calls[index] = { ...gate<unknown>(), signal }).promise;
  }
  return { calls, selector };
}

describe("selectConcurrent", () => {
  forbidStrayEvents();

  it("keeps source order and the limit, in whatever order things finish", () =>
    fc.assert(
      fc.asyncProperty(
        fc.scheduler(),
        fc.array(fc.integer()),
        fc.integer({ min: 1, max: 6 }),
        async (scheduler, numbers, limit) => {
          let [started, taken, widest] = [0, 0, 0];
          const run = fromAsync(numbers)
            .select((n) => scheduler.schedule(Promise.resolve(n)))
            .selectConcurrent((n, index) => {
              widest = Math.max(widest, ++started - taken);
              return n % 3 === 0 ? [index, n] : scheduler.schedule(Promise.resolve([index, n]));
            }, limit)
            .select((result) => (taken++, result))
            .toArray();
          expect(await scheduler.waitFor(run)).to.eql([...numbers.entries()]);
          expect(widest).to.be.at.most(limit);
        },
      ),
      { seed: 7 },
    ));

  it("reads no further than the limit past a slow call, or past a reader that rests", async () => {
    const source = new PolicedSource(Array(10).keys());
    const { calls, selector } = manual();
    const query = fromAsync(asAsync(source)).selectConcurrent(selector, 3);
    const iterator = query[Symbol.asyncIterator]();
    const first = iterator.next();
    await quiet();
    calls[2].resolve("c");
    calls[1].resolve("b");
    await quiet();
    expect([calls.length, source.pulls]).to.eql([3, 3]);
    calls[0].resolve("a");
    expect((await first).value).to.equal("a");
    await quiet();
    expect(source.pulls).to.equal(3);
    expect((await iterator.next()).value).to.equal("b");
    await quiet();
    expect([calls.length, source.pulls]).to.eql([4, 4]);
  });

  it("yields a result while the source is silent, and gives up that pull on leaving", async () => {
    const source = stalling(1);
    let given: AbortSignal | undefined;
    const query = fromAsync((signal) => ((given = signal), source));
    expect(await query.selectConcurrent(async (n) => n * 10, 4).first()).to.equal(10);
    expect([source.closes, given!.aborted]).to.eql([1, true]);
  });

  it("aborts its calls on an early exit, and swallows their failures", async () => {
    const source = new PolicedSource(Array(10).keys());
    const { calls, selector } = manual();
    const run = fromAsync(source).selectConcurrent(selector, 3).first();
    calls[0].resolve("a");
    expect(await run).to.equal("a");
    expect(calls.map(({ signal }) => signal.aborted)).to.eql([true, true, true]);
    expect(source.closes).to.equal(1);
    calls[1].reject(error);
  });

  it("fails at the first error, without waiting for earlier calls, and aborts them", async () => {
    const source = new PolicedSource(Array(10).keys());
    const { calls, selector } = manual();
    const run = fromAsync(source).selectConcurrent(selector, 3).toArray();
    calls[2].reject(error);
    calls[1].reject(new Error("an echo"));
    expect(await rejectionOf(run)).to.equal(error);
    expect(calls[0].signal.reason).to.equal(error);
    expect([calls.length, source.closes]).to.eql([3, 1]);
  });

  it("yields the results that were ready before an error, and none that came after", async () => {
    const { calls, selector } = manual();
    const seen: unknown[] = [];
    const run = fromAsync([0, 1, 2])
      .selectConcurrent(selector, 3)
      .forEach((x) => seen.push(x));
    calls[0].resolve("whole");
    calls[2].reject(error);
    calls[1].resolve("cut short");
    expect(await rejectionOf(run)).to.equal(error);
    expect(seen).to.eql(["whole"]);
  });

  it("passes on a failure of the source at any position, and closes it once", async () => {
    for (let position = 0; position <= 3; position++) {
      const source = new PolicedSource([1, 2, 3], { in: "next", position, error });
      const { calls, selector } = manual();
      const run = fromAsync(asAsync(source)).selectConcurrent(selector, 4).toArray();
      expect(await rejectionOf(run)).to.equal(error);
      expect(calls.filter(({ signal }) => signal.aborted)).to.have.length(position);
      expect(source.closes).to.equal(1);
    }
  });

  it("passes a cancellation from before or after it to the calls and the source", async () => {
    for (const before of [true, false]) {
      const controller = new AbortController();
      const { calls, selector } = manual();
      let given: AbortSignal | undefined;
      const source = fromAsync((signal) => ((given = signal), [1, 2]));
      const query = before
        ? source.withCancellation(controller.signal).selectConcurrent(selector, 4)
        : source.selectConcurrent(selector, 4).withCancellation(controller.signal);
      const run = query.toArray();
      controller.abort(error);
      expect([calls[0].signal.reason, given!.reason]).to.eql([error, error]);
      expect(await rejectionOf(run)).to.equal(error);
      expect(getEventListeners(controller.signal, "abort")).to.be.empty;
    }
  });

  it("starts no call for an element that was read as the signal aborted", async () => {
    const controller = new AbortController();
    let calls = 0;
    const run = fromAsync([1])
      .select(() => controller.abort(error))
      .selectConcurrent(() => (calls++, never()), 2)
      .withCancellation(controller.signal)
      .count();
    expect([await rejectionOf(run), calls]).to.eql([error, 0]);
  });

  it("aborts nothing when it runs to its end", async () => {
    const signals = await fromAsync([1, 2, 3])
      .selectConcurrent(async (_n, _i, signal) => signal, 2)
      .toArray();
    expect(signals.map((signal) => signal.aborted)).to.eql([false, false, false]);
  });

  it("draws no warning from Node when many calls listen to their signals", async () => {
    const query = AsyncEnumerable.range(1, 60).selectConcurrent(
      (n, _, signal) => delay(1, n, { signal }),
      30,
    );
    expect(await query.sum()).to.equal(1830);
  });
});
