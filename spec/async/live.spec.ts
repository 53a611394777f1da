import { getEventListeners, once } from "node:events";
import { createReadStream } from "node:fs";
import { createInterface } from "node:readline";
import { PassThrough } from "node:stream";
import { setTimeout } from "node:timers/promises";
import { expect } from "chai";
import { ArgumentError, Enumerable } from "truelinq";
import { fromAsync, type AsyncEnumerable } from "truelinq/async";
import { asAsync, PolicedSource } from "../support/policed-source.js";
import {
  forbidStrayEvents,
  gate,
  generate,
  never,
  quiet,
  rejectionOf,
  stalling,
} from "./helpers.js";

const error = new Error("staged");
const timers = () => process.getActiveResourcesInfo().filter((kind) => kind === "Timeout").length;
const feed = () => new PassThrough({ objectMode: true });
const readerOf = <T>(query: AsyncEnumerable<T>) => {
  const iterator = query[Symbol.asyncIterator]();
  return { next: async () => (await iterator.next()).value, stop: () => iterator.return!() };
};

describe("chunk with a time limit", () => {
  forbidStrayEvents();

  it("gives a part-filled chunk when the source goes quiet, and loses nothing", async () => {
    const source = feed();
    const reader = readerOf(fromAsync(source).chunk(3, { within: 20 }));
    for (const n of [1, 2, 3, 4]) source.write(n);
    expect([await reader.next(), await reader.next()]).to.eql([[1, 2, 3], [4]]);
    const next = reader.next();
    source.end(5);
    expect([await next, await reader.next()]).to.eql([[5], undefined]);
  });

  it("gives no empty chunk while it waits for a first element", async () => {
    const source = feed();
    const first = fromAsync(source).chunk(3, { within: 1 }).first();
    await setTimeout(10);
    source.write(1);
    expect(await first).to.eql([1]);
  });

  it("keeps to its time under a source that is always ready", async () => {
    const chunk = await fromAsync(Enumerable.infiniteSequence(0, 1))
      .chunk(1e9, { within: 2 })
      .first();
    expect(chunk.length).to.be.within(1, 1e8);
  });

  it("holds a failure that comes while the reader is away", async () => {
    const later = gate<number>();
    const reader = readerOf(fromAsync([1, later.promise]).chunk(5, { within: 1 }));
    expect(await reader.next()).to.eql([1]);
    later.reject(error);
    await quiet();
    expect(await rejectionOf(reader.next())).to.equal(error);
  });

  it("leaves no timer behind, however it ends", async () => {
    await quiet();
    const before = timers();
    const slowly = (source) => fromAsync(source).chunk(2, { within: 60_000 });
    const controller = new AbortController();
    const stalled = stalling(1);
    const cancelled = rejectionOf(slowly(stalled).withCancellation(controller.signal).count());
    await slowly([1, 2, 3]).count();
    await slowly([1, 2, 3]).first();
    await rejectionOf(slowly([1, Promise.reject(error)]).count());
    await quiet();
    controller.abort();
    await cancelled;
    await quiet();
    expect([timers(), stalled.closes]).to.eql([before, 1]);
  });

  it("refuses a time that no timer can keep", () => {
    for (const within of [-1, NaN, 2 ** 31, "5", null]) {
      expect(() => fromAsync([]).chunk(2, { within } as never)).to.throw(ArgumentError, "within");
    }
  });
});

describe("selectConcurrent out of order", () => {
  forbidStrayEvents();

  it("lets the rest pass a slow call, within the limit", async () => {
    const slow = gate<number>();
    let [active, most] = [0, 0];
    const call = async (n: number) => {
      most = Math.max(most, ++active);
      await (n === 0 ? slow.promise : quiet());
      active--;
      if (n === 5) setImmediate(slow.resolve);
      return n;
    };
    const results = fromAsync([0, 1, 2, 3, 4, 5]).selectConcurrent(call, 2, { ordered: false });
    expect([await results.toArray(), most]).to.eql([[1, 2, 3, 4, 5, 0], 2]);
  });

  it("aborts the calls in flight when one fails", async () => {
    const signals: AbortSignal[] = [];
    const results = fromAsync([0, 1]).selectConcurrent(
      (n, _, signal) => (signals.push(signal), n === 0 ? never() : Promise.reject(error)),
      2,
      { ordered: false },
    );
    expect(await rejectionOf(results.toArray())).to.equal(error);
    expect(signals[0].reason).to.equal(error);
  });

  it("refuses an option that is no boolean", () => {
    expect(() => fromAsync([]).selectConcurrent(never, 2, { ordered: 0 as never })).to.throw(
      ArgumentError,
      "ordered",
    );
  });
});

