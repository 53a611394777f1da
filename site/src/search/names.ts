// Finds operators by what they are called, here or elsewhere.
import type { OtherName, Topic } from "./topic.js";

/** How a query says whose name it asks for, by the headings of docs/other-names.md. */
const LIBRARY_MARKS: Readonly<Record<string, RegExp>> = {
  lodash: /^_\.|\b(lodash|underscore)\b/i,
  Arrays: /\bArray(\.prototype\.|#)|\b(arrays?|javascript|js)(?=\s|$)/i,
  SQL: /\b(sql|postgres(ql)?|sqlite)\b/i,
  "C#": /c#|\.net\b|\b(csharp|dotnet|(more)?linq)\b/i,
  Arquero: /\barquero\b|^(op|aq)\./i,
};

/** The operators that have the name asked for, the surest first. */
export function operatorsNamed(query: string, operators: readonly Topic[]): Topic[] {
  const having = (matches: (name: OtherName) => boolean): Topic[] =>
    operators.filter(({ names }) => names!.some(matches));
  const [library, mark] = Object.entries(LIBRARY_MARKS).find(([, mark]) => mark.test(query)) ?? [];
  const wanted = bareName(mark ? query.replace(mark, "") : query);
  if (wanted === "") return [];

  const isWanted = ({ name }: OtherName): boolean => bareName(name) === wanted;
  return [
    ...having(({ name }) => name.includes(".") && name === query),
    ...having((name) => name.library === library && isWanted(name)),
    ...operators.filter(({ title }) => bareName(title) === wanted),
    ...having(isWanted),
  ];
}

/** `_.uniqBy`, `Object.groupBy` and `GROUP BY` come down to their last name's letters. */
function bareName(text: string): string {
  return text
    .split(/[.#]/)
    .at(-1)!
    .toLowerCase()
    .replace(/[^a-z]/g, "");
}
