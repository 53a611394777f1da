import { expect } from "chai";
import {
  address,
  cells,
  open,
  page,
  ran,
  requests,
  run,
  text,
  type,
  usePage,
} from "../support/page.js";

describe("editing", () => {
  usePage();
  // An earlier suite may have loaded the parts that these specs wait for.
  before(() => page.goto(new URL("/elsewhere", address).href));

  it("loads the language service only once the editor is used", async () => {
    const isLoaded = (): boolean => requests.some((url) => url.endsWith("typescript.js"));
    await open("where");
    await page.click("#end");
    expect(isLoaded()).to.equal(false);
    await type("#code", "from(people).where((p) => p.agee > 3)");
    expect(await text(".cm-lintRange-error")).to.equal("agee");
    expect(isLoaded()).to.equal(true);
  });

  it("loads Query and the translator only for code that mentions them", async () => {
    const isLoaded = (): boolean => requests.some((url) => url.endsWith("sandbox-full.html"));
    await open("sandbox");
    expect(isLoaded()).to.equal(false);
    await run('Query.of().where("age", ">", 50).run(people).select((p) => p.name)');
    expect([await cells(), isLoaded()]).to.eql([["Chi"], true]);
    await run('import { translate } from "truelinq/csharp"; translate("1 + 1").diagnostics.length');
    expect(await cells()).to.eql(["0"]);
  });

  it("completes an operator, and a field of the data", async () => {
    await open("sandbox");
    await type("#code", "from(people)");
    await page.keyboard.type(".takeL");
    await page.waitForSelector(".cm-tooltip-autocomplete [aria-selected]:has-text('takeLast')");
    await type("#code", "from(people).select((p) => p");
    await page.keyboard.type(".");
    await page.waitForSelector(".cm-tooltip-autocomplete li:has-text('skills')");
    expect(await page.locator(".cm-tooltip-autocomplete li").allTextContents()).to.eql([
      "age",
      "city",
      "name",
      "skills",
      "team",
    ]);
  });

  it("has a hint for an object without parentheses, and mends it", async () => {
    await open("sandbox");
    await run("from(people).take(1).select(p => { name: p.name })");
    expect(await text("#problem")).to.include("These braces make a block");
    await page.hover(".cm-lintRange-warning >> nth=0");
    await page.click(".cm-diagnosticAction");
    await ran();
    expect([await text("#problem"), await cells()]).to.eql(["", ["Ada"]]);
  });

  it("runs an edit after a pause, keeps it over a reload, and resets it", async () => {
    await open("twice");
    await type("#code", "from(numbers).max()");
    await ran();
    expect(await cells()).to.eql(["8"]);
    await page.reload();
    await ran();
    expect(await cells()).to.eql(["8"]);
    await page.click("#reset");
    await ran();
    expect(await cells()).to.eql(["6"]);
  });

  it("explains an error, and leads to its line", async () => {
    await open("sandbox");
    await run("from(people)\n  .select((p) => p.home.town)\n  .toArray()");
    expect(await text("#problem h3")).to.include("A missing value has no town");
    await page.click("#problem button");
    expect(await page.evaluate("String(getSelection())")).to.include("p.home.town");
  });

  it("stays alive through an endless loop, stops it, and runs the next query", async () => {
    await open("sandbox");
    await type("#code", "console.log(1);\nwhile (true) {}");
    await page.click("#run");
    expect(await page.getAttribute("main", "data-state")).to.equal("running");
    await ran();
    expect(await text("#output")).to.match(/stopped after 3 seconds\s*Line 2.*Console\s+1/s);
    await run("from(numbers).count()");
    expect(await cells()).to.eql(["6"]);
  });
});
