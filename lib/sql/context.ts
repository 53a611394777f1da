// Where in a statement the compiler is, and the columns that fields stand for there.
import { sql, type SelectQueryBuilder } from "kysely";
import { mismatch, type Reference } from "../query/model/reference.js";
import type { Database, Flavor, Sql } from "./flavor.js";
import { columnAt, type Column, type Table } from "./mapping.js";
import { isStorable } from "./storable.js";

export type Select = SelectQueryBuilder<Record<string, Record<string, unknown>>, string, object>;

/** A table as one `SELECT` reads it. Each level of subquery has an alias of its own. */
export interface Context {
  readonly db: Database;
  readonly flavor: Flavor;
  readonly table: Table;
  readonly depth: number;
  /** Collects the fields of the whole statement, to tell which one the database rejects. */
  readonly uses: Use[];
}

/** A field that a statement names. */
export interface Use {
  readonly field: Reference;
  /** Its column with the table's alias, if the mapping does not vouch that there is one. */
  readonly guess: string | undefined;
}

/** A field of a query, and the column that holds it. */
export interface Target {
  readonly field: Reference;
  readonly column: Column;
  readonly sql: Sql;
}

export function selectFrom({ db, table, depth }: Context): Select {
  return db.selectFrom(`${table.name} as t${depth}`);
}

/** Always with its table: a bare name could reach an outer table, or be text to SQLite. */
export function columnSql({ depth }: Context, name: string): Sql {
  return sql.id(`t${depth}`, name);
}

export function noteUse({ table, depth, uses }: Context, field: Reference, column: Column): void {
  const guess = table.columns.includes(column) ? undefined : `t${depth}.${column.name}`;
  uses.push({ field, guess });
}

export function targetOf(context: Context, field: Reference): Target {
  const column = requireColumn(columnAt(context.table, field.source), field);
  noteUse(context, field, column);
  return { field, column, sql: columnSql(context, column.name) };
}

export function requireColumn(column: Column | undefined, field: Reference): Column {
  if (!column || !isStorable(column.name)) throw mismatch(field, "has no column");
  return column;
}
