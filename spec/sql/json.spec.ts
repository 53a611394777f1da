import { expect } from "chai";
import fc from "fast-check";
import { Query } from "truelinq/query";
import { openSqlSource, sqlSource, type SqlSource } from "truelinq/sql";
import { times } from "../support/data.js";
import { expectAgreement, RUNS } from "./agreeing.js";
import { ENGINES, execute, failureOf, type Db } from "./engines.js";

const ODD_KEYS = ["it's", 'a"b', "a\\b", "a.b", "é", "$", "a b", "-1", "?"];
const DOCUMENTS = [
  {
    n: 1,
    s: "a",
    b: true,
    tags: ["x", "y"],
    deep: { n: 2.5, s: "Köln" },
    items: [{ n: 1, tags: ["x"] }, { n: 5 }],
  },
  {
    n: 10,
    s: "ab",
    b: false,
    tags: [],
    deep: { n: -1 },
    items: [],
    grid: [[{ n: 1 }], [[{ n: [2] }]]],
    mixed: 1,
  },
  {
    n: 2,
    s: "b",
    tags: ["y", null, 3],
    deep: null,
    items: [null, { s: "AB", tags: ["y", "z"] }],
    mixed: "1",
  },
  { n: null, s: "", owner: { id: "a" }, mixed: true, items: null, length: 2, 0: "x" },
  Object.fromEntries(ODD_KEYS.map((key, place) => [key, place])),
  {},
  null,
];
const all = Query.of({ allow: "*", defaultOrder: "id" });

const value = fc.constantFrom(1, 2, 2.5, 3, "1", "a", "ab", "x", "y", true, false, null);
const text = fc.constantFrom("a", "AB", "x", "KÖ", "2.5", "1");

function comparisons(paths: string[]): fc.Arbitrary<object> {
  const path = fc.constantFrom(...paths);
  return fc.oneof(
    fc.record({ path, op: fc.constantFrom("=", "!=", "contains"), value }),
    fc.record({ path, op: fc.constantFrom("<", "<=", ">", ">="), value }),
    fc.record({
      path,
      op: fc.constantFrom("in", "not in"),
      value: fc.array(value, { maxLength: 3 }),
    }),
    fc.record({
      path,
      op: fc.constantFrom("=", "contains", "startsWith", "endsWith"),
      value: text,
      ignoreCase: fc.boolean(),
    }),
    fc.record({ search: text, fields: fc.array(path, { minLength: 1, maxLength: 2 }) }),
  );
}

const PATHS = [
  "n",
  "s",
  "b",
  "mixed",
  "owner",
  "tags",
  "tags.0",
  "tags.length",
  "deep",
  "deep.n",
  "deep.s",
  "0",
].concat(["length", "items.n", "items.tags", "items.1.n", "items.length", "grid.n", "none"]);
const list = fc.constantFrom("doc.items", "doc.items", "doc.none", "doc.deep");
const ofElement = comparisons(["n", "s", "tags", "tags.0"]);
const leaf = fc.oneof(
  { arbitrary: comparisons(PATHS.map((path) => `doc.${path}`)), weight: 4 },
  fc.record({ path: list, any: ofElement }),
  fc.record({ path: list, all: ofElement }),
);
// A database need not fail where a later part decides the row anyway, so the first never fails.
const pair = fc.tuple(
  fc.record({ path: fc.constant("doc.s"), op: fc.constantFrom("=", "!="), value }),
  leaf,
);
const criteria = fc.oneof(
  leaf,
  fc.record({ not: leaf }),
  fc.record({ and: pair }),
  fc.record({ or: pair }),
);

