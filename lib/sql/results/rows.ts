// Makes a row, as memory would hold it, of each record that the database sends.
import { joinPath, type Segments } from "../../paths/segments.js";
import { writePath } from "../../paths/write.js";
import { isNull, type Members } from "../../values.js";
import { orderedBy, termsOf } from "../compiling/order.js";
import type { Scope } from "../compiling/scope.js";
import type { List, Output, Selected } from "../compiling/selection.js";
import type { Fetched } from "../dialect/dialect.js";
import { plainName, type Table } from "../mapping/table.js";
import { fetchJson, readJson } from "../operands/json-text.js";
import type { Operand } from "../operands/operand.js";
import { readerOf, type Fetchable, type Fetching, type Reader } from "./fetching.js";

interface Step<R = Members> {
  readonly path: Segments;
  readonly read: (record: R) => unknown;
  readonly isParent?: boolean | undefined;
}

const OPAQUE: readonly string[] = ["unknown", "binary", "array"];

export function rowReader(
  { table }: Scope,
  { outputs, needsAll }: Selected,
  fetching: Fetching,
): Reader {
  const stepOf = ({ path, operand, isParent, name, list }: Output): Step => {
    if (list) return { path, read: fetching.add(listOf(list, outputs)) };
    // The parents of what is omitted stay, as they do in memory.
    if (!operand) return { path, read: () => null };
    if (!needsAll) return { path, read: fetching.add(operand, name), isParent };
    const isInAll = name !== undefined && !table.linkAt(path) && operand.fetched() === operand.sql;
    return { path, read: isInAll ? readerOf(operand, name) : fetching.add(operand), isParent };
  };
  const listed = outputs.filter(({ within }) => !within).map(stepOf);
  let steps = needsAll ? undefined : listed;
  return (record) => rowOf(record, (steps ??= inColumnOrder(record, table, listed, fetching)));
}

function rowOf<R>(record: R, steps: readonly Step<R>[]): object {
  const row = {};
  for (const { path, read, isParent } of steps) {
    const value = read(record);
    write(row, path, isParent && !isNull(value) ? {} : value);
  }
  return row;
}

/** A child list as one term of its parent's record, so that no row needs a statement of its own. */
function listOf(list: List, outputs: readonly Output[]): Fetchable {
  const { owner, link, scope } = list;
  const { statement } = scope;
  const { lists } = statement.dialect;
  const values: Fetched[] = [];
  const stepOf = (output: Output): Step<unknown[]> => {
    const path = output.path.slice(list.path.length);
    const source = output.list ? listOf(output.list, outputs) : output.operand;
    if (!source) return { path, read: () => null };
    const value = { sql: source.fetched(), isOpaque: isOpaque(output.operand) };
    const place = values.push(value) - 1;
    const read = (entry: unknown[]): unknown => {
      const stored = entry[place] === null ? null : lists.unpack(entry[place], value);
      return stored === null ? null : source.read(stored);
    };
    return { path, read, isParent: output.isParent };
  };
  const steps = outputs.filter(({ within }) => within === list).map(stepOf);
  const terms = termsOf(scope, link.order, []);
  const rows = orderedBy(owner.selectChildren(link, scope), terms);
  const packed = fetchJson(lists.pack(rows, values, () => statement.newAlias()));
  return {
    fetched: () => packed,
    read: (stored) =>
      (readJson(stored) as unknown[][][]).map((entry) => rowOf(entry.flat(), steps)),
  };
}

function isOpaque(operand: Operand | undefined): boolean {
  return (
    operand !== undefined &&
    operand.fetched() === operand.sql &&
    OPAQUE.includes(operand.value.storage.kind)
  );
}

/** The steps for a record that has every column of a table whose schema is unknown. */
function inColumnOrder(
  record: Members,
  table: Table,
  listed: readonly Step[],
  fetching: Fetching,
): Step[] {
  const byPath = new Map(listed.map((step) => [joinPath(step.path), step]));
  const keys = Object.keys(record).filter((key) => !fetching.isAdded(key));
  const steps = keys.flatMap((key) =>
    pathsOf(key, record, table).map(
      (path) => byPath.get(joinPath(path)) ?? { path, read: (each: Members) => each[key] },
    ),
  );
  return [...new Set([...steps, ...listed])];
}

function pathsOf(key: string, record: Members, table: Table): Segments[] {
  // A plugin may have respelt the name that the mapping gives.
  const isKey = (name: string): boolean =>
    name === key || (!Object.hasOwn(record, name) && plainName(name) === plainName(key));
  const mapped = table.columns.filter(({ name }) => isKey(name));
  if (mapped.length > 0) return mapped.map(({ path }) => path);
  return table.columnAt([key])?.isGuess ? [[key]] : [];
}

/** Nothing is written under a parent row that is missing. */
function write(row: Record<string, unknown>, path: Segments, value: unknown): void {
  if (path.length === 1) {
    row[path[0]] = value;
    return;
  }
  let owner: unknown = row;
  for (const name of path.slice(0, -1)) {
    owner = (owner as Members | undefined)?.[name];
    if (owner === null) return;
  }
  writePath(row, path, value);
}
