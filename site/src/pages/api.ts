// A page for each entry point, with all its names. Operators have pages of their own.
import type { Item, Library } from "../reference/library.js";
import { QUERY_CLASSES } from "../reference/operators.js";
import { blocks, fenced, type Page } from "./page.js";

export function apiPages({ entries, signatureTypes }: Library): Page[] {
  const entryPages = entries.map(({ name, specifier, items }) => {
    const isOperator = (item: Item): boolean => name === "operators" && item.kind === "function";
    const sorted = items.toSorted((a, b) => Number(a.kind === "type") - Number(b.kind === "type"));
    const sections = sorted.filter((item) => !isOperator(item)).map(section);
    return {
      file: `api/${name}.md`,
      markdown: blocks(`# ${specifier}`, linksTo(items.filter(isOperator)), ...sections),
    };
  });
  const markdown = blocks(
    "# Types in signatures",
    "The operators' signatures use these. You need not name them: the compiler infers them.",
    ...signatureTypes.map(section),
  );
  return [...entryPages, { file: "api/signature-types.md", markdown }];
}

function section(item: Item): string {
  const members = QUERY_CLASSES.includes(item.name)
    ? [linksTo(item.members)]
    : item.members.map((member) => blocks(`### ${item.name}.${member.name}`, describe(member)));
  return blocks(`## ${item.name}`, describe(item), ...members);
}

function describe({ signatures, comment, example }: Item): string {
  return blocks(fenced(signatures.join("\n")), comment, example && fenced(example));
}

function linksTo(operators: readonly Item[]): string {
  return operators.map(({ name }) => `[\`${name}\`](../operators/${name}.md)`).join(", ");
}
