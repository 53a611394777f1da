// A source's options once they have been checked: where the paths of a row lie in the database.
import { requireString, wrongArgument } from "../../arguments.js";
import { ArgumentError } from "../../errors.js";
import { joinPath, quote, startsWith, type Segments } from "../../paths/segments.js";
import { requireWithin } from "../../query/model/limits.js";
import type { SortKey } from "../../query/model/sort-key.js";
import { Reader } from "../../query/parsing/argument-reader.js";
import {
  isRecord,
  pathEntries,
  requireFlag,
  requireOneOf,
  requireRecord,
} from "../../query/parsing/checks.js";
import { requireOwnOperatorName } from "../../query/parsing/rules.js";
import { parseSortText } from "../../query/parsing/sort-text.js";
import { OPEN } from "../../query/rules/allowed-fields.js";
import { isFunction } from "../../values.js";
import type { SqlColumn, SqlOperator } from "./options.js";

export interface MappedColumn extends Omit<SqlColumn, "column"> {
  readonly path: Segments;
  readonly name: string;
}

/** The way to a child list or to a parent row. */
export interface Link<Target> {
  readonly path: Segments;
  readonly isList: boolean;
  /** The order of a list, if the options name one. */
  readonly order: readonly SortKey[];
  readonly target: Target;
  /** Pairs of names: a column of the target, and the one of this table that it must equal. */
  readonly keys: readonly (readonly [theirs: string, ours: string])[];
}

export interface Mapping {
  readonly table: string;
  readonly columns: readonly MappedColumn[];
  readonly links: readonly Link<Mapping>[];
}

export type Operators = ReadonlyMap<string, SqlOperator>;

const MAPPING_KEYS = ["columns", "relations", "references"];
const LINK_KEYS = ["table", "foreignKey", "parentKey", ...MAPPING_KEYS];
const COLUMN_KEYS = ["column", "type", "nullable", "indexed", "storedAs"];
const TYPES = ["string", "number", "bigint", "boolean", "date", "json"] as const;
const DATE_FORMS = ["text", "seconds", "milliseconds", "julian"] as const;

export function readOptions(
  table: unknown,
  options: unknown,
  paramName: string,
): { mapping: Mapping; operators: Operators } {
  const known = [...MAPPING_KEYS, "operators"];
  const given = options === undefined ? {} : options;
  const { operators = {}, ...mapping } = requireRecord(given, paramName, known);
  return { mapping: readMapping(table, mapping, 0), operators: readOperators(operators) };
}

function readMapping(table: unknown, members: Record<string, unknown>, depth: number): Mapping {
  requireWithin("levels of nesting", depth);
  const columns = pathEntries(members.columns, "columns").map(readColumn);
  const links = (["relations", "references"] as const).flatMap((option) =>
    pathEntries(members[option], option).map(([path, link]) => readLink(path, link, option, depth)),
  );
  const paths = [...columns, ...links].map(({ path }) => path);
  const clash = paths.find((path) =>
    paths.some((other) => other !== path && startsWith(other, path)),
  );
  if (clash) {
    throw new ArgumentError(`The path ${quote(joinPath(clash))} is mapped twice.`, "mapping");
  }
  return { table: requireName(table, "table"), columns, links };
}

function readColumn([path, given]: [Segments, unknown]): MappedColumn {
  const options = typeof given === "string" ? { column: given } : given;
  const members = requireRecord(options, "columns", COLUMN_KEYS);
  const { column = joinPath(path), storedAs } = members;
  const { type = storedAs === undefined ? undefined : "date" } = members;
  if (storedAs !== undefined && type !== "date") {
    throw new ArgumentError('Only a column of the type "date" takes storedAs.', "storedAs");
  }
  return {
    path,
    name: requireName(column, "column"),
    type: type === undefined ? undefined : requireOneOf(type, "type", TYPES, "type"),
    nullable: optionalFlag(members.nullable, "nullable"),
    indexed: optionalFlag(members.indexed, "indexed"),
    storedAs:
      storedAs === undefined ? undefined : requireOneOf(storedAs, "form", DATE_FORMS, "storedAs"),
  };
}

function readLink(
  path: Segments,
  link: unknown,
  option: "relations" | "references",
  depth: number,
): Link<Mapping> {
  const isList = option === "relations";
  const members = requireRecord(link, option, isList ? [...LINK_KEYS, "orderBy"] : LINK_KEYS);
  const { table, foreignKey, parentKey = "id", orderBy = "", ...mapping } = members;
  const foreign = [foreignKey].flat().map((key) => requireName(key, "foreignKey"));
  const parents = [parentKey].flat().map((key) => requireName(key, "parentKey"));
  if (foreign.length === 0 || foreign.length !== parents.length) {
    const message = "foreignKey and parentKey must name the same number of columns, at least one.";
    throw new ArgumentError(message, option);
  }
  const [theirs, ours] = isList ? [foreign, parents] : [parents, foreign];
  return {
    path,
    isList,
    order: parseSortText(
      requireString(orderBy, "orderBy"),
      new Reader({ view: OPEN }, "rules"),
      "orderBy",
    ),
    target: readMapping(table, mapping, depth + 1),
    keys: theirs.map((name, index) => [name, ours[index]]),
  };
}

function readOperators(operators: unknown): Operators {
  if (!isRecord(operators)) throw wrongArgument(operators, "operators", "an object of functions");
  for (const [name, operator] of Object.entries(operators)) {
    requireOwnOperatorName(name);
    if (!isFunction(operator)) throw wrongArgument(operator, "operators", "a function");
  }
  return new Map(Object.entries(operators as Record<string, SqlOperator>));
}

function optionalFlag(value: unknown, paramName: string): boolean | undefined {
  return value === undefined ? undefined : requireFlag(value, paramName);
}

function requireName(value: unknown, paramName: string): string {
  const name = requireString(value, paramName);
  if (name === "") throw new ArgumentError("The name is empty.", paramName);
  return name;
}
