import { expect } from "chai";
import ts from "typescript";
import { Enumerable, OrderedEnumerable } from "truelinq";
import { readLibrary } from "./compiler.js";
import { readPage, textOf } from "./markdown.js";

const methodsOf = (owner: object) =>
  Object.entries(Object.getOwnPropertyDescriptors(owner))
    .filter(([name, { value }]) => typeof value === "function" && name !== "constructor")
    .map(([name]) => name);

const statics = methodsOf(Enumerable);
const instanceMethods = [Enumerable.prototype, OrderedEnumerable.prototype].flatMap(methodsOf);

/** The fixed words with which a method's doc comment says how it runs. */
function executionOf(method: string): string | undefined {
  const { checker, entryPoints } = readLibrary();
  const exported = entryPoints[0].exports.find(({ name }) => name === "OrderedEnumerable")!;
  const type = checker.getAliasedSymbol(exported);
  const member = method.startsWith("Enumerable.")
    ? checker.getTypeOfSymbol(type).getProperty(method.split(".")[1])
    : checker.getDeclaredTypeOfSymbol(type).getProperty(method);
  const comment = ts.displayPartsToString(member?.getDocumentationComment(checker));
  return /^(Immediate|Deferred, streaming|Deferred, buffering)\./m.exec(comment)?.[1];
}

describe("The operator index", () => {
  let rows: { method: string; runs: string }[];

  before(async () => {
    const { nodes } = await readPage("docs/operator-index.md");
    rows = nodes
      .filter(({ type }) => type === "table")
      .map((table) => table.children!.map((row) => row.children!.map(textOf)))
      .filter(([header]) => header[0] === "Method")
      .flatMap(([, ...body]) => body.map(([method, , runs]) => ({ method, runs })));
  });

  it("lists every method once, and nothing else", () => {
    const methods = [...statics.map((name) => `Enumerable.${name}`), ...instanceMethods];
    expect(rows.map(({ method }) => method)).to.have.members([...new Set(methods)]);
  });

  it("agrees with each method's doc comment on how it runs", () => {
    expect(rows).to.deep.equal(rows.map(({ method }) => ({ method, runs: executionOf(method) })));
  });
});

describe("The porting guide's tables", () => {
  it("name each method of .NET in both languages", async () => {
    const { nodes } = await readPage("docs/porting.md");
    const tables = nodes.filter(({ type }) => type === "tableCell").map(textOf);
    const words = new Set(tables.join(" ").split(/\W+/));
    const notInDotnet = ["from", "pipe", "memoize", "forEach", "stringJoin", "toJSON"];
    const missing = [...statics, ...instanceMethods]
      .filter((name) => !notInDotnet.includes(name))
      .flatMap((name) => [name, name[0].toUpperCase() + name.slice(1)])
      .filter((name) => !words.has(name));
    expect(missing).to.deep.equal([]);
  });
});
