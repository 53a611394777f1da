// Reads Markdown with the parser that Prettier ships.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import type { ParserOptions } from "prettier";
import { parsers } from "prettier/plugins/markdown";

/** The fields of an mdast node that the checks read. */
export interface MarkdownNode {
  type: string;
  children?: MarkdownNode[];
  value?: string;
  url?: string;
  lang?: string | null;
  meta?: string | null;
  position: { start: { line: number; offset: number }; end: { offset: number } };
}

export interface Page {
  file: string;
  text: string;
  /** Every node, in the order of the text. */
  nodes: MarkdownNode[];
}

const flatten = (node: MarkdownNode): MarkdownNode[] => [
  node,
  ...(node.children ?? []).flatMap(flatten),
];

export async function readPage(file: string, text = readFileSync(file, "utf8")): Promise<Page> {
  const root = await parsers.markdown.parse(text, { originalText: text } as ParserOptions);
  return { file, text, nodes: flatten(root) };
}

/** The README and the pages of docs/. */
export function readManual(): Promise<Page[]> {
  const docs = readdirSync("docs").filter((name) => name.endsWith(".md"));
  const files = ["README.md", ...docs.map((name) => `docs/${name}`)].filter(existsSync);
  return Promise.all(files.map((file) => readPage(file)));
}

/** What a node shows, without its markup. */
export function textOf(node: MarkdownNode): string {
  return node.children?.map(textOf).join("") ?? node.value ?? "";
}
