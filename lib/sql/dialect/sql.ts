// Pieces of SQL that both databases spell alike. A test may be NULL, which always stands for false.
import {
  expressionBuilder,
  sql,
  type QueryCreator,
  type RawBuilder,
  type SelectQueryBuilder,
} from "kysely";

export type Sql = RawBuilder<unknown>;

/** The tables of the caller's database, which are only known at run time. */
export type Tables = Record<string, Record<string, unknown>>;

/** A `Kysely`, a transaction, or what `with` gives. */
export type Database = QueryCreator<Tables>;

export type Select = SelectQueryBuilder<Tables, string, object>;

/** What starts a subquery. The caller's plugins and `with` belong to the outermost query alone. */
export const SUBQUERY = expressionBuilder<Tables, never>() as unknown as Pick<
  Database,
  "selectFrom"
>;

export const TRUE: Sql = sql`true`;
export const FALSE: Sql = sql`false`;

const LONGEST_CHAIN = 4;

/** A name that came from the database itself, so that no plugin may change it. */
export function quoted(name: string): Sql {
  return sql.raw(`"${name.replaceAll('"', '""')}"`);
}

export function and(parts: readonly Sql[]): Sql {
  return parts.length === 0 ? TRUE : chain(" and ", parts);
}

export function or(parts: readonly Sql[]): Sql {
  return parts.length === 0 ? FALSE : chain(" or ", parts);
}

/** SQL's own NOT would leave a NULL as it is, and so lose the row. */
export function not(test: Sql): Sql {
  return sql`(${test}) is not true`;
}

export function among(value: Sql, choices: readonly Sql[]): Sql {
  if (choices.length === 0) return FALSE;
  return choices.length === 1
    ? sql`${value} = ${choices[0]}`
    : sql`${value} in (${sql.join(choices)})`;
}

export function asText(value: Sql): Sql {
  return sql`cast(${value} as text)`;
}

/**
 * SQLite refuses an expression more than 1,000 deep, and nests `a or b or c` to the left. So a long
 * chain is split in halves, and the last part, which callers make the deepest, stays at the top.
 */
function chain(operator: string, parts: readonly Sql[]): Sql {
  if (parts.length === 1) return parts[0];
  if (parts.length <= LONGEST_CHAIN) return sql`(${sql.join(parts, sql.raw(operator))})`;
  const half = parts.length >> 1;
  const groups = [parts.slice(0, half), parts.slice(half, -1), parts.slice(-1)];
  return chain(
    operator,
    groups.map((group) => chain(operator, group)),
  );
}
