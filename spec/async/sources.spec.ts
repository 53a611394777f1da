import { expect } from "chai";
import { ArgumentError, ArgumentNullError, from, InvalidOperationError } from "truelinq";
import { AsyncEnumerable, fromAsync } from "truelinq/async";
import { asAsync, PolicedSource } from "../support/policed-source.js";
import type { Loose } from "../support/rows.js";
import { forbidStrayEvents, generate, quiet, rejectionOf } from "./helpers.js";

describe("fromAsync", () => {
  forbidStrayEvents();

  const sequences: Record<string, () => Loose> = {
    "an async iterable": () => asAsync([1, 2]),
    "an array": () => [1, 2],
    "an array of promises": () => [Promise.resolve(1), 2],
    "an async iterable of promises": () => asAsync([Promise.resolve(1), 2]),
    "an Enumerable": () => from([2, 1]).order(),
    "an AsyncEnumerable": () => fromAsync([1, 2]),
  };
  for (const [kind, make] of Object.entries(sequences)) {
    it(`reads ${kind}, a promise of one, and a function that gives either, twice`, async () => {
      for (const source of [make(), Promise.resolve(make()), make, async () => make()]) {
        const query = fromAsync<number>(source).select((n) => n * 10);
        expect([await query.toArray(), await query.toArray()]).to.eql([
          [10, 20],
          [10, 20],
        ]);
      }
    });

    it(`takes ${kind}, or a promise of one, as a second or an inner sequence`, async () => {
      const query = fromAsync([0]).concat(make()).concat(Promise.resolve(make()));
      expect(await query.toArray()).to.eql([0, 1, 2, 1, 2]);
      expect(
        await fromAsync([0])
          .selectMany(async () => make())
          .toArray(),
      ).to.eql([1, 2]);
    });
  }

  it("gives back a query as it is", () => {
    const query = fromAsync([1]);
    expect(fromAsync(query)).to.equal(query);
    expect(Object.prototype.toString.call(query)).to.equal("[object AsyncEnumerable]");
  });

  it("calls a function for each enumeration and no sooner, with a signal", async () => {
    const signals: AbortSignal[] = [];
    const query = fromAsync((signal) => [signals.push(signal)]);
    expect(signals).to.be.empty;
    expect([await query.single(), await query.single()]).to.eql([1, 2]);
    expect(signals[0]).to.be.instanceOf(AbortSignal).and.include({ aborted: false });
  });

  it("iterates a function that is itself iterable", async () => {
    const source = Object.assign(() => ["called"], asAsync(["iterated"]));
    expect(await fromAsync(source).toArray()).to.eql(["iterated"]);
  });

  it("streams an object that is both a promise and an async iterable", async () => {
    const source = { ...asAsync([1]), then: () => expect.fail("It was awaited.") };
    expect(await fromAsync(source).toArray()).to.eql([1]);
  });

  it("starts a lazy thenable only when it is enumerated", async () => {
    let starts = 0;
    const lazy: Loose = { then: (resolve: Loose) => resolve([++starts]) };
    const query = fromAsync(lazy);
    await quiet();
    expect(starts).to.equal(0);
    expect(await query.toArray()).to.eql([1]);
  });

  it("holds back the failure of a promised sequence until its turn", async () => {
    const error = new Error("no rows");
    const query = fromAsync([1]).concat(Promise.reject(error));
    await quiet();
    expect(await query.first()).to.equal(1);
    expect(await rejectionOf(query.toArray())).to.equal(error);
  });

  it("holds back the failure of a promised element until its turn", async () => {
    const error = new Error("no element");
    const query = fromAsync([1]).append(Promise.reject(error));
    await quiet();
    expect(await rejectionOf(query.toArray())).to.equal(error);
  });

  it("holds back the failure of an array's later promise while it waits for an earlier one", async () => {
    const error = new Error("no element");
    const failing = () => [0, quiet().then(() => 1), Promise.reject(error)];
    expect(await rejectionOf(fromAsync(failing).toArray())).to.equal(error);
    expect(await fromAsync(failing).take(2).toArray()).to.eql([0, 1]);
  });

  it("closes a sync source when one of its promises rejects", async () => {
    const error = new Error("bad element");
    const source = new PolicedSource([Promise.reject(error), 2]);
    expect(await rejectionOf(fromAsync(source).toArray())).to.equal(error);
    expect(source.closes).to.equal(1);
  });

  it("leaves early an iterator that has no return method", async () => {
    const endless = { [Symbol.asyncIterator]: () => ({ next: async () => ({ value: 7 }) }) };
    expect(await fromAsync(endless).take(2).toArray()).to.eql([7, 7]);
  });

  it("waits for a source to finish closing", async () => {
    let closed = false;
    async function* slowToClose() {
      try {
        yield 1;
      } finally {
        await quiet();
        closed = true;
      }
    }
    await fromAsync(slowToClose).first();
    expect(closed).to.equal(true);
  });

  it("reads an iterator once, across queries, and names the ways out", async () => {
    const iterator = generate(1, 2);
    expect(await fromAsync(iterator).toArray()).to.eql([1, 2]);
    for (const query of [fromAsync(iterator), fromAsync([0]).concat(iterator)]) {
      expect(await rejectionOf(query.toArray()))
        .to.be.instanceOf(InvalidOperationError)
        .with.property("message")
        .that.includes("fromAsync(() => …) or .memoize()");
    }
  });

  it("knows an iterator that a sync query has spent", async () => {
    const iterator = [1].values();
    from(iterator).count();
    expect(await rejectionOf(fromAsync(iterator).count())).to.be.instanceOf(InvalidOperationError);
  });

  it("refuses at the call what is no sequence, and says what to do", () => {
    expect(() => fromAsync(null as Loose)).to.throw(ArgumentNullError, "'source'");
    expect(() => fromAsync({ a: 1 } as Loose)).to.throw(ArgumentError, "Object.entries");
    expect(() => fromAsync([1]).concat(generate as Loose)).to.throw(ArgumentError, "in fromAsync");
  });

  it("rejects when a promise or a function gives no sequence", async () => {
    for (const source of [Promise.resolve(42), () => 42] as Loose[]) {
      expect(await rejectionOf(fromAsync(source).count())).to.be.instanceOf(ArgumentError);
    }
  });

  it("names a breach of the iterator protocol", async () => {
    const failure = (open: Loose) => rejectionOf(fromAsync({ [Symbol.asyncIterator]: open }).any());
    expect(await failure(async () => generate(1))).to.include({
      message: "The async iterable returned Promise. Expected an iterator.",
    });
    expect(await failure(() => ({ next: async () => 1 }))).to.include({
      message: "The async iterator returned number. Expected { value, done }.",
    });
  });
});

describe("the static methods of AsyncEnumerable", () => {
  it("make the sequences that .NET's do", async () => {
    const queries = [
      AsyncEnumerable.empty(),
      AsyncEnumerable.range(5, 3),
      AsyncEnumerable.repeat("ha", 2),
      AsyncEnumerable.sequence(10, 0, -5),
      AsyncEnumerable.infiniteSequence(1, 2).take(3),
      AsyncEnumerable.from(generate(1)),
      AsyncEnumerable.toAsyncEnumerable(new Set([2])),
    ];
    expect(await Promise.all(queries.map((query) => query.stringJoin(" ")))).to.eql([
      "",
      "5 6 7",
      "ha ha",
      "10 5 0",
      "1 3 5",
      "1",
      "2",
    ]);
  });

  it("check their arguments at the call", () => {
    expect(() => AsyncEnumerable.range(0, -1)).to.throw(ArgumentError, "'count'");
  });
});
