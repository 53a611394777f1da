import { expect } from "chai";
import { parse } from "node-html-parser";
import { fromFragment } from "../../playground/src/saving/link.js";
import { execute } from "../../playground/src/worker/execute.js";
import type { Page } from "../src/pages/page.js";
import { browserProgramOf } from "../src/rendering/browser-program.js";
import { createMarkdown } from "../src/rendering/markdown.js";
import { allPages, mainOf } from "./support.js";

describe("an operator's name", () => {
  let markdown;
  before(async () => {
    markdown = await createMarkdown({
      operators: new Set(["take", "join", "range", "count"]),
      queryMethods: new Set(["take"]),
    });
  });

  function linksIn(text: string, page: Partial<Page> = {}) {
    const html = markdown.render(text, { source: { file: "docs/a.md", ...page } });
    return parse(html)
      .querySelectorAll("a")
      .map((link) => link.getAttribute("href"));
  }

  it("is a link in prose, a heading, a list and any cell", () => {
    const places = ["`take`", "## `take(3)`", "- `.take(n)`", "a|b\n-|-\nc|`Enumerable.take`"];
    for (const text of places) expect(linksIn(text), text).to.eql(["../operators/take.html"]);
  });

  it("leads to the method of Query where that is meant", () => {
    const method = ["../api/query.html#querytake"];
    expect(linksIn("`Query#take`")).to.eql(method);
    expect(linksIn("`take`", { file: "docs/queries.md" })).to.eql(method);
    expect(linksIn("`join`", { file: "docs/queries.md" })).to.eql(["../operators/join.html"]);
  });

  it("is no link where the word is someone else's, or a parameter", () => {
    const texts = [
      "An array's `join`",
      "lodash's `range`",
      "`path.join`",
      "a|lodash\n-|-\nb|`take`",
    ];
    for (const text of texts) expect(linksIn(text), text).to.eql([]);
    expect(linksIn("`count`", { operator: { names: [], ownWords: ["count"] } })).to.eql([]);
    expect(linksIn("[`take`](b.md)")).to.eql(["b.html"]);
  });

  it("is a link on the built pages", () => {
    const links = mainOf("docs/getting-started.html").querySelectorAll("p a");
    expect(links.map((link) => link.getAttribute("href"))).to.include("../operators/where.html");
  });
});

describe("an example", () => {
  const setup = [
    'import { readFileSync } from "node:fs";',
    'import { from } from "truelinq";',
    "const rows = [1];",
    "rows.push(2);",
    'const text = readFileSync("a");',
  ].join("\n");

  it("takes as much of its page's setup as it uses", () => {
    expect(browserProgramOf(setup, "from(rows).sum();")).to.equal(
      'import { from } from "truelinq";\nconst rows = [1];\nrows.push(2);\n\nfrom(rows).sum();',
    );
  });

  it("does not open in the playground if it needs Node, or shows nothing", () => {
    for (const code of ["from(text).count();", "process.argv;", "type Row = number;"]) {
      expect(browserProgramOf(setup, code), code).to.equal(undefined);
    }
  });

  const programsOn = (path: string) =>
    mainOf(path)
      .querySelectorAll(".try a")
      .map((link) => fromFragment(link.getAttribute("href")!.split("#")[1]).code);

  it("opens in the playground from the manual and the API, with Query too", () => {
    for (const path of ["index", "docs/recipes", "docs/queries", "docs/trees", "api/query"]) {
      expect(programsOn(`${path}.html`).length, path).to.be.above(1);
    }
  });

  it("runs in the playground, wherever it has a link", async () => {
    const faults = [];
    for (const path of allPages()) {
      for (const code of programsOn(path)) {
        const { problem } = (await execute(code, undefined)).outcome;
        if (problem) faults.push(`${path}: ${JSON.stringify(problem)}\n${code.slice(-300)}`);
      }
    }
    expect(faults.join("\n\n")).to.equal("");
  });
});
