// Cursors that a release has handed out. The samples are never edited.
import { readFileSync } from "node:fs";
import Big from "big.js";
import { expect } from "chai";
import { Temporal } from "temporal-polyfill";
import { Query, type Page, type PageOptions } from "truelinq/query";
import { openSqlSource } from "truelinq/sql";
import { ENGINES, execute } from "./engines.js";

interface Sample {
  rules: object;
  query: object;
  /** The ids of the page that each cursor leads to. */
  ids: number[];
  after: Record<string, string>;
}

const samples: Sample[] = JSON.parse(
  readFileSync("spec/query/stored/cursors-version-1.json", "utf8"),
);

const micro = (count: bigint) => new Temporal.Instant(count * 1000n);
const ROWS = [
  { id: 1, name: "é", at: micro(3n), big: 2n ** 53n + 2n, price: Big("0.3"), flag: true },
  { id: 2, name: "é", at: micro(2n), big: 2n ** 53n + 1n, price: Big("0.1"), flag: true },
  { id: 3, name: null, at: new Date(0), big: 2n ** 53n, price: 0.2, flag: false },
];

async function expectSamples(
  runner: string,
  run: (query: Query<unknown>, options: PageOptions) => Page<unknown> | Promise<Page<unknown>>,
) {
  expect(samples).to.have.length(7);
  for (const { rules, query, ids, after } of samples) {
    const { rows } = await run(Query.of(rules).withJSON(query), { after: after[runner] });
    expect(
      rows.map(({ id }) => id),
      JSON.stringify(query),
    ).to.eql(ids);
  }
}

describe("a cursor of version 1", () => {
  it("opens in memory", () =>
    expectSamples("memory", (query, options) => query.runPage(ROWS, options)));

  for (const engine of ENGINES) {
    it(`opens on ${engine.name}`, async function () {
      this.timeout(120_000);
      const db = await engine.open();
      await execute(
        db,
        `create table bookmark (id integer primary key, name text, at timestamptz, big bigint,
          price numeric(4, 2), flag boolean, unique (at))`,
        `insert into bookmark values
          (1, 'é', '1970-01-01T00:00:00.000003Z', 9007199254740994, 0.3, true),
          (2, 'é', '1970-01-01T00:00:00.000002Z', 9007199254740993, 0.1, true),
          (3, null, '1970-01-01T00:00:00.000000Z', 9007199254740992, 0.2, false)`,
      );
      const columns = engine.isPostgres ? {} : { at: { storedAs: "text" as const } };
      const source = await openSqlSource(db, "bookmark", { columns });
      await expectSamples(engine.isPostgres ? "PostgreSQL" : "SQLite", source.runPage);
    });
  }
});
