import { cpSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import Eleventy from "@11ty/eleventy";
import { build } from "esbuild";
import { CHECKOUT, DIST, SITE } from "../folders.js";
import type { Section } from "../pages/navigation.js";
import { toHtmlPath, type Page } from "../pages/page.js";
import type { Markdown } from "../rendering/markdown.js";
import type { Topic } from "../search/topic.js";
import { topicsOf } from "../search/topics.js";
import { layout } from "./layout.js";

/** Writes the pages, and gives what search can find on them. */
export async function writePages(
  pages: readonly Page[],
  navigation: readonly Section[],
  markdown: Markdown,
): Promise<Topic[]> {
  const byUrl = new Map(pages.map((page) => [`/${toHtmlPath(page.file)}`, page]));
  const topics = new Map<Page, Topic[]>();
  const eleventy = new Eleventy("src", relative(".", DIST), {
    quietMode: true,
    configPath: false,
    config(config) {
      config.setLibrary("md", markdown);
      for (const page of pages) {
        // Braces in the examples are code, not templates.
        const data = {
          permalink: toHtmlPath(page.file),
          templateEngineOverride: "md",
          source: page,
        };
        config.addTemplate(page.file, page.markdown, data);
      }
      config.addTransform("layout", function (content) {
        const page = byUrl.get(this.url.replace(/\/$/, "/index.html"))!;
        topics.set(page, topicsOf(page, content));
        return layout(page, content, navigation);
      });
    },
  });
  await eleventy.write();
  return pages.flatMap((page) => topics.get(page)!);
}

export async function writeAssets(topics: readonly Topic[]): Promise<void> {
  const client = (name: string): string => join(SITE, "src/client", name);
  await build({
    entryPoints: [client("site.ts"), client("site.css"), client("icon.svg")],
    outdir: join(DIST, "assets"),
    loader: { ".svg": "copy" },
    bundle: true,
    minify: true,
  });
  // A script, since a page that is opened from a disk cannot fetch JSON.
  writeFileSync(join(DIST, "assets/topics.js"), `window.topics = ${JSON.stringify(topics)};`);
  cpSync(join(CHECKOUT, "docs/images"), join(DIST, "docs/images"), { recursive: true });
  cpSync(join(CHECKOUT, "playground/dist"), join(DIST, "playground"), { recursive: true });
}
