import { reference } from "./build.js";
import type { Name, Reference } from "./nodes.js";

const CORE = `ArgumentError ArgumentNullError ArgumentOutOfRangeError Comparer Dictionary Enumerable
  EqualityComparer from fromEnd FromEnd Grouping HashSet IComparer IEqualityComparer IndexRange
  InvalidCastError InvalidOperationError KeyNotFoundError Lookup OrderedEnumerable StringComparer`;

const HOMES = new Map([
  ...CORE.split(/\s+/).map((name) => [name, "truelinq"] as const),
  ["Decimal", "decimal.js"],
  ["sumFrom", "truelinq/operators"],
  ["AsyncEnumerable", "truelinq/async"],
  ["OrderedAsyncEnumerable", "truelinq/async"],
  ["fromAsync", "truelinq/async"],
]);

const names = new Map<string, Name>();

/** An export of truelinq or of decimal.js, or else of the runtime, unless a `module` is given. */
export function importedName(exported: string, module?: string): Name {
  const key = module === undefined ? exported : `${module} ${exported}`;
  let name = names.get(key);
  if (!name) {
    const isType = exported[0] === exported[0].toUpperCase();
    name = {
      wanted: exported,
      fallback: `${isType ? "Net" : "net"}${exported[0].toUpperCase()}${exported.slice(1)}`,
      role: "imported",
      isStable: true,
      source: { module: module ?? HOMES.get(exported) ?? "truelinq/csharp/runtime", exported },
    };
    names.set(key, name);
  }
  return name;
}

export function imported(exported: string, module?: string): Reference {
  return reference(importedName(exported, module));
}
