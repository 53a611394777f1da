import { sql } from "kysely";
import { nullsComeFirst, rankingOf, type SortKey } from "../query/model/sort-key.js";
import type { Sql } from "./flavor.js";
import { targetOf, type Context } from "./context.js";
import { equalsSql } from "./where.js";

/** The terms of `ORDER BY` for one key: none if it ties every row. */
export function orderSql(context: Context, key: SortKey): Sql[] {
  const target = targetOf(context, key.field);
  if (key.rank) {
    const { places, unlisted } = rankingOf(key, key.rank);
    if (places.length === 0) return [];
    const cases = places.map(
      ([value, place]) => sql`when ${equalsSql(context, target, value)} then ${sql.lit(place)}`,
    );
    return [sql`case ${sql.join(cases, sql` `)} else ${sql.lit(unlisted)} end`];
  }
  const term = sql`${target.sql} ${sql.raw(key.direction)}`;
  if (!target.column.nullable) return [term];
  return [nullsComeFirst(key) ? sql`${term} nulls first` : sql`${term} nulls last`];
}