describe("merge", () => {
  forbidStrayEvents();

  it("gives elements in the order of their arrival", async () => {
    const [left, right] = [feed(), feed()];
    const merged = fromAsync(left).merge(right).toArray();
    for (const [index, source] of [right, left, right, right].entries()) {
      source.write(index);
      await quiet();
    }
    left.end();
    right.end(4);
    expect(await merged).to.eql([0, 1, 2, 3, 4]);
  });

  it("takes turns between sources that are ready, and reads one element ahead", async () => {
    const other = new PolicedSource(Enumerable.infiniteSequence(10, 1));
    expect(await fromAsync([1, 2, 3]).merge(other).take(3).toArray()).to.eql([1, 10, 2]);
    expect([other.pulls, other.closes]).to.eql([2, 1]);
  });

  it("closes every source when the reader stops, even one that never answered", async () => {
    const [stalled, stream] = [stalling(), feed()];
    expect(await fromAsync([1]).merge(stalled, stream).first()).to.equal(1);
    expect([stalled.closes, stream.destroyed]).to.eql([1, true]);
  });

  it("closes every source when one fails, at any step", async () => {
    for (const fault of [{ in: "open" }, { in: "next" }, { in: "next", position: 1 }] as const) {
      const [failing, stalled] = [new PolicedSource([1, 2], { ...fault, error }), stalling()];
      expect(await rejectionOf(fromAsync(asAsync(failing)).merge(stalled).count())).to.equal(error);
      failing.verify();
      expect(stalled.closes).to.equal(1);
    }
  });

  it("reports a failure to close, and closes the others", async () => {
    const [failing, other] = [new PolicedSource([1, 2], { in: "return", error }), stalling()];
    expect(await rejectionOf(fromAsync(failing).merge(other).first())).to.equal(error);
    expect(other.closes).to.equal(1);
  });

  it("aborts the signal of a source that is waiting, and ignores what it then throws", async () => {
    const ended = gate();
    const waiting = fromAsync(async function* (signal) {
      yield await setTimeout(60_000, 0, { signal }).finally(ended.resolve);
    });
    expect(await waiting.merge(generate(1)).first()).to.equal(1);
    await ended.promise;
  });

  it("keeps one listener on a signal for any number of sources, and takes it off", async () => {
    const controller = new AbortController();
    const sources = Array.from({ length: 30 }, () => stalling(1));
    const query = fromAsync([]).withCancellation(controller.signal);
    expect(await query.merge(...sources.map(() => generate(1, 2))).count()).to.equal(60);
    const failure = rejectionOf(query.merge(...sources).count());
    await quiet();
    controller.abort();
    expect(await failure).to.equal(controller.signal.reason);
    await quiet();
    expect(getEventListeners(controller.signal, "abort")).to.eql([]);
    expect(sources.map(({ closes }) => closes)).to.eql(sources.map(() => 1));
  });

  it("refuses what is no sequence, at the call", () => {
    expect(() => fromAsync([]).merge([], 42 as never)).to.throw(ArgumentError, "others");
  });
});

describe("a Node stream that fails before its turn", () => {
  forbidStrayEvents();
  const slow = fromAsync(() => setTimeout(30, [1]));
  const missing = () => createReadStream("no such file");
  const uses: Record<string, () => Promise<unknown>> = {
    "as a second sequence": () => slow.concat(missing()).count(),
    "in a promise": () => slow.concat(Promise.resolve(missing())).count(),
    "under readline": () => slow.concat(createInterface({ input: missing() })).count(),
    "as a source that is read later": async () => {
      const query = fromAsync(missing());
      await slow.count();
      return query.count();
    },
  };
  for (const [use, run] of Object.entries(uses)) {
    it(`is a rejection, ${use}`, async () => {
      expect(await rejectionOf(run())).to.have.property("code", "ENOENT");
    });
  }

  it("gets one listener, however many queries hold it", async () => {
    const stream = feed();
    for (let count = 0; count < 20; count++) fromAsync(stream);
    expect(stream.listenerCount("error")).to.equal(1);
    await once(stream.destroy(), "close");
  });
});

describe("an async query's iterator", () => {
  it("closes its source when it is disposed of", async function () {
    if (!Symbol.asyncDispose) this.skip();
    const source = stalling(1);
    const iterator = fromAsync(source)[Symbol.asyncIterator]();
    await iterator.next();
    await iterator[Symbol.asyncDispose]();
    expect(source.closes).to.equal(1);
  });
});
