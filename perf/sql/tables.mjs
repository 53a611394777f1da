// The tables that the SQL benchmarks read. Their rows follow from their numbers, so runs are alike.
import { Kysely, PostgresDialect, sql, SqliteDialect } from "kysely";
import sqlite from "node-sqlite3-wasm";
import pg from "pg";
import Cursor from "pg-cursor";

export function connect(connectionString) {
  const pool = new pg.Pool({ connectionString, max: 1, idleTimeoutMillis: 0 });
  return new Kysely({ dialect: new PostgresDialect({ pool, cursor: Cursor }) });
}

export async function execute(db, ...statements) {
  for (const statement of statements) await sql.raw(statement).execute(db);
}

export const FLIGHT_COLUMNS = "id integer not null, dest text, delay integer, pilot text";

/** One flight in 50 has no delay on record, and one in 100,000 has the pilot who is searched for. */
export function flightsSql(count) {
  return `select n, 'D' || n % 199, case when n % 50 <> 0 then n::bigint * 7919 % 241 - 60 end,
      case when n % 100000 = 7 then 'Ida Smithson' else initcap(md5(n::text)) end
    from generate_series(1, ${count}) as n`;
}

/** Gives the name of a table of flights, which is filled unless an earlier run left it. */
export async function loadFlights(db, count) {
  const table = `flight_${count}`;
  const { rows } = await sql`select to_regclass(${`${table}_pilot`}) as found`.execute(db);
  if (rows[0].found) return table;
  await execute(
    db,
    "create extension if not exists pg_trgm",
    `create unlogged table ${table} (${FLIGHT_COLUMNS})`,
    `insert into ${table} ${flightsSql(count)}`,
    `alter table ${table} add primary key (id)`,
    `create index on ${table} (delay)`,
    `create index ${table}_pilot on ${table} using gin (pilot gin_trgm_ops)`,
    `vacuum analyze ${table}`,
  );
  return table;
}

/** A SQLite database in memory, with a table `pilot`. */
export function loadPilots(count) {
  return sqliteWith(`
    create table pilot (id integer primary key, name text);
    with recursive number(n) as (select 1 union all select n + 1 from number where n < ${count})
    insert into pilot select n, printf('%08x', n * 2654435761 % 4294967296) from number;
    create index pilot_name on pilot (name)`);
}

export function sqliteWith(statements) {
  const file = new sqlite.Database();
  file.exec(statements);
  const prepare = (text) => ({ reader: true, all: (values) => file.all(text, values) });
  const database = { close: () => file.close(), prepare };
  return new Kysely({ dialect: new SqliteDialect({ database }) });
}
