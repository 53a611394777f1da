// Makes a row, as memory would hold it, of each record that the database sends.
import { joinPath, type Segments } from "../../paths/segments.js";
import { writePath } from "../../paths/write.js";
import { isNull, type Members } from "../../values.js";
import type { Output, Selected } from "../compiling/selection.js";
import { plainName, type Table } from "../mapping/table.js";
import { readerOf, type Fetching, type Reader } from "./fetching.js";

interface Step {
  readonly path: Segments;
  readonly read: Reader;
  readonly isParent?: boolean;
}

export function rowReader(
  table: Table,
  { outputs, needsAll }: Selected,
  fetching: Fetching,
): Reader {
  const stepOf = ({ path, operand, isParent, name }: Output): Step => {
    // The parents of what is omitted stay, as they do in memory.
    if (!operand) return { path, read: () => null };
    if (!needsAll) return { path, read: fetching.add(operand, name), isParent };
    const isInAll = name !== undefined && !table.linkAt(path) && operand.fetched() === operand.sql;
    return { path, read: isInAll ? readerOf(operand, name) : fetching.add(operand), isParent };
  };
  const listed = outputs.map(stepOf);
  let steps = needsAll ? undefined : listed;
  return (record) => {
    steps ??= inColumnOrder(record, table, listed, fetching);
    const row = {};
    for (const { path, read, isParent } of steps) {
      const value = read(record);
      write(row, path, isParent && !isNull(value) ? {} : value);
    }
    return row;
  };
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
