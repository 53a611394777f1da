// The main flows. Puppeteer drives the system's Firefox, which Playwright cannot.
import { expect } from "chai";
import { launchFirefox } from "../../playground/spec/support/programs.js";
import { serveSite } from "./support.js";

describe("the site, in Firefox", () => {
  let browser, server, page, root: string;
  const follow = (action) => Promise.all([page.waitForNavigation(), action()]);

  before(async () => {
    ({ server, root } = await serveSite());
    browser = await launchFirefox();
    page = await browser.newPage();
  });

  after(async () => {
    await browser?.close();
    server.close();
  });

  it("searches, opens the result, and runs its example in the playground", async () => {
    await page.setViewport({ width: 1280, height: 768 });
    await page.goto(root);
    await page.type("#search input", "count occurrences");
    await page.waitForSelector("#results a");
    await follow(() => page.keyboard.press("Enter"));
    expect(page.url()).to.equal(`${root}operators/countBy.html`);

    await follow(() => page.click(".try a"));
    await page.locator("#run-link").click();
    await page.waitForSelector("[data-state=done]");
    const cells = await page.$$eval("#table td:not(.nested)", (all) =>
      all.map((td) => td.textContent),
    );
    expect(cells).to.eql(["2", "1", "3", "2"]);
  });

  it("has a menu on a phone, and no sideways scroll", async () => {
    await page.setViewport({ width: 360, height: 740 });
    await page.goto(root);
    await page.click("#menu");
    await follow(() => page.click("#pages a[href$='porting-examples.html']"));
    const overflow = "document.documentElement.scrollWidth - document.documentElement.clientWidth";
    expect(await page.evaluate(overflow)).to.equal(0);
  });
});
