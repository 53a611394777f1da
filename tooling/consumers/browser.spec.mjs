import { createRequire } from "node:module";
import { join } from "node:path";
import { expect } from "chai";
import { build } from "vite";
import { bareApp, expected, sqlApp } from "./support/apps.mjs";
import { browsers, showIn } from "./support/browser.mjs";

async function bundleAndShow(launch, app, page) {
  const input = join(app, page);
  await build({ root: app, logLevel: "warn", build: { minify: true, rolldownOptions: { input } } });
  return showIn(launch, join(app, "dist"), page);
}

for (const [name, launch] of Object.entries(browsers)) {
  describe(`${name}, under a strict Content Security Policy`, () => {
    it("runs a minified Vite build of every entry point, with one copy of the classes", async () => {
      expect(await bundleAndShow(launch, sqlApp(), "pages/every-entry.html")).to.deep.equal({
        tour: expected.tour,
        mixed: { ...expected.mixed, oneCopy: true },
        sqlParameters: [18],
        policyForbidsEval: true,
      });
    });

    it("runs a minified Vite build that imports only `from`", async () => {
      expect(await bundleAndShow(launch, bareApp(), "pages/only-from.html")).to.deep.equal([
        { key: false, elements: [[1]] },
        { key: true, elements: [[2]] },
      ]);
    });

    it("sorts text as its own collator does, and numbers as its own sort does", async () => {
      expect(await bundleAndShow(launch, bareApp(), "pages/sorting.html")).to.deep.equal({
        sorts: 48,
        disagreements: [],
      });
    });

    it("runs the plain script, whose global holds the whole core", async () => {
      const { fruit, className, names } = await showIn(launch, bareApp(), "pages/script.html");
      expect(fruit).to.deep.equal(["apple", "Éclair", "pear", "Zest"]);
      expect(className).to.equal("OrderedEnumerable");
      const core = createRequire(join(bareApp(), "package.json"))("truelinq");
      expect(names).to.have.members(Object.keys(core));
    });
  });
}
