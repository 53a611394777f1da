import type { OtherName } from "../search/topic.js";

/** A page of the site, before it is rendered. */
export interface Page {
  /** Where it stands among the checkout's files, with `.md`. Its links are relative to that. */
  readonly file: string;
  readonly markdown: string;
  /** Set on an operator's page. */
  readonly operator?: {
    /** Further names under which search puts it first. */
    readonly names: readonly OtherName[];
    /** Its name and its parameters', which are not links here. */
    readonly ownWords: readonly string[];
  };
}

/** The site mirrors the checkout, so a relative link needs only another ending. */
export function toHtmlPath(path: string): string {
  return path.replace(/README\.md$/, "index.md").replace(/\.md$/, ".html");
}

/** The relative address of the site's top folder. */
export function rootOf({ file }: Page): string {
  return "../".repeat(file.split("/").length - 1) || "./";
}

export function titleOf({ markdown }: Page): string {
  return /^# (.+)$/m.exec(markdown)![1].replaceAll("`", "");
}

/** Code that is only to be read. Unlike an example, it gets no link to the playground. */
export function listed(code: string, language = "ts"): string {
  return fenced(code, `${language} listing`);
}

export function fenced(code: string, language = "ts"): string {
  const fence = "`".repeat(8);
  return `${fence}${language}\n${code.trim()}\n${fence}`;
}

/** Joins blocks of Markdown, and leaves out those that are missing. */
export function blocks(...parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join("\n\n");
}
