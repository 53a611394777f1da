import { getEventListeners } from "node:events";
import { expect } from "chai";
import { AsyncEnumerable, fromAsync } from "truelinq/async";
import { asAsync, PolicedSource } from "../support/policed-source.js";
import type { Loose, Row } from "../support/rows.js";
import { Trial } from "../support/trial.js";
import {
  forbidStrayEvents,
  gate,
  generate,
  never,
  quiet,
  rejectionOf,
  stalling,
} from "./helpers.js";
import { SEQUENTIAL_ROWS, wrapCallbacks } from "./rows.js";

const reason = new Error("no longer wanted");

/** A trial in which the pull or call numbered `stallAt` never finishes, and the signal aborts. */
function stalledTrial(row: Row, stallAt: number) {
  const controller = new AbortController();
  const progress = { steps: 0 };
  function step(result: () => unknown): Loose {
    if (progress.steps++ !== stallAt) return result();
    queueMicrotask(() => controller.abort(reason));
    return never();
  }
  const sequence = (source: Iterable<unknown>) => ({
    [Symbol.asyncIterator]() {
      const iterator = asAsync(source)[Symbol.asyncIterator]();
      return { ...iterator, next: () => step(() => iterator.next()) };
    },
  });
  const trial = new Trial(row, {
    from: (source) => fromAsync(sequence(source)).withCancellation(controller.signal),
    apply: (query, { method }, args) =>
      query[method](
        ...wrapCallbacks(
          row,
          args,
          (f) =>
            (...given: unknown[]) =>
              step(() => f(...given)),
        ),
      ),
    sequence,
  });
  return { trial, progress, signal: controller.signal };
}

describe("an abort during any pull or call", () => {
  forbidStrayEvents();

  for (const row of SEQUENTIAL_ROWS) {
    it(`stops ${row.method}(${Object.keys(row.args).join(", ")}), which closes its sources once`, async () => {
      const whole = stalledTrial(row, -1);
      await whole.trial.expectResult();
      expect(getEventListeners(whole.signal, "abort")).to.be.empty;
      for (let stallAt = 0; stallAt < whole.progress.steps; stallAt++) {
        const { trial, progress, signal } = stalledTrial(row, stallAt);
        expect(await rejectionOf(trial.run()), `step ${stallAt}`).to.equal(reason);
        trial.verify();
        await quiet();
        expect(progress.steps).to.equal(stallAt + 1);
        expect(getEventListeners(signal, "abort")).to.be.empty;
      }
    });
  }
});

