import { titleOf, type Page } from "./page.js";

export interface Section {
  readonly title: string;
  readonly links: readonly { readonly title: string; readonly file: string }[];
}

/** The README's table of docs gives the order, so that it is kept in one place. */
export function navigationOf(manual: readonly Page[], api: readonly Page[]): Section[] {
  const readme = manual.find(({ file }) => file === "README.md")!;
  const table = readme.markdown.slice(readme.markdown.indexOf("\n## Docs"));
  const sections = [...table.matchAll(/^\| ([^|]+?) +\| (\[.+)$/gm)].map(([, title, cell]) => ({
    title,
    links: [...cell.matchAll(/\[(.+?)\]\((.+?)\)/g)].map(([, title, file]) => ({ title, file })),
  }));

  const listed = sections.flatMap(({ links }) => links.map(({ file }) => file));
  const unlisted = manual.find((page) => page !== readme && !listed.includes(page.file));
  if (unlisted) throw new Error(`The README's table of docs does not list ${unlisted.file}.`);

  const links = api.map((page) => ({ title: titleOf(page), file: page.file }));
  return [...sections, { title: "API", links }];
}
