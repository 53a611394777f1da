import type { Server } from "node:http";
import { expect } from "chai";
import type { Browser, Page } from "puppeteer-core";
import { serve } from "../../server.js";
import { launchFirefox } from "../support/programs.js";

describe("in Firefox", () => {
  let browser: Browser;
  let server: Server;
  let address: string;
  let page: Page;
  const errors: unknown[] = [];

  const ran = (): Promise<unknown> => page.waitForSelector("[data-state=done]");
  const text = (selector: string): Promise<string> =>
    page.$eval(selector, (box) => (box as HTMLElement).innerText.trim());

  async function follow(fragment: string): Promise<void> {
    await page.evaluate(`new Promise((resolve) => {
      addEventListener("hashchange", () => resolve());
      location.hash = "${fragment}";
    })`);
  }

  async function type(editor: string, content: string): Promise<void> {
    if (editor !== "#code") await page.click(`label:has(#show-${editor.slice(1)})`);
    await page.focus(`${editor} .cm-content`);
    await page.keyboard.down("Control");
    await page.keyboard.press("a");
    await page.keyboard.up("Control");
    await page.evaluate(`{
      const paste = new ClipboardEvent("paste", { clipboardData: new DataTransfer() });
      paste.clipboardData.setData("text/plain", ${JSON.stringify(content)});
      document.activeElement.dispatchEvent(paste);
    }`);
  }

  async function run(code: string, editor = "#code"): Promise<void> {
    await type(editor, code);
    await page.click(editor === "#code" ? "#run" : "#run-csharp");
    await ran();
  }

  before(async () => {
    ({ server, address } = await serve(0));
    browser = await launchFirefox();
    page = await browser.newPage();
    page.setDefaultTimeout(45_000);
    page.on("pageerror", (error) => errors.push(error));
    await page.setViewport({ width: 1280, height: 800 });
    await page.goto(address);
    await ran();
  });

  afterEach(() => expect(errors.splice(0)).to.eql([]));

  after(async () => {
    await browser?.close();
    server.close();
  });

  it("a lesson runs, and its trace marks the lines", async () => {
    expect(await text("#table")).to.match(/^8\s+5\s+6$/);
    await page.click("#end");
    expect(await text("#narration")).to.include("In all:");
    expect(await text("#line")).to.equal(".toArray();");
  });

  it("an exercise is judged, in both languages", async () => {
    await follow("streaming/stop-early");
    await run('from(people.filter((p) => p.city === "Oslo")).take(2)');
    expect(await text("#verdict")).to.include("reads 5 elements, and 4 will do");
    await run('people.Where(p => p.City == "Oslo").Take(2)', "#csharp");
    expect(await text("#verdict")).to.match(/^Solved/);
  });

  it("an error and an endless loop name their lines", async () => {
    await follow("sandbox");
    await run("from(people)\n.select((p) => p.home.town)");
    expect(await text("#problem h3")).to.match(/A missing value has no town\s*Line 2/);
    await run("console.log('before');\nif (true)\nwhile (true) {}");
    expect(await text("#output")).to.match(/after 3 seconds\s*Line 3.*before/s);
  });

  it("a table's reading is corrected, shared, and fits a phone", async () => {
    await follow("select");
    await type("#data", "Auto;Tag;Liter\nA;15.01;41,250\nA;22.01;38,500");
    await run("from(data).sum((r) => r.Liter)");
    await page.click("#doubts button:last-child");
    await ran();
    expect(await text("#table")).to.equal("79.75");
    await page.click("#share");
    const link = await page.$eval("input#link", ({ value }) => value);
    await page.keyboard.press("Escape");
    await page.setViewport({ width: 320, height: 640 });
    await follow(`${link.split("#")[1]}.`);
    await page.click("#run");
    await ran();
    expect(await text("#table")).to.equal("79.75");
    expect(await page.evaluate("document.documentElement.scrollWidth")).to.be.at.most(320);
  });
});
