import { expect } from "chai";
import fc from "fast-check";
import {
  ArgumentError,
  ArgumentOutOfRangeError,
  Enumerable,
  from,
  fromEnd,
  InvalidOperationError,
  OrderedEnumerable,
} from "truelinq";
import { indexOf, pairwise, partition, scan } from "truelinq/operators";
import { trace, type Trace } from "truelinq/trace";
import { PolicedSource } from "../support/policed-source.js";

/** Events as "stage type detail". */
function steps({ stages, events }: Trace, ...types: string[]) {
  return events
    .filter(({ type }) => types.length === 0 || types.includes(type))
    .map((event) => {
      const detail = "value" in event ? JSON.stringify(event.value) : event["reason"];
      return [stages[event.stage].name, event.type, detail].join(" ").trim();
    });
}

const names = ({ stages }: Trace) => stages.map(({ name }) => name);
const valuesOf = ({ events }: Trace, type: string, stage: number) =>
  events.filter((event) => event.type === type && event.stage === stage).map((e) => e["value"]);
const failure = new Error("staged");
const fail = () => {
  throw failure;
};

describe("trace", () => {
  it("names the source and each operator, with how it runs and what it reads", () => {
    const { result, error, truncated, stages } = trace([3, 8, 5, 6], (q) =>
      q
        .where((n) => n > 4)
        .orderBy((n) => n)
        .take(2)
        .toArray(),
    );
    expect([result, error, truncated]).to.eql([[5, 6], undefined, false]);
    expect(stages).to.eql([
      { name: "source", execution: "streaming", inputs: [] },
      { name: "where", execution: "streaming", inputs: [0] },
      { name: "orderBy", execution: "buffering", inputs: [1] },
      { name: "take", execution: "streaming", inputs: [2] },
      { name: "toArray", execution: "immediate", inputs: [3] },
    ]);
  });

  it("records each step in order", () => {
    const at = (stage: number, happening: object) => ({ stage, enumeration: 1, ...happening });
    expect(trace([1, 2, 3], (q) => q.where((n) => n > 1).first()).events).to.eql([
      at(2, { type: "open" }),
      at(1, { type: "open" }),
      at(1, { type: "pull", reader: 2 }),
      at(0, { type: "open" }),
      at(0, { type: "pull", reader: 1 }),
      at(0, { type: "pass", reader: 1, value: 1 }),
      at(1, { type: "call", position: 0, args: [1], value: false }),
      at(1, { type: "drop", value: 1 }),
      at(0, { type: "pull", reader: 1 }),
      at(0, { type: "pass", reader: 1, value: 2 }),
      at(1, { type: "call", position: 0, args: [2], value: true }),
      at(1, { type: "pass", reader: 2, value: 2 }),
      at(1, { type: "close", reason: "early" }),
      at(0, { type: "close", reason: "early" }),
      at(2, { type: "result", value: 2 }),
      at(2, { type: "close", reason: "finished" }),
    ]);
  });

  it("records nothing for a query that is only built, and gives one that still works", () => {
    const traced = trace([2, 1], (q) => q.select((n) => n * 2), { maxEvents: 1 });
    expect(traced.result.order().toArray()).to.eql([2, 4]);
    expect([traced.events, names(traced)]).to.eql([[], ["source", "select"]]);
  });

  it("numbers a second enumeration as the second", () => {
    const { stages, events } = trace([1], (q) => [q.toArray(), q.toArray(), q.count()]);
    const opens = events.filter(({ type }) => type === "open");
    expect(opens.map(({ stage, enumeration }) => `${stages[stage].name} ${enumeration}`)).to.eql([
      "toArray 1",
      "source 1",
      "toArray 2",
      "source 2",
      "count 1",
      "source 3",
    ]);
  });

  it("shows memoize reading its source once", () => {
    const traced = trace([1], (q) => q.memoize().pipe((kept) => kept.count() + kept.count()));
    expect(steps(traced, "pass")).to.eql(["source pass 1", "memoize pass 1", "memoize pass 1"]);
  });

  it("takes no shortcut, yet knows the counts that the untraced query knows", () => {
    const pulls = steps(
      trace([1, 2], (q) => q.count()),
      "pull",
    );
    expect(pulls).to.have.length(3);
    expect(trace([1, 2], (q) => q.tryGetNonEnumeratedCount()).result).to.equal(2);
  });

  it("shows thenBy as a key of its parent's one sort", () => {
    const traced = trace(["bb", "ab", "c"], (q) => {
      const byLength = q.orderBy((word) => word.length);
      expect(byLength).to.be.instanceOf(OrderedEnumerable);
      return [byLength.thenBy((word) => word).toArray(), byLength.toArray()];
    });
    expect(traced.result).to.eql([
      ["c", "ab", "bb"],
      ["c", "bb", "ab"],
    ]);
    expect(names(traced)).to.eql(["source", "orderBy", "thenBy", "toArray", "toArray"]);
    expect(valuesOf(traced, "pass", 2)).to.eql(["c", "ab", "bb"]);
    expect(valuesOf(traced, "call", 2)).to.include.members(["bb", "ab"]);
    expect(trace([1], (q) => "thenBy" in q).result).to.equal(false);
  });

  it("gives a further sequence a stage, named for its parameter", () => {
    const traced = trace([1], (q) => q.zip("a", [true]).toArray());
    expect(names(traced)).to.eql(["source", "second", "third", "zip", "toArray"]);
    expect(traced.stages[3].inputs).to.eql([0, 1, 2]);
  });

  it("follows a query that is its own second sequence", () => {
    const traced = trace([1, 2, 3], (q) => q.zip(q.skip(1), (a, b) => a + b).toArray());
    expect(traced.result).to.eql([3, 5]);
    expect(traced.stages[2]).to.eql({ name: "zip", execution: "streaming", inputs: [0, 1] });
    expect(steps(traced, "drop")).to.eql(["skip drop 1", "zip drop 3"]);
  });

  it("treats a query of another trace as a plain sequence", () => {
    const outer = trace([2], (second) => trace([1], (q) => q.concat(second).toArray()));
    expect(outer.result.result).to.eql([1, 2]);
    expect(names(outer.result)).to.eql(["source", "second", "concat", "toArray"]);
  });

  it("shows for…of as a stage, which a break closes early", () => {
    const traced = trace([1, 2], (q) => {
      for (const n of q) return n;
    });
    expect(steps(traced)).to.eql([
      "for…of open",
      "source open",
      "source pull",
      "source pass 1",
      "for…of close early",
      "source close early",
    ]);
  });

  it("passes on as they are the functions that are data", () => {
    const data = () => 1;
    const { result, events } = trace([data], (q) => [
      q.append(data).prepend(data).distinct().count(),
      q.skip(1).defaultIfEmpty(data).single(),
      q.contains(data),
      q.skip(1).firstOrDefault(() => true, data),
      q.skip(1).aggregate(data, (kept) => kept),
      q.ofType(Function).cast(Function).single(),
    ]);
    expect(result).to.eql([1, data, true, data, data, data]);
    expect(events.filter(({ type }) => type === "call")).to.eql([]);
  });

  it("records as many arguments as a callback declares, or else all", () => {
    const { events } = trace(["a"], (q) => q.select((s, i) => s + i).forEach(() => {}));
    const calls = events.filter((event) => event.type === "call");
    expect(calls.map(({ args }) => args)).to.eql([
      ["a", 0],
      ["a0", 0],
    ]);
  });

  it("refuses a bad source, query or option at the call", () => {
    const count = (q) => q.count();
    expect(() => trace(5 as never, count)).to.throw(ArgumentError, "'source'");
    expect(() => trace([], null)).to.throw(ArgumentError, "'query'");
    expect(() => trace([], async () => 1)).to.throw(ArgumentError, "'query'");
    expect(() => trace([], count, 5 as never)).to.throw(ArgumentError, "'options'");
    expect(() => trace([], count, { maxEvents: 0 })).to.throw(ArgumentOutOfRangeError);
    expect(() => trace([], count, { maxEvent: 5 } as never)).to.throw(ArgumentError, '"maxEvent"');
  });
});

