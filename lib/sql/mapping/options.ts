// The public types of a source's options.
import type { Expression, RawBuilder } from "kysely";
import type { ValueType } from "../../query/types/arguments.js";

/** What to take a column for, in place of what the schema says. */
export interface SqlColumn {
  /** Its name, if that is not the path. */
  readonly column?: string;
  /** What it holds. Results are converted to this, and a value of another kind is refused. */
  readonly type?: ValueType | "json";
  /** `false` leaves the place of nulls out of `ORDER BY`, so that a plain index can serve it. */
  readonly nullable?: boolean;
  /**
   * Whether a PostgreSQL index has to serve its order. If so, the order is the column's own:
   * text by its collation, times by their microseconds, and NaN last.
   */
  readonly indexed?: boolean;
  /**
   * The one form that all its dates have, where they are not of a date type: text of one layout
   * and zone, or a count from 1970, or a Julian day. An index can then serve their order.
   */
  readonly storedAs?: "text" | "seconds" | "milliseconds" | "julian";
}

/** How the paths of a row map to a table. */
export interface SqlMapping {
  /** Columns by path. A path of one name that is not listed is the column of that name. */
  readonly columns?: Readonly<Record<string, string | SqlColumn>>;
  /** Child lists by path. */
  readonly relations?: Readonly<Record<string, SqlRelation>>;
  /** Parent rows by path. */
  readonly references?: Readonly<Record<string, SqlReference>>;
}

/** The table of a parent row. Here `foreignKey` is of this table, and `parentKey` is unique. */
export interface SqlReference extends SqlMapping {
  readonly table: string;
  /** The child's column, or columns, that refer to the parent. */
  readonly foreignKey: string | readonly string[];
  /** The parent's column, or columns, that they refer to. By default, `id`. */
  readonly parentKey?: string | readonly string[];
}

/** The table of a child list. */
export interface SqlRelation extends SqlReference {
  /** The order of the list when it is selected, as sort text. By default, its primary key's. */
  readonly orderBy?: string;
}

/**
 * The SQL of an operator of one's own. `value` is a bound parameter, or for a list several of them
 * with commas between. The test counts as false on a null column.
 */
export type SqlOperator = (
  column: RawBuilder<unknown>,
  value: RawBuilder<unknown>,
) => Expression<unknown>;

/** The options of a source. */
export interface SqlOptions extends SqlMapping {
  /** The SQL of the operators that the rule `operators` adds, by name. */
  readonly operators?: Readonly<Record<string, SqlOperator>>;
}
