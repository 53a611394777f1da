// Runs a query on a real SQLite database. The results are in plain/expected.json.
import { Kysely, SqliteDialect, type SqliteDatabase } from "kysely";
import sqlite, { type BindValues } from "node-sqlite3-wasm";
import { sqlSource } from "truelinq/sql";
// From an ES module, this is a Query that was loaded by `require`.
import { Query } from "../cjs/entries.js";
import { people, type Person } from "./people.js";

function openDatabase(): SqliteDatabase {
  const database = new sqlite.Database();
  return {
    close: () => database.close(),
    prepare: (text) => ({
      reader: true,
      all: (parameters) => database.all(text, parameters as BindValues),
      run: (parameters) => database.run(text, parameters as BindValues),
      iterate: (parameters) => database.all(text, parameters as BindValues).values(),
    }),
  };
}

export async function report() {
  const db = new Kysely<{ person: Person }>({
    dialect: new SqliteDialect({ database: openDatabase() }),
  });
  await db.schema
    .createTable("person")
    .addColumn("id", "integer")
    .addColumn("name", "text")
    .addColumn("age", "integer")
    .addColumn("parentId", "integer")
    .execute();
  await db.insertInto("person").values(people).execute();

  const source = sqlSource(db, "person");
  const adults = Query.of<Person>().where("age", ">=", 18).orderBy("age").take(2);
  const rows: Person[] = await source.run(adults);
  const total: number = await source.total(adults);
  await db.destroy();
  return { names: rows.map((row) => row.name), total };
}
