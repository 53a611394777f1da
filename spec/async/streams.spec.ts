import { once } from "node:events";
import { createReadStream } from "node:fs";
import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface, type Interface } from "node:readline";
import { Readable } from "node:stream";
import { expect } from "chai";
import { InvalidOperationError } from "truelinq";
import { fromAsync, type AsyncEnumerable, type AsyncSequence } from "truelinq/async";
import { forbidStrayEvents, gate, never, quiet, rejectionOf } from "./helpers.js";

const error = new Error("the user's own");

/** A stream of 1, 2 and 3, which then ends, fails or falls silent. */
type Open = (then: "end" | "fail" | "stall") => { stream: AsyncSequence<number>; closes: number };

const nodeStream: Open = (then) => {
  const chunks = [1, 2, 3];
  const opened = {
    closes: 0,
    stream: new Readable({
      objectMode: true,
      highWaterMark: 0,
      read() {
        if (chunks.length > 0) this.push(chunks.shift());
        else if (then === "end") this.push(null);
        else if (then === "fail") this.destroy(error);
      },
      destroy(cause, done) {
        opened.closes++;
        done(cause);
      },
    }),
  };
  return opened;
};

const webStream: Open = (then) => {
  const chunks = [1, 2, 3];
  const opened = {
    closes: 0,
    stream: new ReadableStream<number>(
      {
        pull(controller) {
          if (chunks.length > 0) controller.enqueue(chunks.shift()!);
          else if (then === "end") controller.close();
          else if (then === "fail") controller.error(error);
          else return never();
        },
        cancel: () => void opened.closes++,
      },
      { highWaterMark: 0 },
    ),
  };
  return opened;
};

for (const [kind, open] of Object.entries({
  "a Node stream": nodeStream,
  "a web stream": webStream,
})) {
  describe(`fromAsync over ${kind}`, () => {
    forbidStrayEvents();

    it("reads it to its end, and only once", async () => {
      const { stream } = open("end");
      expect(await fromAsync(stream).toArray()).to.eql([1, 2, 3]);
      expect(await rejectionOf(fromAsync(stream).toArray())).to.be.instanceOf(
        InvalidOperationError,
      );
    });

    it("passes on its failure", async () => {
      expect(await rejectionOf(fromAsync(open("fail").stream).toArray())).to.equal(error);
    });

    it("closes it once on an early exit", async () => {
      const opened = open("stall");
      expect(await fromAsync(opened.stream).take(2).toArray()).to.eql([1, 2]);
      expect(opened.closes).to.equal(1);
    });

    it("closes it once when a callback fails", async () => {
      const opened = open("stall");
      const run = fromAsync(opened.stream).forEach(() => Promise.reject(error));
      expect(await rejectionOf(run)).to.equal(error);
      expect(opened.closes).to.equal(1);
    });

    it("closes it once on an abort during a read that never ends", async () => {
      const opened = open("stall");
      const controller = new AbortController();
      const run = fromAsync(opened.stream).withCancellation(controller.signal).toArray();
      await quiet();
      controller.abort(error);
      expect(await rejectionOf(run)).to.equal(error);
      expect(opened.closes).to.equal(1);
    });

    it("closes it once when it arrives after an abort", async () => {
      const opened = open("stall");
      const arrival = gate<Awaited<typeof opened.stream>>();
      const controller = new AbortController();
      const run = fromAsync(() => arrival.promise)
        .withCancellation(controller.signal)
        .toArray();
      controller.abort(error);
      expect(await rejectionOf(run)).to.equal(error);
      arrival.resolve(await opened.stream);
      await quiet();
      expect(opened.closes).to.equal(1);
    });
  });
}

describe("a web stream", () => {
  it("is unlocked however the query ends", async () => {
    for (const then of ["end", "fail", "stall"] as const) {
      const { stream } = webStream(then);
      await Promise.allSettled([
        fromAsync(stream)
          .take(then === "stall" ? 1 : 9)
          .count(),
      ]);
      expect(stream, then).to.have.property("locked", false);
    }
  });

  it("is read where it is not async iterable", async () => {
    const stream = Object.assign(webStream("end").stream, { [Symbol.asyncIterator]: undefined });
    expect(await fromAsync<number>(stream).sum()).to.equal(6);
  });
});

