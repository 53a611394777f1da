// A server's queries, kept under their types and passed through helpers.
import type { Enumerable } from "truelinq";
import { Query, type Criterion, type PartialRow, type QueryJSON } from "truelinq/query";
import type { Path, QueryRules, TotalOf } from "truelinq/query";

interface Order {
  id: number;
  placed: Date;
  total: number;
  customer: { name: string };
  lines: { sku: string; qty: number }[];
}

declare const orders: Order[];

const rules: QueryRules<Order> = { allow: ["id", "total", "customer.name"], maxTake: 100 };
export const api: Query<Order> = Query.of<Order>(rules);

const isLarge: Criterion<Order> = { path: "total", op: ">", value: 100 };
export const large: Order[] = Query.of<Order>().where(isLarge).run(orders).toArray();

export function pageOf<T, R>(query: Query<T, R>, rows: T[], page: number): R[] {
  return query.page(page, 20).run(rows).toArray();
}

export function answer(body: unknown): Enumerable<PartialRow<Order>> {
  return api.withJSON(body).run(orders);
}

export const picked: { id: number; customer: { name: string } }[] = Query.of<Order>()
  .where("placed", ">", new Date(0))
  .select("id", "customer.name")
  .run(orders)
  .toArray();

export const report: { customer: { name: string }; n: number; sum: number }[] = Query.of<Order>()
  .groupBy(["customer.name"], { n: "count", sum: { sum: "total" } })
  .run(orders)
  .toArray();

export const columns: Path<Order>[] = ["id", "placed", "customer.name", "lines.qty"];
export const totals: TotalOf<Order>[] = ["count", { max: "total" }];
export const stored: QueryJSON = { version: 1, orderBy: [{ path: "total", direction: "desc" }] };