for (const engine of ENGINES) {
  for (const type of engine.isPostgres ? ["jsonb", "json"] : ["json"]) {
    describe(`a ${type} column on ${engine.name}`, () => {
      const table = `document_${type}`;
      const rows = DOCUMENTS.map((doc, id) => ({ id, doc }));
      let db: Db;
      let source: SqlSource;

      before(async function () {
        this.timeout(120_000);
        db = await engine.open();
        const stored = rows.map(
          ({ id, doc }) => `(${id}, '${JSON.stringify(doc).replaceAll("'", "''")}')`,
        );
        await execute(
          db,
          `create table ${table} (id integer, doc ${type})`,
          `insert into ${table} values ${stored}`,
        );
        source = await openSqlSource(db, table);
      });

      it("is read back whole, or in the parts that are selected", async () => {
        expect(await source.run(all)).to.eql(rows);
        for (const fields of ["doc(deep(n),items(n))", "doc(-deep,-items.n)", "-doc.n"]) {
          await expectAgreement(source, all.selectFields(fields), rows);
        }
      });

      it("is filtered as in memory, and fails where memory cannot decide", async () => {
        let withRows = 0;
        const property = fc.asyncProperty(criteria, async (criterion) => {
          if (await expectAgreement(source, all.where(criterion as never).select("id"), rows))
            withRows++;
        });
        await fc.assert(property, { seed: 14, numRuns: RUNS * 5, endOnFailure: true });
        expect(withRows).to.be.above(RUNS);
      });

      it("is sorted, grouped and totalled as in memory", async () => {
        for (const path of [
          "doc.n",
          "doc.s",
          "doc.b",
          "doc.deep.n",
          "doc.tags.length",
          "doc.deep",
        ]) {
          await expectAgreement(source, all.orderBy(path, "desc").select("id"), rows);
          await expectAgreement(source, all.orderBy(path, { nulls: "last" }).select("id"), rows);
          await expectAgreement(source, all.groupBy([path], { n: "count" }), rows);
        }
        for (const kind of ["sum", "average", "min", "max", "countDistinct"]) {
          for (const path of ["doc.n", "doc.deep.n", "doc.none"]) {
            await expectAgreement(
              source,
              all.groupBy([], { total: { [kind]: path } as never }),
              rows,
            );
          }
        }
        await expectAgreement(
          source,
          all.groupBy([], { first: { min: "doc.s" }, last: { max: "doc.s" } }),
          rows,
        );
        await expectAgreement(source, all.groupBy([], { total: { sum: "doc.s" } }), rows);
      });

      it("sends each key as a parameter", async () => {
        for (const [place, key] of ODD_KEYS.entries()) {
          const query = all.where(["doc", key], "=", place).select("id");
          expect(await source.run(query), key).to.eql([{ id: 4 }]);
        }
        const named = all.where("doc.first.second", "=", "third").orderBy("doc.fourth");
        expect(source.compile(named.select("id")).sql).not.to.match(/first\W+second|third|fourth/);
      });

      it("takes a value for the type that the rules declare", async () => {
        const typed = Query.of({
          allow: "*",
          defaultOrder: "id",
          types: { "doc.mixed": "number", "doc.n": "string" },
        });
        const some = typed.where("id", "<", 3);
        for (const query of [
          some.where("doc.mixed", ">=", 1),
          some.where("doc.mixed", "=", 1),
          some.where("doc.n", "startsWith", "1").orderBy("doc.n"),
        ]) {
          await expectAgreement(source, query.select("id"), rows);
        }
        await expectAgreement(
          source,
          some.groupBy(["doc.n"], { n: { sum: "doc.mixed" }, m: { max: "doc.n" } }),
          rows,
        );
      });

      it("lets no row outside the scope cause an error", async () => {
        const scoped = Query.of({ allow: "*", scope: { path: "doc.s", op: "=", value: "ab" } });
        expect(await source.run(scoped.where("doc.mixed", "<", 2).select("id"))).to.eql([
          { id: 1 },
        ]);
      });

      it("refuses what it cannot follow", async () => {
        const refused: [Query<unknown>, string][] = [
          [all.where("doc.s.length", "=", 1), "leads into a string"],
          [
            all.where("doc.items.tags.length", "contains", 1),
            "has an index or a length after a list",
          ],
          [all.where("doc.n", ">", new Date(0)), 'the rule types has to say that it is a "date"'],
          [all.where("doc.a.b.c.d.e.f.g.h.i", "=", 1), "has over 8 names inside JSON"],
          [
            all.orderBy("doc.n", { rank: times(201, Number) }),
            "limited to 200 tests of JSON values",
          ],
          [all.where("doc.\0", "=", 1), "has a name that a database cannot hold"],
        ];
        for (const [query, message] of refused)
          expect(await failureOf(source.run(query))).to.contain(message);
      });

      it("is known to sqlSource by its type", async () => {
        const typed = sqlSource(db, table, { columns: { doc: { type: "json" } } });
        expect(await typed.run(all.where("doc.deep.n", ">", 0))).to.eql([rows[0]]);
      });
    });
  }

  if (!engine.isPostgres) continue;

  describe(`arrays on ${engine.name}`, () => {
    const rows = [
      {
        id: 0,
        roles: ["admin", "a,b"],
        teams: [3, 4],
        ids: [2n ** 53n + 1n],
        moods: ["glad"],
        times: [new Date(5)],
      },
      { id: 1, roles: ["superadmin", null], teams: [], ids: [], moods: ["sad", "glad"], times: [] },
      { id: 2, roles: null, teams: null, ids: null, moods: null, times: null },
    ];
    let db: Db;
    let source: SqlSource;

    before(async () => {
      db = await engine.open();
      await execute(
        db,
        "create type mood as enum ('sad', 'glad')",
        "create table listing (id int, roles varchar(20)[], teams int[], ids bigint[], moods mood[], times timestamptz[])",
        `insert into listing values
          (0, '{admin,"a,b"}', '{3,4}', '{9007199254740993}', '{glad}', '{"1970-01-01 00:00:00.0059+00"}'),
          (1, '{superadmin,null}', '{}', '{}', '{sad,glad}', '{}'), (2, null, null, null, null, null)`,
      );
      source = await openSqlSource(db, "listing");
    });

    it("are read back by the type of their elements", async () => {
      expect(await source.run(all)).to.eql(rows);
    });

    it("are tested for an element, counted, indexed and searched as in memory", async () => {
      const sought = {
        roles: ["admin", "a,b", "a", null],
        teams: [3, 3.5, 2 ** 40],
        ids: [2n ** 53n + 1n, 2n ** 53n],
        moods: ["sad", "gone"],
        times: [new Date(5), new Date(6)],
      };
      for (const [path, values] of Object.entries(sought)) {
        const tests = [
          ...values.map((value) => ({ path, op: "contains", value })),
          { path, op: "=", value: null },
          { path: `${path}.0`, op: "=", value: values[0] },
          { path: `${path}.length`, op: "<", value: 2 },
          { search: "AD", fields: [path] },
          { search: "3", fields: [path] },
        ];
        for (const test of tests) {
          await expectAgreement(source, all.where(test as never), rows);
          await expectAgreement(source, all.where({ not: test as never }), rows);
        }
      }
    });

    it("of composites hold their text, and those of arrays are not looked through", async () => {
      await execute(
        db,
        "create type pair as (n int, word text)",
        "create view nested as select 1 as id, array[(1, 'a')::pair] as pairs, array[[1], [2]] as grid",
      );
      const nested = await openSqlSource(db, "nested");
      expect(await nested.run(all.where("pairs", "contains", "(1,a)"))).to.eql([
        { id: 1, pairs: ["(1,a)"], grid: [[1], [2]] },
      ]);
      expect(await failureOf(nested.run(all.where("grid", "contains", 1)))).to.contain(
        "holds a list of lists",
      );
    });

    it("are not taken for single values", async () => {
      expect(await failureOf(source.run(all.where("roles", "=", "admin")))).to.contain(
        "is a list: use contains",
      );
      expect(await failureOf(source.run(all.where("teams", "<", 3)))).to.contain(
        "is a list: use contains",
      );
      expect(await failureOf(source.run(all.orderBy("teams")))).to.contain(
        "cannot sort or group by",
      );
      expect(await failureOf(source.run(all.orderBy("teams.x")))).to.contain("has no column");
      expect(
        await failureOf(source.run(all.where({ path: "teams", any: { and: [] } }))),
      ).to.contain("use contains");
    });

    it("are tested for an element under the type string too", async () => {
      const columns = { roles: { type: "string" } } as const;
      for (const typed of [
        sqlSource(db, "listing", { columns }),
        await openSqlSource(db, "listing", { columns }),
      ]) {
        expect(await typed.run(all.where("roles", "contains", "admin").select("id"))).to.eql([
          { id: 0 },
        ]);
      }
    });
  });
}
