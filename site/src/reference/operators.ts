import type { Item, Library } from "./library.js";
import { readOtherNames, type OtherNames } from "./other-names.js";

/** A method of the sync or the async class, or a function for `pipe`. */
export interface Operator {
  readonly item: Item;
  readonly specifier: string;
  /** The async class's method of the same name. */
  readonly twin: Item | undefined;
  readonly names: OtherNames;
}

export const QUERY_CLASSES = [
  "Enumerable",
  "OrderedEnumerable",
  "AsyncEnumerable",
  "OrderedAsyncEnumerable",
];

export function operatorsOf({ entries }: Library): Operator[] {
  const itemsOf = (specifier: string) =>
    entries.find((entry) => entry.specifier === specifier)!.items;
  const methodsOf = (specifier: string) =>
    itemsOf(specifier)
      .filter(({ name }) => QUERY_CLASSES.includes(name))
      .flatMap(({ members }) => members);

  const from = itemsOf("truelinq").find(({ name }) => name === "from")!;
  const core = methodsOf("truelinq").map((method) => (method.name === "from" ? from : method));
  const asynchronous = methodsOf("truelinq/async");
  const bySpecifier = {
    truelinq: core,
    "truelinq/operators": itemsOf("truelinq/operators").filter(({ kind }) => kind === "function"),
    "truelinq/async": asynchronous.filter(({ name }) => !core.some((own) => own.name === name)),
  };

  const otherNames = readOtherNames();
  return Object.entries(bySpecifier).flatMap(([specifier, items]) =>
    items.map((item) => {
      const names = otherNames.get(item.name);
      if (!names) throw new Error(`docs/other-names.md has no row for ${item.name}.`);
      const twin = items === core ? asynchronous.find(({ name }) => name === item.name) : undefined;
      return { item, specifier, twin, names };
    }),
  );
}

export function queryMethodsOf({ entries }: Library): readonly Item[] {
  const { items } = entries.find(({ specifier }) => specifier === "truelinq/query")!;
  return items.find(({ name }) => name === "Query")!.members;
}
