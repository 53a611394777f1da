import { expect } from "chai";
import { CamelCasePlugin } from "kysely";
import { ArgumentError, InvalidOperationError } from "truelinq";
import { fromAsync } from "truelinq/async";
import { Query, type Criterion } from "truelinq/query";
import { sqlSource, type SqlSource } from "truelinq/sql";
import { FILTERS } from "../query/filters.js";
import { ORDERS } from "../query/orders.js";
import { people, type Person } from "../query/people.js";
import { times } from "../support/data.js";
import { DRIVER, ENGINES, execute, type Db } from "./engines.js";
import { storePeople, withoutOrders } from "./tables.js";

const all = Query.of<Person>({ allow: "*", defaultOrder: "id" });
const open = Query.of({ allow: "*", defaultOrder: "id" });

for (const engine of ENGINES) {
  describe(`a SQL source on ${engine.name}`, () => {
    let db: Db;
    let source: SqlSource;
    const idsOf = async <T>(query: Query<T>, from = source) =>
      (await from.run(query)).map((row) => (row as { id: number }).id);

    before(async function () {
      this.timeout(120_000);
      db = await engine.open();
      source = await storePeople(engine, "person", people);
    });

    for (const [title, criterion, ids] of FILTERS) {
      it(title, async () => expect(await idsOf(all.where(criterion))).to.eql(ids));
    }

    for (const [title, query, ids] of ORDERS) {
      it(title, async () => expect(await idsOf(query)).to.eql(ids));
    }

    it("gives whole rows, nested and with their types", async () => {
      expect(await source.run(all)).to.eql(withoutOrders(people));
    });

    it("selects paths, parents, all but a path, and nothing", async () => {
      const first = async (text: string) => (await source.run(all.selectFields(text).take(1)))[0];
      expect(await first("born,address(zip)")).to.eql({
        born: people[0].born,
        address: { zip: "0150" },
      });
      expect(await first("address")).to.eql({ address: people[0].address });
      expect(await first("address(-zip)")).to.eql({ address: { city: "Oslo" } });
      expect(await source.run(all.select("id").select("age").take(2))).to.eql([{}, {}]);
    });

    it("obeys the rules, and counts before paging", async () => {
      const query = Query.of<Person>({
        allow: { who: "name", "home.town": "address.city", "bought.sum": "orders.total" },
        scope: { path: "active", op: "=", value: true },
        defaultOrder: "-id",
        maxTake: 1,
      }).where({ or: [{ path: "bought", any: { path: "sum", op: ">", value: 0 } }, { and: [] }] });
      expect(await source.run(query)).to.eql([{ who: "Dana", home: { town: "Oslo" } }]);
      expect(await source.total(query)).to.equal(2);
      expect(await source.total(all.take(1))).to.equal(5);
    });

    it("fetches no omitted column under another name", async () => {
      const select = ["id", "AGE", "to_json", "row_to_json"];
      const query = all.selectFields("-age").withJSON({ version: 1, select, take: 1 });
      expect(await source.run(query)).to.eql([{ id: 1 }]);
    });

    it("takes wildcards and quotes in text literally", async () => {
      const texts = ["a%b", "a_b", "a\\b", "a!b", "a*b", "a?b", "a[b]", "a'b", "axb", "aXb"];
      await execute(db, "create table phrase (id integer, text text)");
      await db
        .insertInto("phrase")
        .values(texts.map((text, id) => ({ id, text })))
        .execute();
      const phrases = sqlSource(db, "phrase");
      for (const [id, text] of texts.entries()) {
        const queries = [
          open.where("text", "contains", text[1]),
          open.where("text", "startsWith", text.slice(0, 2)),
          open.where("text", "endsWith", text.slice(1)),
        ];
        for (const query of queries) expect(await idsOf(query, phrases), text).to.eql([id]);
        const found = await idsOf(open.search(text, ["text"]), phrases);
        expect(found, text).to.eql(id < 8 ? [id] : [8, 9]);
      }
    });

    it("keeps SQL in a value as text, and in a name as a name", async () => {
      expect(await idsOf(all.where("name", "=", "' or 1=1 --"))).to.eql([]);
      const query = open.where(['id" = 1 or "id'], "=", 1);
      expect(await source.run(query).catch(String)).to.match(/^ArgumentError: .* has no column/);
    });

    it("never takes a parent's column for a child's", async () => {
      const query = open.where({ path: "orders", any: { path: "age", op: "=", value: 41 } });
      expect(await source.run(query).catch(String)).to.contain('"orders.age" has no column');
    });

    it("blames the caller for a field that the table lacks, however the query is run", async () => {
      const runners = [
        source.run,
        source.total,
        (query: Query<unknown>) => fromAsync(source.stream(query)).toArray(),
      ];
      for (const runner of runners) {
        const error = await runner(open.where("id", ">", 0).where("i", "=", 1)).catch(
          (error) => error,
        );
        expect(error)
          .to.be.instanceOf(ArgumentError)
          .with.property("message", 'The field "i" has no column.');
        expect(error.cause.message).to.match(/no such column|does not exist/);
      }
      const camel = sqlSource(db.withPlugin(new CamelCasePlugin()), "person");
      for (const name of ["nickName", "語".repeat(40)]) {
        for (const query of [
          open.sortBy(name),
          open.selectFields(name),
          open.search("a", [name]),
        ]) {
          expect(await camel.run(query).catch(String)).to.equal(
            `ArgumentError: The field "${name}" has no column.`,
          );
        }
      }
    });

    it("leaves the database's error as it is when the fault is the server's", async () => {
      const byName = open.sortBy("name");
      const failures = [
        () => source.run(Query.of({ scope: { path: "owner", op: "=", value: 1 } }).orderBy("name")),
        () => source.run(Query.of({ allow: ["id", "nickname"] })),
        () => sqlSource(db, "person", { columns: { name: "nickname" } }).run(byName),
        () => sqlSource(db, "nobody").run(byName),
      ];
      for (const fail of failures) {
        expect(await fail().catch(String)).to.match(/no such (column|table)|does not exist/);
      }
    });

    if (engine.isPostgres) {
      it("blames the caller for a value that does not fit a column with no type", async () => {
        const untyped = sqlSource(db, "person");
        const misfits: Criterion[] = [
          { path: "age", op: "=", value: "old" },
          { path: "age", op: "<", value: "99999999999" },
          { path: "age", op: "contains", value: "4" },
          { path: "name", op: "in", value: [4] },
          { path: "born", op: ">", value: "soon" },
          { path: "born", op: ">", value: "2020-13-45" },
          { path: "active", op: "=", value: 1 },
        ];
        for (const misfit of misfits) {
          const { path } = misfit as { path: string };
          expect(await untyped.run(open.where(misfit)).catch(String)).to.contain(
            `ArgumentError: The field "${path}" has a type that does not fit`,
          );
          const ofRules = await untyped.run(Query.of({ scope: misfit })).catch((error) => error);
          expect(ofRules).to.be.an("error").and.not.instanceOf(ArgumentError);
        }
      });
    }

    it("follows composite keys, back into the same table", async () => {
      const keys = ["city", "id"];
      const namesakes = sqlSource(db, "person", {
        relations: {
          same: { table: "person", foreignKey: keys, parentKey: keys },
          neighbours: { table: "person", foreignKey: "city", parentKey: "city" },
        },
      });
      const any = { path: "age", op: "=", value: 41 } as const;
      expect(await idsOf(open.where({ path: "same", any }), namesakes)).to.eql([1]);
      expect(await idsOf(open.where({ path: "neighbours", any }), namesakes)).to.eql([1, 4]);
    });

    it("runs the largest queries that the limits let through", async () => {
      const test: Criterion = { path: "id", op: "=", value: 2 };
      const relations = (depth: number): object =>
        depth === 0
          ? {}
          : { self: { table: "person", foreignKey: "id", relations: relations(depth - 1) } };
      const looped = sqlSource(db, "person", { relations: relations(8) as never });
      const wide = (inner: Criterion): Criterion => ({ and: [inner, ...times(30, () => test)] });
      const deep = times(23, Number).reduce(wide, test);
      const listed: Criterion = { path: "id", op: "in", value: times(10_000, (n) => 2 - 3 * n) };
      const queries = [
        open.where({ or: times(999, () => test) }),
        open.where(times(8, Number).reduce((all): Criterion => ({ path: "self", all }), deep)),
        Query.of({ scope: listed }).where(listed),
      ];
      // Before release 3.46, SQLite's parser has a stack of 100.
      const isShallow = DRIVER === "libsql" || DRIVER === "SQLite 3.38";
      for (const query of queries) {
        const refusal = "ArgumentError: The query is nested too deeply for this release of SQLite.";
        const expected = isShallow && query === queries[1] ? refusal : [2];
        expect(await idsOf(query, looped).catch(String)).to.eql(expected);
      }
    });

    it("works through plugins and in a transaction", async () => {
      await db.transaction().execute(async (transaction) => {
        const lines = sqlSource(transaction.withPlugin(new CamelCasePlugin()), "personLine");
        const query = Query.of().where("orderId", "=", 1);
        expect(await lines.run(query)).to.eql([{ orderId: 1, quantity: 9 }]);
        expect(await lines.run(query.select("orderId"))).to.eql([{ orderId: 1 }]);
      });
    });

    it("takes a table with its schema", async () => {
      const name = engine.isPostgres ? "pg_catalog.pg_class" : "main.sqlite_master";
      const query = Query.of().where(engine.isPostgres ? "relname" : "name", "=", "person_line");
      expect(await sqlSource(db, name).total(query)).to.equal(1);
    });

    it("reads a time that has no zone as UTC, and skips a column that no path may name", async () => {
      await execute(
        db,
        `create view moment as select '2020-01-31 12:00:00' as at, 1 as "__proto__"`,
      );
      const moments = sqlSource(db, "moment", { columns: { at: { type: "date" } } });
      expect(await moments.run(Query.of())).to.eql([{ at: new Date("2020-01-31T12:00:00Z") }]);
    });

    it("reports a mapped column that the table lacks", async () => {
      const misspelt = sqlSource(db, "person", { columns: { town: "citty" } });
      const error = await misspelt.run(open).catch((error) => error);
      expect(error)
        .to.be.instanceOf(InvalidOperationError)
        .with.deep.property("cause", { columns: ["citty"] });
    });

    describe("streaming", () => {
      let numbers: SqlSource;

      before(async () => {
        await execute(db, "create table number (id integer)");
        await db
          .insertInto("number")
          .values(times(250, (id) => ({ id })))
          .execute();
        numbers = sqlSource(db, "number");
      });

      it("gives every result, on each loop", async () => {
        const stream = numbers.stream(
          Query.of({ allow: { n: "id" } })
            .sortBy("-n")
            .skip(5),
        );
        for (let loop = 0; loop < 2; loop++) {
          const results = [];
          for await (const result of stream) results.push(result);
          expect(results).to.eql(times(245, (index) => ({ n: 244 - index })));
        }
      });

      it("frees the connection when a loop ends early", async () => {
        for await (const result of numbers.stream(open)) {
          expect(result).to.eql({ id: 0 });
          break;
        }
        expect(await numbers.total(open)).to.equal(250);
      });

      it("checks the query at the call", () => {
        expect(() => numbers.stream(open.sortBy("a.b"))).to.throw(ArgumentError, "has no column");
      });
    });
  });
}
