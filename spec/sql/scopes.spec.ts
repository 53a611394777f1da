import Big from "big.js";
import { expect } from "chai";
import fc from "fast-check";
import { InvalidOperationError } from "truelinq";
import { Query } from "truelinq/query";
import { openSqlSource, sqlSource, type SqlSource } from "truelinq/sql";
import { RUNS } from "./agreeing.js";
import { ENGINES, execute, failureOf, type Db } from "./engines.js";

const HELD = [3, 4, 1, 0, "3", "3.0", "03", "3e0", " 3", "1", "x", true, false, null];
const value = fc.constantFrom(
  3,
  1,
  0.5,
  Big(3),
  3n,
  2n ** 60n,
  "3",
  "3.00",
  "1",
  "x",
  true,
  false,
  null,
);

/** The scopes that hide the rows which hold some values. */
function hiding(path: string, given: fc.Arbitrary<unknown>): fc.Arbitrary<object> {
  const list = fc.array(given, { maxLength: 3 });
  return fc.oneof(
    given.map((value) => ({ path, op: "!=", value })),
    list.map((value) => ({ path, op: "not in", value })),
    list.map((value) => ({ not: { path, op: "in", value } })),
  );
}

/** Each row is tried alone, so that one row's error hides no other row's answer. */
async function expectSameOutcome(source: SqlSource, scope: object, row: { id: number }) {
  const only = { path: "id", op: "=", value: row.id };
  const query = Query.of({ scope: { and: [only, scope] } as never });
  const failed = (error: unknown) => {
    if (error instanceof InvalidOperationError) return "an error";
    throw error;
  };
  const inMemory = await (async () => query.total([row]))().catch(failed);
  expect(await source.total(query).catch(failed)).to.equal(inMemory);
}

for (const engine of ENGINES) {
  describe(`a scope that hides rows on ${engine.name}`, () => {
    const rows = HELD.map((org, id) => ({ id, meta: { org, orgs: [7, org], teams: [{ org }] } }));
    let db: Db;
    let source: SqlSource;

    before(async function () {
      this.timeout(120_000);
      db = await engine.open();
      const stored = rows.map(({ id, meta }) => `(${id}, '${JSON.stringify(meta)}')`);
      await execute(
        db,
        `create table tenant (id integer, meta ${engine.isPostgres ? "jsonb" : "json"})`,
        `insert into tenant values ${stored}`,
      );
      source = await openSqlSource(db, "tenant");
    });

    it("fails on JSON that holds its number as text", async () => {
      const query = Query.of({ scope: { path: "meta.org", op: "!=", value: 3 } });
      expect(await failureOf(source.run(query))).to.match(
        /^InvalidOperationError: A field of the query's rules holds in another type/,
      );
      expect(await source.total(Query.of().where("meta.org", "!=", 3))).to.equal(HELD.length - 1);
    });

    it("gives memory's answer or error, on paths into JSON", async () => {
      const scopes = fc.oneof(
        hiding("meta.org", value),
        hiding("org", value).map((all) => ({ path: "meta.teams", all })),
        value.map((value) => ({ not: { path: "meta.orgs", op: "contains", value } })),
      );
      const property = fc.asyncProperty(scopes, fc.constantFrom(...rows), (scope, row) =>
        expectSameOutcome(source, scope, row),
      );
      await fc.assert(property, { seed: 20, numRuns: RUNS * 6, endOnFailure: true });
    });

    it("takes a key with a dot inside JSON for ordinary data", async () => {
      const row = { id: 0, meta: { "app.version": 3 } };
      await execute(
        db,
        `create table labelled (id integer, meta ${engine.isPostgres ? "jsonb" : "json"})`,
        `insert into labelled values (0, '${JSON.stringify(row.meta)}')`,
      );
      const labelled = await openSqlSource(db, "labelled");
      for (const path of ["meta.app", "meta.app.version"]) {
        await expectSameOutcome(labelled, { path, op: "!=", value: 3 }, row);
      }
    });

    it("gives memory's answer or error, for a mixed list on a column of one type", async () => {
      await execute(
        db,
        "create table typed (id integer, n integer, x double precision, word text, flag boolean)",
        `insert into typed values (0, 3, 0.5, '3', true), (1, 1, 3, '3.0', false),
          (2, 0, 1, 'x', null), (3, null, null, '1', true), (4, 4, 4, null, false)`,
      );
      const typed = await openSqlSource(db, "typed");
      const held = (await typed.run(Query.of())) as { id: number }[];
      const ownValues = { n: [3, 7], x: [0.5, 7], word: ["3", "y"], flag: [true, false] };
      const others = fc.subarray([3, 1, 0, 0.5, 3n, "3", "3.00", "0.5", "0", "x", true, null]);
      const scopes = Object.entries(ownValues).map(([path, own]) =>
        fc
          .tuple(fc.constantFrom<unknown>(...own), others)
          .map(([first, rest]) => ({ path, op: "not in", value: [first, ...rest] })),
      );
      const property = fc.asyncProperty(
        fc.oneof(...scopes),
        fc.constantFrom(...held),
        (scope, row) => expectSameOutcome(typed, scope, row),
      );
      await fc.assert(property, { seed: 20, numRuns: RUNS * 6, endOnFailure: true });

      const scope = { path: "n", op: "not in", value: ["x", null] };
      expect(await failureOf(typed.total(Query.of({ scope } as never)))).to.contain(
        "holds number, which cannot be compared with string",
      );
    });

    if (engine.isPostgres) return;

    it("gives memory's answer or error, on a column that declares no type", async () => {
      await execute(
        db,
        "create table loose (id integer, org)",
        `insert into loose values (0, 3), (1, '3'), (2, '3.0'), (3, 'x'), (4, 0.5), (5, ${2n ** 60n})`,
      );
      const loose = await openSqlSource(db, "loose");
      const held = (await loose.run(Query.of())) as { id: number }[];
      const scopes = hiding(
        "org",
        fc.constantFrom(3, 0.5, Big(3), 3n, "3", "0.50", "x", `${2n ** 60n}`),
      );
      const property = fc.asyncProperty(scopes, fc.constantFrom(...held), (scope, row) =>
        expectSameOutcome(loose, scope, row),
      );
      await fc.assert(property, { seed: 20, numRuns: RUNS * 6, endOnFailure: true });
      await expectSameOutcome(sqlSource(db, "loose"), { path: "org", op: "!=", value: 3 }, held[1]);
    });
  });
}
