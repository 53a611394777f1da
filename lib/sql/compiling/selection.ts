// Which values a plan's results need.
import { isIndex, joinPath, quote, startsWith, type Segments } from "../../paths/segments.js";
import { isPartName } from "../../query/model/date-part.js";
import { mismatch, type Reference } from "../../query/model/reference.js";
import type { Alias } from "../../query/rules/allowed-fields.js";
import { partsOf, type Plan } from "../../query/rules/plan.js";
import type { ValueType } from "../../query/types/arguments.js";
import type { Column, Table, TableLink } from "../mapping/table.js";
import { isJson, TIMES } from "../operands/kinds.js";
import type { Operand } from "../operands/operand.js";
import { Scope } from "./scope.js";

/** A value of a row. A parent row comes before its fields. */
export interface Output {
  readonly path: Segments;
  /** None if the selection omits it, and only its parents have to be there. */
  readonly operand?: Operand;
  readonly isParent?: boolean;
  /** The name of its column, if it has one. */
  readonly name?: string;
  /** The innermost child list that it lies in. */
  readonly within?: List | undefined;
  /** The child list that it is. */
  readonly list?: List;
}

/** A child list that is loaded. */
export interface List {
  readonly path: Segments;
  readonly link: TableLink;
  readonly owner: Scope;
  readonly scope: Scope;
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
  readonly within?: List | undefined;
  readonly loading: Loading;
  /** Whether the query names it. Only then are its child lists loaded. */
  readonly isNamed: boolean;
}

/** What the parts of one selection share. */
interface Loading {
  readonly root: Scope;
  /** By the text of their paths. */
  readonly lists: Map<string, List>;
  /** Whether a link has led back to the root's table. */
  comesBack: boolean;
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

  const loading: Loading = { root: scope, lists: new Map(), comesBack: false };
  const outputsFor = (parts: readonly Alias[], isNamed: boolean): Output[] =>
    parts.flatMap(([name, path]) =>
      outputsOf({ plan, field: fieldOf(name, path), scope, prefix: [], path, loading, isNamed }),
    );
  const expanded = partsOf(view, { include: selection.expand ?? [], omit: [] });
  const outputs = [
    ...outputsFor(wanted, selection.include !== undefined),
    ...outputsFor(
      expanded.filter(([, source]) => !needsAll || scope.table.linkAt(source)),
      true,
    ),
  ];
  const whole = loading.comesBack ? unlistedOf(scope, [], plan) : [];
  return { outputs: distinct([...outputs, ...whole], loading), needsAll };
}

/** Each path once. A list that is loaded has its length already. */
function distinct(outputs: readonly Output[], { lists }: Loading): Output[] {
  const byPath = new Map<string, Output>();
  for (const output of outputs) {
    const { path } = output;
    const list = path.at(-1) === "length" && lists.get(joinPath(path.slice(0, -1)));
    if (list && list !== output.within) continue;
    if (!byPath.get(joinPath(path))?.operand) byPath.set(joinPath(path), output);
  }
  return [...byPath.values()];
}

function outputsOf(part: Part): Output[] {
  const link = part.scope.table.linkAt(part.path);
  if (!link) return columnsOf(part).map((column) => outputOf(column, part));
  const rest = part.path.slice(link.path.length);
  const { name } = part.field;
  const nameOfLink = name.slice(0, Math.max(1, name.length - rest.length));
  if (isOmitted(nameOfLink, part.plan)) return [];
  return link.isList ? ofChildren(part, link, rest) : ofParent(part, link, rest);
}

function ofParent(part: Part, link: TableLink, rest: Segments): Output[] {
  const { field, scope, within } = part;
  const prefix = [...part.prefix, ...link.path];
  const parent = { path: prefix, operand: scope.field(field, link.path), isParent: true, within };
  return [parent, ...ofLinked({ ...part, scope: scope.joined(link), prefix, path: rest }, link)];
}

