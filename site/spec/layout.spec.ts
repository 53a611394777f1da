import { expect } from "chai";
import { launchChromium } from "../../playground/spec/support/programs.js";
import { allPages, serveSite } from "./support.js";

const WIDTHS = [320, 360, 1280];

/** Runs in the browser. What scrolls or clips by itself answers for all that it holds. */
const FAULTS_OF_LAYOUT = `(page) => {
  const faults = [];
  const { scrollWidth, clientWidth } = page.documentElement;
  if (scrollWidth > clientWidth) faults.push("is " + scrollWidth + " wide");

  const regions = page.querySelectorAll("header, main, nav");
  for (const region of regions) {
    const { right } = region.getBoundingClientRect();
    const pending = [...region.children];
    for (const element of pending) {
      if (element.getBoundingClientRect().right > right + 1) faults.push(element.tagName + " sticks out");
      if (page.defaultView.getComputedStyle(element).overflowX === "visible") pending.push(...element.children);
    }
  }

  const boxes = [...page.querySelectorAll("header > :not(.skip)")].map((item) => item.getBoundingClientRect());
  const meet = (a, b) => a !== b && a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
  if (boxes.some((a) => boxes.some((b) => meet(a, b)))) faults.push("has a header that overlaps itself");
  const top = page.querySelector("main").getBoundingClientRect().top + page.defaultView.scrollY;
  if (boxes.some(({ bottom }) => bottom > top)) faults.push("has a header that overlaps the text");
  return [...new Set(faults)];
}`;

/** A frame is resized far sooner than a window. */
const faultsAt = (address: string, change = "") => `(async () => {
  const frame = document.querySelector("iframe");
  frame.src = ${JSON.stringify(address)};
  await new Promise((loaded) => (frame.onload = loaded));
  ${change};
  return ${JSON.stringify(WIDTHS)}.flatMap((width) => {
    frame.style.cssText = "border: none; height: 740px; width: " + width + "px";
    frame.getBoundingClientRect();
    return (${FAULTS_OF_LAYOUT})(frame.contentDocument).map((fault) => "at " + width + " " + fault);
  });
})()`;

describe(`the layout, at ${WIDTHS.join(", ")} px`, () => {
  let browser, server, page, root: string;

  before(async () => {
    ({ server, root } = await serveSite());
    browser = await launchChromium();
    page = await browser.newPage();
    await page.goto(root);
    await page.setContent("<iframe></iframe>");
  });

  after(async () => {
    await browser?.close();
    server.close();
  });

  it("has no overlap and no sideways scroll on any page", async () => {
    const faults = [];
    for (const path of allPages()) {
      for (const fault of await page.evaluate(faultsAt(root + path)))
        faults.push(`${path} ${fault}`);
    }
    expect(faults).to.eql([]);
  });

  it("is checked in a way that notices text which runs under the page's index", async () => {
    const widen = 'frame.contentDocument.querySelector("main pre").style.width = "900px"';
    const faults = await page.evaluate(faultsAt(`${root}docs/recipes.html`, widen));
    expect(faults).to.include.members(["at 320 is 916 wide", "at 1280 PRE sticks out"]);
  });
});
