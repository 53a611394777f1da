import { expect } from "chai";
import { Kysely, MysqlDialect, PostgresDialect, SqliteDialect } from "kysely";
import { ArgumentError, InvalidOperationError } from "truelinq";
import { Query } from "truelinq/query";
import { sqlSource, type SqlMapping } from "truelinq/sql";

// Compiling needs no connection.
const postgres = new Kysely({ dialect: new PostgresDialect({} as never) });
const sqlite = new Kysely({ dialect: new SqliteDialect({} as never) });

const mapping: SqlMapping = {
  columns: { id: { nullable: false }, age: { type: "number" }, "address.city": "city" },
  relations: { orders: { table: "purchase", foreignKey: "buyer" } },
};
const source = sqlSource(postgres, "person", mapping);
const open = Query.of({ allow: "*" });

describe("compiling a query", () => {
  const query = open
    .where("name", "startsWith", "5%*")
    .where({ path: "orders", any: { path: "paid", op: "!=", value: true } })
    .orderBy("address.city", { rank: ["Oslo"] })
    .thenBy("age", "desc")
    .thenBy("id")
    .skip(20)
    .select("name");
  const exists =
    'exists (select 1 as "one" from "purchase" as "t1" where ("t1"."buyer" = "t0"."id" and ';

  it("leaves filter, order, page and selection to PostgreSQL", () => {
    expect(source.compile(query)).to.eql({
      sql:
        `select "t0"."name" as "name" from "person" as "t0" where ("t0"."name" like $1 escape '!' ` +
        `and ${exists}("t1"."paid" = $2) is not true))) ` +
        'order by case when "t0"."city" = $3 then 1 else 2 end asc, "t0"."age" desc nulls last, ' +
        '"t0"."id" asc offset $4',
      parameters: ["5!%*%", true, "Oslo", 20],
    });
  });

  it("leaves them to SQLite", () => {
    expect(sqlSource(sqlite, "person", mapping).compile(query)).to.eql({
      sql:
        'select "t0"."name" as "name" from "person" as "t0" where ("t0"."name" glob ? ' +
        `and ${exists}("t1"."paid" = ?) is not true))) ` +
        'order by case when "t0"."city" = ? then 1 else 2 end asc, "t0"."age" desc nulls last, ' +
        '"t0"."id" asc limit ? offset ?',
      parameters: ["5%[*]*", 1, "Oslo", -1, 20],
    });
  });

  it("asks only for the columns that are allowed and not omitted", () => {
    const allowed = Query.of({ allow: ["age", "name", "address", "orders.total"] });
    expect(source.compile(allowed.selectFields("-name,-address.city")).sql).to.equal(
      'select "t0"."age" as "age" from "person" as "t0"',
    );
  });

  it("hands out no Date of the query's own", () => {
    const dated = open.where("born", "=", new Date(5));
    for (const date of source.compile(dated).parameters) (date as Date).setTime(9);
    expect(source.compile(dated).parameters[0]).to.eql(new Date(5));
  });

  it("refuses what the database cannot do as memory would, and names the field", () => {
    const refused: [Query<unknown>, string][] = [
      [open.sortBy("address.zip"), '"address.zip" has no column'],
      [open.sortBy("address"), '"address" has no column'],
      [open.sortBy("city"), '"city" has no column'],
      [open.sortBy("age.years"), '"age.years" has no column'],
      [open.sortBy("orders.0"), '"orders.0" has no column'],
      [open.select("a\0"), "has no column"],
      [
        open.select("orders"),
        '"orders" is in another table, whose columns only openSqlSource knows',
      ],
      [open.where({ path: "pets", any: { and: [] } }), '"pets" is not among'],
      [open.where("age", "=", "30"), '"age" holds number, which cannot be compared with string'],
      [open.where("age", "in", [30n]), "cannot be compared with bigint"],
      [open.where("age", "contains", "3"), "cannot be compared with string"],
      [open.where("age", "<", NaN), "a number that a database cannot hold"],
      [open.where("x", "=", 2n ** 63n), "a bigint that a database cannot hold"],
      [open.where("x", "=", new Date(8e15)), "a date that a database cannot hold"],
      [open.where("x", "endsWith", "a\0b"), "a string that a database cannot hold"],
      [open.search("\ud83d", ["x"]), "a string that a database cannot hold"],
    ];
    for (const [query, message] of refused) {
      expect(() => source.compile(query)).to.throw(ArgumentError, message);
    }
  });

  it("shows no hidden path in an error", () => {
    expect(() => source.compile(Query.of({ allow: { town: "secret.path" } }))).to.throw(
      ArgumentError,
      /^The field "town" has no column\.$/,
    );
    expect(() => source.compile(Query.of({ defaultOrder: "secret.path" }))).to.throw(
      InvalidOperationError,
      /^A field of the query's rules has no column\.$/,
    );
  });

  it("refuses stored JSON, which has no rules, in place of a query", async () => {
    const error = await source.run(open.toJSON() as never).catch((error) => error);
    expect(error).to.be.instanceOf(ArgumentError).with.property("paramName", "query");
  });
});

describe("sqlSource", () => {
  it("refuses what is not a PostgreSQL or SQLite database", () => {
    const mysql = new Kysely({ dialect: new MysqlDialect({} as never) });
    expect(() => sqlSource(mysql, "person")).to.throw(ArgumentError, "Only PostgreSQL and SQLite");
    expect(() => sqlSource(undefined as never, "person")).to.throw(
      ArgumentError,
      "a Kysely instance",
    );
  });

  it("cannot move to a database of another kind", () => {
    expect(() => source.using(sqlite)).to.throw(
      ArgumentError,
      "is on PostgreSQL, and cannot use SQLite",
    );
  });

  it("refuses a bad mapping, and says why", () => {
    const refused: [unknown, string][] = [
      [{ column: {} }, 'Unknown key "column"'],
      [{ columns: ["id"] }, "an object with paths for keys"],
      [{ columns: { a: "" } }, "The name is empty"],
      [{ columns: { a: { type: "text" } } }, 'Unknown type "text"'],
      [{ columns: { a: { nullable: 0 } } }, "Expected a boolean"],
      [
        { columns: { a: { type: "number", storedAs: "seconds" } } },
        'the type "date" takes storedAs',
      ],
      [{ columns: { a: { storedAs: "days" } } }, 'Unknown form "days"'],
      [{ references: { a: { table: "t" } } }, "foreignKey"],
      [{ operators: [] }, "an object of functions"],
      [{ operators: { odd: "x % 2" } }, "a function"],
      [{ operators: { in: () => null } }, '"in" cannot be replaced'],
      [{ columns: { a: "x", "a.b": "y" } }, '"a" is mapped twice'],
      [{ relations: { a: { table: "t" } } }, "foreignKey"],
      [{ relations: { a: { table: "t", foreignKey: ["x", "y"] } } }, "the same number of columns"],
    ];
    for (const [bad, message] of refused) {
      expect(() => sqlSource(postgres, "person", bad as never)).to.throw(ArgumentError, message);
    }
  });
});
