import { expect } from "chai";
import { violationsIn } from "../support/accessibility.js";
import { cells, chips, open, page, ran, run, stepTo, text, usePage } from "../support/page.js";

describe("the C# pane", () => {
  usePage();

  it("steps through query syntax, marking its lines", async () => {
    await open("select/2");
    await page.click("#run-csharp");
    await ran();
    expect(await text("#result-title")).to.equal("Result of the C#");
    expect(await chips("where", "dropped")).to.eql(["Ben", "Dev"]);
    await page.click("#rewind");
    await stepTo("where drops Ben");
    expect(await page.locator(".cm-line.marked").allTextContents()).to.eql([
      "    where p.Age > 30",
    ]);
    await page.click("label:has(#show-translated)");
    expect(await text("#translated")).to.include(".where((p) => p.age > 30)");
    expect(await violationsIn(page)).to.eql([]);
  });

  it("shows a diagnostic in place, and runs nothing", async () => {
    await open("sandbox");
    await run("from n in numbers\nwher n > 1\nselect n", "#csharp");
    expect(await text("#problem h3")).to.match(/does not compile\s*Line 2/);
    expect(await text("#csharp .cm-lintRange-error")).to.equal("wher");
    expect(await cells()).to.eql([]);
  });

  it("answers an exercise, and is still the one that runs after a reload", async () => {
    await open("where/even");
    await run("from n in numbers where n % 2 == 0 select n", "#csharp");
    await page.reload();
    await ran();
    expect(await text("#verdict")).to.match(/^Solved/);
    await page.click("#next");
    await page.waitForSelector("#verdict:has-text('Not yet')");
    expect(await text("#result-title")).to.equal("Result of the C#");
    expect(await page.isVisible("#csharp")).to.equal(true);
  });

  it("names the line of an endless loop, and keeps what it printed", async () => {
    await open("sandbox");
    await run(
      'var i = 0;\nConsole.WriteLine("before");\n\nwhile (i < 1)\n{\n  i *= 2;\n}',
      "#csharp",
    );
    expect(await text("#output")).to.match(/after 3 seconds\s*Line 4.*before/s);
  });
});
