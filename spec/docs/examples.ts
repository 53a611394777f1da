// Finds the examples: the `ts` blocks of a page, and the `@example` tags of a source file.
import { readdirSync, readFileSync } from "node:fs";
import type { Page } from "./markdown.js";

export interface Example {
  file: string;
  /** The line of `file` on which `code` starts. */
  line: number;
  code: string;
  /** Code that comes before `code`, and in the same scope. */
  setup: string;
}

/** A block fenced as `ts setup` is an example too, and the setup of those after it. */
export function examplesOfPage({ file, nodes }: Page): Example[] {
  const examples: Example[] = [];
  let setup = "";
  for (const { type, lang, meta, value, position } of nodes) {
    if (type !== "code" || (lang !== "ts" && lang !== "typescript")) continue;
    examples.push({ file, line: position.start.line + 1, code: value!, setup });
    if (meta === "setup") setup += `${value}\n`;
  }
  return examples;
}

export function examplesOfSource(file: string, text = readFileSync(file, "utf8")): Example[] {
  const comments = [...text.matchAll(/\/\*\*(.*?)\*\//gs)];
  return comments.flatMap(({ 1: body, index }) => {
    const prose = body.replace(/^[ \t]*\* ?/gm, "");
    return [...prose.matchAll(/@example\b[ \t]*(\n?)(.*?)(?=\n@\w|$)/gs)].map((tag) => ({
      file,
      line: lineAt(text, index) + lineAt(prose, tag.index) - 1 + tag[1].length,
      code: tag[2].replace(/^```\w*$/gm, "").trimEnd(),
      setup: "",
    }));
  });
}

export function sourceFiles(): string[] {
  return readdirSync("lib", { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".ts"))
    .map((name) => `lib/${name.replaceAll("\\", "/")}`)
    .sort();
}

export function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split("\n").length;
}

/** `file:line` for an offset in an example's code. */
export function placeIn({ file, line, code }: Example, offset: number): string {
  return `${file}:${line + lineAt(code, Math.max(offset, 0)) - 1}`;
}
