import { read } from "../folders.js";
import type { Item } from "../reference/library.js";
import type { Operator } from "../reference/operators.js";
import { searchNames } from "../reference/other-names.js";
import { blocks, fenced, listed, type Page } from "./page.js";

const EXECUTION = /^(Immediate|Deferred, streaming|Deferred, buffering)\./;

export function operatorPage(operator: Operator, signatureTypes: readonly Item[]): Page {
  const { item, twin, names } = operator;
  const { description, runs, errors } = splitComment(item.comment);
  const signatures = shownSignatures(item);
  const elsewhere = [...names].filter(([library]) => library !== "C#");
  const usedTypes = signatureTypes.filter(({ name }) =>
    new RegExp(`\\b${name}\\b`).test(signatures),
  );

  const markdown = blocks(
    `# ${item.name}`,
    description,
    usageOf(operator),
    "## Example",
    exampleOf(item),
    "## How it runs",
    runs,
    "## What it throws",
    errorList(item, errors),
    "## In C#",
    names.get("C#"),
    elsewhere.length > 0 && blocks("## Elsewhere", tableOf(elsewhere)),
    "## Signatures",
    listed(signatures),
    usedTypes.length > 0 && `These use ${usedTypes.map(linkToType).join(", ")}.`,
    twin && blocks("## In an async query", listed(shownSignatures(twin)), exampleOf(twin)),
  );
  return {
    file: `operators/${item.name}.md`,
    markdown,
    operator: { names: searchNames(names), ownWords: [item.name, ...item.parameters] },
  };
}

function tableOf(columns: readonly (readonly [heading: string, cell: string])[]): string {
  const rows = [
    columns.map(([heading]) => heading),
    columns.map(() => "---"),
    columns.map(([, cell]) => cell),
  ];
  return rows.map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

/** A doc comment says in fixed words how an operator runs, and what it "Throws". */
function splitComment(comment: string): { description: string; runs: string; errors: string[] } {
  const paragraphs = comment.split("\n\n").map((paragraph) => paragraph.replaceAll("\n", " "));
  const start = Math.max(
    1,
    paragraphs.findIndex((paragraph) => EXECUTION.test(paragraph)),
  );
  const sentences = paragraphs
    .slice(start)
    .join(" ")
    .split(/(?<=\.) (?=[A-Z`])/);
  const isError = (sentence: string): boolean => /^(Throws|Rejects)\b/.test(sentence);
  const runs = sentences.filter((sentence) => !isError(sentence)).join(" ");
  return {
    description: paragraphs.slice(0, start).join("\n\n"),
    runs: runs.replace(EXECUTION, (words, kind: string) => `**${words}** ${meaningOf(kind)}`),
    errors: sentences.filter(isError).map((sentence) => sentence.replace(/^Throws /, "")),
  };
}

function meaningOf(execution: string): string {
  const row = new RegExp(`^\\| ${execution} +\\| (.+?) +\\|$`, "m");
  return row.exec(read("docs/operator-index.md"))![1];
}

function errorList({ signatures }: Item, errors: readonly string[]): string {
  const takesArguments = signatures.some((signature) => !signature.includes("():"));
  const wrongArgument = takesArguments
    ? ["`ArgumentError` at the call, if an argument is wrong."]
    : [];
  const lines = [
    ...errors,
    ...wrongArgument,
    "Whatever the source or a callback throws, as it is.",
  ];
  return lines.map((line) => `- ${line}`).join("\n");
}

function usageOf({ item, specifier }: Operator): string {
  if (specifier === "truelinq/operators")
    return `Import it from \`${specifier}\`, for [pipe](pipe.md).`;
  if (item.name === "from") return `Import it from \`${specifier}\`.`;
  const usage = `A ${item.isStatic ? "static " : ""}method of \`${item.owner}\`, from \`${specifier}\`.`;
  return item.owner === "OrderedEnumerable"
    ? `${usage} Call it after \`orderBy\` or another operator that sorts.`
    : usage;
}

function exampleOf({ name, example }: Item): string {
  if (example === undefined) throw new Error(`The doc comment of ${name} has no example.`);
  return fenced(example);
}

/** One overload of `groupBy` exists only to word an error. */
function shownSignatures({ signatures }: Item): string {
  return (
    signatures.filter((signature) => !signature.includes("MisplacedResultSelector")).join(";\n") +
    ";"
  );
}

function linkToType({ name }: Item): string {
  return `[\`${name}\`](../api/signature-types.md#${name.toLowerCase()})`;
}
