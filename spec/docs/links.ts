// Checks that a page's relative links lead to a file, and to a heading in it.
import { existsSync } from "node:fs";
import { posix } from "node:path";
import { readPage, textOf, type MarkdownNode, type Page } from "./markdown.js";

export async function brokenLinks(page: Page): Promise<string[]> {
  const broken: string[] = [];
  for (const node of page.nodes) {
    for (const url of urlsOf(node)) {
      const isRelative = !/^([a-z][\w+.-]*:|\/\/)/i.test(url);
      if (isRelative && !(await resolves(page, url))) {
        broken.push(`${page.file}:${node.position.start.line}: The link ${url} leads nowhere.`);
      }
    }
  }
  return broken;
}

function urlsOf({ type, url, value }: MarkdownNode): string[] {
  if (type !== "html") return url === undefined ? [] : [url];
  return [...value!.matchAll(/\b(?:href|src|srcset)="([^"]*)"/g)].map((match) => match[1]);
}

async function resolves(page: Page, url: string): Promise<boolean> {
  const [path, anchor] = url.split("#").map(decodeURIComponent);
  if (path === "") return anchorsOf(page).has(anchor);
  const file = posix.join(posix.dirname(page.file), path);
  if (!existsSync(file)) return false;
  return !anchor || !file.endsWith(".md") || anchorsOf(await readPage(file)).has(anchor);
}

/** As GitHub makes them: no punctuation, and a number for each repeat. */
function anchorsOf({ nodes }: Page): Set<string> {
  const anchors = new Set<string>();
  for (const heading of nodes.filter(({ type }) => type === "heading")) {
    const words = textOf(heading).replace(/[^\p{L}\p{N}_ -]/gu, "");
    const slug = words.toLowerCase().replaceAll(" ", "-");
    let anchor = slug;
    for (let repeat = 1; anchors.has(anchor); repeat++) anchor = `${slug}-${repeat}`;
    anchors.add(anchor);
  }
  return anchors;
}
