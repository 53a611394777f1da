import { freeName } from "./names.js";

const CORE = `ArgumentError ArgumentNullError ArgumentOutOfRangeError Comparer Dictionary Enumerable
  EqualityComparer from fromEnd FromEnd Grouping HashSet IComparer IEqualityComparer IndexRange
  InvalidCastError InvalidOperationError KeyNotFoundError Lookup OrderedEnumerable StringComparer`;

const RUNTIME = "truelinq/csharp/runtime";
const MODULES = ["decimal.js", "truelinq", RUNTIME, "truelinq/operators"];
const HOMES = new Map([
  ...CORE.split(/\s+/).map((name) => [name, "truelinq"] as const),
  ["Decimal", "decimal.js"],
  ["decimalSum", "truelinq/operators"],
  ["sumFrom", "truelinq/operators"],
]);
const ONLY_A_TYPE = /^(?:I[A-Z]\w+|FromEnd|IndexRange|MidpointRounding|Reference)$/;

/** The names that the output imports. One that the program uses too is given another. */
export class Imports {
  readonly #localNames = new Map<string, string>();

  constructor(readonly programNames: ReadonlySet<string>) {}

  use(name: string): string {
    let local = this.#localNames.get(name);
    if (local === undefined) {
      const isTaken = (candidate: string): boolean => this.programNames.has(candidate);
      const alias = `${/^[A-Z]/.test(name) ? "Net" : "net"}${name[0].toUpperCase()}${name.slice(1)}`;
      local = name !== "from" && isTaken(name) ? freeName(alias, isTaken) : name;
      this.#localNames.set(name, local);
    }
    return local;
  }

  has(name: string): boolean {
    return this.#localNames.get(name) === name;
  }

  /** Some names were asked for by translations that were tried and dropped, so `body` decides. */
  declarations(body: string): string[] {
    const used = [...this.#localNames]
      .filter(([, local]) => new RegExp(`(?<![\\w$]|[^.]\\.)${local}(?![\\w$])`).test(body))
      .sort(([a], [b]) => (a.toLowerCase() < b.toLowerCase() ? -1 : 1));
    return MODULES.flatMap((module) => {
      const names = used
        .filter(([name]) => (HOMES.get(name) ?? RUNTIME) === module)
        .map(
          ([name, local]) =>
            (ONLY_A_TYPE.test(name) ? "type " : "") +
            (name === local ? name : `${name} as ${local}`),
        );
      return names.length === 0 ? [] : [`import { ${names.join(", ")} } from "${module}";`];
    });
  }
}
