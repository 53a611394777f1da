// The built site in Chromium, under a sub-path.
import { expect } from "chai";
import { violationsIn } from "../../playground/spec/support/accessibility.js";
import { launchChromium } from "../../playground/spec/support/programs.js";
import { serveSite } from "./support.js";

describe("the site, in a browser", () => {
  let browser, server, page, root: string, faults: string[];

  before(async () => {
    ({ server, root } = await serveSite());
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

  it("shows a result with the text that matched", async () => {
    await page.goto(`${root}docs/trees.html`);
    await page.fill("#search input", "csv file");
    expect(await page.innerText("#results a b")).to.match(/CSV/);
    expect(await page.innerText("#results a mark")).to.match(/csv|file/i);
  });

  it("closes the results when Tab leaves the last of them", async () => {
    await page.goto(root);
    await page.fill("#search input", "money");
    await page.locator("#results a").last().focus();
    await page.keyboard.press("Tab");
    expect(await page.isVisible("#results")).to.equal(false);
  });

  it("says that the index did not load, and tries again", async () => {
    await page.goto(root);
    await page.route("**/topics.js", (route) => route.abort());
    await page.fill("#search input", "mone");
    expect(await page.innerText("#results p:not(:empty)")).to.contain("did not load");
    await page.unroute("**/topics.js");
    await page.fill("#search input", "money");
    expect(await page.innerText("#results a b")).to.equal("decimalSum");
  });

  it("searches by keyboard, and keeps a query as text", async () => {
    await page.goto(root);
    await page.keyboard.press("/");
    await page.keyboard.insertText("<zzqq>");
    expect(await page.innerText("#results p:not(:empty)")).to.contain("“<zzqq>”");
    await page.fill("#search input", "reduce");
    await page.keyboard.press("Enter");
    await page.waitForURL(`${root}operators/aggregate.html`);
  });

  it("opens an operator's example in the playground, which leads back", async () => {
    await page.goto(`${root}operators/countBy.html`);
    await page.click(".try a");
    await page.click("#run-link");
    await page.waitForSelector("[data-state=done]");
    const cells = await page.locator("#table td:not(.nested)").allTextContents();
    expect(cells).to.eql(["2", "1", "3", "2"]);
    await page.click("a:text-is('Manual')");
    await page.waitForURL(root);
  });

  it("runs an example that loads an entry point late, and catches its error by class", async () => {
    await page.goto(`${root}docs/odata.html`);
    await page.locator(".try a").nth(1).click();
    await page.click("#run-link");
    await page.waitForSelector("[data-state=done]");
    expect(await page.locator("#table").allTextContents()).to.match(/@odata\.count.*400$/s);
  });

  it("has a menu on a phone", async () => {
    await page.setViewportSize({ width: 360, height: 740 });
    await page.goto(root);
    expect(await page.isVisible("#pages")).to.equal(false);
    await page.click("#menu");
    await page.click("#pages a:text-is('Recipes')");
    await page.waitForURL(`${root}docs/recipes.html`);
  });

  it("has a wide search box on a phone, whose results close the menu", async () => {
    await page.setViewportSize({ width: 360, height: 740 });
    await page.goto(root);
    expect((await page.locator("#search input").boundingBox()).width).to.be.above(300);
    await page.click("#menu");
    await page.fill("#search input", "installation");
    await page.click("#results a");
    await page.waitForURL(`${root}index.html#install`);
    expect(await page.isVisible("#pages")).to.equal(false);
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
