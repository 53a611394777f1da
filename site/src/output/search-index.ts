import { parse } from "node-html-parser";
import type { Topic } from "../client/ranking.js";
import { titleOf, toHtmlPath, type Page } from "../pages/page.js";

/** What search can find on a page: an operator as a whole, and any other page by its headings. */
export function topicsOf(page: Page, content: string): Topic[] {
  const url = toHtmlPath(page.file);
  const title = titleOf(page);
  const sections = [{ url, title, page: "", text: "" }];
  for (const element of parse(content).children) {
    if (/^H[23]$/.test(element.tagName)) {
      sections.push({ url: `${url}#${element.id}`, title: element.text, page: title, text: "" });
    } else if (!/^(H1|PRE)$/.test(element.tagName)) {
      sections.at(-1)!.text += `${element.structuredText.replace(/\s+/g, " ")} `;
    }
  }
  return page.names ? [{ ...sections[0], page: "Operators", names: page.names }] : sections;
}
