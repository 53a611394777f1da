// People in three tables.
import { sqlSource, type SqlTableSource } from "truelinq/sql";
import type { Person } from "../query/people.js";
import { execute, type Engine } from "./engines.js";

export async function storePeople(
  engine: Engine,
  table: string,
  people: Person[],
): Promise<SqlTableSource> {
  const db = await engine.open();
  const [text, time] = engine.isPostgres ? ['text collate "C"', "timestamptz"] : ["text", "text"];
  await execute(
    db,
    `create table ${table} (id integer primary key, name ${text}, age integer, active boolean,
      born ${time}, balance bigint, city ${text}, zip ${text})`,
    `create table ${table}_order (id integer, owner integer, amount double precision, status ${text})`,
    `create table ${table}_line (order_id integer, quantity integer)`,
  );
  const rows = people.map(({ id, name, age, active, born, balance, address }) => ({
    id,
    name,
    age,
    balance,
    ...address,
    active: engine.isPostgres || active === null ? active : Number(active),
    born: born && born.toISOString(),
  }));
  const orders = people.flatMap(({ id, orders }) =>
    orders.map((order) => ({ ...order, owner: id })),
  );
  const tables = {
    [table]: rows,
    [`${table}_order`]: orders.map(({ owner, total, status }, id) => ({
      id,
      owner,
      amount: total,
      status,
    })),
    [`${table}_line`]: orders.flatMap(({ lines }, id) =>
      lines.map((line) => ({ ...line, order_id: id })),
    ),
  };
  for (const [name, values] of Object.entries(tables))
    await db.insertInto(name).values(values).execute();

  return sqlSource(db, table, {
    columns: {
      id: { nullable: false },
      age: { type: "number" },
      active: { type: "boolean" },
      born: { type: "date" },
      balance: { type: "bigint" },
      "address.city": "city",
      "address.zip": { column: "zip", type: "string" },
    },
    relations: {
      orders: {
        table: `${table}_order`,
        foreignKey: "owner",
        columns: { total: "amount" },
        relations: { lines: { table: `${table}_line`, foreignKey: "order_id" } },
      },
    },
  });
}

/** Results less their child lists, which a SQL source does not load. */
export function withoutOrders(rows: Iterable<object>): object[] {
  return [...rows].map((row) =>
    Object.fromEntries(Object.entries(row).filter(([name]) => name !== "orders")),
  );
}
