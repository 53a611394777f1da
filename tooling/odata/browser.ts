// Chromium, and the servers that it visits, all on loopback.
import { execFileSync } from "node:child_process";
import type { Server } from "node:http";
import type { AddressInfo } from "node:net";
import puppeteer, { type Browser, type Page } from "puppeteer-core";

let browser: Browser | undefined;

after(() => browser?.close());

export async function visit(server: Server): Promise<Page> {
  browser ??= await puppeteer.launch({
    executablePath: process.env.CHROMIUM ?? execFileSync("which", ["chromium"]).toString().trim(),
    // Chromium's sandbox does not start as root.
    args: [
      "--disable-gpu",
      "--disable-component-update",
      ...(process.getuid?.() === 0 ? ["--no-sandbox"] : []),
    ],
    timeout: 90_000,
  });
  const page = await browser.newPage();
  await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
  return page;
}
