import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium, type Browser } from "playwright-core";
import puppeteer, { type Browser as Firefox } from "puppeteer-core";

/** The first of these programs that is on PATH. */
export function findProgram(...names: string[]): string | undefined {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return names
    .flatMap((name) =>
      folders.flatMap((folder) => [join(folder, name), join(folder, `${name}.exe`)]),
    )
    .find((path) => existsSync(path));
}

export function launchChromium(): Promise<Browser> {
  const executablePath =
    process.env.CHROMIUM_PATH ?? findProgram("chromium", "chromium-browser", "google-chrome");
  if (!executablePath) throw new Error("Put Chromium on PATH, or its path in CHROMIUM_PATH.");
  return chromium.launch({
    executablePath,
    args: [
      "--disable-gpu",
      "--disable-quic",
      "--no-first-run",
      "--disable-background-networking",
      "--disable-component-update",
      "--disable-sync",
    ],
  });
}

/** The system's own Firefox, through Puppeteer: Playwright needs a patched one. */
export function launchFirefox(): Promise<Firefox> {
  const executablePath = process.env.FIREFOX_PATH ?? findProgram("firefox-esr", "firefox");
  if (!executablePath) throw new Error("Put Firefox on PATH, or its path in FIREFOX_PATH.");
  return puppeteer.launch({ browser: "firefox", executablePath });
}
