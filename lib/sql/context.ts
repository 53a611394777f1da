import { sql, type SelectQueryBuilder } from "kysely";
import { mismatch } from "../query/mismatch.js";
import type { Reference } from "../query/reader.js";
import type { Scalar } from "../query/scalar.js";
import type { Database, Flavor, Sql } from "./flavor.js";
import { columnAt, type Column, type ColumnType, type Table } from "./mapping.js";

export type Select = SelectQueryBuilder<Record<string, Record<string, unknown>>, string, object>;

/** A table as one `SELECT` reads it. Each level of subquery has an alias of its own. */
export interface Context {
  readonly db: Database;
  readonly flavor: Flavor;
  readonly table: Table;
  readonly depth: number;
}

/** A field of a query, and the column that holds it. */
export interface Target {
  readonly field: Reference;
  readonly column: Column;
  readonly sql: Sql;
}

/** A NUL ends text early in SQLite and fails in PostgreSQL, and half a pair is not Unicode. */
const UNSTORABLE_TEXT = /[\0\p{Surrogate}]/u;

export function selectFrom({ db, table, depth }: Context): Select {
  return db.selectFrom(`${table.name} as t${depth}`);
}

/** Always with its table: a bare name could reach an outer table, or be text to SQLite. */
export function columnSql({ depth }: Context, name: string): Sql {
  return sql.id(`t${depth}`, name);
}

export function targetOf(context: Context, field: Reference): Target {
  const column = requireColumn(columnAt(context.table, field.source), field);
  return { field, column, sql: columnSql(context, column.name) };
}

export function requireColumn(column: Column | undefined, field: Reference): Column {
  if (!column || UNSTORABLE_TEXT.test(column.name)) throw mismatch(field, "has no column");
  return column;
}

/** Refuses a value that the database would convert to the column's type, as memory would not. */
export function requireKind({ field, column }: Target, value: NonNullable<Scalar>): void {
  const kind = kindOf(value);
  if (column.type === undefined || column.type === kind) return;
  throw mismatch(field, `holds ${column.type}, which cannot be compared with ${kind}`);
}

export function requireStorable<V extends NonNullable<Scalar>>(field: Reference, value: V): V {
  if (isStorable(value)) return value;
  throw mismatch(field, `is compared with a ${kindOf(value)} that a database cannot hold`);
}

function kindOf(value: NonNullable<Scalar>): ColumnType {
  return value instanceof Date ? "date" : (typeof value as ColumnType);
}

function isStorable(value: NonNullable<Scalar>): boolean {
  if (typeof value === "string") return !UNSTORABLE_TEXT.test(value);
  if (typeof value === "bigint") return BigInt.asIntN(64, value) === value;
  // Outside these years, the text of a date is out of order.
  if (value instanceof Date) return value.getUTCFullYear() >= 1 && value.getUTCFullYear() <= 9999;
  return !Number.isNaN(value);
}
