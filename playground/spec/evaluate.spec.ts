import { readFileSync } from "node:fs";
import { expect } from "chai";
import { MODULES } from "../src/running/modules.js";
import { boardAt } from "../src/trace/board.js";
import { rowsOf, run, tableOf, textOf } from "./support/running.js";

const stagesOf = async (code: string): Promise<string[]> =>
  (await run(code)).recording!.stages.map(({ name }) => name);

describe("typed code", () => {
  it("may have types and imports", async () => {
    const code = `import { from as start } from "truelinq";
      import { scan } from "truelinq/operators";
      start<number>([1, 2, 3]).pipe(scan((sum: number, n: number) => sum + n))`;
    expect(await rowsOf(code)).to.eql(["1", "3", "6"]);
    expect(await stagesOf(code)).to.eql(["source", "scan", "for…of"]);
  });

  it("has no result if it only declares, and may reuse a name of the data", async () => {
    expect((await tableOf("const people = 1;")).summary).to.match(/^undefined/);
  });

  it("sees any JSON as data, and only sound names as variables", async () => {
    expect(await rowsOf("from(data).sum()", "[1, 2]")).to.eql(["3"]);
    const json = '{ "class": 1, "a-b": 2, "from": 3, "__proto__": 4, "ok": 5 }';
    expect(await rowsOf("from([data.class, data['a-b'], data.from, ok]).sum()", json)).to.eql([
      "11",
    ]);
  });

  it("is not traced inside a callback", async () => {
    const code = "from(people).sum((p) => from(p.skills).count())";
    expect([await rowsOf(code), await stagesOf(code)]).to.eql([["6"], ["people", "sum"]]);
  });

  it("gives its whole result when the trace is too long to keep", async () => {
    const { results, recording } = await run("Enumerable.range(1, 5000).toArray()");
    expect(results![0].table.summary).to.equal("5,000 elements, the first 200 shown");
    expect([recording?.steps.length, recording?.isPartial]).to.eql([2000, true]);
  });

  it("can start any number of queries, and print any number of lines", async () => {
    const { recording, logs } = await run(
      "for (let i = 0; i < 999; i++) console.log(from([i]).sum())",
    );
    expect([recording?.stages.length, logs?.length]).to.eql([24, 201]);
    expect(boardAt(recording!, Infinity).stages).to.have.length(24);
  });

  it("gives the value of the last statement to run, with or without semicolons", async () => {
    expect(await rowsOf("if (numbers.length > 9) 1\nelse (2), 3")).to.eql(["3"]);
    expect(await rowsOf("4\nconst f = () => { 5 }\nexport const g = f()")).to.eql(["4"]);
  });

  it("may await, and end in a promise or an async query", async () => {
    expect(await rowsOf("await fromAsync(numbers).sum()")).to.eql(["27"]);
    expect(await rowsOf("fromAsync(numbers).max()")).to.eql(["8"]);
    expect(await rowsOf("fromAsync(numbers).take(2)")).to.eql(["3", "8"]);
  });

  it("has the names of four entry points, with or without imports", async () => {
    const code =
      "await fromAsync(flatten([2], (n) => (n ? [n - 1] : [])).pipe(pairwise())).count()";
    const imports = `import { fromAsync } from "truelinq/async"; import * as all from "truelinq";
      import {\n flatten } from "truelinq/tree"; import { pairwise } from "truelinq/operators";`;
    expect([await rowsOf(code), await rowsOf(imports + code)]).to.eql([["2"], ["2"]]);
  });

  it("can import each of the package's entry points", async () => {
    const { exports } = JSON.parse(readFileSync("../package.json", "utf8"));
    for (const path of Object.keys(exports).filter((path) => !path.endsWith(".json"))) {
      const code = `import * as all from "truelinq${path.slice(1)}"; Object.keys(all).length > 0`;
      expect(await rowsOf(code), path).to.eql(["true"]);
    }
  });

  it("runs a Query, with or without its import", async () => {
    const code = 'Query.of().where("age", ">", 50).run(people).select((p) => p.name)';
    const imported = `import { Query } from "truelinq/query"; ${code}`;
    expect([await rowsOf(code), await rowsOf(imported)]).to.eql([["Chi"], ["Chi"]]);
  });

  it("shows each result that a comment states, as it was at the time", async () => {
    const { results, problem } = await run(`const list = [1];
      list; // => [1]
      from([]).first(); // throws InvalidOperationError
      list.push(2);
      from(list);
      // => [1, 2]`);
    expect(problem).to.equal(undefined);
    expect(results!.map(({ code, table }) => `${code} ${table.summary}`)).to.eql([
      "list; 1 element",
      "from([]).first(); an error",
      "from(list); 2 elements",
    ]);
  });

  it("gives each step the line of its operator, or of the statement that reads the query", async () => {
    const { recording } = await run(
      "const q = from(numbers)\n.skip(5);\nq.sum();\nconsole.log(1);\nq.sum();\nq",
    );
    const { stages, steps } = recording!;
    const openings = steps.flatMap((step) => {
      if (step.type === "log") return `log ${step.line}`;
      return step.type === "open" ? `${stages[step.stage].name} ${step.line}` : [];
    });
    expect([...new Set(openings)]).to.have.members([
      "sum 3",
      "skip 2",
      "numbers 1",
      "log 4",
      "sum 5",
      "for…of 6",
    ]);
  });

  it("gives a result past the tracer's limit, having changed the data and printed only once", async () => {
    const code =
      "numbers.push(1); console.log('once'); Enumerable.range(1, 1e6).sum() + numbers.length";
    const { results, logs, recording } = await run(code);
    expect([textOf(results![0].table), logs, recording?.isPartial]).to.eql([
      ["500000500007"],
      ["once"],
      true,
    ]);
  });

  it("gives the whole result of 50,000 rows", async () => {
    const csv = `id,kind\n${Array.from({ length: 50_000 }, (_, id) => `${id},${id % 2}`).join("\n")}`;
    const code = `from(data).where((r) => r.id >= 0).select((r) => r).orderBy((r) => -r.id)
      .groupBy((r) => r.kind).select((g) => ({ n: g.count(), top: g.first().id }))`;
    expect(await rowsOf(code, csv)).to.eql(["25000|49999", "25000|49998"]);
  });
});

