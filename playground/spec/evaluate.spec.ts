import { expect } from "chai";
import type { Outcome } from "../src/protocol.js";
import { sampleJson } from "../src/sample-data.js";
import { boardAt } from "../src/trace/board.js";
import { evaluate } from "../src/worker/evaluate.js";

const SAMPLES = sampleJson(["numbers", "people", "pets", "tags"]);
const run = (code: string, json = SAMPLES): Outcome => evaluate({ code, json });
const rowsOf = (code: string, json?: string): string[] | undefined =>
  run(code, json).table?.rows.map((row) => row.map(({ text }) => text).join("|"));
const stagesOf = (code: string): string[] => run(code).recording!.stages.map(({ name }) => name);

describe("typed code", () => {
  it("may have types and imports", () => {
    const code = `import { from as start } from "truelinq";
      import { scan } from "truelinq/operators";
      start<number>([1, 2, 3]).pipe(scan((sum: number, n: number) => sum + n))`;
    expect(rowsOf(code)).to.eql(["1", "3", "6"]);
    expect(stagesOf(code)).to.eql(["source", "scan", "for…of"]);
  });

  it("has no result if it only declares, and may reuse a name of the data", () => {
    expect(run("const people = 1;").table?.summary).to.match(/^undefined/);
  });

  it("sees any JSON as data, and only sound names as variables", () => {
    expect(rowsOf("from(data).sum()", "[1, 2]")).to.eql(["3"]);
    const json = '{ "class": 1, "a-b": 2, "from": 3, "__proto__": 4, "ok": 5 }';
    expect(rowsOf("from([data.class, data['a-b'], data.from, ok]).sum()", json)).to.eql(["11"]);
  });

  it("is not traced inside a callback", () => {
    const code = "from(people).sum((p) => from(p.skills).count())";
    expect([rowsOf(code), stagesOf(code)]).to.eql([["6"], ["people", "sum"]]);
  });

  it("gives its whole result when the trace is too long to keep", () => {
    const { table, recording } = run("Enumerable.range(1, 5000).toArray()");
    expect(table?.summary).to.equal("5,000 elements, the first 200 shown");
    expect([recording?.steps.length, recording?.isPartial]).to.eql([2000, true]);
  });

  it("can start any number of queries, and print any number of lines", () => {
    const { recording, logs } = run("for (let i = 0; i < 999; i++) console.log(from([i]).sum())");
    expect([recording?.stages.length, logs.length]).to.eql([24, 201]);
    expect(boardAt(recording!, Infinity).stages).to.have.length(24);
  });
});

describe("the table", () => {
  it("shows groups, dictionaries, pairs and inner queries", () => {
    const odd = "from([1, 2, 3]).groupBy((n) => n % 2)";
    expect(rowsOf(odd)).to.eql(["1|[1, 3]", "0|[2]"]);
    expect(rowsOf("from(['ab']).toDictionary((s) => s.length)")).to.eql(["2|ab"]);
    expect(rowsOf("from(['a']).index()")).to.eql(["0|a"]);
    expect(rowsOf(`${odd}.select((g) => ({ rest: g.skip(1) }))`)).to.eql(["[3]", "[]"]);
  });

  it("has a column for each field of any row", () => {
    expect(rowsOf("[{ a: 1 }, { b: null }]")).to.eql(["1|", "|null"]);
  });
});

describe("a problem is put in plain words", () => {
  const cases: [code: string, words: string, line?: number][] = [
    ["from(people)\n.where((p) => p.age >)", "This code cannot be read", 2],
    ["\nfrom(peple)", "The data gives you: numbers, people", 2],
    ["from(people).Where((p) => true)", "Write where", 1],
    ["from(people).map((p) => p)", "that is called select", 1],
    ["people.where((p) => true)", "use from(…)", 1],
    ["from(people).thenBy((p) => p)", "can only follow orderBy", 1],
    ["from(people)\n.select((p) => p.home.town)", "A missing value has no town", 2],
    ["from([]).first()", "There was no element to give"],
    ["from(people).take('2')", "Expected a number, but got string"],
    ["from(people).order()", "The data does not allow this"],
    ["const f = () => f(); f()", "calls itself without end"],
    ["return 1", "no function to return from"],
    ["Promise.resolve(1)", "The result is a promise"],
    ["import { x } from 'lodash'; x", 'not "lodash"'],
    ["throw undefined", "The code threw an error"],
    ["Enumerable.infiniteSequence(1, 1).order().first()", "stopped after 500,000 steps"],
  ];
  for (const [code, words, line] of cases) {
    it(`for ${code.trim().replace("\n", "")}`, () => {
      const problem = run(code).problem!;
      expect(`${problem.title}. ${problem.advice}`).to.include(words);
      if (line) expect(problem.line).to.equal(line);
    });
  }
});

describe("the board", () => {
  /** What a stage holds and has dropped, after the step that `stop` finds or else at the end. */
  function stateOf(code: string, stage: number, stop?: string): string[] {
    const recording = run(code).recording!;
    const found = recording.steps.findIndex((step) => step.type === stop);
    const { held, dropped } = boardAt(recording, stop ? found + 1 : Infinity).stages[stage].shown;
    return [held, dropped].map((tokens) =>
      tokens.map(({ item, group }) => (group ? `${group.label}:` : "") + item.label).join(" "),
    );
  }

  it("gathers by the operator's own comparer", () => {
    const code = "from(tags).groupBy((t) => t, StringComparer.ordinalIgnoreCase).toArray()";
    expect(stateOf(code, 1, "close")).to.eql(["LINQ:LINQ sql:sql LINQ:linq Web:Web css:css", ""]);
    expect(stateOf(code, 1)).to.eql(["", ""]);
  });

  it("keeps the inner side of a join, and drops what has no match", () => {
    const code = "from(people).join(pets, (p) => p.name, (pet) => pet.owner).toArray()";
    expect(stateOf(code, 2)).to.eql(["Chi:Rex Ada:Tom Chi:Kit", "Ben Dev Eva"]);
  });

  it("leaves in a sort what nobody asked for", () => {
    expect(stateOf("from(numbers).order().take(2).toArray()", 1)).to.eql(["8 5 6 4", ""]);
  });

  it("keeps in memoize what it has read", () => {
    const code = "const kept = from([1, 2]).memoize(); kept.sum() + kept.sum()";
    expect(stateOf(code, 1)).to.eql(["1 2", ""]);
  });
});
