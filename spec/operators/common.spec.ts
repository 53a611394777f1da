import { expect } from "chai";
import { ArgumentError, Enumerable, from } from "truelinq";
import { fromAsync } from "truelinq/async";
import * as operators from "truelinq/operators";
import { forbidStrayEvents, quiet, rejectionOf, stalling } from "../async/helpers.js";
import { describeOperators } from "../support/common-specs.js";
import { asAsync, PolicedSource } from "../support/policed-source.js";
import {
  callback,
  comparer,
  deferred,
  immediate,
  integer,
  NUMBERS,
  plain,
  sequence,
  synchronous,
  type Row,
} from "../support/rows.js";
import { settle } from "../support/trial.js";

const _ = undefined;
const predicate = synchronous((n) => n > 3);
const parity = synchronous((n) => n % 2);
const itself = synchronous((n) => n);
const add = callback((a, b) => a + b);
const other = sequence([5, 9, 3]);
const sameParity = comparer((a, b) => a % 2 === b % 2);
const hashedParity = comparer({ equals: (a, b) => a % 2 === b % 2, getHashCode: (n) => n % 2 });
const offset = integer(2, 0, -1, Infinity);
const orNone = callback((a, b) => `${a}:${b ?? "_"}`, []);
const byComparer = { keySelector: itself, comparer: hashedParity };
const short = { source: [3, 1] };
const group = (key: unknown, ...elements: unknown[]) => ({ key, elements });

const totalsOf = (selector) => ({ sum: { sum: selector } });
const totals = synchronous((n) => n, [42, "n"]);
const withSums = (...sums: number[]) => NUMBERS.map((n, index) => [n, { sum: sums[index] }]);

/** Rows whose arguments the operator takes in another form. */
const CALLS = {
  toMap: (key, value, onDuplicate, comparer) =>
    operators.toMap(key, { value, onDuplicate, comparer }),
  summarize: (selector) => operators.summarize(totalsOf(selector)),
  summarizeBy: (key, selector, comparer) =>
    operators.summarizeBy(key, totalsOf(selector), comparer),
  running: (selector) => operators.running(totalsOf(selector)),
  moving: (size, selector) => operators.moving(size, totalsOf(selector)),
  pivot: (row, column, selector) => operators.pivot(row, column, { sum: selector }),
  unzip: (side) => (source) => operators.unzip()(source)[side],
};

const toMapArguments = (onDuplicate: string | undefined) => ({
  keySelector: itself,
  value: callback((n) => n * 10, [null, 42]),
  onDuplicate: plain(onDuplicate, ["First", true]),
  comparer: hashedParity,
});
const unzipping = { on: (query) => query.select((n) => [n, -n]), remembers: true };

