// A page for each entry point, with all its names. Operators have pages of their own.
import { IN_SCOPE } from "../../../playground/src/running/modules.js";
import type { Entry, Item, Library } from "../reference/library.js";
import { QUERY_CLASSES } from "../reference/operators.js";
import { blocks, fenced, listed, type Page } from "./page.js";

export function apiPages({ entries, signatureTypes }: Library): Page[] {
  const entryPages = entries.map(({ name, specifier, items }) => {
    const isOperator = (item: Item): boolean => name === "operators" && item.kind === "function";
    const sorted = items.toSorted((a, b) => Number(a.kind === "type") - Number(b.kind === "type"));
    const sections = sorted
      .filter((item) => !isOperator(item))
      .map((item) => section(item, entries));
    return {
      file: `api/${name}.md`,
      markdown: blocks(`# ${specifier}`, linksTo(items.filter(isOperator)), ...sections),
    };
  });
  const markdown = blocks(
    "# Types in signatures",
    "The operators' signatures use these. You need not name them: the compiler infers them.",
    ...signatureTypes.map((item) => section(item, entries)),
  );
  return [...entryPages, { file: "api/signature-types.md", markdown }];
}

function section(item: Item, entries: readonly Entry[]): string {
  const members = QUERY_CLASSES.includes(item.name)
    ? [linksTo(item.members)]
    : item.members.map((member) =>
        blocks(`### ${item.name}.${member.name}`, describe(member, entries)),
      );
  return blocks(`## ${item.name}`, describe(item, entries), ...members);
}

function describe({ signatures, comment, example }: Item, entries: readonly Entry[]): string {
  return blocks(
    listed(signatures.join("\n")),
    comment,
    example && fenced(withImports(example, entries)),
  );
}

/** A doc comment's example has every public name in scope, and the playground only the usual ones. */
function withImports(example: string, entries: readonly Entry[]): string {
  const isInScope = ({ specifier }: Entry): boolean => IN_SCOPE.some((name) => name === specifier);
  const taken = entries.filter(isInScope).flatMap(({ items }) => items.map(({ name }) => name));
  const isMissing = ({ name, kind }: Item): boolean =>
    kind !== "type" && !taken.includes(name) && new RegExp(`(?<![.\\w])${name}[(.<]`).test(example);
  const imports = entries.flatMap(({ specifier, items }) => {
    const names = items.filter(isMissing).map(({ name }) => name);
    return names.length > 0 ? [`import { ${names.join(", ")} } from "${specifier}";`] : [];
  });
  return blocks(imports.join("\n"), example);
}

function linksTo(operators: readonly Item[]): string {
  return operators.map(({ name }) => `[\`${name}\`](../operators/${name}.md)`).join(", ");
}
