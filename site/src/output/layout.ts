// Every address is relative, so that the site works under any path, and from a disk.
import MarkdownIt from "markdown-it";
import { parse } from "node-html-parser";
import type { Section } from "../pages/navigation.js";
import { rootOf, titleOf, toHtmlPath, type Page } from "../pages/page.js";

const { escapeHtml } = new MarkdownIt().utils;

export function layout(page: Page, content: string, navigation: readonly Section[]): string {
  const root = rootOf(page);
  const title = page.file === "README.md" ? "LINQ for TypeScript" : titleOf(page);
  const current = page.operator ? "docs/operator-index.md" : page.file;
  const link = ({ title, file }: Section["links"][number], label = ""): string =>
    `<a href="${root}${toHtmlPath(file)}"${file === current ? ' aria-current="true"' : ""}>${label}${escapeHtml(title)}</a>`;

  const sections = navigation.map(
    ({ title, links }) =>
      `<p>${escapeHtml(title)}</p><ul>${links.map((each) => `<li>${link(each)}</li>`).join("")}</ul>`,
  );
  const order = navigation.flatMap(({ links }) => links);
  const position = order.findIndex(({ file }) => file === page.file);
  const next = position < 0 && page.file !== "README.md" ? undefined : order[position + 1];

  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeHtml(title)} · truelinq</title>
<link rel="icon" href="${root}assets/icon.svg">
<link rel="stylesheet" href="${root}assets/site.css">
<script defer src="${root}assets/site.js"></script>
</head>
<body>
<header>
<a class="skip" href="#content">Skip to the content</a>
<button id="menu" aria-controls="pages" aria-expanded="false">Menu</button>
<a class="name" href="${root}index.html">truelinq</a>
<form id="search" role="search">
<input type="search" aria-label="Search" placeholder="Search: where, map, money…" autocomplete="off">
<div id="results" hidden><p role="status"></p><ul></ul></div>
</form>
<a href="${root}playground/index.html">Playground</a>
</header>
<nav id="pages" aria-label="Pages">${sections.join("")}</nav>
<main id="content">
${content}
${next ? `<p class="next">${link(next, "Next: ")}</p>` : ""}
</main>
${outline(content)}
</body>
</html>
`;
}

function outline(content: string): string {
  const links = parse(content)
    .querySelectorAll("h2")
    .map(({ id, text }) => `<li><a href="#${id}">${escapeHtml(text)}</a></li>`);
  if (links.length < 2) return "";
  return `<nav id="outline" aria-label="On this page"><p>On this page</p><ul>${links.join("")}</ul></nav>`;
}
