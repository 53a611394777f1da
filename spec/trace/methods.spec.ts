import { readFileSync } from "node:fs";
import { expect } from "chai";
import { Enumerable, from, OrderedEnumerable } from "truelinq";
import { trace, type TraceEvent } from "truelinq/trace";
import { METHODS } from "../../lib/trace/methods.js";
import { CORE_OPERATORS } from "../support/core-operators.js";
import type { Row } from "../support/rows.js";
import { settle, Trial, type Twist } from "../support/trial.js";

const methodNames = [Enumerable, OrderedEnumerable]
  .flatMap(({ prototype }) => Object.getOwnPropertyNames(prototype))
  .filter((name) => name !== "constructor");

/** How each instance method runs, according to its doc comment. */
function documentedExecutions() {
  const text = readFileSync(`${process.cwd()}/lib/enumerable/enumerable.ts`, "utf8");
  const executions = {};
  for (const [, comment, name] of text.matchAll(/\/\*\*((?:(?!\*\/)[^])*)\*\/\n {2}(\w+)[<(]/g)) {
    const words = /\* (?:Deferred, (streaming|buffering)|Immediate)\./.exec(comment);
    if (words) executions[name] = words[1] ?? "immediate";
  }
  return executions;
}

function traceRow(row: Row, twist?: Twist, maxEvents?: number) {
  let trial: Trial;
  let source: Iterable<unknown>;
  const traced = trace(
    () => source,
    (query) => {
      trial = new Trial(row, { from: (held) => ((source = held), query) }, twist);
      return row.immediate ? trial.call() : [...trial.call()];
    },
    { maxEvents },
  );
  return { ...traced, trial };
}

function expectWellFormed(events: readonly TraceEvent[]) {
  const open = new Set();
  for (const { type, stage, enumeration } of events) {
    const key = `stage ${stage}, enumeration ${enumeration}`;
    expect(open.has(key), `${type} at ${key}`).to.equal(type !== "open");
    if (type === "open") open.add(key);
    if (type === "close") open.delete(key);
  }
  expect([...open], "left open").to.eql([]);
}

describe("the tracer's table of methods", () => {
  it("has an entry for each method of a query, and no other", () => {
    expect(Object.keys(METHODS)).to.have.members(methodNames);
  });

  it("says of each method what its doc comment says", () => {
    const executions = Object.entries(METHODS).map(([name, { execution }]) => [name, execution]);
    expect(Object.fromEntries(executions)).to.eql(documentedExecutions());
  });

  it("leaves the prototypes of the core as they were", () => {
    const before = Object.getOwnPropertyDescriptors(Enumerable.prototype);
    trace([1], (q) => q.order().toArray());
    expect(Object.getOwnPropertyDescriptors(Enumerable.prototype)).to.eql(before);
  });
});

describe("a trace of", () => {
  for (const row of CORE_OPERATORS) {
    describe(`${row.method}(${Object.keys(row.args).join(", ")})`, () => {
      it("gives the result, and accounts for each call, pull and close", async () => {
        const { result, error, stages, events, trial } = traceRow(row);
        expect(error).to.equal(undefined);
        expect(await settle(result)).to.eql(row.expected);
        trial.verify();
        expectWellFormed(events);

        const count = (type: string, stage: number) =>
          events.filter((event) => event.type === type && event.stage === stage).length;
        for (const [name, source] of trial.sources) {
          const stage = stages.findIndex((each) => each.name === name);
          expect(count("pull", stage), `pulls of ${name}`).to.equal(source.pulls);
        }
        if (row.method === "pipe") return;
        const stage = stages.findLastIndex(({ name }) => name === row.method);
        expect(stages[stage].execution).to.equal(METHODS[row.method].execution);
        if (Object.values(row.args).some(({ kind }) => kind === "comparer")) return;
        expect(count("call", stage), "calls").to.equal(trial.calls);
      });

      it("refuses bad arguments as the untraced query does", () => {
        for (const [name, { refused, synchronous }] of Object.entries(row.args)) {
          for (const bad of synchronous ? [...refused, async () => true] : refused) {
            const twist = { replace: { [name]: bad } };
            const error = traceRow(row, twist).error as Error;
            expect(() => new Trial(row, { from }, twist).call()).to.throw(error.message);
          }
        }
      });

      it("closes its sources wherever the limit cuts it short", () => {
        const { length } = traceRow(row).events;
        for (let limit = 1; limit < length; limit += 3) {
          const { truncated, events, trial } = traceRow(row, {}, limit);
          expect([truncated, events.length]).to.eql([true, limit]);
          trial.verify({ mayStayOpen: row.remembers });
        }
      });
    });
  }
});
