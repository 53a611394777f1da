import { sql } from "kysely";
import type { Sql } from "../dialect/sql.js";
import type { Site } from "./operand.js";

/** Lets `use` name a value many times, while its SQL is written and run once. */
export function bind(value: Sql, { statement }: Site, use: (bound: Sql) => Sql): Sql {
  const alias = sql.id(statement.newAlias());
  return sql`(select ${use(sql`${alias}.bound`)} from (select ${value} as bound limit 1) as ${alias})`;
}
