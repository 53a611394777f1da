import { expect } from "chai";
import fc from "fast-check";
import { Query } from "truelinq/query";
import { storedQueries } from "../query/arbitraries.js";
import type { Person } from "../query/people.js";
import { RUNS } from "./agreeing.js";
import { ENGINES } from "./engines.js";
import { follow } from "./following.js";
import { storePeople, withoutOrders } from "./tables.js";

// These are in the same order by code point as by Unicode's collation, so every engine agrees.
const TEXTS = ["", "%", "%a", "a", "a%", "ab", "b", "ba"];
const NUMBERS = [-1, 0, 1, 2];
const TIMES = ["1969-12-31T23:59:59.999Z", "2020-01-31T00:00:00.000Z", "2020-01-31T00:00:00.001Z"];
const BIGINTS = [-1n, 2n ** 53n, 2n ** 53n + 1n];

const orNull = <T>(values: T[]) => fc.constantFrom(...values, null);
const person = fc.record({
  name: orNull(TEXTS),
  age: orNull(NUMBERS),
  active: orNull([true, false]),
  born: orNull(TIMES.map((time) => new Date(time))),
  balance: orNull(BIGINTS),
  address: fc.record({ city: orNull(TEXTS), zip: orNull(TEXTS) }, { noNullPrototype: true }),
  orders: fc.array(
    fc.record({
      total: orNull([0.1, 1, 2.5]),
      status: fc.constantFrom(...TEXTS),
      lines: fc.array(fc.record({ quantity: fc.constantFrom(...NUMBERS) }), { maxLength: 2 }),
    }),
    { maxLength: 3 },
  ),
});
const people: Person[] = fc
  .sample(person, { seed: 1, numRuns: 40 })
  .map((row, id) => ({ id, ...row }));

const lines = { fields: { quantity: NUMBERS } };
const queries = storedQueries(
  {
    fields: {
      name: TEXTS,
      age: [...NUMBERS, 0.5, 2 ** 40],
      active: [true, false],
      born: TIMES.map(($date) => ({ $date })),
      balance: BIGINTS.map((value) => ({ $bigint: String(value) })),
      "address.city": TEXTS,
      "address.zip": TEXTS,
    },
    lists: {
      orders: { fields: { total: [0.1, 1, 2], status: TEXTS }, lists: { lines } },
      "orders.lines": lines,
    },
  },
  ["id", "name", "age", "active", "born", "balance", "address", "address.city"],
);

const bases = [
  Query.of<Person>({ allow: "*", defaultOrder: "id" }),
  Query.of<Person>({
    allow: ["id", "name", "age", "active", "born", "balance", "address", "orders"],
    scope: { path: "age", op: "!=", value: 1 },
    defaultOrder: "-id",
    maxTake: 30,
  }),
];

for (const engine of ENGINES) {
  describe(`random queries on ${engine.name}`, () => {
    it("give the rows and the total that they give in memory", async function () {
      this.timeout(120_000);
      const source = await storePeople(engine, "sample", people);
      let withRows = 0;
      const property = fc.asyncProperty(fc.constantFrom(...bases), queries, async (base, json) => {
        const query = base.withJSON(json);
        const rows = await source.run(query);
        expect(rows).to.eql(withoutOrders(query.run(people)));
        expect(await source.total(query)).to.equal(query.total(people));
        if (rows.length > 0) withRows++;
      });
      await fc.assert(property, { seed: 2026, numRuns: 400 });
      expect(withRows).to.be.above(200);
    });

    it("give those rows once each, page by page, here and in memory", async () => {
      const source = await storePeople(engine, "paged_sample", people);
      const size = fc.integer({ min: 5, max: 15 });
      const property = fc.asyncProperty(queries, size, async (json, take) => {
        const query = bases[0].withJSON({
          ...json,
          where: json.where!.slice(0, 1),
          take: undefined,
        });
        const expected = withoutOrders(query.run(people));
        const paged = query.take(take);
        expect(await follow((after) => source.runPage(paged, { after }))).to.eql(expected);
        expect(withoutOrders(await follow((after) => paged.runPage(people, { after })))).to.eql(
          expected,
        );
      });
      await fc.assert(property, { seed: 25, numRuns: RUNS * 2 });
    });
  });
}
