import { expect } from "chai";
import fc from "fast-check";
import { translate } from "truelinq/csharp";
import ts from "typescript";
import { readPrograms } from "./harness/programs.js";
import { generateExpressions } from "./syntax/expressions.js";

/** For a longer search: `FUZZ_RUNS=100000 FUZZ_SEED=2 npx mocha …`. */
const numRuns = Number(process.env.FUZZ_RUNS ?? 600);
const seed = Number(process.env.FUZZ_SEED ?? 1);

const errorsOf = (source: string) =>
  translate(source)
    .diagnostics.filter(({ severity }) => severity === "error")
    .map(({ message }) => message);

/** Any text must give code that is TypeScript, and diagnostics with places in it. None may be a crash. */
function expectCodeOrError(source: string): void {
  const { code, diagnostics } = translate(source);
  const lines = source.split(/\r\n|[\n\r\u0085\u2028\u2029]/);
  for (const { line, column, message, code: kind } of diagnostics) {
    expect(kind, `${message}\n${source}`).not.to.equal("internal");
    expect(column, message).to.be.within(1, lines[line - 1].length + 1);
  }
  const faults = ts.transpileModule(code, { reportDiagnostics: true }).diagnostics;
  expect(
    faults.map(({ messageText }) => messageText),
    `${source}\n\n${code}`,
  ).to.deep.equal([]);
}

describe("translate gives code or an error for", () => {
  const programs = readPrograms().map(({ source }) => source.match(/\s*(?:\w+|"[^"\n]*"|\S)/g));
  const pieces = [...new Set(programs.flat())];

  it("any text", () => {
    const unit = fc.oneof(fc.constantFrom(...pieces), fc.string({ unit: "binary", maxLength: 1 }));
    fc.assert(fc.property(fc.string({ unit }), expectCodeOrError), { seed, numRuns });
  });

  it("any expression", () => {
    for (const expression of generateExpressions(seed, numRuns)) expectCodeOrError(expression);
  });

  it("a program with some of its words removed or exchanged", () => {
    const edit = fc.record({ at: fc.nat(), from: fc.nat(), remove: fc.boolean() });
    const edited = fc
      .tuple(fc.constantFrom(...programs), fc.array(edit, { minLength: 1, maxLength: 3 }))
      .map(([program, edits]) => {
        const words = [...program];
        // Brackets stay, since few edits would otherwise get past the parser.
        const places = [...words.keys()].filter((index) => !/^\s*[()[\]{};]$/.test(words[index]));
        for (const { at, from, remove } of edits) {
          words[places[at % places.length]] = remove
            ? ""
            : ` ${words[places[from % places.length]]} `;
        }
        return words.join("");
      });
    fc.assert(fc.property(edited, expectCodeOrError), { seed, numRuns: numRuns * 2 });
  });
});

describe("translate", () => {
  const nest = (open: string, middle: string, close: string) => (depth: number) =>
    open.repeat(depth) + middle + close.repeat(depth);

  const nestings = {
    parentheses: nest("(", "1", ")"),
    blocks: nest("{", "", "}"),
    calls: nest("Math.Abs(", "1", ")"),
    lambdas: nest("Enumerable.Range(0, 1).Sum(_ => ", "1", ")"),
    "anonymous objects": nest("new { A = ", "1", " }"),
    tuples: nest("(1, ", "1", ")"),
    strings: nest('$"{', "1", '}"'),
  };
  for (const [name, make] of Object.entries(nestings)) {
    it(`takes ${name} nested 99 deep, and refuses 10,000`, () => {
      expect(errorsOf(make(99))).to.deep.equal([]);
      expect(errorsOf(make(10_000)).join()).to.include("nest more than 100 deep");
    });
  }

  const chains: Record<string, [(length: number) => string, number]> = {
    operators: [nest("1 + ", "1", ""), 490],
    strings: [nest('"a" + ', "1", ""), 490],
    conditionals: [nest("a ? 1 : ", "2", ""), 490],
    "`??`": [nest("a ?? ", "b", ""), 490],
    negations: [nest("!", "a", ""), 490],
    patterns: [nest("", "a is 0", " or 1"), 490],
    "`else if`": [nest("if (a) F(); else ", "F();", ""), 490],
    calls: [nest("", "new[] { 1 }", ".Select(n => n + 1)"), 240],
    "`?.`": [nest("", '"a"', "?.Trim()"), 240],
    clauses: [(length) => `from n in xs ${"where n > 0 ".repeat(length)}select n`, 240],
    "type arguments": [(length) => `${nest("List<", "int", ">")(length)} a = null;`, 240],
  };
  for (const [name, [make, length]] of Object.entries(chains)) {
    it(`takes a chain of ${length} ${name}, and refuses 10,000`, () => {
      expect(errorsOf(make(length))).to.deep.equal([]);
      expect(errorsOf(make(10_000)).join()).to.include("more than 500 levels deep");
    });
  }

  it("takes long lists, even of comparisons that look like type arguments", () => {
    expect(errorsOf(`new[] { ${"a < b, ".repeat(5000)} }`)).to.deep.equal([]);
  });

  it("refuses more than 2,000,000 characters", () => {
    expect(errorsOf(" ".repeat(2_000_000))).to.deep.equal([]);
    expect(errorsOf(" ".repeat(2_000_001)).join()).to.include("over 2,000,000 characters");
  });
});
