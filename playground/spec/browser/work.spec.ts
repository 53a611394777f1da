import { readFileSync } from "node:fs";
import { expect } from "chai";
import { cells, open, page, ran, run, text, type, usePage } from "../support/page.js";

const contentOf = (editor: string): Promise<string | null> =>
  page.textContent(`${editor} .cm-content`);

describe("no work is lost", () => {
  usePage();

  it("to Reset, which touches one pane and can be undone after a reload", async () => {
    const typed = { "#data": "[1, 2]", "#csharp": "data.Max()", "#code": "from(data).sum()" };
    const buttons = { "#code": "#reset", "#csharp": "#reset-csharp", "#data": "#reset-data" };
    const editors = ["#data", "#csharp", "#code"] as const;
    await open("sandbox");
    for (const editor of editors) await type(editor, typed[editor]);
    const recalled = (): Promise<boolean[]> =>
      Promise.all(editors.map(async (editor) => (await contentOf(editor)) === typed[editor]));

    for (const editor of editors) {
      if (editor !== "#code") await page.click(`label:has(#show-${editor.slice(1)})`);
      await page.click(buttons[editor]);
      expect(await recalled()).to.eql(editors.map((each) => each !== editor));
      if (editor === "#code") await page.reload();
      await page.click(`${buttons[editor]}:text-is("Undo")`);
      expect(await recalled()).to.eql([true, true, true]);
    }
    await ran();
    expect(await cells()).to.eql(["3"]);
  });

  it("to another tab", async () => {
    await open("sandbox");
    const other = await page.context().newPage();
    await other.goto(page.url());
    await other.waitForSelector("[data-state=done]");
    await type("#code", "6 * 7");
    await other.waitForSelector(".conflict:visible");
    await other.focus("#code .cm-content");
    await other.keyboard.type(" ");
    await page.waitForFunction(() => localStorage["truelinq:sandbox/1"].startsWith(" "));
    await other.close();
    expect(await contentOf("#code")).to.equal("6 * 7");
    await page.reload();
    await page.click("button:visible:text('Switch to the other')");
    await ran();
    expect(await cells()).to.eql(["42"]);
  });

  it("to a later release, from edits of version 2", async () => {
    await open("where");
    await page.evaluate(`Object.assign(localStorage, ${readFileSync("spec/stored/edits-2.json")})`);
    await open("sandbox");
    expect([await cells(), await text("#doubts")]).to.eql([["79.75"], ""]);
    await page.click("button:visible:text('Switch to the other')");
    await ran();
    expect(await cells()).to.eql(["2024-01-22"]);
    await page.click("#reset");
    expect(await contentOf("#code")).to.equal("from(data).count()");
  });

  it("to Show the answer, which neither replaces an attempt nor solves anything", async () => {
    await open("totals/oldest");
    await run("from(people).count()");
    await page.click("#help > summary");
    await page.click("#answer");
    expect(await text("#help"))
      .to.include("from(people).maxBy(")
      .and.not.include("MaxBy");
    await page.click("label:has(#show-csharp)");
    expect(await text("#help"))
      .to.include("people.MaxBy(")
      .and.not.include("maxBy");
    expect(await contentOf("#code")).to.equal("from(people).count()");
    expect(await text("#progress")).to.match(/^0 of/);
  });
});
