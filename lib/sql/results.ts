// Which columns a plan needs, and how a record of them becomes a result.
import { InvalidOperationError } from "../errors.js";
import { isRefusedName, joinPath, quote, startsWith, type Segments } from "../paths/segments.js";
import { writePath } from "../paths/write.js";
import { toShaper } from "../query/memory/results.js";
import { mismatch } from "../query/model/reference.js";
import { partsOf, type Plan } from "../query/rules/plan.js";
import type { ValueType } from "../query/types/arguments.js";
import { isNull, type Members } from "../values.js";
import { columnAt, type Column, type Table } from "./mapping.js";
import { noteUse, requireColumn, type Context } from "./context.js";

const CONVERSIONS: Record<ValueType, (stored: never) => unknown> = {
  string: String,
  number: Number,
  bigint: BigInt,
  boolean: Boolean,
  date: toDate,
};

/** A column that a selection includes. One that it then omits need not be fetched. */
interface Part {
  readonly column: Column;
  readonly isOmitted: boolean;
}

interface Results {
  /** The columns to fetch, or `undefined` for all that the table has. */
  readonly columnNames: readonly string[] | undefined;
  readonly read: (record: Members) => unknown;
}

export function resultsOf(context: Context, plan: Plan): Results {
  const { table } = context;
  const parts = selectedParts(context, plan);
  const omitted = parts?.filter((part) => part.isOmitted).map((part) => part.column) ?? [];
  let fetched = parts?.filter((part) => !part.isOmitted).map((part) => part.column);
  const shape = toShaper(plan.view, plan.selection);
  const read = (record: Members): unknown => {
    const row = {};
    // The parents of what is omitted stay, as they do in memory.
    for (const { path } of omitted) write(row, path, null);
    for (const { path, name, type } of (fetched ??= allColumns(table, record))) {
      if (!Object.hasOwn(record, name)) continue;
      const stored = record[name];
      write(row, path, type && !isNull(stored) ? CONVERSIONS[type](stored as never) : stored);
    }
    return shape(row);
  };
  return { columnNames: fetched && [...new Set(fetched.map(({ name }) => name))], read };
}

function selectedParts(context: Context, { view, selection }: Plan): Part[] | undefined {
  const { table } = context;
  const { include, omit } = selection;
  if (!view.children && !include) return undefined;
  const parts = partsOf(view, selection).flatMap(([name, source]) => {
    const field = { name, source, label: quote(joinPath(name)) };
    if (table.relations.some(({ path }) => startsWith(source, path))) {
      if (!include) return [];
      throw mismatch(field, "lies in a child list, which a SQL source does not load");
    }
    const under = table.columns.filter(({ path }) => startsWith(path, source));
    const columns = under.length > 0 ? under : [requireColumn(columnAt(table, source), field)];
    return columns.map((column) => {
      // A field that `allow` lists is the server's choice, whoever selects it.
      if (!view.children) noteUse(context, field, column);
      const path = [...name, ...column.path.slice(source.length)];
      return { column, isOmitted: omit.some((omitted) => startsWith(path, omitted)) };
    });
  });
  // A database answers to more names than a row has ("PAY" in SQLite, "to_json" in PostgreSQL),
  // and one that the rules do not vouch for could fetch what is omitted.
  return !view.children && omit.length > 0 ? undefined : parts;
}

function write(row: Record<string, unknown>, path: Segments, value: unknown): void {
  if (path.length === 1) row[path[0]] = value;
  else writePath(row, path, value);
}

function allColumns(table: Table, record: Members): Column[] {
  const missing = table.columns.filter(({ name }) => !Object.hasOwn(record, name));
  if (missing.length > 0) {
    throw new InvalidOperationError("The table lacks a column that the source maps.", {
      cause: { columns: missing.map(({ name }) => name) },
    });
  }
  return Object.keys(record).flatMap((name) => {
    const mapped = table.columns.filter((column) => column.name === name);
    return mapped.length > 0 || isRefusedName(name) ? mapped : (columnAt(table, [name]) ?? []);
  });
}

/** SQLite's own times, such as "2020-01-31 12:00:00", are in UTC but do not say so. */
function toDate(stored: string | number | Date): Date {
  const lacksZone = typeof stored === "string" && /^[\d-]+[ T][\d:.]+$/.test(stored);
  return new Date(lacksZone ? `${stored.replace(" ", "T")}Z` : stored);
}