// The source is [3, 1, 4, 1, 5] unless stated.
// prettier-ignore
const ROWS: Row[] = [
  deferred("scan", { func: add }, [3, 4, 8, 9, 14]),
  deferred("scan", { seed: plain(10), func: add }, [10, 13, 14, 18, 19, 24]),
  deferred("window", { size: integer(3, 0, -1) }, [[3, 1, 4], [1, 4, 1], [4, 1, 5]]),
  deferred("pairwise", {}, [[3, 1], [1, 4], [4, 1], [1, 5]]),
  deferred("lag", { offset }, [[3, _], [1, _], [4, 3], [1, 1], [5, 4]]),
  deferred("lag", { offset, defaultValue: plain(0) }, [[3, 0], [1, 0], [4, 3], [1, 1], [5, 4]]),
  deferred("lag", { offset, resultSelector: orNone }, ["3:_", "1:_", "4:3", "1:1", "5:4"]),
  deferred("lag", { offset, defaultValue: plain(10), resultSelector: add }, [13, 11, 7, 2, 9]),
  deferred("lead", { offset }, [[3, 4], [1, 1], [4, 5], [1, _], [5, _]]),
  deferred("lead", { offset, defaultValue: plain(0) }, [[3, 4], [1, 1], [4, 5], [1, 0], [5, 0]]),
  deferred("lead", { offset, resultSelector: orNone }, ["3:4", "1:1", "4:5", "1:_", "5:_"]),
  deferred("lead", { offset, defaultValue: plain(10), resultSelector: add }, [7, 2, 9, 11, 15]),
  deferred("distinctUntilChanged", {}, [3, 1, 3], { source: [3, 3, 1, 1, 3] }),
  deferred("distinctUntilChanged", { keySelector: synchronous((n) => n % 2, [(a, b) => a === b]) }, [3, 4, 1]),
  deferred("distinctUntilChanged", { comparer: hashedParity }, [3, 4, 1]),
  deferred("distinctUntilChanged", { keySelector: itself, comparer: sameParity }, [3, 4, 1]),
  deferred("groupAdjacent", { keySelector: parity }, [group(1, 3, 1), group(0, 4), group(1, 1, 5)]),
  deferred("groupAdjacent", byComparer, [group(3, 3, 1), group(4, 4), group(1, 1, 5)]),
  deferred("takeUntil", { predicate }, [3, 1, 4]),
  deferred("tap", { action: callback(() => "ignored") }, [3, 1, 4, 1, 5]),
  deferred("whereIf", { condition: plain(true, [null, _, 0, "yes"]), predicate }, [4, 5]),
  deferred("whereIf", { condition: plain(false), predicate }, [3, 1, 4, 1, 5]),

  immediate("partition", { predicate }, [[4, 5], [3, 1, 1]]),
  deferred("zipLongest", { second: other }, [[3, 5], [1, 9], [4, 3], [1, _], [5, _]]),
  deferred(
    "zipLongest",
    { second: other, fillers: plain({ first: 0 }, [null, 0, () => 0, { left: 0 }]) },
    [[3, 5], [1, 9], [0, 3]],
    short,
  ),
  deferred("interleave", { others: other }, [3, 5, 1, 9, 4, 3, 1, 5]),
  deferred("interleave", { others: sequence([7]), third: sequence([8, 9, 6], []) }, [3, 7, 8, 1, 9, 6], short),
  deferred("cartesian", { others: other }, [[3, 5], [3, 9], [3, 3], [1, 5], [1, 9], [1, 3]], short),
  deferred(
    "cartesian",
    { others: sequence([7]), third: sequence([8, 9], []) },
    [[3, 7, 8], [3, 7, 9], [1, 7, 8], [1, 7, 9]],
    short,
  ),
  deferred("combinations", { size: integer(2, -1) }, [[2, 6], [2, 9], [6, 9]], { source: [2, 6, 9] }),
  deferred("unzip", { side: plain(0) }, [3, 1, 4, 1, 5], unzipping),
  deferred("unzip", { side: plain(1) }, [-3, -1, -4, -1, -5], unzipping),

  deferred("duplicatesBy", { keySelector: itself }, [1]),
  deferred("duplicatesBy", byComparer, [1]),
  immediate("diffBy", { other, keySelector: itself }, { added: [9], removed: [1, 4, 1], kept: [3, 5] }),
  immediate("diffBy", { other, ...byComparer }, { added: [], removed: [4], kept: [3, 1, 1, 5] }),
  deferred("symmetricExcept", { other }, [1, 4, 9]),
  deferred("symmetricExcept", { other, comparer: hashedParity }, [4]),
  immediate("setEquals", { other: sequence([1, 3, 4, 5]) }, true),
  immediate("setEquals", { other, comparer: sameParity }, false),
  immediate("isSubsetOf", { other }, false),
  immediate("isSubsetOf", { other: sequence([7, 8]), comparer: hashedParity }, true),
  immediate("allEqual", {}, false),
  immediate("allEqual", { comparer: sameParity }, true, short),
  immediate("indexOf", { value: plain(1) }, 1),
  immediate("indexOf", { value: plain(8), comparer: sameParity }, 2),
  immediate("findIndex", { predicate }, 2),
  immediate("decimalSum", {}, 14),
  immediate("decimalSum", { selector: synchronous((n) => n / 10, [null, 42]) }, 1.4),
  immediate("sumFrom", { zero: plain(0n, [null, _, 0, "0", {}]), selector: synchronous(BigInt, [null, 42]) }, 14n),
  immediate("toRecord", { keySelector: itself }, { 1: 1, 3: 3 }, short),
  immediate("toRecord", { keySelector: itself, valueSelector: callback((n) => -n, [null, 42]) }, { 1: -1, 3: -3 }, short),
  deferred("rank", { keySelector: itself }, [[1, 1], [1, 1], [3, 3], [4, 4], [5, 5]]),
  deferred("rank", { keySelector: parity, comparer: comparer((a, b) => b - a) }, [[3, 1], [1, 1], [1, 1], [5, 1], [4, 5]]),
  deferred("denseRank", { keySelector: itself }, [[1, 1], [1, 1], [3, 2], [4, 3], [5, 4]]),
  immediate("median", {}, 3),
  immediate("median", { selector: synchronous((n) => -n, [null, 42]) }, -3),
  immediate("percentile", { fraction: plain(0.875, [null, _, -0.1, 95, NaN, "0.5"]), selector: synchronous((n) => n, [null, 42]) }, 4.5),
  immediate("summarize", { totals }, { sum: 14 }),
  deferred("summarizeBy", { keySelector: itself, totals, comparer: hashedParity }, [[3, { sum: 10 }], [4, { sum: 4 }]]),
  deferred("running", { totals }, withSums(3, 4, 8, 9, 14)),
  deferred("moving", { size: integer(2, 0, -1), totals }, withSums(3, 4, 5, 5, 6)),
  immediate("pivot", { rowKey: parity, columnKey: synchronous((n) => n > 3), totals }, [{ key: 1, false: 5, true: 5 }, { key: 0, false: 0, true: 4 }]),
  immediate("toMap", toMapArguments("first"), [[3, 30], [4, 40]]),
  immediate("toMap", toMapArguments("last"), [[3, 50], [4, 40]]),
  immediate("toMap", toMapArguments(_), [[3, 30], [4, 40]], { source: [3, 4] }),
];

