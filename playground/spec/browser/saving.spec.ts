import { readFileSync } from "node:fs";
import { expect } from "chai";
import { toFragment } from "../../src/saving/link.js";
import {
  address,
  cells,
  errors,
  follow,
  open,
  page,
  ran,
  requests,
  run,
  text,
  type,
  usePage,
} from "../support/page.js";

const stored = (name: string): string => readFileSync(`spec/stored/${name}`, "utf8").trim();
const storage = (): Promise<object> => page.evaluate("({ ...localStorage })");

async function restoreEdits(): Promise<void> {
  await open("where");
  await page.evaluate(`Object.assign(localStorage, ${stored("edits-0.1.0.json")})`);
  await page.reload();
  await ran();
}

async function runLinked(code: string): Promise<void> {
  await follow(toFragment({ code }));
  await page.click("#run-link");
  await ran();
}

describe("edits saved by version 0.1.0", () => {
  usePage();

  it("open, and give what they gave", async () => {
    await restoreEdits();
    expect(await page.evaluate("document.documentElement.style.colorScheme")).to.equal("dark");
    for (const [place, result] of Object.entries({
      "streaming/2": ["Chi", "Ben"],
      twice: ["20"],
      sandbox: ["3", "7"],
    })) {
      await open(place);
      expect(await cells(), place).to.eql(result);
    }
    expect(await storage()).to.eql(JSON.parse(stored("edits-0.1.0.json")));
  });
});

describe("a link", () => {
  usePage();

  it("is made of the code and the data, and opens them", async () => {
    await open("sandbox");
    await type("#data", "town;days\nTromsø;3\n東京;4");
    await run("from(data).maxBy((row) => row.days).town");
    await page.click("#share");
    const link = await page.inputValue("#link");
    await page.evaluate("localStorage.clear()");
    await page.goto("about:blank");
    await page.goto(link);
    await page.click("#run-link");
    await ran();
    expect(await cells()).to.eql(["東京"]);
  });

  it("of version 1 opens", async () => {
    await follow(stored("link-1.txt").split("\n")[0]);
    await page.click("#run-link");
    await ran();
    expect(await cells()).to.eql(["東京"]);
  });

  it("that holds C# runs with either Run button", async () => {
    await follow(encodeURIComponent(toFragment({ language: "csharp", code: "7 / 2" })));
    await page.click("#run");
    await ran();
    expect(await cells()).to.eql(["3"]);
  });

  it("runs only after a click, not on opening, editing or resetting", async () => {
    await open("where");
    await follow(toFragment({ code: "6 * 7" }));
    await type("#code", "6 * 8");
    await page.waitForTimeout(1000);
    await page.click("#reset");
    await page.waitForTimeout(1000);
    expect([await page.getAttribute("main", "data-state"), await cells()]).to.eql(["held", []]);
    await page.click("#run");
    await ran();
    expect(await cells()).to.eql(["42"]);
    await follow(toFragment({ code: "1" }));
    expect([await page.getAttribute("main", "data-state"), await cells()]).to.eql(["held", []]);
  });

  it("never changes what is saved", async () => {
    await restoreEdits();
    await runLinked("from([1]).sum()");
    await type("#data", "[2]");
    await type("#csharp", "2");
    await run("from(data).sum()");
    await page.click("#reset");
    expect(await storage()).to.eql(JSON.parse(stored("edits-0.1.0.json")));
  });

  it("cannot reach the page or its storage", async () => {
    await runLinked(`
      [origin, typeof document, typeof parent, typeof localStorage, typeof caches]; // =>
      indexedDB.open("any"); // throws`);
    const [error, ...kinds] = (await cells()).reverse();
    expect(kinds).to.eql(["undefined", "undefined", "undefined", "undefined", "null"]);
    expect(error).to.match(/^SecurityError/);
  });

  it("cannot reach a server, not even the page's own", async () => {
    const url = (name: string): string => JSON.stringify(new URL(`/probe/${name}`, address));
    await runLinked(`
      const fails = (source) => new Promise((_, reject) => (source.onerror = reject));
      const inner = new Blob([\`fetch(${url("inner")}, { mode: "no-cors" }).catch(() => reportError(1))\`]);
      const attempts = [
        () => fetch(${url("fetch")}, { mode: "no-cors" }),
        () => import(${url("import")}),
        () => importScripts(${url("script")}),
        () => { const xhr = new XMLHttpRequest(); xhr.open("GET", ${url("xhr")}, false); xhr.send(); },
        () => fails(new EventSource(${url("events")})),
        () => fails(new WebSocket(${url("socket").replace("http", "ws")})),
        () => new FontFace("any", \`url(${url("font")})\`).load(),
        () => fails(new Worker(URL.createObjectURL(inner))),
      ];
      (await Promise.allSettled(attempts.map(async (attempt) => attempt()))).map(({ status }) => status)`);
    expect(await cells()).to.eql(Array(8).fill("rejected"));
    // Most of those would also fail for want of CORS, so what counts is that nothing arrived.
    await page.goto(new URL("/probe/control", address).href);
    expect(requests.filter((path) => path.startsWith("/probe"))).to.eql(["/probe/control"]);
    errors.length = 0;
  });

  it("cannot put markup in the page by forging its result", async () => {
    await runLinked(`
      const { map } = Array.prototype;
      const forged = { kind: { innerHTML: "<i id=forged></i>" }, text: "" };
      Array.prototype.map = function (change) {
        return map.call(map.call(this, change), (each) => (each?.kind === "number" ? forged : each));
      };
      1`);
    expect(await text("#problem")).to.include("The result could not be read");
    expect(await page.locator("#forged").count()).to.equal(0);
  });

  it("that is cut short says so", async () => {
    await follow(toFragment({ code: "from([1, 2, 3]).sum()" }).slice(0, -9));
    expect(await text("#problem")).to.match(/cannot be opened\s+It is cut short or damaged/);
  });
});
