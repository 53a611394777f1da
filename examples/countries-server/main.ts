// npx tsx examples/countries-server/main.ts [array | postgres] [PORT]
import type { AddressInfo } from "node:net";
import { Kysely, PostgresDialect, type PostgresPool } from "kysely";
import { serve } from "./api.js";
import { arrayStore, postgresStore, type Store } from "./stores.js";

/** PGlite is PostgreSQL in this process. For a server, give the dialect a `pg.Pool` instead. */
async function embeddedPostgres(): Promise<Store> {
  const { PGlite } = await import("@electric-sql/pglite");
  const pglite = new PGlite();
  const client = { query: pglite.query.bind(pglite), release() {} };
  const pool = { connect: async () => client, end: () => pglite.close() };
  const dialect = new PostgresDialect({ pool: pool as unknown as PostgresPool });
  return postgresStore(new Kysely({ dialect }));
}

const [kind = "array", port = "3000"] = process.argv.slice(2);
if (!["array", "postgres"].includes(kind) || !/^\d+$/.test(port)) {
  console.error("Usage: npx tsx examples/countries-server/main.ts [array | postgres] [PORT]");
  process.exit(1);
}

const server = await serve(kind === "array" ? arrayStore : await embeddedPostgres(), Number(port));
const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
console.log(`The grid: ${origin}/`);
console.log(`Its endpoint: ${origin}/countries?$orderby=area+desc&$select=name/common,area&$top=3`);
