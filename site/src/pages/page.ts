/** A page of the site, before it is rendered. */
export interface Page {
  /** Where it stands among the checkout's files, with `.md`. Its links are relative to that. */
  readonly file: string;
  readonly markdown: string;
  /** Set for an operator: further names under which search puts it first. */
  readonly names?: readonly string[];
}

/** The site mirrors the checkout, so a relative link needs only another ending. */
export function toHtmlPath(path: string): string {
  return path.replace(/README\.md$/, "index.md").replace(/\.md$/, ".html");
}

export function titleOf({ markdown }: Page): string {
  return /^# (.+)$/m.exec(markdown)![1].replaceAll("`", "");
}

export function fenced(code: string, language = "ts"): string {
  const fence = "`".repeat(8);
  return `${fence}${language}\n${code.trim()}\n${fence}`;
}

/** Joins blocks of Markdown, and leaves out those that are missing. */
export function blocks(...parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join("\n\n");
}
