// Makes a link of each span of code that names an operator, or a method of `Query`.
import type { StateCore, Token } from "markdown-it";
import { rootOf, type Page } from "../pages/page.js";

export interface Linkable {
  readonly operators: ReadonlySet<string>;
  readonly queryMethods: ReadonlySet<string>;
}

/** `take`, `take(10)`, `.take(n)`, `Enumerable.range` or `Query#take`. */
const MENTION = /^(?:(?<owner>\w*)[.#])?(?<name>[a-z]\w*)(?:\(.*\))?$/;
const OUR_CLASS = /^(Ordered)?(Async)?Enumerable$/;
/** In "an array's `join`" and in the column "lodash", the name is not ours. */
const OTHERS = "arrays?|lodash|SQL|C#|Arquero|MoreLINQ|Kysely|JavaScript|es-toolkit|remeda";
const OTHERS_POSSESSIVE = new RegExp(`\\b(${OTHERS})(['’]s| own)+ $`, "i");
const OTHERS_COLUMN = new RegExp(`^(${OTHERS})$`, "i");
/** On these pages a bare `where` is the method of `Query`. */
const ABOUT_QUERY = /^(docs|api)\/(quer|sql|odata|paging|serving|stored)/;

export function linkOperators(state: StateCore, page: Page, linkable: Linkable): void {
  for (const inline of ownText(state.tokens)) {
    const children = inline.children!;
    inline.children = children.flatMap((token, index) => {
      if (token.type !== "code_inline" || isInLink(children, index)) return [token];
      if (OTHERS_POSSESSIVE.test(children[index - 1]?.content ?? "")) return [token];
      const target = targetOf(token.content, page, linkable);
      if (target === undefined) return [token];
      const link = new state.Token("link_open", "a", 1);
      link.attrSet("href", rootOf(page) + target);
      return [link, token, new state.Token("link_close", "a", -1)];
    });
  }
}

/** Every run of text, but for the cells in another library's column. */
function ownText(tokens: readonly Token[]): Token[] {
  const found: Token[] = [];
  let headings: string[] = [];
  let column = 0;
  for (const [index, token] of tokens.entries()) {
    const opener = tokens[index - 1]?.type;
    if (token.type === "table_open") headings = [];
    if (token.type === "tr_open") column = 0;
    if (token.type === "td_close") column++;
    if (token.type !== "inline") continue;
    if (opener === "th_open") headings.push(token.content);
    if (opener !== "td_open" || !OTHERS_COLUMN.test(headings[column])) found.push(token);
  }
  return found;
}

function isInLink(tokens: readonly Token[], index: number): boolean {
  const edge = tokens.slice(0, index).findLast(({ type }) => type.startsWith("link_"));
  return edge?.type === "link_open";
}

function targetOf(code: string, page: Page, linkable: Linkable): string | undefined {
  const { owner = "", name } = MENTION.exec(code)?.groups ?? {};
  if (name === undefined || page.operator?.ownWords.includes(code)) return undefined;

  const meansQuery = owner === "" ? ABOUT_QUERY.test(page.file) : /^query$/i.test(owner);
  if (meansQuery && linkable.queryMethods.has(name)) {
    return `api/query.html#query${name.toLowerCase()}`;
  }
  const meansOperator = owner === "" || OUR_CLASS.test(owner);
  return meansOperator && linkable.operators.has(name) ? `operators/${name}.html` : undefined;
}
