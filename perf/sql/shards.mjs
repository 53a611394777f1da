// Runs the grouped query on a table that is partitioned over two more servers, and checks in the
// plan that they do the work. It takes three servers:
//   .ci/with-postgres .ci/with-postgres .ci/with-postgres node perf/sql/shards.mjs [--smoke]
import { deepStrictEqual, equal, match } from "node:assert";
import { CompiledQuery } from "kysely";
import { openSqlSource } from "truelinq/sql";
import { lateByDestination } from "./cases.mjs";
import { connect, execute, FLIGHT_COLUMNS, flightsSql } from "./tables.mjs";

const urls = process.env.TRUELINQ_POSTGRES_URLS?.trim().split(" ") ?? [];
if (urls.length !== 3) {
  console.error("It needs three servers: run it under .ci/with-postgres three times over.");
  process.exit(1);
}
const count = process.argv.includes("--smoke") ? 10_000 : 1_000_000;
const [front, ...shards] = urls.map(connect);

await execute(
  front,
  "create extension postgres_fdw",
  `create table flight (${FLIGHT_COLUMNS}) partition by hash (dest)`,
  `create unlogged table whole (${FLIGHT_COLUMNS})`,
  `insert into whole ${flightsSql(count)}`,
);
for (const [place, shard] of shards.entries()) {
  const { hostname, port, username, password } = new URL(urls[place + 1]);
  await execute(shard, `create unlogged table flight (${FLIGHT_COLUMNS})`);
  await execute(
    front,
    `create server shard_${place} foreign data wrapper postgres_fdw options (host '${hostname}',
      port '${port}', dbname 'postgres', async_capable 'true', batch_size '1000')`,
    `create user mapping for current_user server shard_${place} options (user '${username}', password '${password}')`,
    `create foreign table flight_${place} partition of flight for values with (modulus 2, remainder ${place})
      server shard_${place} options (table_name 'flight')`,
  );
}
await execute(
  front,
  "insert into flight select * from whole",
  "analyze flight, flight_0, flight_1",
  "set enable_partitionwise_aggregate = on",
);

const flights = await openSqlSource(front, "flight");
const { sql, parameters } = flights.compile(lateByDestination);
const { rows } = await front.executeQuery(
  CompiledQuery.raw(`explain (analyze, verbose, costs off) ${sql}`, parameters),
);
const plan = rows.map((row) => row["QUERY PLAN"]);
console.log(plan.join("\n"));

const remote = plan.filter((line) => line.includes("Remote SQL"));
equal(remote.length, shards.length);
for (const statement of remote)
  match(statement, /count\(\*\).*sum\(delay\).*max\(delay\).*WHERE .*delay > .*GROUP BY.*HAVING/);
const results = await flights.run(lateByDestination);
equal(results.length, 10);
deepStrictEqual(results, await (await openSqlSource(front, "whole")).run(lateByDestination));
console.log("\nBoth shards filter, group and total. The results are those of one table.");
for (const db of [front, ...shards]) await db.destroy();
