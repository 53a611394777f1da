import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import puppeteer from "puppeteer-core";
import { checkout, run } from "./run.mjs";

const contentTypes = { ".html": "text/html", ".js": "text/javascript" };

function serve(folder) {
  return createServer(async (request, response) => {
    const { pathname } = new URL(request.url, "http://127.0.0.1");
    const body = await readFile(join(folder, pathname)).catch(() => undefined);
    response.writeHead(body === undefined ? 404 : 200, {
      "Content-Type": `${contentTypes[extname(pathname)] ?? "text/plain"}; charset=utf-8`,
      "Content-Security-Policy": "default-src 'none'; script-src 'self'; img-src 'self'",
    });
    response.end(body);
  }).listen(0, "127.0.0.1");
}

const installed = (setting, name) => process.env[setting] ?? run(checkout, "which", name).trim();

// Chromium's sandbox does not start as root.
const sandboxFlags = process.getuid?.() === 0 ? ["--no-sandbox"] : [];

/** How to start each browser. Both are the system's own: Puppeteer drives an unpatched Firefox. */
export const browsers = {
  Chromium: () =>
    puppeteer.launch({
      executablePath: installed("CHROMIUM", "chromium"),
      args: ["--disable-gpu", "--disable-quic", "--disable-component-update", ...sandboxFlags],
    }),
  Firefox: () =>
    puppeteer.launch({ browser: "firefox", executablePath: installed("FIREFOX", "firefox-esr") }),
};

/** Opens a page of `folder` under a strict Content Security Policy; gives the JSON that it shows. */
export async function showIn(launch, folder, file) {
  const server = serve(folder);
  let browser;
  try {
    await once(server, "listening");
    browser = await launch();
    const page = await browser.newPage();
    const thrown = new Promise((_, reject) =>
      page.on("pageerror", (error) => {
        // Firefox also reports a blocked `eval` that the page has caught.
        if (!/^Content-Security-Policy: .* eval /.test(error.message)) reject(error);
      }),
    );
    const shown = page
      .goto(`http://127.0.0.1:${server.address().port}/${file}`)
      .then(() => page.waitForSelector("output:not(:empty)"))
      .then((output) => output.evaluate((element) => element.textContent));
    return JSON.parse(await Promise.race([shown, thrown]));
  } finally {
    await browser?.close();
    server.close();
  }
}
