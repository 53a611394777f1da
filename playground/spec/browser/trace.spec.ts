import { expect } from "chai";
import { LESSONS } from "../../src/course/course.js";
import { cells, chips, open, page, run, stage, stepTo, text, usePage } from "../support/page.js";

describe("the trace", () => {
  usePage();

  it("shows that writing a query reads nothing", async () => {
    await open("deferred");
    expect(await cells()).to.eql(["8", "5", "6", "9"]);
    expect(await text("#csharp")).to.include("numbers.Where(n => n > 4)");
    await stepTo("prints Adding 9");
    expect(await stage("where").innerText()).to.include("not started");
    expect(await chips("numbers", "source")).not.to.include("9");
    await stepTo("numbers is opened");
    expect(await chips("numbers", "source")).to.include("9");
  });

  for (const { id, title, examples } of LESSONS) {
    it(`steps through each example of ${title}`, async () => {
      for (const [index, { label }] of examples.entries()) {
        await open(`${id}/${index + 1}`);
        await stepTo("In all:");
        const throws = label === "Two matches";
        expect(await text("#problem")).to.match(throws ? /found a second/ : /^$/);
        expect((await cells()).length > 0).to.equal(!throws);
      }
    });
  }

  it("shows where dropping elements, and take closing the source", async () => {
    await open("streaming");
    await page.click("#end");
    expect(await chips("where", "dropped")).to.eql(["Ben"]);
    expect(await chips("toArray", "held")).to.eql(["Ada", "Chi"]);
    expect(await stage("people").innerText()).to.match(/2 elements never read\s+closed early/);
  });

  it("shows elements piling up in orderBy while take waits", async () => {
    await open("streaming/2");
    await stepTo("where has no more");
    expect(await chips("orderBy", "held")).to.eql(["Ada", "Chi", "Eva"]);
    expect(await stage("take").innerText()).to.include("waiting");
  });

  it("shows groupBy gathering", async () => {
    await open("grouping/2");
    await stepTo("people has no more");
    const groups = await stage("groupBy").locator(".group").allTextContents();
    expect(groups).to.eql(["OsloAdaDevEva", "LimaBenChi"]);
  });

  it("shows a second enumeration as one", async () => {
    await open("twice");
    await stepTo("where starts over");
    await page.click("#end");
    expect(await stage("where").innerText()).to.match(/run 2\s+12 calls/);
  });

  it("moves an element to the next stage, unless motion is unwanted", async () => {
    const movingAfterNextStep = (): Promise<number> =>
      page.$eval("#forward", (button: HTMLElement) => {
        button.click();
        return document.querySelector(".chip.focus")!.getAnimations().length;
      });
    await open("streaming");
    await stepTo("where asks people");
    expect(await movingAfterNextStep()).to.equal(1);
    await page.emulateMedia({ reducedMotion: "reduce" });
    await page.click("#back");
    expect(await movingAfterNextStep()).to.equal(0);
  });

  it("scrolls a long pipeline to the stage that is at work", async () => {
    await open("sandbox");
    await run(`from(numbers)${".skip(0)".repeat(9)}.count()`);
    const { x, width } = (await stage("count").boundingBox())!;
    expect(x + width).to.be.within(1250, 1366);
    await page.fill("#position", "1");
    expect((await stage("numbers").boundingBox())!.x).to.be.within(300, 400);
  });

  it("plays to the end, pauses and rewinds", async () => {
    await open("first-single");
    await page.selectOption("#speed", "5");
    await page.click("#play");
    await page.waitForSelector("#narration:has-text('In all:')");
    expect(await text("#play")).to.equal("Play");
    await page.selectOption("#speed", "0.5");
    await page.click("#play");
    expect(await text("#play")).to.equal("Pause");
    await page.click("#rewind");
    expect(await text("#play")).to.equal("Play");
    expect(await text("#counter")).to.match(/^0 \//);
  });

  it("keeps the trace of an endless query", async () => {
    await open("sandbox");
    await run("Enumerable.infiniteSequence(1, 1).order().first()");
    expect(await text("#problem")).to.include("stopped after 500,000 steps");
    expect(await text("#narration")).to.include("went on after these 2,000 steps");
  });

  it("marks the line that each step belongs to", async () => {
    const marked = (): Promise<string[]> => page.locator(".cm-line.marked").allTextContents();
    await open("streaming/2");
    expect(await marked()).to.eql([]);
    await stepTo("where drops Ben");
    expect(await marked()).to.eql(["  .where((p) => p.age > 30)"]);
    await stepTo("orderBy works out");
    expect(await marked()).to.eql(["  .orderBy((p) => p.age)"]);
  });
});
