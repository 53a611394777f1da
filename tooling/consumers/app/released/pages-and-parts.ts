// Infinite scroll, a monthly report with child rows, and a source in a transaction.
import type { Kysely } from "kysely";
import { Query, type Page, type PageOptions, type QueryJSON } from "truelinq/query";
import {
  openSqlSource,
  type SqlReference,
  type SqlRelation,
  type SqlSource,
  type SqlTableSource,
} from "truelinq/sql";

interface Order {
  id: number;
  placed: Date;
  lines: { item: string; qty: number }[];
}

declare const db: Kysely<{ orders: { id: number } }>;

const api = Query.of<Order>({
  defaultOrder: "id",
  maxTake: 50,
  timeZone: "Europe/Oslo",
  cursorSecret: "a long random text",
});

export function scroll(rows: Order[], after: string | null): { page: Page<Order>; total: number } {
  const options: PageOptions = { after };
  return { page: api.runPage(rows, options), total: api.runPage(rows, { total: true }).total };
}

export async function allIds(source: SqlTableSource): Promise<number[]> {
  const ids: number[] = [];
  let after: string | undefined;
  do {
    const page: Page<{ id: number }> = await source.runPage(api.select("id"), { after });
    ids.push(...page.rows.map(({ id }) => id));
    after = page.next;
  } while (after);
  return ids;
}

export async function monthly(): Promise<{ placed: { month: number }; qty: number }[]> {
  const lines: SqlRelation = { table: "lines", foreignKey: "order_id", orderBy: "-qty" };
  const orders = await openSqlSource(db, "orders", { relations: { lines } });
  const report = api
    .where("placed.year", "=", 2026)
    .groupBy(["placed.month"], { qty: { sum: "lines.qty" } });
  return db.transaction().execute((trx) => orders.using(trx).run(report));
}

export function withLines(source: SqlSource): Promise<{ id: number; lines: { qty: number }[] }[]> {
  return source.run(api.select("id", "lines.qty"));
}

export const asRelation = (link: SqlReference): SqlRelation => link;
export const asReference = (link: SqlRelation): SqlReference => link;
export const version: 1 | 2 = api.toJSON().version satisfies QueryJSON["version"];
