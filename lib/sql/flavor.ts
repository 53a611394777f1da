// The few expressions that PostgreSQL and SQLite spell differently. Kysely does the rest.
import { sql, type Kysely, type RawBuilder } from "kysely";
import { ArgumentError } from "../errors.js";
import type { TextOperator } from "../query/model/condition.js";
import type { Scalar } from "../query/model/scalar.js";

export type Sql = RawBuilder<unknown>;

/** The caller's database, whose tables are only known at run time. */
export type Database = Kysely<Record<string, Record<string, unknown>>>;

export interface Flavor {
  parameter(value: NonNullable<Scalar>): Sql;
  /** A test that minds case, and takes every character of `text` literally. */
  matches(column: Sql, op: TextOperator, text: string): Sql;
  /** The function that gives the place of one text in another, counted from 1. */
  readonly position: Sql;
  /** The limit to write when there is an offset and no limit, if one has to be written. */
  readonly noLimit?: number;
}

function pattern(op: TextOperator, literal: string, wildcard: string): string {
  return (op === "startsWith" ? "" : wildcard) + literal + (op === "endsWith" ? "" : wildcard);
}

function postgres(): Flavor {
  return {
    parameter(value) {
      // A bare parameter takes the column's type, and 1.5 or 2 ** 40 is no `integer`.
      if (typeof value === "bigint" || Number.isSafeInteger(value)) {
        return sql`cast(${value} as bigint)`;
      }
      if (typeof value !== "number") return sql`${value}`;
      return Number.isFinite(value)
        ? sql`cast(${value} as numeric)`
        : sql`cast(${value} as double precision)`;
    },
    matches: (column, op, text) =>
      sql`${column} like ${pattern(op, text.replace(/[!%_]/g, "!$&"), "%")} escape '!'`,
    position: sql`strpos`,
  };
}

function sqlite(): Flavor {
  return {
    parameter(value) {
      if (value instanceof Date) return sql`${value.toISOString()}`;
      return sql`${typeof value === "boolean" ? Number(value) : value}`;
    },
    // SQLite's LIKE is blind to case, and GLOB is not.
    matches: (column, op, text) =>
      sql`${column} glob ${pattern(op, text.replace(/[*?[]/g, "[$&]"), "*")}`,
    position: sql`instr`,
    noLimit: -1,
  };
}

/** Tells the database by how its dialect writes SQL, which holds for third-party dialects too. */
export function flavorOf(db: Database): Flavor {
  const sample = sql`${sql.id("a")} ${0}`.compile(db.withoutPlugins()).sql;
  if (sample === '"a" $1') return postgres();
  if (/^"a" \?\d*$/.test(sample)) return sqlite();
  throw new ArgumentError("Only PostgreSQL and SQLite dialects are supported.", "db");
}
