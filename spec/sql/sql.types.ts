import { expectTypeOf } from "expect-type";
import type { Kysely, Transaction } from "kysely";
import { Query } from "truelinq/query";
import { sqlSource } from "truelinq/sql";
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