describe("fromAsync over a file, through readline", () => {
  forbidStrayEvents();
  let folder: string;
  let path: string;
  let closes: number;
  let closed: Promise<unknown>;

  before(async () => {
    folder = await mkdtemp(join(tmpdir(), "truelinq-"));
    path = join(folder, "numbers.txt");
    await writeFile(path, Array.from({ length: 50_000 }, (_, index) => index + 1).join("\r\n"));
  });
  after(() => rm(folder, { recursive: true }));

  async function* lines() {
    const input = createReadStream(path);
    closes = 0;
    closed = once(input, "close");
    try {
      yield* createInterface({ input, crlfDelay: Infinity });
    } finally {
      closes++;
      input.destroy();
    }
  }

  async function expectClosedOnce() {
    await closed;
    expect(closes).to.equal(1);
  }

  it("reads every line of an interface, and refuses a second pass, which would hang", async () => {
    const query = fromAsync(
      createInterface({ input: createReadStream(path), crlfDelay: Infinity }),
    );
    expect(await query.sum(Number)).to.equal((50_000 * 50_001) / 2);
    expect(await rejectionOf(query.count())).to.be.instanceOf(InvalidOperationError);
  });

  it("keeps the lines that an interface emits before the query opens it", async () => {
    const reader = createInterface({ input: Readable.from(["a\nb\n"]) });
    const query = fromAsync([once(reader, "close").then(() => "start")]).concat(reader);
    expect(await query.toArray()).to.eql(["start", "a", "b"]);
  });

  it("loses no line of a long file to a query that starts late", async () => {
    const reader = createInterface({ input: createReadStream(path), crlfDelay: Infinity });
    const query = fromAsync(reader);
    await once(reader, "line");
    expect(await query.count()).to.equal(50_000);
  });

  it("refuses an interface that has closed already, which would hang", async () => {
    const reader = createInterface({ input: Readable.from(["a\n"]) });
    await once(reader, "close");
    expect(await rejectionOf(fromAsync(reader).count())).to.be.instanceOf(InvalidOperationError);
  });

  it("closes an interface once on an early exit, an error or an abort", async () => {
    const endings: ((query: AsyncEnumerable<string>, reader: Interface) => PromiseLike<unknown>)[] =
      [
        (query) => query.first(),
        (query, reader) => query.any(() => (reader.close(), true)),
        (query) => rejectionOf(query.forEach(() => Promise.reject(error))),
        (query) => {
          const controller = new AbortController();
          queueMicrotask(() => controller.abort());
          return rejectionOf(query.withCancellation(controller.signal).count());
        },
      ];
    for (const end of endings) {
      const input = createReadStream(path);
      const reader = createInterface({ input });
      let events = 0;
      await end(fromAsync(reader.on("close", () => events++)), reader);
      expect([events, input.isPaused()]).to.eql([1, true]);
      await once(input.destroy(), "close");
    }
  });

  it("closes the file once on an early exit", async () => {
    expect(await fromAsync(lines).first((line) => line.length > 1)).to.equal("10");
    await expectClosedOnce();
  });

  it("closes the file once when a callback fails", async () => {
    expect(await rejectionOf(fromAsync(lines).all(() => Promise.reject(error)))).to.equal(error);
    await expectClosedOnce();
  });

  it("closes the file once on an abort", async () => {
    const controller = new AbortController();
    const run = fromAsync(lines).withCancellation(controller.signal).count();
    controller.abort(error);
    expect(await rejectionOf(run)).to.equal(error);
    await expectClosedOnce();
  });
});

describe("fromAsync over a paged HTTP API", () => {
  forbidStrayEvents();
  let requested: number[];
  let closes: number;
  let stall: ((hungUp: Promise<unknown>) => void) | undefined;

  // Five pages of three numbers. With `stall` set, the second page never comes.
  const server = createServer((request, response) => {
    const page = Number(request.url!.slice(1));
    requested.push(page);
    if (stall && page === 1) return stall(once(response, "close"));
    const items = [0, 1, 2].map((offset) => page * 3 + offset);
    response.end(JSON.stringify({ items, next: page < 4 ? page + 1 : null }));
  });

  before(() => once(server.listen(0, "127.0.0.1"), "listening"));
  beforeEach(() => void ([requested, closes, stall] = [[], 0, undefined]));
  after(() => server.close().closeAllConnections());

  const items = fromAsync(async function* (signal) {
    const { port } = server.address() as AddressInfo;
    try {
      for (let page: number | null = 0; page !== null;) {
        const response = await fetch(`http://127.0.0.1:${port}/${page}`, { signal });
        const body = (await response.json()) as { items: number[]; next: number | null };
        yield* body.items;
        page = body.next;
      }
    } finally {
      closes++;
    }
  });

  it("fetches every page for a total", async () => {
    expect(await items.sum()).to.equal(105);
    expect([requested, closes]).to.eql([[0, 1, 2, 3, 4], 1]);
  });

  it("stops fetching when take has enough, even at the end of a page", async () => {
    expect(await items.take(6).toArray()).to.eql([0, 1, 2, 3, 4, 5]);
    expect([requested, closes]).to.eql([[0, 1], 1]);
  });

  it("stops fetching when a callback fails", async () => {
    expect(await rejectionOf(items.select(() => Promise.reject(error)).toArray())).to.equal(error);
    expect([requested, closes]).to.eql([[0], 1]);
  });

  it("hangs up on an abort during a request", async () => {
    const controller = new AbortController();
    const hungUp = gate<unknown>();
    stall = (closing) => {
      hungUp.resolve(closing);
      controller.abort(error);
    };
    expect(await rejectionOf(items.withCancellation(controller.signal).toArray())).to.equal(error);
    await hungUp.promise;
    expect([requested, closes]).to.eql([[0, 1], 1]);
  });
});
