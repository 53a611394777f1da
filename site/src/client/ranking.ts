import MiniSearch from "minisearch";

/** An operator, or a section of a page. */
export interface Topic {
  readonly url: string;
  readonly title: string;
  readonly page: string;
  readonly text: string;
  /** What C#, arrays, lodash and SQL call an operator. */
  readonly names?: readonly string[];
}

const MAX_RESULTS = 12;

/** `_.uniqBy`, `Array.prototype.map` and `GROUP BY` come down to their last name's letters. */
function bareName(text: string): string {
  return text
    .split(/[.#]/)
    .at(-1)!
    .toLowerCase()
    .replace(/[^a-z]/g, "");
}

/** Finds the operators that have the name asked for, and after them whatever mentions it. */
export function createSearch(topics: readonly Topic[]): (query: string) => Topic[] {
  const index = new MiniSearch({
    fields: ["title", "names", "text"],
    searchOptions: { boost: { title: 6, names: 4 }, prefix: true, fuzzy: 0.15, combineWith: "AND" },
  });
  index.addAll(topics.map((topic, id) => ({ ...topic, id, names: topic.names?.join(" ") })));
  const operators = topics.filter(({ names }) => names);

  return (query) => {
    const wanted = bareName(query);
    const isWanted = (name: string): boolean => wanted !== "" && bareName(name) === wanted;
    const isQualified = (name: string): boolean => name.includes(".") && name === query;
    const found = [
      ...operators.filter(({ names }) => names!.some(isQualified)),
      ...operators.filter(({ title }) => isWanted(title)),
      ...operators.filter(({ names }) => names!.some(isWanted)),
      ...index.search(query).map(({ id }) => topics[id as number]),
    ];
    return [...new Set(found)].slice(0, MAX_RESULTS);
  };
}