describe("withCancellation", () => {
  forbidStrayEvents();
  let controller: AbortController;
  let signal: AbortSignal;
  const abort = () => controller.abort(reason);
  beforeEach(() => void ({ signal } = controller = new AbortController()));

  it("opens nothing once the signal has aborted, and rejects even a query for nothing", async () => {
    const source = new PolicedSource([1]);
    const query = fromAsync(source).withCancellation(AbortSignal.abort(reason));
    for (const run of [query.count(), query.take(0).count(), query.elementAtOrDefault(-1)]) {
      expect(await rejectionOf(run)).to.equal(reason);
    }
    expect(source.opens).to.equal(0);
  });

  it("gives the signal to the function of every source, however far upstream", async () => {
    const given: AbortSignal[] = [];
    const source = fromAsync((signal) => [given.push(signal)]);
    await source
      .concat(source)
      .selectMany(() => source)
      .withCancellation(signal)
      .count();
    expect(given).to.have.length(4);
    for (const each of given) expect(each).to.equal(signal);
  });

  it("obeys whichever of several signals aborts, and passes that on", async () => {
    for (const aborting of [0, 1]) {
      const controllers = [new AbortController(), new AbortController()];
      let given: AbortSignal | undefined;
      const run = fromAsync((signal) => ((given = signal), stalling()))
        .withCancellation(controllers[0].signal)
        .withCancellation(controllers[1].signal)
        .count();
      controllers[aborting].abort(reason);
      expect(await rejectionOf(run)).to.equal(reason);
      expect(given!.reason).to.equal(reason);
    }
  });

  it("leaves alone the query that it was called on", async () => {
    const query = fromAsync([1]);
    query.withCancellation(AbortSignal.abort());
    expect(await query.count()).to.equal(1);
  });

  it("covers a second sequence only while that is being read", async () => {
    const second = fromAsync([2]).withCancellation(signal);
    const query = fromAsync([1]).concat(second).append(3).append(4);
    expect(await query.select((n) => (n === 3 && abort(), n)).toArray()).to.eql([1, 2, 3, 4]);
    expect(await rejectionOf(query.toArray())).to.equal(reason);
  });

  it("stops an endless synchronous run that a callback aborts", async () => {
    const seen: number[] = [];
    const run = AsyncEnumerable.infiniteSequence(0, 1)
      .withCancellation(signal)
      .count((n) => (seen.push(n) === 3 && abort(), false));
    expect(await rejectionOf(run)).to.equal(reason);
    expect(seen).to.eql([0, 1, 2]);
  });

  it("rejects when a callback aborts and then never finishes", async () => {
    const run = fromAsync([1])
      .withCancellation(signal)
      .forEach(() => (abort(), never()));
    expect(await rejectionOf(run)).to.equal(reason);
  });

  it("closes the source while the reader is away, and rejects its next call", async () => {
    const source = stalling(1, 2);
    const iterator = fromAsync(source).withCancellation(signal)[Symbol.asyncIterator]();
    await iterator.next();
    abort();
    await quiet();
    expect(source.closes).to.equal(1);
    expect(await rejectionOf(iterator.next())).to.equal(reason);
    expect([(await iterator.next()).done, source.closes]).to.eql([true, 1]);
  });

  it("lets a loop that has aborted break without an error", async () => {
    const source = stalling(1, 2);
    for await (const element of fromAsync(source).withCancellation(signal)) {
      abort();
      if (element === 1) break;
    }
    expect(source.closes).to.equal(1);
  });

  it("does not wait for a source that is slow to close", async () => {
    async function* stuck() {
      try {
        yield 1;
      } finally {
        await never();
      }
    }
    const run = fromAsync(stuck).withCancellation(signal).first();
    await quiet();
    abort();
    expect(await rejectionOf(run)).to.equal(reason);
  });

  it("ends a busy generator when its pull does, and drops what it then throws", async () => {
    const pull = gate<number>();
    let closes = 0;
    async function* busy() {
      try {
        yield await pull.promise;
      } finally {
        closes++;
        await Promise.reject(new Error("too late to matter"));
      }
    }
    const run = fromAsync(busy).withCancellation(signal).toArray();
    abort();
    expect(await rejectionOf(run)).to.equal(reason);
    pull.resolve(1);
    await quiet();
    expect(closes).to.equal(1);
  });

  it("does not start a query that a promise gives after the abort", async () => {
    const source = new PolicedSource([1]);
    const run = fromAsync(async () => fromAsync(source))
      .withCancellation(signal)
      .count();
    abort();
    expect(await rejectionOf(run)).to.equal(reason);
    await quiet();
    expect(source.opens).to.equal(0);
  });

  it("stops listening after an early exit or a failure", async () => {
    await fromAsync(generate(1, 2)).withCancellation(signal).any();
    await rejectionOf(fromAsync(generate(1, 2)).withCancellation(signal).single());
    await rejectionOf(
      fromAsync(() => expect.fail())
        .withCancellation(signal)
        .count(),
    );
    expect(getEventListeners(signal, "abort")).to.be.empty;
  });

  it("says so when it is given the controller", () => {
    expect(() => fromAsync([]).withCancellation(controller as Loose)).to.throw(
      "controller's signal",
    );
  });
});