describe("the drops of a trace", () => {
  const same = (n) => n;
  const cases: [string, (q: Enumerable<number>) => unknown, number[]][] = [
    ["distinct", (q) => q.distinct().toArray(), [1]],
    ["union", (q) => q.union([5, 9]).toArray(), [1, 5]],
    ["except", (q) => q.except([4, 7]).toArray(), [4, 1]],
    ["intersect", (q) => q.intersect([1, 7]).toArray(), [3, 4, 1, 5]],
    ["takeWhile", (q) => q.takeWhile((n) => n < 4).toArray(), [4]],
    ["take", (q) => q.take(2).toArray(), []],
    ["takeLast", (q) => q.takeLast(2).toArray(), [3, 1, 4]],
    ["skipLast", (q) => q.skipLast(2).toArray(), [1, 5]],
    ["take with a range", (q) => q.take({ start: 1, end: fromEnd(1) }).toArray(), [3, 5]],
    ["take from the end", (q) => q.take({ start: fromEnd(3), end: 3 }).toArray(), [3, 1, 1, 5]],
    ["join", (q) => q.join([1, 1], same, same).toArray(), [3, 4, 5]],
    ["leftJoin", (q) => q.leftJoin([1], same, same).toArray(), []],
    ["selectMany", (q) => q.selectMany((n) => (n > 1 ? [n, n] : [])).toArray(), [1, 1]],
    ["count with a predicate", (q) => q.count((n) => n > 3), [3, 1, 1]],
  ];
  for (const [name, query, expected] of cases) {
    it(`are the elements that ${name} does not use`, () => {
      const drops = trace([3, 1, 4, 1, 5], query).events.filter((event) => event.type === "drop");
      expect(drops.map(({ value }) => value)).to.eql(expected);
    });
  }

  it("and its passes account for each element of a random chain, whose result is unchanged", () => {
    const operators = [
      (q, n) => q.where((x) => x % 4 !== n),
      (q, n) => q.skip(n),
      (q, n) => q.skipLast(n),
      (q, n) => q.takeLast(n + 2),
      (q, n) => q.take({ start: n, end: fromEnd(1) }),
      (q, n) => q.skipWhile((x) => x < n),
      (q, n) => q.orderBy((x) => x % (n + 1)).thenByDescending(same),
      (q) => q.distinct(),
      (q) => q.reverse(),
    ];
    const links = fc.array(fc.tuple(fc.constantFrom(...operators), fc.nat(3)), { maxLength: 5 });
    const property = fc.property(fc.array(fc.nat(9)), links, (numbers, chain) => {
      const query = (start) => chain.reduce((q, [apply, n]) => apply(q, n), start).toArray();
      const traced = trace(numbers, query);
      expect(traced.result).to.eql(query(from(numbers)));
      for (let stage = 1; stage < traced.stages.length - 1; stage++) {
        const fates = [...valuesOf(traced, "pass", stage), ...valuesOf(traced, "drop", stage)];
        expect(fates.sort()).to.eql(valuesOf(traced, "pass", stage - 1).sort());
      }
    });
    fc.assert(property, { seed: 8, numRuns: 300 });
  });
});

