// The built page in Chromium, served as a site would serve it: under a path, with no special headers.
import { once } from "node:events";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { expect } from "chai";
import type { Browser, Locator, Page } from "playwright-core";
import sirv from "sirv";
import { launchChromium } from "./programs.js";

const PATH = "/some/site/playground/";

export let page: Page;
export let address: string;
/** What the server was asked for during this spec, by anything. */
export let requests: string[];
/** What the page has complained of. A spec fails if it leaves any here. */
export let errors: string[];

let browser: Browser | undefined;
let server: Server | undefined;
let loaded: string[];

async function start(): Promise<void> {
  const files = sirv("dist", { dev: true });
  server = createServer((request, response) => {
    requests.push(request.url!);
    if (!request.url!.startsWith(PATH)) return void response.end("Elsewhere");
    request.url = request.url!.slice(PATH.length - 1);
    files(request, response);
  });
  server.on("upgrade", ({ url }, socket) => {
    requests.push(url!);
    socket.destroy();
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  address = `http://127.0.0.1:${(server.address() as AddressInfo).port}${PATH}`;
  browser = await launchChromium();
  page = await (await browser.newContext()).newPage();
  page.setDefaultTimeout(45_000);
  page.context().on("request", (request) => loaded.push(request.url()));
  page.on("pageerror", (error) => errors.push(error.message));
  page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
}

// Starting a browser is slow, so all suites share one.
after(async () => {
  await browser?.close();
  server?.close();
});

/** Gives each spec of a suite a page with empty storage. */
export function usePage(): void {
  before(async () => {
    if (!browser) await start();
  });

  beforeEach(async () => {
    [requests, errors, loaded] = [[], [], []];
    await page.setViewportSize({ width: 1366, height: 768 });
    await page.emulateMedia({ colorScheme: "light", reducedMotion: "no-preference" });
  });

  afterEach(async () => {
    // Loading the page is slow, so one that has saved nothing is used again.
    if (await page.evaluate("localStorage.length")) {
      await page.goto(new URL("/elsewhere", address).href);
      await page.evaluate("localStorage.clear()");
    }
    expect(errors).to.eql([]);
    const { origin } = new URL(address);
    expect(loaded.filter((url) => !url.startsWith(origin) && !url.startsWith("blob:"))).to.eql([]);
  });
}

export const ran = (): Promise<unknown> => page.waitForSelector("[data-state=done]");
export const text = (selector: string): Promise<string> => page.innerText(selector);
export const cells = (within = "#table"): Promise<string[]> =>
  page.locator(`${within} td:not(.nested)`).allTextContents();
export const stage = (name: string): Locator => page.locator(`.stage:has(h3:text-is("${name}"))`);
export const chips = (name: string, tray: string): Promise<string[]> =>
  stage(name).locator(`.${tray} .chip > span`).allTextContents();

/** Goes to a fragment, and waits until the page has taken it in. */
export async function follow(fragment: string): Promise<void> {
  if (!page.url().startsWith(address)) return void (await page.goto(`${address}#${fragment}`));
  await page.evaluate(`new Promise((resolve) => {
    if (location.hash === "#${fragment}") return resolve();
    addEventListener("hashchange", resolve);
    location.hash = "${fragment}";
  })`);
}

export async function open(place: string): Promise<void> {
  await follow(place);
  await ran();
}

export async function type(editor: "#code" | "#csharp" | "#data", content: string): Promise<void> {
  if (editor !== "#code") await page.click(`label:has(#show-${editor.slice(1)})`);
  await page.focus(`${editor} .cm-content`);
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.insertText(content);
}

export async function run(code: string, editor: "#code" | "#csharp" = "#code"): Promise<void> {
  await type(editor, code);
  await page.keyboard.press("Control+Enter");
  await ran();
}

/** Steps forward until the narration says `words`. */
export async function stepTo(words: string): Promise<void> {
  await page.$eval(
    "#forward",
    (button: HTMLElement, words) => {
      const narration = document.querySelector("#narration")!;
      for (let n = 0; n < 200 && !narration.textContent!.includes(words); n++) button.click();
    },
    words,
  );
  expect(await text("#narration")).to.include(words);
}
