import { expect } from "chai";
import fc from "fast-check";
import { CamelCasePlugin } from "kysely";
import { fromAsync } from "truelinq/async";
import { Query } from "truelinq/query";
import { openSqlSource, sqlSource, type SqlSource } from "truelinq/sql";
import { storedQueries } from "../query/arbitraries.js";
import { expectAgreement, RUNS } from "./agreeing.js";
import { ENGINES, failureOf, type Db } from "./engines.js";
import { NUMBERS, OPERATORS, OPTIONS, PRICES, ships, storeShips, TEXTS } from "./harbour.js";

const rules = { defaultOrder: "id", allowTotals: true, operators: OPERATORS as never };
const all = Query.of<unknown>({ allow: "*", ...rules });
const bases = [
  all,
  Query.of<unknown>({
    allow: "*",
    scope: { path: "port.code", op: "!=", value: "b" },
    maxTake: 30,
    ...rules,
  }),
];

const FIELDS = {
  name: TEXTS,
  crew: NUMBERS,
  price: PRICES,
  "port.code": TEXTS,
  "port.land.name": TEXTS,
  "pets.length": NUMBERS,
};
const pets = { fields: { name: TEXTS, "home.code": TEXTS, "home.land.id": NUMBERS } };
const ofRows = storedQueries({ fields: FIELDS, lists: { pets } }, Object.keys(FIELDS));

const term = fc.constantFrom("A", "b", "a B", "1", ".9");
const searched = fc.subarray(["name", "price", "port.code", "pets.name", "pets.home.code"], {
  minLength: 1,
});
const newTest = fc.oneof(
  fc.record({ search: term, fields: searched, words: fc.boolean() }),
  fc.record({
    path: fc.constantFrom("pets.name", "pets.home.code"),
    op: fc.constant("contains"),
    value: fc.constantFrom(...TEXTS),
  }),
  fc.record({
    path: fc.constantFrom("port", "port.land"),
    op: fc.constantFrom("=", "!="),
    value: fc.constant(null),
  }),
  fc.record({
    path: fc.constantFrom("crew", "port.id", "pets.length"),
    op: fc.constant("multipleOf"),
    value: fc.constantFrom(2, 3),
  }),
  fc.record({
    path: fc.constant("port.code"),
    op: fc.constant("noneOf"),
    value: fc.subarray(TEXTS, { minLength: 1 }),
  }),
);
const newFilters = fc.array(fc.oneof(newTest, fc.record({ not: newTest })), { maxLength: 1 });

const rowQueries = fc
  .tuple(fc.constantFrom(...bases), ofRows, newFilters)
  .map(([base, json, filters]) =>
    base.withJSON({
      ...json,
      version: 2,
      where: [...json.where!, ...filters],
      select: json.select ?? ["id"],
    }),
  );

const field = fc.constantFrom(...Object.keys(FIELDS));
const totals = fc.record({
  n: fc.constant("count"),
  kinds: fc.record({ countDistinct: field }),
  sum: fc.record({ sum: fc.constantFrom("crew", "price", "pets.length", "port.land.id") }),
  mean: fc.record({ average: fc.constantFrom("crew", "pets.length") }),
  least: fc.record({ min: fc.constantFrom("crew", "price") }),
  last: fc.record({ max: fc.constantFrom("name", "port.code") }),
});
const OF_TOTALS = {
  n: NUMBERS,
  kinds: NUMBERS,
  sum: [...NUMBERS, 0.3],
  mean: [0.5, 1, 1 / 3],
  least: PRICES,
  last: TEXTS,
};

const groupQueries = fc.subarray(Object.entries(FIELDS), { maxLength: 2 }).chain((keys) => {
  const fields = { ...Object.fromEntries(keys), ...OF_TOTALS };
  const ofGroups = storedQueries({ fields }, Object.keys(fields));
  return fc
    .tuple(fc.constantFrom(...bases), ofRows, newFilters, totals, ofGroups)
    .map(([base, { where }, filters, chosen, after]) =>
      base
        .withJSON({ version: 2, where: [...where!.slice(0, 1), ...filters] })
        .groupBy(
          keys.map(([path]) => path),
          chosen as never,
        )
        .withJSON({ ...after, where: after.where!.slice(0, 1) }),
    );
});

