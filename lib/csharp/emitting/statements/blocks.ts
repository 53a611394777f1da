import { braced, commentsAbove } from "../../output/marks.js";
import type * as Syntax from "../../syntax/nodes.js";
import type { Site } from "../state/site.js";

export function closingLines({
  closingComments,
}: {
  readonly closingComments?: readonly string[];
}): string[] {
  return closingComments ? [commentsAbove(closingComments)] : [];
}

/** The lines of a block, in the site's own scope. */
export function blockLines(site: Site, block: Syntax.Block): string[] {
  return [...site.statements(block.statements), ...closingLines(block)];
}

/** The lines of a loop's or a branch's body, in a scope of its own. */
export function bodyLines(outer: Site, body: Syntax.Statement): string[] {
  const site = outer.nested(body);
  if (body.kind !== "block") return site.statements([body]);
  const notes = [...(body.leadingComments ?? []), ...(body.trailingComments ?? [])];
  return [...(notes.length > 0 ? [commentsAbove(notes)] : []), ...blockLines(site, body)];
}

export function bodyText(site: Site, body: Syntax.Statement): string {
  return braced(bodyLines(site, body));
}

/** Whether the statement after it can never be reached through it. */
export function alwaysLeaves(node: Syntax.Statement | undefined): boolean {
  if (node?.kind === "block") return alwaysLeaves(node.statements.at(-1));
  return (
    node !== undefined && ["return", "throw", "break", "continue", "yieldBreak"].includes(node.kind)
  );
}
