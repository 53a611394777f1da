import { createRequire } from "node:module";
import { join } from "node:path";
import { expect } from "chai";
import { build } from "vite";
import { bareApp, expected, sqlApp } from "./support/apps.mjs";
import { showInChromium } from "./support/browser.mjs";

async function bundleAndShow(app, page) {
  const input = join(app, page);
  await build({ root: app, logLevel: "warn", build: { minify: true, rolldownOptions: { input } } });
  return showInChromium(join(app, "dist"), page);
}

describe("Chromium, under a strict Content Security Policy", () => {
  it("runs a minified Vite build of every entry point, with one copy of the classes", async () => {
    expect(await bundleAndShow(sqlApp(), "pages/every-entry.html")).to.deep.equal({
      tour: expected.tour,
      mixed: { ...expected.mixed, oneCopy: true },
      sqlParameters: [18],
      policyForbidsEval: true,
    });
  });

  it("runs a minified Vite build that imports only `from`", async () => {
    expect(await bundleAndShow(bareApp(), "pages/only-from.html")).to.deep.equal([
      { key: false, elements: [[1]] },
      { key: true, elements: [[2]] },
    ]);
  });

  it("runs the plain script, whose global holds the whole core", async () => {
    const { fruit, className, names } = await showInChromium(bareApp(), "pages/script.html");
    expect(fruit).to.deep.equal(["apple", "Éclair", "pear", "Zest"]);
    expect(className).to.equal("OrderedEnumerable");
    const core = createRequire(join(bareApp(), "package.json"))("truelinq");
    expect(names).to.have.members(Object.keys(core));
  });
});
