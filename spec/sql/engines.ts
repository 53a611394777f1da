// The databases that the specs run on. Each starts once, when it is first needed.
import { PGlite } from "@electric-sql/pglite";
import { Kysely, PostgresDialect, sql, SqliteDialect, type Dialect } from "kysely";
import sqlite from "node-sqlite3-wasm";
import pg from "pg";

export type Db = Kysely<Record<string, Record<string, unknown>>>;

export interface Engine {
  readonly name: string;
  readonly isPostgres: boolean;
  open(): Promise<Db>;
}

const closers: (() => Promise<unknown>)[] = [];

after(async () => {
  for (const close of closers.reverse()) await close();
});

function engine(name: string, dialect: () => Promise<Dialect>): Engine {
  let opened: Promise<Db> | undefined;
  const open = async (): Promise<Db> => {
    const db: Db = new Kysely({ dialect: await dialect() });
    closers.push(() => db.destroy());
    return db;
  };
  return { name, isPostgres: name !== "SQLite", open: () => (opened ??= open()) };
}

async function sqliteDialect(): Promise<Dialect> {
  const database = new sqlite.Database();
  const prepare = (text: string) => ({
    reader: true,
    all: (parameters: never) => database.all(text, parameters),
    run: (parameters: never) => database.run(text, parameters),
    *iterate(parameters: never) {
      const statement = database.prepare(text);
      try {
        yield* statement.iterate(parameters);
      } finally {
        statement.finalize();
      }
    },
  });
  return new SqliteDialect({ database: { close: () => database.close(), prepare } });
}

/** PGlite behind the pool and the cursor that Kysely's own dialect expects. */
async function pgliteDialect(): Promise<Dialect> {
  const pglite = new PGlite();
  class Cursor {
    #declared: Promise<unknown>;
    constructor(text: string, parameters: unknown[]) {
      this.#declared = pglite.query(`declare results cursor with hold for ${text}`, parameters);
    }
    async read(count: number) {
      await this.#declared;
      return (await pglite.query(`fetch ${count} from results`)).rows;
    }
    async close() {
      await pglite.query("close all");
    }
  }
  const client = {
    query: (text: string | Cursor, parameters: unknown[]) =>
      text instanceof Cursor ? text : pglite.query(text, parameters),
    release() {},
  };
  const pool = { connect: async () => client, end: () => pglite.close() };
  return new PostgresDialect({ pool: pool as never, cursor: Cursor as never });
}

/** The tables go in a schema of their own, which is dropped at the end. */
async function serverDialect(connectionString: string): Promise<Dialect> {
  const schema = `truelinq_${process.pid}`;
  const admin = new pg.Client({ connectionString });
  await admin.connect();
  closers.push(() => admin.query(`drop schema ${schema} cascade`).finally(() => admin.end()));
  await admin.query(`create schema ${schema}`);
  // With one connection, a stream that kept it would stall the next statement.
  const pool = new pg.Pool({ connectionString, max: 1, options: `-c search_path=${schema}` });
  return new PostgresDialect({ pool, cursor: (await import("pg-cursor" as string)).default });
}

const url = process.env.TRUELINQ_POSTGRES_URL;

export const ENGINES: Engine[] = [
  engine("SQLite", sqliteDialect),
  engine("PGlite", pgliteDialect),
  ...(url ? [engine("a PostgreSQL server", () => serverDialect(url))] : []),
];

export async function execute(db: Db, ...statements: string[]): Promise<void> {
  for (const statement of statements) await sql.raw(statement).execute(db);
}
