import { read } from "../folders.js";
import type { OtherName } from "../search/topic.js";

/** An operator's cells in docs/other-names.md, as Markdown, by the headings of their columns. */
export type OtherNames = ReadonlyMap<string, string>;

export function readOtherNames(): Map<string, OtherNames> {
  const byOperator = new Map<string, OtherNames>();
  let libraries: string[] = [];
  for (const line of read("docs/other-names.md").split("\n")) {
    const [first, ...cells] = cellsOf(line);
    if (first === "Operator") libraries = cells;
    if (!first?.startsWith("`")) continue;
    const named = cells.map((cell, index) => [libraries[index], cell] as const);
    byOperator.set(first.replaceAll("`", ""), new Map(named.filter(([, cell]) => cell !== "")));
  }
  return byOperator;
}

function cellsOf(line: string): string[] {
  if (!line.startsWith("|")) return [];
  const cells = line.split("|").slice(1, -1);
  return cells.map((cell) => cell.trim());
}

/** The names to search by. Of a call such as `Select(x => …)`, that is what precedes its bracket. */
export function searchNames(names: OtherNames): OtherName[] {
  return [...names].flatMap(([library, cell]) =>
    [...cell.matchAll(/`([^`]+)`/g)].map(([, code]) => ({
      library,
      name: code.split(/[(<]|\s[a-z…]/)[0].trim(),
    })),
  );
}
