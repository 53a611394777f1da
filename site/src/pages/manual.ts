// The pages that are written by hand, and the files of the checkout that they link to.
import { existsSync, readdirSync, statSync } from "node:fs";
import { extname, join, posix } from "node:path";
import { CHECKOUT, read } from "../folders.js";
import { blocks, listed, type Page } from "./page.js";

export function manualPages(): Page[] {
  const docs = readdirSync(join(CHECKOUT, "docs")).filter((name) => name.endsWith(".md"));
  const files = ["README.md", "CHANGELOG.md", ...docs.map((name) => `docs/${name}`)];
  return files.map((file) => ({ file, markdown: read(file) }));
}

/** Whether a path is that of a page or an image. Anything else is shown by `sourcePages`. */
export function isPublished(path: string): boolean {
  return /\.(md|html|png|svg)$/.test(path);
}

/** A page for each example or other source that the manual links to. */
export function sourcePages(pages: readonly Page[]): Page[] {
  const paths = pages.flatMap(({ file, markdown }) =>
    [...markdown.matchAll(/\]\(([^):#]+)[)#]/g)].map(([, link]) =>
      posix.join(posix.dirname(file), link).replace(/\/$/, ""),
    ),
  );
  return [...new Set(paths)]
    .filter((path) => !isPublished(path) && existsSync(join(CHECKOUT, path)))
    .map((path) => ({ file: `${path}.md`, markdown: blocks(`# ${path}`, listing(path)) }));
}

function listing(path: string): string {
  if (statSync(join(CHECKOUT, path)).isFile()) return listed(read(path), extname(path).slice(1));
  const names = readdirSync(join(CHECKOUT, path));
  return blocks(...names.flatMap((name) => [`## ${name}`, listing(`${path}/${name}`)]));
}
