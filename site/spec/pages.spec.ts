import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, sep } from "node:path";
import { expect } from "chai";
import { parse } from "node-html-parser";
import { Enumerable, OrderedEnumerable } from "truelinq";
import * as operators from "truelinq/operators";
import { DIST } from "../src/folders.js";
import { deadLinks } from "../src/output/dead-links.js";

const pageOf = (name: string) => parse(readFileSync(`${DIST}operators/${name}.html`, "utf8"));
const after = (name: string, id: string) =>
  pageOf(name).getElementById(id)!.nextElementSibling!.text;

describe("an operator's page", () => {
  it("is there for each operator, with every part", () => {
    const methods = [Enumerable, Enumerable.prototype, OrderedEnumerable.prototype]
      .flatMap((owner) => Object.getOwnPropertyNames(owner))
      .filter((name) => !["length", "name", "prototype", "constructor"].includes(name));
    for (const name of [...methods, ...Object.keys(operators)]) {
      const page = pageOf(name);
      expect(page.querySelector("h1")!.text).to.equal(name);
      const parts = page.querySelectorAll("h2").map(({ text }) => text);
      expect(parts, name).to.include.members(["Example", "What it throws", "In C#", "Signatures"]);
      expect(after(name, "how-it-runs"), name).to.match(/^(Immediate|Deferred)/);
    }
  });

  it("names the class that has the method", () => {
    expect(pageOf("thenBy").text).to.contain("A method of OrderedEnumerable");
    expect(pageOf("where").text).to.contain("A method of Enumerable");
  });

  it("sorts the doc comment into its parts", () => {
    expect(after("single", "what-it-throws")).to.contain("InvalidOperationError if there is none");
    expect(after("orderBy", "how-it-runs")).to.match(/^Deferred, buffering\..*is stable\.$/);
    expect(after("chunk", "signatures")).to.contain("chunk").and.not.contain("return");
  });
});

describe("the check for dead links", () => {
  it("finds a missing file or heading, a path from the root, and a load from the network", () => {
    const folder = mkdtempSync(join(tmpdir(), "truelinq-site-")) + sep;
    const dead = ["gone.html", "b/c.html#gone", "#gone", "/b/c.html", ".."];
    const alive = ["b/c.html#here", "https://example.com/"];
    const links = [...alive, ...dead].map((address) => `<a href="${address}"></a>`);
    mkdirSync(`${folder}b`);
    writeFileSync(`${folder}b/c.html`, '<h2 id="here"></h2>');
    writeFileSync(`${folder}a.html`, `${links.join("")}<img src="https://example.com/a.png">`);
    const found = deadLinks(folder);
    rmSync(folder, { recursive: true });
    expect(found).to.eql([...dead, "https://example.com/a.png"].map((link) => `a.html: ${link}`));
  });
});