function ofChildren(part: Part, link: TableLink, rest: Segments): Output[] {
  const { field, scope, within, loading } = part;
  const prefix = [...part.prefix, ...link.path];
  if (joinPath(rest) === "length") {
    return [{ path: [...prefix, "length"], operand: scope.field(field, part.path), within }];
  }
  if (!part.isNamed) return [];
  const list = loading.lists.get(joinPath(prefix)) ?? {
    path: prefix,
    link,
    owner: scope,
    scope: new Scope(scope.statement, link.target),
  };
  loading.lists.set(joinPath(prefix), list);
  // The whole list is loaded for one of its places too.
  const path = rest.length > 0 && isIndex(rest[0]) ? rest.slice(1) : rest;
  const inside = ofLinked({ ...part, scope: list.scope, prefix, path, within: list }, link);
  return [{ path: prefix, list, within }, ...inside];
}

/** An omission reaches the row where it appears again, which only all the columns of both can tell. */
function ofLinked(part: Part, link: TableLink): Output[] {
  const { plan, scope, prefix, within, loading } = part;
  const outputs = outputsOf(part);
  if (plan.selection.omit.length === 0 || link.target.name !== loading.root.table.name) {
    return outputs;
  }
  loading.comesBack = true;
  const keys = scope.table.isKnown ? [] : link.keys.map(([theirs]) => theirs);
  return [...outputs, ...unlistedOf(scope, prefix, plan, within, keys)];
}

/** The columns of a table, which the results leave out again unless they are selected. */
function unlistedOf(
  scope: Scope,
  prefix: Segments,
  plan: Plan,
  within?: List,
  keys: readonly Column[] = [],
): Output[] {
  return [...scope.table.columns, ...keys].map((column) => {
    const path = [...prefix, ...column.path];
    const field = {
      name: path,
      source: path,
      label: undefined,
      type: plan.types.get(joinPath(path)),
    };
    return { path, operand: scope.column(column, field), name: column.name, within };
  });
}

/** The columns under a path, or the one that it leads into. */
function columnsOf({ plan, field, scope: { table }, prefix, path }: Part): Column[] {
  const under = table.columns.filter((column) => startsWith(column.path, path));
  if (field.source.length === 0) return [...under, ...namedByTypes(table, plan)];
  if (under.length > 0) return under;
  if (path.length === 0) {
    throw mismatch(field, "is in another table, whose columns only openSqlSource knows");
  }

  const column = table.columnAt(path);
  const hasParts =
    column &&
    (isJson(column) ||
      column.storage.kind === "array" ||
      leadsToDatePart(column, path, prefix, plan));
  if (!column || (column.path.length < path.length && !hasParts)) {
    throw mismatch(field, "has no column");
  }
  if (column.isGuess && prefix.length > 0 && liesBesideOmitted(field.name, table, plan)) {
    throw mismatch(field, "lies beside an omitted field, so the source's columns have to list it");
  }
  return [column];
}

function leadsToDatePart(column: Column, path: Segments, prefix: Segments, plan: Plan): boolean {
  const type = column.type ?? plan.types.get(joinPath([...prefix, ...column.path]));
  const isDate = type ? type === "date" : TIMES.includes(column.storage.kind);
  return isDate && path.length === column.path.length + 1 && isPartName(path.at(-1));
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

function outputOf(
  column: Column,
  { plan, field, scope, prefix, path: asked, within }: Part,
): Output {
  const path = [...prefix, ...column.path];
  const name = [...field.name, ...column.path.slice(asked.length)];
  if (isOmitted(name, plan)) return { path, within };
  const typed = fieldOf(
    name,
    path,
    plan.types.size > 0 ? plan.types.get(joinPath(path)) : undefined,
  );
  // A field that the caller did not name, or that `allow` lists, is the server's choice.
  if (!plan.view.children && field.source.length > 0) scope.noteUse(column, typed);
  return { path, operand: scope.column(column, typed), name: column.name, within };
}

function fieldOf(name: Segments, source: Segments, type?: ValueType): Reference {
  return { name, source, type, label: quote(joinPath(name)) };
}

function isOmitted(name: Segments, { selection }: Plan): boolean {
  return selection.omit.some((omitted) => startsWith(name, omitted));
}
