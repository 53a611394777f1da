import { slug } from "github-slugger";
import MarkdownIt, { type Token } from "markdown-it";
import anchors from "markdown-it-anchor";
import { createHighlighter } from "shiki";
import { isPublished } from "../pages/manual.js";
import { toHtmlPath, type Page } from "../pages/page.js";
import { linkOperators, type Linkable } from "./operator-links.js";
import { linkExamples } from "./playground-links.js";

const THEMES = { light: "github-light-high-contrast", dark: "github-dark-high-contrast" };
const LANGUAGES = ["ts", "js", "csharp", "sh", "sql", "json", "html", "xml"];

export type Markdown = InstanceType<typeof MarkdownIt>;

/** What the renderer is told beside the Markdown. */
export interface Environment {
  readonly source: Page;
}

/** Renders as GitHub does, with the same anchors, and adds links to operators and the playground. */
export async function createMarkdown(linkable: Linkable): Promise<Markdown> {
  const highlighter = await createHighlighter({ themes: Object.values(THEMES), langs: LANGUAGES });
  const markdown = new MarkdownIt({
    html: true,
    highlight: (code, language) =>
      highlighter.codeToHtml(code.trimEnd(), {
        lang: LANGUAGES.includes(language) ? language : "text",
        themes: THEMES,
        defaultColor: "light-dark()",
      }),
  });
  markdown.use(anchors, { slugify: (title: string) => slug(title), tabIndex: false });
  markdown.core.ruler.push("links", (state) => {
    const { source } = state.env as unknown as Environment;
    for (const { children } of state.tokens) {
      children?.filter(({ type }) => type === "link_open").forEach(pointAtHtml);
    }
    linkOperators(state, source, linkable);
    linkExamples(state, source);
  });
  // A wide table scrolls by itself, by keyboard too.
  markdown.renderer.rules.table_open = () => '<div class="table" tabindex="0"><table>';
  markdown.renderer.rules.table_close = () => "</table></div>";
  return markdown;
}

function pointAtHtml(link: Token): void {
  const [path, anchor] = String(link.attrGet("href")).split("#");
  if (path === "" || path.includes(":")) return;
  const page = isPublished(path) ? path : `${path.replace(/\/$/, "")}.md`;
  link.attrSet("href", toHtmlPath(page) + (anchor ? `#${anchor}` : ""));
}
