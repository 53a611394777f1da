import { read } from "../folders.js";

/** An operator's cells in docs/other-names.md, as Markdown. One that has no such name is empty. */
export interface OtherNames {
  readonly csharp: string;
  readonly array: string;
  readonly lodash: string;
  readonly sql: string;
}

export function readOtherNames(): Map<string, OtherNames> {
  const rows = read("docs/other-names.md")
    .split("\n")
    .filter((line) => line.startsWith("| `"))
    .map((line) => line.split("|").map((cell) => cell.trim()));
  return new Map(
    rows.map(([, operator, csharp, array, lodash, sql]) => [
      operator.replaceAll("`", ""),
      { csharp, array, lodash, sql },
    ]),
  );
}

/** The names to search by. Of a call such as `Select(x => …)`, that is what precedes its bracket. */
export function searchNames({ csharp, array, lodash, sql }: OtherNames): string[] {
  const spans = [csharp, array, lodash, sql].join().matchAll(/`([^`]+)`/g);
  return [...spans].map(([, code]) => code.split(/[(<]|\s[a-z…]/)[0].trim());
}
