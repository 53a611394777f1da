// The built site in Chromium, under a sub-path.
import { expect } from "chai";
import { serve } from "../../playground/server.js";
import { violationsIn } from "../../playground/spec/support/accessibility.js";
import { launchChromium } from "../../playground/spec/support/programs.js";
import { SITE } from "../src/folders.js";

describe("the site, in a browser", () => {
  let browser, server, page, root: string, faults: string[];

  before(async () => {
    const served = await serve(0, SITE);
    server = served.server;
    root = `${served.address}dist/`;
    browser = await launchChromium();
    page = await browser.newPage();
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("response", (response) => response.status() < 400 || faults.push(response.url()));
    page.on("request", (request) => {
      const url = request.url();
      if (!url.startsWith(root) && !url.startsWith("blob:")) faults.push(url);
    });
  });

  beforeEach(async () => {
    faults = [];
    await page.setViewportSize({ width: 1366, height: 768 });
  });
  afterEach(() => expect(faults).to.eql([]));

  after(async () => {
    await browser?.close();
    server.close();
  });

  const firstResults = {
    map: "select",
    "Array.prototype.flatMap": "selectMany",
    uniqBy: "distinctBy",
    "_.keyBy": "toDictionary",
    HAVING: "where",
    "left outer join": "leftJoin",
    FirstOrDefault: "firstOrDefault",
    "string.Join": "stringJoin",
    DENSE_RANK: "denseRank",
    "csv file": "A CSV file, streamed",
  };
  for (const [query, title] of Object.entries(firstResults)) {
    it(`finds ${title} first for "${query}"`, async () => {
      await page.goto(`${root}docs/trees.html`);
      await page.fill("#search input", query);
      expect(await page.innerText("#results a b")).to.equal(title);
    });
  }

  it("searches by keyboard, and keeps a query as text", async () => {
    await page.goto(root);
    await page.keyboard.press("/");
    await page.keyboard.insertText("<img src=zzqq>");
    expect(await page.innerText("#results p:not(:empty)")).to.contain("“<img src=zzqq>”");
    await page.fill("#search input", "reduce");
    await page.keyboard.press("Enter");
    await page.waitForURL(`${root}operators/aggregate.html`);
  });

  it("opens an operator's example in the playground, which leads back", async () => {
    await page.goto(`${root}operators/countBy.html`);
    await page.click(".try");
    await page.click("#run-link");
    await page.waitForSelector("[data-state=done]");
    const cells = await page.locator("#table td:not(.nested)").allTextContents();
    expect(cells).to.eql(["2", "1", "3", "2"]);
    await page.click("a:text-is('Manual')");
    await page.waitForURL(root);
  });

  it("has a menu on a phone", async () => {
    await page.setViewportSize({ width: 360, height: 740 });
    await page.goto(root);
    expect(await page.isVisible("#pages")).to.equal(false);
    await page.click("#menu");
    await page.click("#pages a:text-is('Recipes')");
    await page.waitForURL(`${root}docs/recipes.html`);
  });

  const screens = { light: { width: 1366, height: 768 }, dark: { width: 360, height: 740 } };
  for (const [colorScheme, viewport] of Object.entries(screens)) {
    for (const path of ["", "operators/groupBy.html", "docs/frameworks.html", "api/trace.html"]) {
      it(`shows /${path} accessibly, ${colorScheme} and ${viewport.width} wide`, async () => {
        await page.emulateMedia({ colorScheme });
        await page.setViewportSize(viewport);
        await page.goto(root + path);
        await page.fill("#search input", "sum");
        await page.waitForSelector("#results a");
        expect(await violationsIn(page)).to.eql([]);
        expect(await page.evaluate("document.documentElement.scrollWidth")).to.equal(
          viewport.width,
        );
      });
    }
  }
});
