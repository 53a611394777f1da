import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { chromium } from "playwright-core";
import { checkout, run } from "./run.mjs";

const contentTypes = { ".html": "text/html", ".js": "text/javascript" };

function serve(folder) {
  return createServer(async (request, response) => {
    const { pathname } = new URL(request.url, "http://127.0.0.1");
    const body = await readFile(join(folder, pathname)).catch(() => undefined);
    response.writeHead(body === undefined ? 404 : 200, {
      "Content-Type": `${contentTypes[extname(pathname)] ?? "text/plain"}; charset=utf-8`,
      "Content-Security-Policy": "default-src 'none'; script-src 'self'",
    });
    response.end(body);
  }).listen(0, "127.0.0.1");
}

const launch = () =>
  chromium.launch({
    executablePath: process.env.CHROMIUM ?? run(checkout, "which", "chromium").trim(),
    args: [
      "--disable-gpu",
      "--disable-quic",
      "--no-first-run",
      "--disable-background-networking",
      "--disable-component-update",
      "--disable-sync",
    ],
  });

/** Opens a page of `folder` under a strict Content Security Policy; gives the JSON that it shows. */
export async function showInChromium(folder, file) {
  const server = serve(folder);
  let browser;
  try {
    await once(server, "listening");
    browser = await launch();
    const page = await browser.newPage();
    const thrown = new Promise((_, reject) => page.on("pageerror", reject));
    const shown = page
      .goto(`http://127.0.0.1:${server.address().port}/${file}`)
      .then(() => page.textContent("output:not(:empty)"));
    return JSON.parse(await Promise.race([shown, thrown]));
  } finally {
    await browser?.close();
    server.close();
  }
}
