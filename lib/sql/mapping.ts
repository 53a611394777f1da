// Where the paths of a row lie in the database.
import { requireString, wrongArgument } from "../arguments.js";
import { ArgumentError } from "../errors.js";
import { joinPath, quote, startsWith, type Segments } from "../paths/segments.js";
import { requireWithin } from "../query/model/limits.js";
import { pathEntries, requireRecord } from "../query/parsing/checks.js";
import { readValueType } from "../query/parsing/rules.js";
import type { ValueType } from "../query/types/arguments.js";

/** A column, with what the database cannot tell about it before a query runs. */
export interface SqlColumn {
  /** Its name, if that is not the path. */
  readonly column?: string;
  /** What it holds. Results are converted to this, and a value of another kind is refused. */
  readonly type?: ValueType;
  /** `false` leaves the place of nulls out of `ORDER BY`, so that a plain index can serve it. */
  readonly nullable?: boolean;
}

/** How the paths of a row map to a table. */
export interface SqlMapping {
  /** Columns by path. A path of one name that is not listed is the column of that name. */
  readonly columns?: Readonly<Record<string, string | SqlColumn>>;
  /** Child lists by path, for `any` and `all`. */
  readonly relations?: Readonly<Record<string, SqlRelation>>;
}

/** The table of a child list. */
export interface SqlRelation extends SqlMapping {
  readonly table: string;
  /** The child's column, or columns, that refer to the parent. */
  readonly foreignKey: string | readonly string[];
  /** The parent's column, or columns, that they refer to. By default, `id`. */
  readonly parentKey?: string | readonly string[];
}

export interface Column {
  readonly path: Segments;
  readonly name: string;
  readonly type?: ValueType;
  readonly nullable: boolean;
}

interface Relation {
  readonly path: Segments;
  readonly table: Table;
  readonly keys: readonly (readonly [child: string, parent: string])[];
}

export interface Table {
  readonly name: string;
  readonly columns: readonly Column[];
  readonly relations: readonly Relation[];
}

const MAPPING_KEYS = ["columns", "relations"];

export function readTable(name: unknown, mapping: unknown = {}, depth = 0): Table {
  requireWithin("levels of nesting", depth);
  const members = requireRecord(mapping, "mapping", MAPPING_KEYS);
  const columns = pathEntries(members.columns, "columns").map(readColumn);
  const relations = pathEntries(members.relations, "relations").map(([path, relation]) =>
    readRelation(path, relation, depth),
  );
  const paths = [...columns, ...relations].map(({ path }) => path);
  const clash = paths.find((path) =>
    paths.some((other) => other !== path && startsWith(other, path)),
  );
  if (clash) {
    throw new ArgumentError(`The path ${quote(joinPath(clash))} is mapped twice.`, "mapping");
  }
  return { name: requireName(name, "table"), columns, relations };
}

/** The column at a path, if there can be one. */
export function columnAt({ columns, relations }: Table, path: Segments): Column | undefined {
  const mapped = columns.find((column) => startsWith(path, column.path));
  if (mapped) return mapped.path.length === path.length ? mapped : undefined;
  const [name] = path;
  // A column that is mapped to another path does not answer to its own name as well.
  const isTaken =
    columns.some((column) => column.name === name) ||
    [...columns, ...relations].some((other) => other.path[0] === name);
  return path.length > 1 || isTaken ? undefined : { path, name, nullable: true };
}

function readColumn([path, given]: [Segments, unknown]): Column {
  const options = typeof given === "string" ? { column: given } : given;
  const members = requireRecord(options, "columns", ["column", "type", "nullable"]);
  const { column = joinPath(path), type, nullable = true } = members;
  if (typeof nullable !== "boolean") throw wrongArgument(nullable, "nullable", "a boolean");
  return {
    path,
    name: requireName(column, "column"),
    type: type === undefined ? undefined : readValueType(type, "type"),
    nullable,
  };
}

function readRelation(path: Segments, relation: unknown, depth: number): Relation {
  const keys = ["table", "foreignKey", "parentKey", ...MAPPING_KEYS];
  const members = requireRecord(relation, "relations", keys);
  const { table, foreignKey, parentKey = "id", ...mapping } = members;
  const own = [foreignKey].flat().map((key) => requireName(key, "foreignKey"));
  const parents = [parentKey].flat().map((key) => requireName(key, "parentKey"));
  if (own.length === 0 || own.length !== parents.length) {
    const message = "foreignKey and parentKey must name the same number of columns, at least one.";
    throw new ArgumentError(message, "relations");
  }
  return {
    path,
    table: readTable(table, mapping, depth + 1),
    keys: own.map((key, index) => [key, parents[index]]),
  };
}

function requireName(value: unknown, paramName: string): string {
  const name = requireString(value, paramName);
  if (name === "") throw new ArgumentError("The name is empty.", paramName);
  return name;
}