describe("the table", () => {
  it("shows groups, dictionaries, pairs and inner queries", async () => {
    const odd = "from([1, 2, 3]).groupBy((n) => n % 2)";
    expect(await rowsOf(odd)).to.eql(["1|[1, 3]", "0|[2]"]);
    expect(await rowsOf("from(['ab']).toDictionary((s) => s.length)")).to.eql(["2|ab"]);
    expect(await rowsOf("from(['a']).index()")).to.eql(["[0, a]"]);
    expect(await rowsOf(`${odd}.select((g) => ({ rest: g.skip(1) }))`)).to.eql(["[3]", "[]"]);
  });

  it("nests tables in tables", async () => {
    const code =
      "from(pets).groupBy((pet) => pet.owner, (pet) => ({ pet, letters: [...pet.name] })).skip(1)";
    expect(await rowsOf(code)).to.eql(["Ada|[[Tom|Ada]|[T, o, m]]"]);
  });

  it("ends a cycle, and an endless inner query", async () => {
    expect(await rowsOf("const a = { n: 1 }; a.self = a; [a]")).to.eql(["1|(circular)"]);
    const { rows } = await tableOf("[{ all: Enumerable.infiniteSequence(1, 1) }]");
    expect(rows[0][0]).to.nested.include({
      "table.summary": "over 1,000 elements, the first 20 shown",
    });
  });

  it("counts the groups that it has no room to show", async () => {
    const rows = await rowsOf(
      "Enumerable.range(0, 3500).groupBy((n) => n % 175, (n) => ({ n, a: 1, b: 2, c: 3, d: 4 }))",
    );
    expect(rows.at(-1)).to.equal("174|20 elements");
  });

  it("keeps a column that is named by a number in its place", async () => {
    const csv = "Region;2024;2023;Note\nA;1;2;x";
    expect((await tableOf("data", csv)).columns).to.eql(["Region", "2024", "2023", "Note"]);
    expect((await tableOf("[{ town: 1, 2024: 2 }]")).columns).to.eql(["town", "2024"]);
  });

  it("has a column for each field of any row", async () => {
    expect(await rowsOf("[{ a: 1 }, { b: null }]")).to.eql(["1|", "|null"]);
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
    ["\nawait Promise.reject(new Error('No'))", "Error: No", 2],
    ["[1].map(() => await 1)", "Mark the function"],
    ["import { x } from 'lodash'; x", 'not "lodash"'],
    ["1;\nthrow undefined", "The code threw an error", 2],
    ["1;\nimport { x } from 'zod'; x", 'not "zod"', 2],
    ["1;\nfrom(people)\n.order()\n.take(1)", "The data does not allow this", 3],
    ["1;\nfromAsync([]).first()", "There was no element to give", 2],
    ["1;\nEnumerable.infiniteSequence(1, 1).order().first()", "stopped after 500,000 steps", 2],
  ];
  for (const [code, words, line] of cases) {
    it(`for ${code.trim().replace("\n", "")}`, async () => {
      const problem = (await run(code)).problem!;
      expect(`${problem.title}. ${problem.advice}`).to.include(words);
      expect(problem.line).to.equal(line ?? 1);
    });
  }
});

describe("the board", () => {
  /** What a stage holds and has dropped, after the step that `stop` finds or else at the end. */
  async function stateOf(code: string, stage: number, stop?: string): Promise<string[]> {
    const recording = (await run(code)).recording!;
    const found = recording.steps.findIndex((step) => step.type === stop);
    const { held, dropped } = boardAt(recording, stop ? found + 1 : Infinity).stages[stage].shown;
    return [held, dropped].map((tokens) =>
      tokens.map(({ item, group }) => (group ? `${group.label}:` : "") + item.label).join(" "),
    );
  }

  it("gathers by the operator's own comparer", async () => {
    const code = "from(tags).groupBy((t) => t, StringComparer.ordinalIgnoreCase).toArray()";
    expect(await stateOf(code, 1, "close")).to.eql([
      "LINQ:LINQ sql:sql LINQ:linq Web:Web css:css",
      "",
    ]);
    expect(await stateOf(code, 1)).to.eql(["", ""]);
  });

  it("keeps the inner side of a join, and drops what has no match", async () => {
    const code = "from(people).join(pets, (p) => p.name, (pet) => pet.owner).toArray()";
    expect(await stateOf(code, 2)).to.eql(["Chi:Rex Ada:Tom Chi:Kit", "Ben Dev Eva"]);
  });

  it("leaves in a sort what nobody asked for", async () => {
    expect(await stateOf("from(numbers).order().take(2).toArray()", 1)).to.eql(["8 5 6 4", ""]);
  });

  it("keeps in memoize what it has read", async () => {
    const code = "const kept = from([1, 2]).memoize(); kept.sum() + kept.sum()";
    expect(await stateOf(code, 1)).to.eql(["1 2", ""]);
  });
});

describe("a module on the list", () => {
  for (const name of MODULES) {
    it(`can be imported: ${name}`, async () => {
      const code = `import * as all from "${name}"; Object.keys(all).length > 0`;
      expect(await rowsOf(code)).to.eql(["true"]);
    });
  }
});
