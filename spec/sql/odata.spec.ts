import { expect } from "chai";
import { sql } from "kysely";
import { answerOData, readOData } from "truelinq/odata";
import { Query } from "truelinq/query";
import { openSqlSource, type SqlTableSource } from "truelinq/sql";
import { answersOrders } from "../odata/cases.js";
import { api, apiWith, ORDERS } from "../odata/orders.js";
import { ENGINES, execute, failureOf, inTimeZone, type Db } from "./engines.js";

async function insert(db: Db, table: string, rows: unknown[][]): Promise<void> {
  const values = rows.map((row) => sql`(${sql.join(row)})`);
  await sql`insert into ${sql.table(table)} values ${sql.join(values)}`.execute(db);
}

async function openOrders(db: Db, isPostgres: boolean): Promise<SqlTableSource> {
  const [time, token, tags] = isPostgres
    ? ["timestamptz", "uuid", "text[]"]
    : ["datetime", "text", "json"];
  await execute(
    db,
    "create table odata_shop (id integer primary key, city text)",
    "create table odata_line (id integer primary key, order_id integer, sku text, qty integer, cost integer)",
    `create table odata_order (id integer primary key, customer text, total numeric, qty integer,
      paid boolean, placed ${time}, token ${token}, serial bigint, secret text, shop_id integer, tags ${tags})`,
  );
  const shops = new Set(ORDERS.flatMap(({ shop }) => shop ?? []));
  await insert(
    db,
    "odata_shop",
    [...shops].map(({ id, city }) => [id, city]),
  );
  const lines = ORDERS.flatMap((order) =>
    order.lines.map(({ id, sku, qty, cost }) => [id, order.id, sku, qty, cost]),
  );
  await insert(db, "odata_line", lines);
  const orders = ORDERS.map((order) => [
    ...[
      order.id,
      order.customer,
      order.total,
      order.qty,
      sql.lit(order.paid),
      order.placed?.toISOString() ?? null,
    ],
    ...[order.token, sql.raw(String(order.serial)), order.secret, order.shop?.id ?? null],
    sql.lit(isPostgres ? `{${order.tags}}` : JSON.stringify(order.tags)),
  ]);
  await insert(db, "odata_order", orders);
  return openSqlSource(db, "odata_order", {
    references: { shop: { table: "odata_shop", foreignKey: "shop_id" } },
    relations: {
      lines: { table: "odata_line", foreignKey: "order_id" },
      others: { table: "odata_line", foreignKey: "order_id" },
    },
  });
}

for (const engine of ENGINES) {
  describe(`OData, on ${engine.name}`, () => {
    let db: Db;
    let orders: SqlTableSource;

    before(async function () {
      this.timeout(120_000);
      db = await engine.open();
      orders = await openOrders(db, engine.isPostgres);
    });

    answersOrders(() => orders as never);

    it("loads only the lists that are expanded", async () => {
      const base = Query.of({ allow: ["id", "lines.qty", "others.qty"] });
      expect(await orders.run(readOData(base, "?$filter=id eq 4"))).to.eql([{ id: 4 }]);
      expect(await orders.run(readOData(base, "?$filter=id eq 4&$expand=others"))).to.eql([
        { id: 4, others: [{ qty: 7 }] },
      ]);
    });

    it("sends a client's text only as parameters", () => {
      const statement = orders.compile(
        readOData(api, "?$apply=filter(customer eq 'x''; drop')/aggregate($count as drop)"),
      );
      expect(statement.sql).not.to.contain("drop");
      expect(statement.parameters).to.include("x'; drop");
    });

    it("compares an integer column with an integer, as a planner needs it to", () => {
      expect(orders.compile(readOData(api, "?$filter=qty eq 5")).sql).not.to.contain("numeric");
    });

    it("takes a date to be a day of the rule timeZone, where the database can", async () => {
      const answer = answerOData(
        apiWith({ timeZone: "Europe/Oslo" }),
        orders,
        "?$filter=placed eq 2024-02-01&$select=id",
      );
      if (engine.isPostgres) expect((await answer).value).to.eql([{ id: 1 }, { id: 2 }]);
      else
        expect(await failureOf(answer)).to.match(
          /^ArgumentError: At position 0 of \$filter: .*SQLite/,
        );
    });

    it("gives the position of a search for text that a database cannot hold", async () => {
      expect(await failureOf(answerOData(api, orders, "?$search=%00"))).to.match(
        /^ArgumentError: At position 0 of \$search: /,
      );
    });

    it("gives no link to a page that could overlap this one", async () => {
      const unordered = Query.of({ allow: ["id"], maxTake: 3 });
      expect(await failureOf(answerOData(unordered, orders, "/orders"))).to.match(
        /^InvalidOperationError: .*defaultOrder/,
      );
      expect(
        (await answerOData(unordered, orders, "/orders?$filter=id lt 4")).value,
      ).to.have.length(3);
    });

    for (const zone of ["Pacific/Kiritimati", "Pacific/Pago_Pago"]) {
      describe(`in a process in ${zone}`, () => {
        inTimeZone(zone);

        it("compares a DATE column by its calendar", async () => {
          await execute(
            db,
            "drop table if exists odata_day",
            "create table odata_day (id integer primary key, due date, opens time)",
            "insert into odata_day values (1, '2024-02-28', '09:30:00'), (2, '2024-02-29', null), (3, '2024-03-01', '14:00:00')",
          );
          const days = await openSqlSource(db, "odata_day");
          const base = Query.of({ allow: ["id", "due", "opens"], defaultOrder: "id" });
          const expected = {
            "due eq 2024-02-29": [2],
            "due ge 2024-02-29": [2, 3],
            "due gt 2024-02-29": [3],
            "due le 2024-02-29": [1, 2],
            "due lt 2024-02-29": [1],
            "opens eq 09:30": [1],
          };
          for (const [filter, ids] of Object.entries(expected)) {
            const { value } = await answerOData(base, days, `?$filter=${filter}`);
            expect(
              value.map(({ id }) => id),
              filter,
            ).to.eql(ids);
          }
        });
      });
    }
  });
}
