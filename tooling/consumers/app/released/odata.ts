// A list endpoint, over a table and over an array, and a request that the server adds to.
import type { Kysely } from "kysely";
import { ArgumentError } from "truelinq";
import {
  answerOData,
  readOData,
  type ODataBody,
  type ODataOptions,
  type ODataSource,
} from "truelinq/odata";
import { Query } from "truelinq/query";
import { openSqlSource } from "truelinq/sql";

interface Order {
  id: number;
  customer: string;
  placed: Date;
  lines: { qty: number }[];
}

declare const db: Kysely<{ orders: Order }>;
declare const orders: readonly Order[];

const api = Query.of<Order>({
  allow: ["id", "customer", "placed", "lines.qty"],
  defaultOrder: "id",
  maxTake: 100,
});
const options: ODataOptions = { search: ["customer"] };

export async function fromTable(url: string): Promise<ODataBody | string> {
  const source: ODataSource = await openSqlSource(db, "orders");
  try {
    return await answerOData(api, source, url, options);
  } catch (error) {
    if (error instanceof ArgumentError) return error.message;
    throw error;
  }
}

export async function fromArray(url: { href: string }) {
  const body = await answerOData(api.where("id", ">", 0), orders, url);
  const rows: Record<string, unknown>[] = body.value;
  const count: number | undefined = body["@odata.count"];
  const next: string | undefined = body["@odata.nextLink"];
  return { rows, count, next };
}

export function customers(url: string): (string | undefined)[] {
  const query = readOData(api, url).where("customer", "!=", "");
  return query
    .run(orders)
    .select((order) => order.customer)
    .toArray();
}

const withOwn = Query.of<Order>({ allow: "*", operators: { even: (id: number) => id % 2 === 0 } });
export const even = answerOData(
  readOData(withOwn, "").where("id", "even", true),
  orders,
  "/orders",
);

const renamed = Query.of<Order, { who: string }>({ allow: { who: "customer" } });
export const who: string | undefined = readOData(renamed, "?$orderby=who").run(orders).first().who;
