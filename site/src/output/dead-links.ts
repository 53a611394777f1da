import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { parse, type HTMLElement } from "node-html-parser";

/** Each link in a built site that leads to no file or heading, and each load from the network. */
export function deadLinks(folder: string): string[] {
  const pages = new Map(
    readdirSync(folder, { recursive: true, encoding: "utf8" })
      .filter((name) => name.endsWith(".html") && !name.startsWith("playground"))
      .map((name) => [join(folder, name), parse(readFileSync(join(folder, name), "utf8"))]),
  );

  function isAlive(element: HTMLElement, address: string, file: string): boolean {
    if (/^\w+:/.test(address)) return element.tagName === "A";
    if (address.startsWith("/")) return false;
    const url = new URL(address, pathToFileURL(file));
    const target = fileURLToPath(url);
    if (!target.startsWith(folder) || !existsSync(target)) return false;
    const id = decodeURIComponent(url.hash.slice(1));
    return id === "" || pages.get(target)?.getElementById(id) !== null;
  }

  return [...pages].flatMap(([file, page]) =>
    page.querySelectorAll("[href], [src]").flatMap((element) => {
      const address = element.getAttribute("href") ?? element.getAttribute("src")!;
      return isAlive(element, address, file) ? [] : [`${file.slice(folder.length)}: ${address}`];
    }),
  );
}
