// Joins the two parts of each partial method and property.
import type * as Syntax from "../../syntax/nodes.js";
import type { Part } from "./types.js";

/** Of the two parts of a partial member, the one with the code is kept. It takes the other's defaults. */
export function joinPartials(
  parts: readonly Part[],
): Map<Syntax.Member, Syntax.Member | undefined> {
  const replacements = new Map<Syntax.Member, Syntax.Member | undefined>();
  const partials = parts
    .flatMap(({ syntax }) => (syntax.kind === "class" ? syntax.members : []))
    .filter((node) => node.kind === "function" || node.kind === "property")
    .filter(({ modifiers }) => modifiers.includes("partial"));
  const hasCode = (node: (typeof partials)[number]): boolean =>
    node.kind === "function" ? node.body !== undefined : node.accessors.some(({ body }) => body);
  const keyOf = (node: (typeof partials)[number]): string =>
    `${node.name} ${node.kind === "function" ? node.parameters.length : ""}`;
  const withCode = partials.filter(hasCode);
  for (const declaration of partials.filter((node) => !hasCode(node))) {
    const code = withCode.find(
      (node) => keyOf(node) === keyOf(declaration) && !replacements.has(node),
    );
    if (!code) continue;
    replacements.set(declaration, undefined);
    const isMethod = code.kind === "function" && declaration.kind === "function";
    const parameters =
      isMethod &&
      code.parameters.map((each, index) => ({
        ...each,
        defaultValue: declaration.parameters[index].defaultValue,
      }));
    replacements.set(code, parameters ? { ...code, parameters } : code);
  }
  return replacements;
}
