import type * as Syntax from "../../syntax/nodes.js";
import { descendants } from "../../syntax/walk.js";
import { error, type Site } from "../state/site.js";

/** A snippet would take the variable on the wrong side of `equals` for one of the user's own. */
export function checkJoins(site: Site, { clauses }: Syntax.Query): void {
  for (const clause of clauses) {
    if (clause.kind !== "join") continue;
    const { name, outerKey } = clause;
    const nodes = [
      outerKey,
      ...descendants(outerKey, ({ kind }) => kind === "lambda" || kind === "query"),
    ];
    const isKnown =
      site.scope.find(name) ?? (site.type && site.catalog.membersOf(site.type.type, name)[0]);
    if (!isKnown && nodes.some((node) => node.kind === "name" && node.name === name))
      error(
        site,
        outerKey,
        "invalid",
        `${name} is not in scope before \`equals\`. Swap the two sides.`,
      );
  }
}
