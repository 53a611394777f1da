import { expect } from "chai";
import { CompiledQuery } from "kysely";
import { Query } from "truelinq/query";
import { openSqlSource, sqlSource, type SqlSource } from "truelinq/sql";
import { ENGINES, execute, type Db } from "./engines.js";

const all = Query.of({ allow: "*" });
const NOON = new Date("2026-03-05T12:00Z");

const POSTGRES_TABLE = [
  "create extension if not exists pg_trgm",
  `create table visit as select n as id, nullif(n % 1000, 0) as score, md5(n::text) as name, md5(n::text)::uuid as key,
    timestamptz '2026-03-01' + n * interval '1 hour' as at, n::real as weight, array[n::text] as tags,
    jsonb_build_object('user', jsonb_build_object('name', n::text)) as doc from generate_series(1, 5000) as n`,
  "alter table visit add primary key (id)",
  ...["score", "key", "at", "weight"].map(
    (column) => `create index visit_${column} on visit (${column})`,
  ),
  "create index visit_name on visit using gin (name gin_trgm_ops)",
  "create index visit_tags on visit using gin (tags)",
  "create index visit_doc on visit using gin (doc)",
  "analyze visit",
];

const SQLITE_TABLE = [
  "create table visit (id integer primary key, score integer, name text, at datetime, seconds integer, flag boolean)",
  ...["score", "name", "at", "seconds", "flag"].map(
    (column) => `create index visit_${column} on visit (${column})`,
  ),
];

/** A title, a query, the index that serves it, and whether that takes the schema. */
type Case = [title: string, query: Query<unknown>, index: string, needsSchema?: boolean];

const POSTGRES_CASES: Case[] = [
  ["the first page by primary key", all.orderBy("id").take(20), "visit_pkey", true],
  [
    "an order on a column that is not null",
    all.where("score", "!=", null).orderBy("score").take(20),
    "visit_score",
  ],
  [
    "a page that goes on from a value",
    all.where("score", "<", 500).orderBy("score", "desc").take(20),
    "visit_score",
  ],
  ["a search", all.search("Missing", ["name"]), "visit_name"],
  [
    "an equality that ignores case",
    all.where({ path: "name", op: "=", value: "C4CA4238", ignoreCase: true }),
    "visit_name",
  ],
  ["an integer against a fraction", all.where("id", "<", 10.5), "visit_pkey"],
  ["a UUID", all.where("key", "=", "c4ca4238-a0b9-2382-0dcc-509a6f75849b"), "visit_key"],
  ["a time", all.where("at", "=", NOON), "visit_at"],
  ["the latest times", all.where("at", "<", NOON).orderBy("at", "desc").take(5), "visit_at"],
  ["a real", all.where("weight", "=", 0.1), "visit_weight", true],
  ["an element of an array", all.where("tags", "contains", "7"), "visit_tags", true],
  [
    "a path into jsonb",
    all.where("id", ">", 0).where("doc.user.name", "=", "7"),
    "visit_doc",
    true,
  ],
];

const SQLITE_CASES: Case[] = [
  ["startsWith", all.where("name", "startsWith", "abc"), "visit_name"],
  ["a range of numbers", all.where("score", "<", 10.5), "visit_score"],
  [
    "a range of times",
    all.where("at", ">=", NOON).where("at", "<", new Date(+NOON + 1000)),
    "visit_at",
  ],
  [
    "an order on times of one form",
    all.where("seconds", ">", NOON).orderBy("seconds").take(5),
    "visit_seconds",
  ],
  ["a boolean", all.where("flag", "=", false), "visit_flag", true],
];

for (const engine of ENGINES) {
  describe(`the plan on ${engine.name}`, () => {
    let db: Db;
    let sources: SqlSource[];

    before(async function () {
      this.timeout(120_000);
      db = await engine.open();
      await execute(db, ...(engine.isPostgres ? POSTGRES_TABLE : SQLITE_TABLE));
      // On a table this small, to read all of it can be cheaper than an index that fits.
      if (engine.isPostgres) await execute(db, "set enable_seqscan = off");
      const known = engine.isPostgres ? {} : { seconds: { storedAs: "seconds" as const } };
      sources = [
        await openSqlSource(db, "visit", { columns: known }),
        sqlSource(db, "visit", {
          columns: { ...known, name: { type: "string" }, at: { type: "date" } },
        }),
      ];
    });

    after(() => engine.isPostgres && execute(db, "reset enable_seqscan"));

    for (const [title, query, index, needsSchema] of engine.isPostgres
      ? POSTGRES_CASES
      : SQLITE_CASES) {
      it(`uses an index for ${title}`, async () => {
        for (const source of needsSchema ? sources.slice(0, 1) : sources) {
          const { sql, parameters } = source.compile(query);
          const explain = `explain ${engine.isPostgres ? "" : "query plan "}${sql}`;
          const { rows } = await db.executeQuery<object>(
            CompiledQuery.raw(explain, [...parameters]),
          );
          const plan = rows.map((row) => Object.values(row).at(-1)).join("\n");
          expect(plan)
            .to.contain(index)
            .and.not.match(/Seq Scan|Sort|SCAN t0|TEMP B-TREE/);
          if (engine.isPostgres && query.toJSON().where) expect(plan).to.contain("Index Cond");
        }
      });
    }
  });
}