describe("a trace of a query built in a loop", () => {
  it("gives a clear error past 1,000 stages, and closes its source", () => {
    const source = new PolicedSource([1]);
    const appended = (times: number) => (query: Enumerable<number>) =>
      query.zip(Enumerable.range(0, times).aggregate(query.take(0), (q, n) => q.append(n))).first();
    expect(trace([7], appended(900)).result).to.eql([7, 0]);
    expect(trace(source, appended(3000)).error).to.be.instanceOf(InvalidOperationError);
    expect([source.opens, source.closes]).to.eql([1, 1]);
  });
});

describe("a trace through pipe", () => {
  it("names the operators of truelinq/operators", () => {
    const traced = trace([1, 2], (q) => {
      const pairs = q.pipe(scan((sum, n) => sum + n)).pipe(pairwise());
      return [pairs.pipe(indexOf([1, 3])), pairs.pipe(partition(() => true))];
    });
    expect(names(traced)).to.eql(["source", "scan", "pairwise", "indexOf", "partition"]);
  });

  it("shows an operator made of other operators as those", () => {
    const traced = trace([1, 2], (q) => q.pipe((all) => all.skip(1).reverse()).toArray());
    expect(names(traced)).to.eql(["source", "skip", "reverse", "toArray"]);
  });

  it("shows an operator with a loop of its own as a streaming stage", () => {
    const twice = (source) =>
      from(function* () {
        for (const n of source) yield* [n, n];
      });
    const traced = trace([1, 2], (q) => q.pipe(twice).take(2).toArray());
    expect(traced.stages[1]).to.eql({ name: "twice", execution: "streaming", inputs: [0] });
    expect([valuesOf(traced, "pass", 0), valuesOf(traced, "pass", 1)]).to.eql([[1], [1, 1]]);
  });

  it("calls it buffering if it reads all its input before its first result", () => {
    const traced = trace([1, 2, 3], (q) =>
      q
        .pipe((source) => {
          const rest = source.skip(1);
          return from(() => rest.toArray().reverse());
        })
        .toArray(),
    );
    expect(traced.result).to.eql([3, 2]);
    expect(traced.stages[2]).to.eql({ name: "pipe", execution: "buffering", inputs: [1] });
    expect(names(traced)).to.eql(["source", "skip", "pipe", "toArray"]);
  });

  it("shows an operator that loops at once as an immediate stage", () => {
    const greatest = (source) => Math.max(...source);
    const { result, stages } = trace([1, 2], (q) => q.pipe(greatest));
    expect([result, stages[1]]).to.eql([
      2,
      { name: "greatest", execution: "immediate", inputs: [0] },
    ]);
  });

  it("keeps an ordered result ordered, and a lookup a lookup", () => {
    const byParity = (source) => from<number>(() => source).orderBy((n) => n % 2);
    const sorted = trace([3, 2, 1], (q) => [...q.pipe(byParity).thenBy((n) => n)]);
    expect(sorted.result).to.eql([2, 1, 3]);
    const lookup = trace([1], (q) => q.pipe((all) => all.toLookup((n) => n)).has(1));
    expect(lookup.result).to.equal(true);
  });
});

