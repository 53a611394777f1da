import { expect } from "chai";
import { declarationFiles } from "../build/declarations.js";
import { SAMPLE_DATA } from "../src/course/sample-data.js";
import { findBareObjects } from "../src/typescript/bare-objects.js";
import { declareData } from "../src/typescript/declarations.js";
import { Service } from "../src/typescript/service.js";
import { TWINS } from "./support/running.js";

describe("the language service", () => {
  let service: Service;
  before(() => void (service = new Service(declarationFiles())));

  const sourceOf = (code: string, data: unknown = SAMPLE_DATA) => ({
    code,
    declarations: declareData(data),
  });
  const marked = (code: string, data?: unknown): string[] =>
    service.errors(sourceOf(code, data)).map(({ from, to }) => code.slice(from, to));
  const offered = (code: string, data?: unknown): string[] =>
    service.suggestions(sourceOf(code, data), code.length).map(({ label }) => label);

  it("finds nothing wrong in the course", () => {
    expect(
      TWINS.flatMap(({ code, title }) => marked(code).map((text) => `${title}: ${text}`)),
    ).to.eql([]);
  });

  it("knows an element's type all along a chain", () => {
    expect(marked("from(people).where((p) => p.agee > 3)")).to.eql(["agee"]);
    expect(offered("from(people).groupBy((p) => ({ town: p.city })).select((g) => g.key.")).to.eql([
      "town",
    ]);
  });

  it("knows the four entry points, as values and as types, with or without imports", () => {
    const code = `import { scan } from "truelinq/operators";
      const q: Enumerable<number> = flatten([1], () => []).pipe(scan((a: number, b: number) => a + b));
      const tree = await fromAsync(q.pipe(window(2))).select((pair) => pair.size).toArray();
      console.log(tree, new AbortController());`;
    expect(marked(code)).to.eql(["size"]);
  });

  it("follows the data: its nulls, its missing fields, and names that hide others", () => {
    const data = {
      name: [
        { a: 1, b: null },
        { a: 2, b: "x", c: 1 },
      ],
      window: 2,
      from: 1,
    };
    expect(marked("from(name).select((r) => r.a * window + r.b.length + r.c)", data)).to.eql([
      "r.b",
      "r.c",
    ]);
  });

  it("offers the data and the library among the globals, but not the browser's", () => {
    const names = offered("const mine = 1; p");
    expect(names).to.include.members(["people", "from", "pairwise", "mine", "Math"]);
    expect(names).not.to.include("PerformanceEntry");
  });

  it("describes an operator and a variable", () => {
    const code = "from(numbers).select((n) => n).";
    expect(service.summary(sourceOf(code), code.length, "skipWhile")).to.match(/^Skips/);
    expect(service.typeAt(sourceOf(code), code.lastIndexOf("n"))?.message).to.equal(
      "(parameter) n: number",
    );
  });
});

describe("an object without its parentheses", () => {
  const found = (code: string): string[] =>
    findBareObjects(code).map(({ from, to }) => code.slice(from, to));

  for (const object of [
    "{ name: p.name }",
    "{ name: p.name, at: { a: '}' } }",
    "{\n ...p, a: 1 }",
    "{ name, age }",
    '{ "a b": 1 }',
  ]) {
    it(`is found in p => ${JSON.stringify(object)}`, () => {
      expect(found(`from(people).select(p => ${object}).toArray()`)).to.eql([object]);
    });
  }

  it("is not found in a block, a type, a string or a comment", () => {
    const code = `q.select((p) => ({ a: 1 })).select((p) => { return p; }).select(() => {});
      const f: () => { a: number } = () => { outer: for (;;) break outer; };
      "p => { a: 1 }"; // p => { a: 1 }`;
    expect(found(code)).to.eql([]);
  });
});
