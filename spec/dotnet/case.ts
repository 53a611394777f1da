// The JSON that both sides read, and the answers that they give.

/** A value. An array is a tuple, `{ a, b }` a record, and the other objects what JSON cannot say. */
export type Data =
  | null
  | boolean
  | number
  | string
  | Data[]
  | { a: Data; b: Data }
  | { number: "NaN" | "-0" | "Infinity" | "-Infinity" }
  | { date: number }
  | { decimal: string; package: "decimal.js" | "big.js" | "bignumber.js" }
  | { guid: string; class: "UUID" | "Guid" }
  | { uri: string }
  | { undefined: true };

/**
 * A call: .NET's method name, the arguments under .NET's parameter names, and the static type of
 * the key or element where it is not `object`. Lambdas and comparers are names from the catalogue.
 */
export type Step = [name: string, parameters: Record<string, unknown>, staticType?: string];

/** A source and a chain. Without a source, the first step is a factory such as `Range`. */
export interface Query {
  array?: Data[];
  lazy?: Data[];
  steps?: Step[];
}

export interface Case extends Query {
  /** Without one, the query is enumerated in a loop. */
  terminal?: Step;
  /** Leaves that loop after so many elements. */
  stopAfter?: number;
  /** Runs the finished query a second time. */
  twice?: true;
  /** Keys to look up in a resulting set, dictionary or lookup. */
  probes?: Data[];
  /** Makes one numbered source, callback or comparer throw after so many uses. */
  fault?: { part: number; after: number };
  /** For long sources, where only the result is compared. */
  untraced?: true;
  /** Runs on System.Linq.AsyncEnumerable. */
  async?: true;
}

/** A value as `show` writes it, or an error. */
export interface Outcome {
  value?: string;
  error?: string;
  message?: string;
  paramName?: string;
  inner?: Outcome;
}

export interface Observation {
  /** One for each time the query was run, or just the error with which building it failed. */
  outcomes: Outcome[];
  /** Pulls, callback calls, closes and yields, in order. */
  trace: string[];
  /** How often each numbered callback was called. */
  calls: number[];
}

/** What .NET did with a case. */
export interface Answer {
  /** The outcomes with every source lazy and every stage opaque. */
  plain: Outcome[];
  trace: string[];
  /** The outcomes over arrays and with .NET's shortcuts, as a user gets them, if they differ. */
  shortcuts?: Outcome[];
  /** Where a sort met keys without an order, the outcomes with every sort left out. */
  unsorted?: Outcome[];
  /** How many elements reached Min, Max, Average or TryGetNonEnumeratedCount. */
  inputLength?: number;
  /** The overloads that were called, as positions in `Surface.overloads`. */
  overloads: number[];
  /** For a case run on AsyncEnumerable, what Enumerable did with it. */
  sync?: Answer;
  /** Instead of all the above, why the case is ill-typed. */
  invalid?: string;
}

/** System.Linq.Enumerable, by reflection. */
export interface Surface {
  runtime: string;
  overloads: string[];
}

export const SEQUENCE_PARAMETERS = new Set(["second", "third", "inner"]);

export function isLambdaParameter(name: string): boolean {
  return /^(predicate|func)$|selector$/i.test(name);
}

export function isComparerParameter(name: string): boolean {
  return /comparer$/i.test(name);
}

export function takesOrderComparer(method: string): boolean {
  return /^(Order|ThenBy|Min|Max)/.test(method);
}

export function camelCase(method: string): string {
  return method[0].toLowerCase() + method.slice(1);
}

export function callsOf({ steps = [], terminal }: Case): Step[] {
  return terminal ? [...steps, terminal] : steps;
}

/** A call exercises an overload only if the query that it is part of gave a value. */
export function exercisedOverloads({ plain, overloads }: Answer): number[] {
  return plain.some(({ error }) => !error) ? overloads : [];
}
