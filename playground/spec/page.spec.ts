import type { Server } from "node:http";
import axe from "axe-core";
import { expect } from "chai";
import type { Browser, Locator, Page } from "playwright-core";
import { serve } from "../server.js";
import { LESSONS } from "../src/lessons.js";
import { launchChromium } from "./programs.js";

describe("the page", () => {
  let browser: Browser;
  let server: Server;
  let address: string;
  let page: Page;
  const requests: string[] = [];
  const errors: string[] = [];

  before(async () => {
    ({ server, address } = await serve(0));
    browser = await launchChromium();
    page = await browser.newPage();
    page.setDefaultTimeout(15_000);
    page.context().on("request", (request) => requests.push(request.url()));
    page.on("pageerror", (error) => errors.push(error.message));
    page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
    await page.goto(address);
  });

  beforeEach(async () => {
    await page.setViewportSize({ width: 1440, height: 900 });
    await page.emulateMedia({ colorScheme: "light", reducedMotion: "no-preference" });
  });

  afterEach(async () => {
    if (await page.isVisible("#reset")) await page.click("#reset");
    expect(errors.splice(0)).to.eql([]);
  });

  after(async () => {
    await browser?.close();
    server.close();
  });

  const ran = (): Promise<unknown> => page.waitForSelector("[data-state=done]");
  const text = (selector: string): Promise<string> => page.innerText(selector);
  const cells = (): Promise<string[]> => page.locator("#table td").allTextContents();
  const stage = (name: string): Locator => page.locator(`.stage:has(h3:text-is("${name}"))`);
  const chips = (name: string, tray: string): Promise<string[]> =>
    stage(name).locator(`.${tray} .chip > span`).allTextContents();

  async function open(place: string): Promise<void> {
    await page.evaluate(`new Promise((resolve) => {
      if (location.hash === "#${place}") return resolve();
      addEventListener("hashchange", resolve);
      location.hash = "${place}";
    })`);
    await ran();
    await page.fill("#position", "0");
  }

  async function type(editor: string, content: string): Promise<void> {
    await page.click(`${editor} .cm-content`);
    await page.keyboard.press("ControlOrMeta+a");
    await page.keyboard.insertText(content);
  }

  async function run(code: string): Promise<void> {
    await type("#code", code);
    await page.keyboard.press("Control+Enter");
    await ran();
  }

  /** Steps forward until the narration says `words`. */
  async function stepTo(words: string): Promise<void> {
    await page.$eval(
      "#forward",
      (button: HTMLElement, words) => {
        const narration = document.querySelector("#narration")!;
        for (let n = 0; n < 200 && !narration.textContent!.includes(words); n++) button.click();
      },
      words,
    );
    expect(await text("#narration")).to.include(words);
  }

  it("opens on the first lesson, where writing a query reads nothing", async () => {
    await ran();
    expect(await text("h1")).to.equal("Deferred execution");
    expect(await cells()).to.eql(["8", "5", "6", "9"]);
    expect(await text("#csharp")).to.include("numbers.Where(n => n > 4)");
    await stepTo("prints Adding 9");
    expect(await stage("where").innerText()).to.include("not started");
    expect(await chips("numbers", "source")).not.to.include("9");
    await stepTo("numbers is opened");
    expect(await chips("numbers", "source")).to.include("9");
  });

  for (const { id, title, variants } of LESSONS) {
    it(`steps through each version of ${title}`, async () => {
      for (const [index, { label }] of variants.entries()) {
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
    expect(x + width).to.be.within(1300, 1440);
    await page.fill("#position", "1");
    expect((await stage("numbers").boundingBox())!.x).to.be.within(256, 400);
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

  it("completes the name of an operator", async () => {
    await open("sandbox");
    await type("#code", "from(numbers)");
    await page.keyboard.type(".takeL");
    expect(await text(".cm-tooltip-autocomplete li")).to.match(/^takeLast\s*buffering/);
  });

  it("queries pasted JSON, and shows all of it as text", async () => {
    const markup = "<img src=x>";
    await open("sandbox");
    await type("#data", JSON.stringify([{ name: markup, [markup]: markup }]));
    await run("console.log(data[0].name); from(data).orderBy((row) => row.name).toArray()");
    expect(await cells()).to.eql([markup, markup]);
    expect(await chips("toArray", "held")).to.eql([markup]);
    expect(await page.locator("main img").count()).to.equal(0);
    await run("throw new Error(data[0].name)");
    expect(await text("#problem")).to.include(markup);
  });

  it("says so when the data is not JSON", async () => {
    await open("sandbox");
    await type("#data", "{ people: [] }");
    await ran();
    expect(await text("#problem")).to.include("The data is not valid JSON");
  });

  it("explains an error, and leads to its line", async () => {
    await open("sandbox");
    await run("from(people)\n  .select((p) => p.home.town)\n  .toArray()");
    expect(await text("#problem h2")).to.include("A missing value has no town");
    await page.click("#problem button");
    expect(await page.evaluate("String(getSelection())")).to.include("p.home.town");
  });

  it("stays alive through an endless loop, stops it, and runs the next query", async () => {
    await open("sandbox");
    await type("#code", "while (true) {}");
    await page.click("#run");
    expect(await page.getAttribute("main", "data-state")).to.equal("running");
    await ran();
    expect(await text("#problem")).to.include("stopped after 3 seconds");
    await run("from(numbers).count()");
    expect(await cells()).to.eql(["6"]);
  });

  it("keeps the trace of an endless query", async () => {
    await open("sandbox");
    await run("Enumerable.infiniteSequence(1, 1).order().first()");
    expect(await text("#problem")).to.include("stopped after 500,000 steps");
    expect(await text("#narration")).to.include("only 2,000 steps are kept");
  });

  it("can be worked with the keyboard alone", async () => {
    async function tabTo(selector: string): Promise<void> {
      const target = page.locator(`${selector}:focus`);
      for (let n = 0; n < 30 && (await target.count()) === 0; n++) await page.keyboard.press("Tab");
      expect(await target.count(), selector).to.equal(1);
    }
    await open("sandbox");
    await page.focus("#skip");
    await tabTo("a[href='#streaming']");
    await page.keyboard.press("Enter");
    await page.waitForSelector("h1:text-is('Streaming and buffering')");
    await tabTo("#variants input");
    await page.keyboard.press("ArrowRight");
    await stage("orderBy").waitFor();
    await tabTo("#code .cm-content");
    await tabTo("#position");
    await page.keyboard.press("ArrowRight");
    expect(await text("#counter")).to.match(/^1 \//);
    await page.keyboard.press("Space");
    expect(await text("#play")).to.equal("Pause");
  });

  for (const colorScheme of ["light", "dark"] as const) {
    it(`passes axe's checks of accessibility, in ${colorScheme}`, async () => {
      await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
      await page.evaluate(axe.source);
      for (const place of ["joins", "first-single/3"]) {
        await open(place);
        await page.click("#end");
        const { violations } = await page.evaluate<axe.AxeResults>("axe.run()");
        const found = violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html)}`);
        expect(found).to.eql([]);
      }
    });
  }

  it("follows the system's theme until its button is pressed", async () => {
    const background = (): Promise<string> =>
      page.evaluate("getComputedStyle(document.documentElement).backgroundColor");
    const light = await background();
    await page.emulateMedia({ colorScheme: "dark" });
    expect(await background()).not.to.equal(light);
    await page.click("#theme");
    expect(await background()).to.equal(light);
  });

  it("fits a phone, with the lessons in a menu", async () => {
    await page.setViewportSize({ width: 340, height: 700 });
    for (const [id, last] of [
      ["joins", "join"],
      ["grouping", "groupBy"],
    ]) {
      await page.selectOption("#menu", id);
      await stage(last).waitFor();
      await page.click("#end");
      const overflows = await page.$$eval("html, #pipeline, .transport", (boxes) =>
        boxes.map((box) => box.scrollWidth - box.clientWidth),
      );
      expect(overflows).to.eql([0, 0, 0]);
    }
  });

  it("loads nothing but its own files", () => {
    expect(requests).to.include(`${address}worker.js`);
    expect(requests.filter((url) => !url.startsWith(address))).to.eql([]);
  });
});