describe("a trace of a query that fails", () => {
  it("blames the callback that threw, once, and closes the source", () => {
    const source = new PolicedSource([7]);
    const traced = trace(source, (q) => q.select(fail).toArray());
    expect([traced.result, traced.error]).to.eql([undefined, failure]);
    expect(steps(traced, "error", "close")).to.eql([
      "select error",
      "source close early",
      "select close failed",
      "toArray close failed",
    ]);
    expect(traced.events.find((event) => event.type === "error").args).to.eql([7, 0]);
    source.verify();
  });

  it("blames an operator for its own error", () => {
    const traced = trace([1, 2, 3], (q) => q.single());
    expect(traced.error).to.be.instanceOf(InvalidOperationError);
    expect(steps(traced, "error")).to.eql(["single error"]);
  });

  it("blames the source for failing to open, to give or to close", () => {
    for (const step of ["open", "next", "return"] as const) {
      const traced = trace(new PolicedSource([1], { in: step, error: failure }), (q) => q.first());
      expect([traced.error, steps(traced, "error")]).to.eql([failure, ["source error"]]);
    }
  });

  it("records an error each time that it is thrown and caught", () => {
    const traced = trace([1], (q) => {
      for (let attempt = 0; attempt < 2; attempt++) expect(() => q.all(fail)).to.throw(failure);
    });
    expect([traced.error, steps(traced, "error")]).to.eql([undefined, ["all error", "all error"]]);
  });

  it("still refuses a spent iterator, and a collection that changes", () => {
    const twice = trace([1].values(), (q) => q.count() + q.count());
    expect(twice.error).to.be.instanceOf(InvalidOperationError);
    const numbers = [1];
    const grown = trace(numbers, (q) => q.forEach((n) => numbers.push(n)));
    expect((grown.error as Error).message).to.match(/^Collection was modified/);
  });
});

describe("the limit of a trace", () => {
  const endless = Enumerable.infiniteSequence(1, 1);

  it("stops an endless query at 10,000 events, says so, and closes the source", () => {
    const source = new PolicedSource(endless);
    const { result, error, truncated, events } = trace(source, (q) => q.order().first());
    expect([result, error, truncated, events.length]).to.eql([undefined, undefined, true, 10_000]);
    source.verify();
  });

  it("stops an endless second or inner sequence", () => {
    const options = { maxEvents: 50 };
    expect(trace([1], (q) => q.except(endless).any(), options).truncated).to.equal(true);
    expect(trace([1], (q) => q.selectMany(() => endless).last(), options).truncated).to.equal(true);
  });

  it("gives no result for a query that catches being stopped", () => {
    const { result, truncated } = trace(endless, (q) => {
      expect(() => q.toArray()).to.throw("limit of events");
      return "went on";
    });
    expect([result, truncated]).to.eql([undefined, true]);
  });

  it("lets through a query that fits exactly", () => {
    const first = (maxEvents) => trace([7], (q) => q.first(), { maxEvents });
    expect(first(7)).to.include({ result: 7, truncated: false });
    expect(first(6)).to.include({ result: undefined, truncated: true });
  });
});
