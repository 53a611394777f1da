// The databases that the specs run on. Each starts once, when it is first needed.
import { inspect } from "node:util";
import { PGlite } from "@electric-sql/pglite";
import { citext } from "@electric-sql/pglite/contrib/citext";
import { pg_trgm } from "@electric-sql/pglite/contrib/pg_trgm";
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

// A mutation run repeats the specs in one process, and each time starts with new databases.
after(async () => {
  for (const close of closers.splice(0).reverse()) await close();
});

function engine(name: string, dialect: () => Promise<Dialect>): Engine {
  const isPostgres = name !== "SQLite";
  let opened: Promise<Db> | undefined;
  const open = async (): Promise<Db> => {
    const db: Db = new Kysely({ dialect: await dialect() });
    closers.push(() => {
      opened = undefined;
      return db.destroy();
    });
    // A connection in a zone of its own shows any reliance on the process's, or on UTC.
    if (isPostgres) await execute(db, "set time zone 'Asia/Kolkata'");
    return db;
  };
  return { name, isPostgres, open: () => (opened ??= open()) };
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
  const pglite = new PGlite({ extensions: { citext, pg_trgm } });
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

/** Makes a dialect of one connection. On a server, `schema` is to be first on its search path. */
type Driver = (url: string, schema: string) => Dialect | Promise<Dialect>;

// With one connection, a stream that kept it would stall the next statement.
const pgDriver: Driver = async (connectionString, schema) => {
  const options = `-c search_path=${schema},public`;
  const pool = new pg.Pool({ connectionString, max: 1, idleTimeoutMillis: 0, options });
  return new PostgresDialect({ pool, cursor: (await import("pg-cursor" as string)).default });
};

/** The tables go in a schema of their own, which is dropped at the end. */
async function serverDialect(connectionString: string, driver: Driver): Promise<Dialect> {
  const schema = `truelinq_${process.pid}`;
  const admin = new pg.Client({ connectionString });
  await admin.connect();
  closers.push(() => admin.query(`drop schema ${schema} cascade`).finally(() => admin.end()));
  await admin.query(`create schema ${schema}`);
  return driver(connectionString, schema);
}

const { TRUELINQ_POSTGRES_URL: url, TRUELINQ_SQL_DRIVER: driver } = process.env;

/** `tooling/consumers/drivers/` has the drivers that are too heavy for the root package. */
const otherDriver = async () => (await import(process.env.TRUELINQ_SQL_DRIVERS!)).DRIVERS[driver!];

function chooseEngines(): Engine[] {
  if (driver && !driver.startsWith("postgres")) {
    return [
      engine("SQLite", async () => new SqliteDialect({ database: await (await otherDriver())() })),
    ];
  }
  if (driver) return [engine(driver, async () => serverDialect(url!, await otherDriver()))];
  if (url) return [engine("a PostgreSQL server", () => serverDialect(url, pgDriver))];
  return [engine("SQLite", sqliteDialect), engine("PGlite", pgliteDialect)];
}

export const DRIVER = driver;
export const ENGINES = chooseEngines();

export async function execute(db: Db, ...statements: string[]): Promise<void> {
  for (const statement of statements) await sql.raw(statement).execute(db);
}

/** Runs the specs of the enclosing `describe` in a time zone. */
export function inTimeZone(zone: string): void {
  const outer = process.env.TZ;
  before(() => void (process.env.TZ = zone));
  after(() => {
    if (outer === undefined) delete process.env.TZ;
    else process.env.TZ = outer;
  });
}

/** What a promise is rejected with, as text. */
export function failureOf(promise: Promise<unknown>): Promise<string> {
  return promise.then((value) => `no failure, but ${inspect(value)}`, String);
}