describe("every operator of truelinq/operators", () => {
  it("has a row in the table", () => {
    expect([...new Set(ROWS.map((row) => row.method))]).to.have.members(Object.keys(operators));
  });

  it("has its own name, for a trace to show", () => {
    for (const { method, args } of ROWS) {
      const values = Object.values(args).map(({ value }) => value);
      const operator = method === "unzip" ? operators.unzip : (CALLS[method] ?? operators[method]);
      expect(operator(...values).name).to.equal(method);
    }
  });

  it("points out that only an async query can read an async sequence", () => {
    const rows = asAsync([1]) as never;
    expect(() => operators.pairwise()(rows)).to.throw(ArgumentError, "fromAsync(source).pipe");
    expect(() => operators.interleave(rows)([1])).to.throw(ArgumentError, "await its toArray()");
  });

  const apply = (query, { method }, args) =>
    query.pipe((CALLS[method] ?? operators[method])(...args));
  const overStream = (source) => fromAsync(asAsync(source));

  describe("on a sync query", () => describeOperators(ROWS, { from, apply }));
  describe("on a stream", () =>
    describeOperators(ROWS, { from: overStream, sequence: asAsync, apply, async: true }));

  describe("on a stream that is cancelled", () => {
    forbidStrayEvents();
    for (const row of ROWS.filter(({ remembers }) => !remembers)) {
      it(`${row.method}(${Object.keys(row.args).join(", ")}) rejects at once, and closes`, async () => {
        const controller = new AbortController();
        const source = stalling();
        const query = fromAsync(source).withCancellation(controller.signal);
        const result = apply(
          query,
          row,
          Object.values(row.args).map(({ value }) => value),
        );
        const failure = rejectionOf(row.immediate ? result : result.toArray());
        await quiet();
        controller.abort();
        expect(await failure).to.equal(controller.signal.reason);
        await quiet();
        expect(source.closes).to.equal(1);
      });
    }
  });

  describe("over an endless source", () => {
    const waitsForTheEnd = ["rank", "denseRank", "summarizeBy"];
    for (const row of ROWS.filter(
      (row) => !row.immediate && !waitsForTheEnd.includes(row.method),
    )) {
      it(`${row.method}(${Object.keys(row.args).join(", ")}) pulls as far on a stream as on an array`, async () => {
        const endless = () =>
          new PolicedSource(Enumerable.infiniteSequence(0, 1).select((n) => n % 7));
        const [plainSource, streamed] = [endless(), endless()];
        const args = Object.values(row.args).map(({ value }) => value);
        const first = async (query) =>
          settle(await apply(row.on?.(query) ?? query, row, args).first());
        expect(await first(overStream(streamed))).to.eql(await first(from(plainSource)));
        expect([streamed.pulls, streamed.closes]).to.eql([plainSource.pulls, plainSource.closes]);
      });
    }
  });
});
