// Other drivers for spec/sql/engines.ts. Each is loaded only when it is asked for.
const load = async (name) => (await import(name)).default;

function withSmallNumbers(row) {
  const isSmall = (value) => typeof value === "bigint" && Number.isSafeInteger(Number(value));
  return Object.fromEntries(
    Object.entries(row).map(([name, value]) => [name, isSmall(value) ? Number(value) : value]),
  );
}

async function nodeSqlite() {
  const database = new (await import("node:sqlite")).DatabaseSync(":memory:");
  const prepare = (text) => {
    const statement = database.prepare(text);
    // It throws on an integer past 2 ** 53, which only the `select *` of `sqlSource` lets through.
    const selectsAll = /select (?:"\w+"\.)?\*/.test(text);
    statement.setReadBigInts(selectsAll);
    const read = (row) => (selectsAll ? withSmallNumbers(row) : row);
    return {
      reader: true,
      all: (values) => statement.all(...values).map(read),
      iterate: (values) => statement.iterate(...values).map(read),
    };
  };
  return { prepare, close: () => database.close() };
}

/** sql.js 1.7 has SQLite 3.38, the oldest that a source runs on. */
async function oldestSqlite() {
  const { readFileSync } = await import("node:fs");
  const wasm = new URL("../node_modules/sqlite-oldest/dist/sql-wasm.wasm", import.meta.url);
  const start = await load("sqlite-oldest");
  const database = new (await start({ wasmBinary: readFileSync(wasm) })).Database();
  function* iterate(text, values) {
    const statement = database.prepare(text);
    try {
      statement.bind(values);
      while (statement.step()) yield statement.getAsObject();
    } finally {
      statement.free();
    }
  }
  const prepare = (text) => ({
    reader: true,
    all: (values) => [...iterate(text, values)],
    iterate: (values) => iterate(text, values),
  });
  return { prepare, close: () => database.close() };
}

const postgresJs = (name) => async (url, schema) => {
  const { PostgresJSDialect } = await import("kysely-postgres-js");
  const connection = { search_path: `${schema},public` };
  const postgres = (await load(name))(url, {
    max: 1,
    max_lifetime: null,
    onnotice() {},
    connection,
  });
  return new PostgresJSDialect({ postgres });
};

const betterSqlite = async () => new (await load("better-sqlite3"))(":memory:");

export const DRIVERS = {
  "better-sqlite3": betterSqlite,
  "better-sqlite3 with bigints": async () => (await betterSqlite()).defaultSafeIntegers(),
  libsql: async () => new (await load("libsql"))(":memory:"),
  "node:sqlite": nodeSqlite,
  "SQLite 3.38": oldestSqlite,
  "postgres.js 3": postgresJs("postgres"),
  "postgres.js 4": postgresJs("postgres-4"),
};
