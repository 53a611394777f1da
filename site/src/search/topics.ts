import { parse, type HTMLElement } from "node-html-parser";
import { titleOf, toHtmlPath, type Page } from "../pages/page.js";
import { EVERYDAY_WORDS } from "./everyday-words.js";
import type { Topic } from "./topic.js";

interface Section {
  readonly url: string;
  readonly title: string;
  readonly elements: HTMLElement[];
}

/** What search can find on a page: an operator as a whole, and any other page by its headings. */
export function topicsOf(page: Page, content: string): Topic[] {
  const url = toHtmlPath(page.file);
  const title = titleOf(page);
  const elements = parse(content, { blockTextElements: {} }).children;
  if (page.operator) {
    const { names } = page.operator;
    return [{ ...toTopic({ url, title, elements }), page: "Operators", names }];
  }

  const sections: Section[] = [{ url, title, elements: [] }];
  for (const element of elements) {
    if (/^H[23]$/.test(element.tagName)) {
      sections.push({ url: `${url}#${element.id}`, title: element.text, elements: [] });
    } else {
      sections.at(-1)!.elements.push(element);
    }
  }
  return sections.map((section, index) => ({ ...toTopic(section), page: index > 0 ? title : "" }));
}

/** Each address in the table of everyday words that is not a topic's. */
export function strayEverydayWords(topics: readonly Topic[]): string[] {
  const urls = new Set(topics.map(({ url }) => url));
  return Object.keys(EVERYDAY_WORDS).filter((url) => !urls.has(url));
}

function toTopic({ url, title, elements }: Section): Omit<Topic, "page"> {
  const isCode = ({ tagName }: HTMLElement): boolean => tagName === "PRE";
  const isProse = (element: HTMLElement): boolean =>
    !isCode(element) && !/^H\d$/.test(element.tagName) && !element.classList.contains("try");
  return {
    url,
    title,
    text: textOf(elements.filter(isProse)),
    code: textOf(elements.filter(isCode)),
    phrases: EVERYDAY_WORDS[url] ?? [],
  };
}

function textOf(elements: readonly HTMLElement[]): string {
  return elements
    .map(({ text }) => text)
    .join(" ")
    .replace(/\s+/g, " ");
}
