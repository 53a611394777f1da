import { expect } from "chai";
import { LESSONS } from "../../src/course/course.js";
import { toFragment } from "../../src/saving/link.js";
import { violationsIn } from "../support/accessibility.js";
import { address, follow, open, page, run, stage, text, type, usePage } from "../support/page.js";

describe("the page", () => {
  usePage();

  const overflowsOf = (selector: string): Promise<string[]> =>
    page.$$eval(selector, (boxes) =>
      boxes
        .filter((box) => box.scrollWidth > box.clientWidth)
        .map((box) => box.textContent.slice(0, 80)),
    );

  it("shows each lesson's whole result and the trace's controls at 1366×768", async () => {
    for (const { id } of LESSONS) {
      await open(id);
      const bottoms = await page.$$eval("#table > table, .controls", (boxes) =>
        boxes.map((box) => box.getBoundingClientRect().bottom + scrollY),
      );
      expect(bottoms, id).to.have.length(2);
      expect(bottoms[0], id).to.be.below(bottoms[1]);
      expect(bottoms[1], id).to.be.below(768);
      expect(
        await page.$eval("#output", (box) => box.scrollHeight - box.clientHeight),
        id,
      ).to.equal(0);
    }
  });

  it("shows a group as a table inside a table", async () => {
    await open("groups");
    const web = page.locator("#table tr:has(> td:text-is('Web')) > .nested > table").first();
    expect(await web.locator("> caption").innerText()).to.equal("2 elements");
    expect(await web.locator("table td").allTextContents()).to.eql(["CSS", "SQL", "C#"]);
  });

  it("fits a phone, with the legend and the whole of each chip", async () => {
    await page.setViewportSize({ width: 340, height: 700 });
    for (const id of ["joins", "grouping", "where/two-tests"]) {
      await open(id);
      await page.click("#end");
      expect(await overflowsOf("html, #pipeline, .transport, .bar, .chip > *, .readout")).to.eql(
        [],
      );
    }
    expect(await stage("people").locator(".facts").first().innerText()).to.equal(
      "36 · Oslo · Web · [CSS, SQL]",
    );
    expect(await page.isVisible(".facts >> nth=0")).to.equal(true);
    expect(await page.isVisible(".legend")).to.equal(true);
    expect(await text("#line")).to.equal(".toArray();");
    expect(await violationsIn(page)).to.eql([]);
  });

  it("has no overlap and no sideways scroll at 320, 360 or 1280 px", async () => {
    const parts = `.brand > *, #menu, h1, #idea, #steps, .prompt, #next, .bar > *, .editor, .conflict,
      #choices > *, #preview, #data-notes, #output, .transport > *, #narration, .legend > *`;
    const overlaps = (): Promise<string[]> =>
      page.$$eval(parts, (all) => {
        const boxes = all.map((part) => ({
          name: part.id || part.textContent,
          box: part.getBoundingClientRect(),
        }));
        return boxes.flatMap(({ name, box: a }, index) =>
          boxes
            .slice(0, index)
            .filter(
              ({ box: b }) =>
                Math.min(a.right, b.right) - Math.max(a.left, b.left) > 1 &&
                Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 1,
            )
            .map((other) => `${name} and ${other.name}`),
        );
      });
    async function check(state: string): Promise<void> {
      for (const width of [320, 360, 1280]) {
        await page.setViewportSize({ width, height: 720 });
        const faults = [
          ...(await overlaps()),
          ...(await overflowsOf("html, .bar, .panel, .lesson")),
        ];
        expect(faults, `${state} at ${width}`).to.eql([]);
      }
    }
    await open("reports/3");
    await check("an example");
    await open("reports/team-ages");
    await page.click("#help > summary");
    await page.click("#answer");
    await check("an exercise");
    await run("people.Count()", "#csharp");
    await check("an exercise in C#");
    await open("sandbox");
    await type("#data", `${"Long".repeat(20)};b;c;d;e\n1.200;2;3;4;5\n950;2;3;4;5\nTotal;4;6;8;10`);
    await run("data");
    await check("a table");
  });

  it("brings the result into view on a phone, when Run is pressed", async () => {
    await page.setViewportSize({ width: 360, height: 640 });
    await open("joins");
    await run("nothing");
    await page.waitForFunction(
      () => document.querySelector("#problem")!.getBoundingClientRect().bottom <= innerHeight,
    );
  });

  it("can be worked with the keyboard alone", async () => {
    async function tabTo(selector: string): Promise<void> {
      const target = page.locator(`${selector}:focus`);
      for (let n = 0; n < 30 && (await target.count()) === 0; n++) await page.keyboard.press("Tab");
      expect(await target.count(), selector).to.equal(1);
    }
    await open("sandbox");
    await page.focus("#skip");
    for (const selector of ["#menu", "a[href='#streaming']", "a[href='#streaming/2']"]) {
      await tabTo(selector);
      await page.keyboard.press("Enter");
      await page.waitForSelector(selector === "#menu" ? "#contents" : "h1:has-text('Streaming')");
    }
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
      for (const place of ["joining/2", "first-single/3"]) {
        await open(place);
        await page.click("#end");
        expect(await violationsIn(page), place).to.eql([]);
      }
      await open("where/two-tests");
      await run('from(people).where((p) => p.city === "Oslo" && p.age > 30)');
      await page.click("#help > summary");
      await page.click("#answer");
      expect(await violationsIn(page), "a wrong answer").to.eql([]);
      await run('from(people).where((p) => p.city === "Oslo" && p.age >= 30)');
      await page.click("#menu");
      expect(await violationsIn(page), "the contents").to.eql([]);
      await follow(toFragment({ code: "1" }));
      expect(await violationsIn(page), "a link").to.eql([]);
      await page.click("#share");
      expect(await violationsIn(page), "sharing").to.eql([]);
    });
  }

  it("follows the system's theme until its button is pressed", async () => {
    await open("where");
    const background = (): Promise<string> =>
      page.evaluate("getComputedStyle(document.documentElement).backgroundColor");
    const light = await background();
    await page.emulateMedia({ colorScheme: "dark" });
    expect(await background()).not.to.equal(light);
    await page.click("#theme");
    expect(await background()).to.equal(light);
  });

  it("leads back to the manual, when it is inside the site", async () => {
    await open("where");
    await page.click("#manual");
    expect(page.url()).to.equal(new URL("..", address).href);
  });
});
