import { expectTypeOf } from "expect-type";
import { sql, type Kysely, type Transaction } from "kysely";
import { Query, type Page } from "truelinq/query";
import { openSqlSource, sqlSource, type SqlSource, type SqlTableSource } from "truelinq/sql";
import type { Person } from "../query/people.js";

declare const db: Kysely<{ person: { id: number } }>;
declare const transaction: Transaction<{ person: { id: number } }>;
const source = sqlSource(db, "person");
const all = Query.of<Person>();

expectTypeOf(source.run(all)).toEqualTypeOf<Promise<Person[]>>();
expectTypeOf(source.stream(all.select("id"))).toEqualTypeOf<AsyncIterable<{ id: number }>>();
expectTypeOf(sqlSource(transaction, "person").total(all)).toEqualTypeOf<Promise<number>>();
// @ts-expect-error JSON is not a query
void source.run(all.toJSON());
// @ts-expect-error a relation needs its key
sqlSource(db, "person", { relations: { orders: { table: "order" } } });

const recent = db.with("recent", (query) => query.selectFrom("person").select("id"));
const opened = openSqlSource(recent, "recent", {
  references: { boss: { table: "person", foreignKey: "boss_id" } },
  operators: { multipleOf: (column, value) => sql`${column} % ${value} = 0` },
});
expectTypeOf(opened).toEqualTypeOf<Promise<SqlTableSource>>();
expectTypeOf(source.using(transaction)).toExtend<SqlSource>();
expectTypeOf(source.runPage(all)).toEqualTypeOf<Promise<Page<Person>>>();
expectTypeOf(source.runPage(all, { total: true }))
  .resolves.toHaveProperty("total")
  .toBeNumber();
expectTypeOf(all.runPage([], { total: true }).total).toBeNumber();
expectTypeOf(source.run(all.groupBy(["id"], { n: "count" }))).resolves.items.toExtend<{
  id: number;
  n: number;
}>();
// @ts-expect-error an operator gives SQL, not text
void openSqlSource(db, "person", { operators: { odd: () => "id % 2 = 1" } });
