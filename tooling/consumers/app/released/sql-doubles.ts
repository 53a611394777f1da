// A source that is wrapped for logging, and one that stands in for the database in a test.
import type { Kysely } from "kysely";
import { Query } from "truelinq/query";
import { openSqlSource, sqlSource, type SqlOptions, type SqlSource } from "truelinq/sql";

interface Order {
  id: number;
  total: number;
}

declare const db: Kysely<{ orders: Order }>;

const options: SqlOptions = {
  columns: { total: { column: "total_cents", type: "number" } },
  relations: { lines: { table: "order_lines", foreignKey: "order_id" } },
};

export function logged(source: SqlSource, log: (sql: string) => void): SqlSource {
  return {
    compile: (query) => source.compile(query),
    total: (query) => source.total(query),
    stream: (query) => source.stream(query),
    run(query) {
      log(source.compile(query).sql);
      return source.run(query);
    },
  };
}

export class EmptySource implements SqlSource {
  compile = () => ({ sql: "", parameters: [] });
  run = async () => [];
  total = async () => 0;
  async *stream(): AsyncGenerator<never> {}
}

export async function largeOrders(): Promise<Order[]> {
  const sources: SqlSource[] = [
    sqlSource(db, "orders"),
    await openSqlSource(db, "orders", options),
  ];
  const [source = new EmptySource()] = sources;
  return source.run(Query.of<Order>().where("total", ">", 100));
}
