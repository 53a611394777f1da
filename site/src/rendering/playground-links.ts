// Puts a link to the playground under each example that can run in a browser.
import type { StateCore } from "markdown-it";
import { toFragment } from "../../../playground/src/saving/link.js";
import { rootOf, type Page } from "../pages/page.js";
import { browserProgramOf } from "./browser-program.js";

/** As in the specs of the docs, a block fenced as `ts setup` comes before all that follow it. */
export function linkExamples(state: StateCore, page: Page): void {
  let setup = "";
  state.tokens = state.tokens.flatMap((token) => {
    if (token.type !== "fence" || !["ts", "ts setup"].includes(token.info)) return [token];
    const code = browserProgramOf(setup, token.content);
    if (token.info === "ts setup") setup += `${token.content}\n`;
    if (code === undefined) return [token];

    const address = `${rootOf(page)}playground/index.html#${toFragment({ code })}`;
    const link = new state.Token("html_block", "", 0);
    link.content = `<p class="try"><a href="${address}">Open in the playground</a></p>\n`;
    return [token, link];
  });
}
