// Parses `$apply`: steps with "/" between them.
import { quote } from "../../paths/segments.js";
import { unsupported, type Place } from "../request/place.js";
import { parseExpression } from "./expression.js";
import { parsePath } from "./paths.js";
import type { Scanner } from "./scanner.js";
import { parseSearch, type Search } from "./search.js";
import type { Expression, Path } from "./tree.js";

const METHODS = ["sum", "average", "min", "max", "countdistinct"] as const;

export interface Aggregate {
  readonly at: Place;
  readonly alias: string;
  /** Without it, the count of the rows. */
  readonly of?: { readonly path: Path; readonly method: (typeof METHODS)[number] };
}

export interface Grouping {
  readonly keys: readonly Path[];
  readonly aggregates: readonly Aggregate[];
}

export type Step = { readonly at: Place } & (
  | { readonly kind: "filter"; readonly filter: Expression }
  | { readonly kind: "search"; readonly search: Search }
  | ({ readonly kind: "group" } & Grouping)
);

export function parseApply(scanner: Scanner): Step[] {
  return scanner.separated("/", "conditions", () => parseStep(scanner));
}

function parseStep(scanner: Scanner): Step {
  const at = scanner.place;
  const name = scanner.name("a transformation");
  switch (name.toLowerCase()) {
    case "filter":
      return { kind: "filter", at, filter: scanner.parenthesized(() => parseExpression(scanner)) };
    case "search":
      return { kind: "search", at, search: scanner.parenthesized(() => parseSearch(scanner)) };
    case "aggregate":
      return { kind: "group", at, keys: [], aggregates: parseAggregates(scanner) };
    case "groupby":
      return { kind: "group", at, ...scanner.parenthesized(() => parseGroupBy(scanner)) };
    default: {
      const hint = "Expected one of: filter, search, groupby, aggregate.";
      throw unsupported(at, `The transformation ${quote(name)}`, hint);
    }
  }
}

function parseGroupBy(scanner: Scanner): Grouping {
  const keys = scanner.parenthesized(() =>
    scanner.separated(",", "group keys", () => parseKey(scanner)),
  );
  if (!scanner.accept(",")) return { keys, aggregates: [] };
  const aggregates = scanner.word("aggregate") && parseAggregates(scanner);
  if (aggregates && !scanner.accept("/")) return { keys, aggregates };
  const at = scanner.place;
  const name = scanner.name("aggregate");
  throw unsupported(at, `Inside groupby, ${quote(name)}`, "It takes one aggregate.");
}

function parseKey(scanner: Scanner): Path {
  const key = parsePath(scanner);
  if (!scanner.sees("(")) return key;
  const hint = "To group by a part of a date, name it as in placed/year.";
  throw unsupported(key.at, `Grouping by ${quote(key.names.join("/"))}`, hint);
}

function parseAggregates(scanner: Scanner): Aggregate[] {
  return scanner.parenthesized(() =>
    scanner.separated(",", "totals", () => parseAggregate(scanner)),
  );
}

function parseAggregate(scanner: Scanner): Aggregate {
  const at = scanner.place;
  const of = scanner.accept("$count") ? undefined : parseAggregated(scanner);
  if (scanner.word("from")) throw unsupported(at, 'An aggregate with "from"');
  if (!scanner.word("as")) throw scanner.expected('"as" and a name');
  return { at, of, alias: scanner.name("a name") };
}

function parseAggregated(scanner: Scanner): Aggregate["of"] {
  const path = parseExpression(scanner);
  if (path.kind !== "path") throw unsupported(path.at, "An aggregate of anything but a field");
  if (!scanner.word("with")) {
    // The count of a list is that of the elements in all the group's rows.
    if (path.names.at(-1) === "$count") return { path, method: "sum" };
    throw unsupported(path.at, "A custom aggregate", 'Expected "with" and a method.');
  }
  const method = scanner.word(...METHODS);
  if (method) return { path, method };
  const at = scanner.place;
  const name = scanner.name("a method");
  throw unsupported(at, `The method ${quote(name)}`, `Expected one of: ${METHODS.join(", ")}.`);
}
