// Parses the options that are lists: `$orderby`, `$select` and `$expand`.
import { quote } from "../../paths/segments.js";
import { fault, unsupported } from "../request/place.js";
import { parseExpression } from "./expression.js";
import { parsePath } from "./paths.js";
import type { Scanner } from "./scanner.js";
import type { Expression, Path } from "./tree.js";

export interface SortItem {
  readonly key: Expression;
  readonly direction: "asc" | "desc";
}

/** What to give of a row, or of the rows that one of its fields leads to. */
export interface Shape {
  /** Without it, every field. */
  readonly select?: readonly Path[] | undefined;
  readonly expand?: readonly Expansion[] | undefined;
}

export interface Expansion extends Shape {
  readonly path: Path;
}

export function parseOrderBy(scanner: Scanner): SortItem[] {
  return scanner.separated(",", "sort keys", () => ({
    key: parseExpression(scanner),
    direction: scanner.word("asc", "desc") ?? "asc",
  }));
}

/** A star is a path with no names. */
export function parseSelect(scanner: Scanner): Path[] {
  return scanner.separated(",", "selected fields", (): Path => {
    const at = scanner.place;
    const path = scanner.accept("*")
      ? { kind: "path" as const, at, names: [] }
      : parsePath(scanner);
    if (scanner.sees("(")) throw unsupported(scanner.place, "An option inside $select");
    return path;
  });
}

export function parseExpand(scanner: Scanner): Expansion[] {
  return scanner.separated(",", "selected fields", () => {
    if (scanner.sees("*")) throw unsupported(scanner.place, 'Expanding "*"', "Name each field.");
    const path = parsePath(scanner);
    if (path.names.at(-1) === "$count") throw unsupported(path.at, 'Expanding "$count"');
    return { path, ...(scanner.sees("(") && scanner.parenthesized(() => parseShape(scanner))) };
  });
}

function parseShape(scanner: Scanner): Shape {
  const shape: { select?: Path[]; expand?: Expansion[] } = {};
  do {
    const at = scanner.place;
    scanner.accept("$");
    const name = scanner.name("an option").toLowerCase();
    if (name !== "select" && name !== "expand") {
      throw unsupported(at, `Inside $expand, ${quote(`$${name}`)}`, "Expected $select or $expand.");
    }
    if (shape[name]) throw fault(at, "The option is given twice.");
    scanner.expect("=");
    if (name === "select") shape.select = parseSelect(scanner);
    else shape.expand = parseExpand(scanner);
  } while (scanner.accept(";"));
  return shape;
}