for (const engine of ENGINES) {
  describe(`totals, parent rows, child lists and operators on ${engine.name}`, () => {
    let db: Db;
    let source: SqlSource;
    let unread: SqlSource;

    before(async function () {
      this.timeout(120_000);
      db = (await engine.open()).withPlugin(new CamelCasePlugin());
      await storeShips(db);
      source = await openSqlSource(db, "ship", OPTIONS);
      unread = sqlSource(db, "ship", { ...OPTIONS, columns: { price: { type: "number" } } });
    });

    for (const [title, queries] of [
      ["rows", rowQueries],
      ["groups", groupQueries],
    ] as const) {
      it(`give the ${title} and the total that random queries give in memory`, async () => {
        let withRows = 0;
        const property = fc.asyncProperty(
          queries as fc.Arbitrary<Query<unknown>>,
          fc.nat(3),
          async (query, pick) => {
            const chosen = pick === 0 ? unread : source;
            if (await expectAgreement(chosen, query, ships)) withRows++;
            expect(await chosen.total(query)).to.equal(query.total(ships));
          },
        );
        await fc.assert(property, { seed: 15, numRuns: RUNS * 4, endOnFailure: true });
        expect(withRows).to.be.above(RUNS);
      });
    }

    it("give one row of totals over no rows", async () => {
      const none = all.where("id", "<", 0);
      const query = none.groupBy([], {
        n: "count",
        sum: { sum: "crew" },
        mean: { average: "crew" },
        top: { max: "name" },
      });
      expect(await source.run(query)).to.eql([{ n: 0, sum: 0, mean: null, top: null }]);
      expect(await fromAsync(source.stream(query)).count()).to.equal(1);
    });

    it("keep a client's names for totals out of the SQL", async () => {
      const query = all
        .groupBy(["crew"], { 'x" from ship --': "count" })
        .where(['x" from ship --'] as never, ">", 0 as never);
      expect(source.compile(query).sql).not.to.contain("--");
      await expectAgreement(source, query, ships);
    });

    it("join only the parents that a query uses, each once", () => {
      const joinsOf = (query: Query<unknown>) =>
        source.compile(query).sql.match(/(?<=left join ")\w+/g) ?? [];
      expect(joinsOf(all)).to.eql([]);
      expect(joinsOf(all.where("port.code", "=", "b").orderBy("port.id"))).to.eql(["port"]);
      expect(joinsOf(all.select("port.land.name"))).to.eql(["port", "land"]);
    });

    it("give a parent row whole, under other names, or as null", async () => {
      const wholly = await source.run(all.select("port"));
      expect(wholly).to.eql(
        ships.map(({ port }) => ({
          port: port && { id: port.id, code: port.code, landId: port.landId },
        })),
      );
      const renamed = Query.of<unknown>({
        allow: { at: "port.code", "home.land": "port.land.name" },
        defaultOrder: "id",
      });
      await expectAgreement(source, renamed, ships);
      await expectAgreement(unread, all.selectFields("id,port(code),-crew"), ships);
    });

    it("refuse what they cannot do, and say why", async () => {
      const bare = await openSqlSource(db, "ship");
      expect(() => bare.compile(all.where("crew", "multipleOf" as never, 2 as never))).to.throw(
        'The field "crew" is compared by the operator "multipleOf", which the source lacks.',
      );
      const refused: [SqlSource, Query<unknown>, string][] = [
        [source, all.orderBy("port"), "is a parent row: name one of its fields"],
        [source, all.where("pets.name", "=", "a"), "is a list: use contains"],
        [source, all.search("a", ["pets"]), "is a list of rows"],
        [source, all.groupBy([], { n: { sum: "name" } }) as never, "holds no numbers to add"],
        [unread, all.select("port"), "whose columns only openSqlSource knows"],
        [unread, all.selectFields("port(CODE,-code)"), "lies beside an omitted field"],
      ];
      for (const [from, query, message] of refused)
        expect(await failureOf(from.run(query))).to.contain(message);
    });
  });
}
