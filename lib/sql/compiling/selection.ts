// Which values a plan's results need.
import { joinPath, quote, startsWith, type Segments } from "../../paths/segments.js";
import { mismatch, type Reference } from "../../query/model/reference.js";
import { partsOf, type Plan } from "../../query/rules/plan.js";
import type { ValueType } from "../../query/types/arguments.js";
import type { Column, Table, TableLink } from "../mapping/table.js";
import { isJson } from "../operands/kinds.js";
import type { Operand } from "../operands/operand.js";
import type { Scope } from "./scope.js";

/** A value of a row. A parent row comes before its fields. */
export interface Output {
  readonly path: Segments;
  /** None if the selection omits it, and only its parents have to be there. */
  readonly operand?: Operand;
  readonly isParent?: boolean;
  /** The name of its column, if it has one. */
  readonly name?: string;
}

export interface Selected {
  readonly outputs: readonly Output[];
  /** Whether every other column is needed too, though nothing says which there are. */
  readonly needsAll: boolean;
}

/** One path that the results hold, on its way through the tables. */
interface Part {
  readonly plan: Plan;
  readonly field: Reference;
  readonly scope: Scope;
  /** The path from the row to the scope's table. */
  readonly prefix: Segments;
  /** The path from there on. */
  readonly path: Segments;
}

export const NOTHING: Selected = { outputs: [], needsAll: false };

export function selectedOf(scope: Scope, plan: Plan): Selected {
  const { view, selection } = plan;
  // A database answers to more names than a row has ("PAY" in SQLite, "to_json" in PostgreSQL),
  // and one that neither the rules nor the schema vouch for could fetch what is omitted.
  const isUnlisted = !view.children && !scope.table.isKnown;
  const needsAll = isUnlisted && (!selection.include || selection.omit.length > 0);
  const aliases = partsOf(view, selection);
  const wanted = needsAll
    ? [[[], []] as const, ...aliases.filter(([, source]) => scope.table.linkAt(source))]
    : aliases;

  const outputs = new Map<string, Output>();
  for (const [name, source] of wanted) {
    const field = fieldOf(name, source);
    for (const output of outputsOf({ plan, field, scope, prefix: [], path: source })) {
      const key = joinPath(output.path);
      if (!outputs.get(key)?.operand) outputs.set(key, output);
    }
  }
  return { outputs: [...outputs.values()], needsAll };
}

function outputsOf(part: Part): Output[] {
  const link = part.scope.table.linkAt(part.path);
  if (!link) return columnsOf(part).map((column) => outputOf(column, part));
  const rest = part.path.slice(link.path.length);
  const { name } = part.field;
  const nameOfLink = name.slice(0, Math.max(1, name.length - rest.length));
  if (isOmitted(nameOfLink, part.plan)) return [];
  return link.isList ? ofChildren(part, rest) : ofParent(part, link, rest);
}

function ofParent(part: Part, link: TableLink, rest: Segments): Output[] {
  const { field, scope } = part;
  const prefix = [...part.prefix, ...link.path];
  const parent = { path: prefix, operand: scope.field(field, link.path), isParent: true };
  return [parent, ...outputsOf({ ...part, scope: scope.parent(link), prefix, path: rest })];
}

function ofChildren({ plan, field, scope, path }: Part, rest: Segments): Output[] {
  if (joinPath(rest) === "length") {
    return [{ path: field.source, operand: scope.field(field, path) }];
  }
  if (!plan.selection.include) return [];
  throw mismatch(field, "lies in a child list, which a SQL source does not load");
}

/** The columns under a path, or the one that it leads into. */
function columnsOf({ plan, field, scope: { table }, prefix, path }: Part): Column[] {
  const under = table.columns.filter((column) => startsWith(column.path, path));
  if (field.source.length === 0) return [...under, ...namedByTypes(table, plan)];
  if (under.length > 0) return under;
  if (path.length === 0) {
    throw mismatch(field, "is a parent row whose columns only openSqlSource knows");
  }

  const column = table.columnAt(path);
  const hasParts = column && (isJson(column) || column.storage.kind === "array");
  if (!column || (column.path.length < path.length && !hasParts)) {
    throw mismatch(field, "has no column");
  }
  if (column.isGuess && prefix.length > 0 && liesBesideOmitted(field.name, table, plan)) {
    throw mismatch(field, "lies beside an omitted field, so the source's columns have to list it");
  }
  return [column];
}

/** Whether a name of a parent's, which nothing vouches for, could fetch what is omitted. */
function liesBesideOmitted(name: Segments, table: Table, plan: Plan): boolean {
  const owner = name.slice(0, -1);
  const isBeside = (omitted: Segments): boolean =>
    startsWith(omitted, owner) && !table.linkAt(omitted.slice(owner.length));
  return !isOmitted(name, plan) && plan.selection.omit.some(isBeside);
}

/** The columns that only the rule `types` speaks of. */
function namedByTypes(table: Table, { types }: Plan): Column[] {
  const names = [...types.keys()].filter((path) => !path.includes("."));
  return names.flatMap((name) => table.columnAt([name]) ?? []).filter(({ isGuess }) => isGuess);
}

function outputOf(column: Column, { plan, field, scope, prefix }: Part): Output {
  const path = [...prefix, ...column.path];
  const name = [...field.name, ...path.slice(field.source.length)];
  if (isOmitted(name, plan)) return { path };
  const typed = fieldOf(
    name,
    path,
    plan.types.size > 0 ? plan.types.get(joinPath(path)) : undefined,
  );
  // A field that the caller did not name, or that `allow` lists, is the server's choice.
  if (!plan.view.children && field.source.length > 0) scope.noteUse(column, typed);
  return { path, operand: scope.column(column, typed), name: column.name };
}

function fieldOf(name: Segments, source: Segments, type?: ValueType): Reference {
  return { name, source, type, label: quote(joinPath(name)) };
}

function isOmitted(name: Segments, { selection }: Plan): boolean {
  return selection.omit.some((omitted) => startsWith(name, omitted));
}
