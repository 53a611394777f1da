import { slug } from "github-slugger";
import MarkdownIt, { type StateCore, type Token } from "markdown-it";
import anchors from "markdown-it-anchor";
import { createHighlighter } from "shiki";
import { isPublished } from "../pages/manual.js";
import { toHtmlPath } from "../pages/page.js";

const THEMES = { light: "github-light-high-contrast", dark: "github-dark-high-contrast" };
const LANGUAGES = ["ts", "js", "csharp", "sh", "sql", "json", "html", "xml"];

export type Markdown = InstanceType<typeof MarkdownIt>;

/** Renders as GitHub does, with the same anchors. A table's row for an operator links to its page. */
export async function createMarkdown(operators: ReadonlySet<string>): Promise<Markdown> {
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
    for (const [index, { children }] of state.tokens.entries()) {
      children?.filter(({ type }) => type === "link_open").forEach(pointAtHtml);
      if (state.tokens[index - 2]?.type === "tr_open") linkOperator(state, children, operators);
    }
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

function linkOperator(
  state: StateCore,
  cell: Token[] | null,
  operators: ReadonlySet<string>,
): void {
  const { page } = state.env as { page: { url: string } };
  if (!/^\/docs\/(operator|other-names)/.test(page.url) || cell?.[0]?.type !== "code_inline")
    return;
  const name = cell[0].content.replace("Enumerable.", "").split("(")[0];
  if (!operators.has(name)) return;
  const link = new state.Token("link_open", "a", 1);
  link.attrSet("href", `../operators/${name}.html`);
  cell.splice(0, 1, link, cell[0], new state.Token("link_close", "a", -1));
}
