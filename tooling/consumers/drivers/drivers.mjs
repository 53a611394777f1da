// SQLite's native drivers, for spec/sql/engines.ts.
import BetterSqlite from "better-sqlite3";
import Libsql from "libsql";

export const DRIVERS = {
  "better-sqlite3": () => new BetterSqlite(":memory:"),
  "better-sqlite3 with bigints": () => new BetterSqlite(":memory:").defaultSafeIntegers(),
  libsql: () => new Libsql(":memory:"),
};

export default () => DRIVERS[process.env.TRUELINQ_SQLITE_DRIVER]();
