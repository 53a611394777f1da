// The expressions that PostgreSQL and SQLite spell differently. Kysely does the rest.
import type { TextOperator } from "../../query/model/condition.js";
import type { Folding } from "./folding.js";
import type { Select, Sql } from "./sql.js";

export type DatabaseName = "PostgreSQL" | "SQLite";

export type JsonKind = "object" | "array" | "string" | "number" | "boolean" | "null";

export interface Dialect {
  readonly name: DatabaseName;
  /** How Kysely writes a parameter for it. */
  readonly placeholder: RegExp;
  /** How many parameters a statement can have, on every driver. */
  readonly mostParameters: number;
  /** The limit to write when there is an offset and no limit, if one has to be written. */
  readonly noLimit?: number;
  readonly json: JsonDialect;
  readonly positions: PositionDialect;
  readonly lists: ListDialect;

  /** A value as the driver can bind it. */
  parameter(value: unknown): Sql;
  /** A test that minds case, and takes every character of `literal` as it is. */
  matches(text: Sql, op: TextOperator, literal: string): Sql;
  /**
   * `text`, folded as far as it takes to tell whether it holds one of `needles`, which are folded
   * already. It is `undefined` if the database cannot.
   */
  fold(text: Sql, needles: readonly string[], folding: Folding): Sql | undefined;
  /** `matches` for the folded text, or `undefined` if the database cannot. */
  matchesFolded(text: Sql, op: TextOperator, needle: string, folding: Folding): Sql | undefined;
  /** All of a text, folded and under memory's collation, if the database can do that. */
  readonly foldWhole?: (text: Sql) => Sql;
  /** Whether a text spells one of some decimal numbers, as `3.0` and `03` spell 3. */
  spellsNumber(text: Sql, decimals: readonly string[]): Sql;
  /** Tests of the bare text that an index can serve, and that hold wherever it has `needle`. */
  sieve(text: Sql, needle: string, folding: Folding): Sql[];
  /** A test of `value` that ends the statement with an error in which `message` shows. */
  fail(message: Sql, value: Sql): Sql;
}

/** How the value of a sort term travels to a cursor and back, with every digit that it has. */
export interface PositionDialect {
  /** Whether an index can start at `(a, b) > (1, 2)` as well as at `a > 1`. */
  readonly comparesRows: boolean;
  /** What to select for a term. */
  fetched(term: Sql): Sql;
  /** A value of JSON's for what the driver gives, which is not null. */
  store(fetched: unknown): unknown;
  /** What to compare the term with, unless `store` could not have given this. */
  restore(stored: unknown): Sql | undefined;
}

/** What is selected of a child's row. */
export interface Fetched {
  readonly sql: Sql;
  /** Whether it may be of a type that JSON has no form for. */
  readonly isOpaque: boolean;
}

/** How a child list travels inside its parent's record, as JSON text. */
export interface ListDialect {
  /** An array with an entry for each of `rows`, in their order. An entry is an array of arrays. */
  pack(rows: Select, values: readonly Fetched[], newAlias: () => string): Sql;
  /** What the driver would have given for one value of an entry, which is not null. */
  unpack(packed: unknown, value: Fetched): unknown;
}

/** A node is an expression that holds JSON, or NULL for a value that is missing. */
export interface JsonDialect {
  is(node: Sql, ...kinds: JsonKind[]): Sql;
  /** NULL unless the node is an object that has the key. */
  member(node: Sql, key: string): Sql;
  element(array: Sql, index: number): Sql;
  /** A node, too. */
  length(array: Sql): Sql;
  /** The elements as a table for `FROM`, and the node of each. */
  elements(array: Sql, alias: Sql): { readonly from: Sql; readonly node: Sql };
  arrayOf(...nodes: Sql[]): Sql;
  /** One flat array of what `names` lead to, through each element of any array on the way. */
  gather(node: Sql, names: readonly string[], newAlias: () => Sql): Sql;
  /** What a node of that kind holds, as a value of SQL's. Any scalar can be taken as a string. */
  scalar(node: Sql, kind: "string" | "number" | "boolean"): Sql;
  /** The node for a value of SQL's. */
  from(scalar: Sql, kind: "string" | "number" | "boolean"): Sql;
  text(node: Sql): Sql;
}

/** A pattern in which `wildcard` stands on the sides that an operator leaves open. */
export function openPattern(op: TextOperator, literal: string, wildcard: string): string {
  return (op === "startsWith" ? "" : wildcard) + literal + (op === "endsWith" ? "" : wildcard);
}
