import { expect } from "chai";
import { CamelCasePlugin, ParseJSONResultsPlugin, sql, type KyselyPlugin } from "kysely";
import { Query } from "truelinq/query";
import { ExactDecimal, openSqlSource, sqlSource } from "truelinq/sql";
import { expectAgreement } from "./agreeing.js";
import { ENGINES, execute, failureOf, inTimeZone, type Db } from "./engines.js";

const all = Query.of({ allow: "*", defaultOrder: "id" });
const SOURCES = { openSqlSource, sqlSource };

for (const engine of ENGINES) {
  describe(`real schemas on ${engine.name}`, () => {
    inTimeZone("America/New_York");
    let db: Db;

    before(async function () {
      this.timeout(120_000);
      db = await engine.open();
      await execute(
        db,
        `create table client (id integer primary key, first_name text not null, line_1 text, price numeric(6, 2),
          active boolean, prefs json, "odd ""name" integer)`,
        `insert into client values (1, 'Al', 'x', 1.90, false, '{"dark_mode": true}', 7), (2, 'Bo', null, 10, true, null, 8)`,
        'create table "INVOICE" ("ID" integer)',
        'create table "INVOICE_LINE" ("INVOICE_ID" integer, "UNIT_PRICE" integer)',
        'insert into "INVOICE" values (1), (2)',
        'insert into "INVOICE_LINE" values (1, 5), (2, 50)',
      );
    });

    for (const [name, open] of Object.entries(SOURCES)) {
      describe(name, () => {
        it("finds a column by its stored name under CamelCasePlugin", async () => {
          const clients = await open(db.withPlugin(new CamelCasePlugin()), "client", {
            columns: { name: "first_name" },
          });
          expect(await clients.run(all.select("id", "name").take(1))).to.eql([
            { id: 1, name: "Al" },
          ]);
          expect((await clients.run(all))[0])
            .to.include({ name: "Al" })
            .and.not.have.property("firstName");
        });

        it("runs each plugin once for a statement", async () => {
          const seen: string[] = [];
          const counter: KyselyPlugin = {
            transformQuery: ({ node }) => (seen.push("query"), node),
            transformResult: async ({ result }) => (seen.push("result"), result),
          };
          const shouting = db
            .withPlugin(new CamelCasePlugin({ upperCase: true }))
            .withPlugin(counter);
          const invoices = await open(shouting, "invoice", {
            relations: { lines: { table: "invoiceLine", foreignKey: "invoiceId" } },
          });
          const query = all.where({ path: "lines", any: { path: "unitPrice", op: ">", value: 9 } });
          seen.length = 0;
          expect(await invoices.run(query)).to.eql([{ id: 2 }]);
          expect(seen).to.eql(["query", "result"]);
          expect(
            await invoices.run(query.groupBy(["id"], { lineCount: { sum: "lines.length" } })),
          ).to.eql([{ id: 2, lineCount: 1 }]);
          expect(await invoices.total(query)).to.equal(1);
        });

        it("reads what db.with defines, in subqueries too", async () => {
          const defined = db
            .withPlugin(new CamelCasePlugin())
            .with("niceOnes", (query) =>
              query.selectFrom("client").select(["id", "firstName"]).where("id", "<", sql.lit(9)),
            )
            .with("laterOnes", (query) =>
              query.selectFrom("niceOnes").selectAll().where("id", ">", 1),
            );
          const ones = await open(defined, "niceOnes", {
            relations: { later: { table: "laterOnes", foreignKey: "id" } },
          });
          const query = all.where({
            path: "later",
            any: { path: "firstName", op: "startsWith", value: "B" },
          });
          expect(await ones.run(query)).to.eql([{ id: 2, firstName: "Bo" }]);
          expect(await ones.run(query.groupBy([], { n: "count" }))).to.eql([{ n: 1 }]);
          expect(await (await open(defined, "client")).total(all)).to.equal(2);
        });

        it("takes the types of the rules for those of the columns", async () => {
          const typed = Query.of({
            allow: "*",
            types: { price: "number", active: "boolean" },
            defaultOrder: "id",
          });
          const clients = await open(db, "client");
          expect((await clients.run(typed))[0]).to.include({ price: 1.9, active: false });
          expect(await clients.run(typed.select("price"))).to.eql([{ price: 1.9 }, { price: 10 }]);
          expect(await clients.total(typed.search("al", ["active"]))).to.equal(0);
        });

        it("refuses a locale that the database lacks", async () => {
          const clients = await open(db, "client");
          expect(() =>
            clients.compile(all.orderBy("first_name", { locale: "de-u-co-phonebk" })),
          ).to.throw('cannot be sorted by the locale "de-u-co-phonebk"');
        });

        if (engine.isPostgres) describePostgres(name, open, () => db);
        else describeSqlite(name, open, () => db);
      });
    }

    it("gives each column under the name that the plugins give it, and JSON as it is stored", async () => {
      const plugged = db.withPlugin(new ParseJSONResultsPlugin()).withPlugin(new CamelCasePlugin());
      const clients = await openSqlSource(plugged.withSchema(await schemaOf(db)), "client");
      expect(
        await clients.run(all.where("line1", "=", "x").where("prefs.dark_mode", "=", true)),
      ).to.eql([
        {
          id: 1,
          firstName: "Al",
          line1: "x",
          price: 1.9,
          active: false,
          prefs: { dark_mode: true },
          'odd "name': 7,
        },
      ]);
    });

    it("names what the schema lacks, before any query runs", async () => {
      expect(await failureOf(openSqlSource(db, "nobody"))).to.contain(
        'ArgumentError: The database has no table or view "nobody".',
      );
      expect(await failureOf(openSqlSource(db, "client", { columns: { a: "b" } }))).to.contain(
        'The table "client" has no column "b".',
      );
      const clients = await openSqlSource(db, "client");
      for (const name of ["ID", "rowid", "ctid", "to_json", "price.cents"]) {
        expect(() => clients.compile(all.select(name))).to.throw(
          `The field "${name}" has no column.`,
        );
      }
    });

    it("runs no `with` that changes data, to read a schema", async () => {
      const emptying = db.with("gone", (query) => query.deleteFrom("client").returningAll());
      expect(await failureOf(openSqlSource(emptying, "gone"))).to.contain("it changes data");
      await openSqlSource(emptying, "client");
      expect(await sqlSource(db, "client").total(all)).to.equal(2);
    });

    it("fetches no column that is omitted", async () => {
      const clients = await openSqlSource(db, "client");
      expect(clients.compile(all.selectFields("-price")).sql)
        .to.contain("first_name")
        .and.not.match(/price|\*/);
    });

    it("tests bytes for null, and for nothing else", async () => {
      const [type, bytes] = engine.isPostgres ? ["bytea", "'\\x0102'"] : ["blob", "x'0102'"];
      await execute(
        db,
        `create table file (id integer, data ${type})`,
        `insert into file values (1, ${bytes}), (2, null)`,
      );
      const files = await openSqlSource(db, "file");
      const [{ data }] = (await files.run(all.where("data", "!=", null))) as { data: Uint8Array }[];
      expect([...new Uint8Array(data)]).to.eql([1, 2]);
      expect(() => files.compile(all.where("data", "=", "a"))).to.throw(
        "cannot be compared, sorted or grouped",
      );
      expect(() => files.compile(all.where("data", "contains", "a"))).to.throw("holds no text");
      expect(() => files.compile(all.where("data", "contains", 1))).to.throw("is not a list");
    });

    async function schemaOf(from: Db): Promise<string> {
      if (!engine.isPostgres) return "main";
      return (await sql<{ name: string }>`select current_schema() as name`.execute(from)).rows[0]
        .name;
    }
  });

  type Open = typeof openSqlSource | typeof sqlSource;

  function describePostgres(name: string, open: Open, database: () => Db): void {
    const table = `event_${name.toLowerCase()}`;

    before(() =>
      execute(
        database(),
        `create type ${table}_level as enum ('low', 'high')`,
        `create table ${table} (id integer, at timestamptz, day date, wall timestamp, level ${table}_level, key uuid,
          country text, amount numeric, never timestamptz)`,
        `insert into ${table} values
          (1, '2026-03-05 18:00:00.123456+00', '2021-01-01', '2026-03-08 02:30', 'low', gen_random_uuid(), 'NO', 1 / 3.0, 'infinity'),
          (2, '2026-03-05 18:00:00.124+00', '2021-01-02', '2026-03-08 03:15', 'high', null, 'SE', 2, null)`,
        `create view ${table}_broken as select id, country, cast(country as integer) as code from ${table}`,
      ),
    );

    it("compares times as the Dates that they are read as", async () => {
      const columns = {
        at: { type: "date" },
        day: { type: "date" },
        wall: { type: "date" },
      } as const;
      const events = await open(database(), table, { columns });
      // PGlite writes a Date in UTC but reads a timestamp as local, so it takes the schema to tell.
      const paths =
        engine.name === "PGlite" && open === sqlSource ? ["at", "day"] : ["at", "day", "wall"];
      const rows = (await events.run(all.select("id", ...paths))) as Record<string, Date>[];
      const times = ["2021-01-02", "2021-01-02T12:00", "2021-01-01T12:00"].map(
        (time) => new Date(time),
      );
      // postgres.js leaves it to the connection's zone what day a Date is.
      const withoutSchema = engine.name.startsWith("postgres.js") ? ["at"] : ["at", "day"];
      for (const path of open === sqlSource ? withoutSchema : paths) {
        for (const time of [...rows.map((row) => row[path]), ...times]) {
          for (const op of ["=", "<", "<=", ">", ">="] as const) {
            await expectAgreement(events, all.where(path, op, time).select("id"), rows);
          }
        }
      }
    });

    it("gives a date as its text, and refuses a time that no Date can hold", async () => {
      const events = await open(database(), table, {
        columns: { day: { type: "string" }, never: { type: "date" } },
      });
      expect(await events.run(all.select("day"))).to.eql([
        { day: "2021-01-01" },
        { day: "2021-01-02" },
      ]);
      expect(await failureOf(events.run(all.select("never")))).to.contain(
        'The field "never" holds a value that no Date can stand for',
      );
    });

    it("finds no row for text that an enum or a UUID cannot hold", async () => {
      const events = await open(database(), table, {
        columns: { level: { type: "string" }, key: { type: "string" } },
      });
      expect(await events.run(all.where("level", "in", ["low", "gone"]).select("id"))).to.eql([
        { id: 1 },
      ]);
      expect(await events.total(all.where("key", "=", "abc"))).to.equal(0);
    });

    it("adds a numeric without losing a digit", async () => {
      const [{ total }] = await (
        await open(database(), table)
      ).run(all.groupBy([], { total: { sum: "amount" } }));
      expect(total).to.eql(new ExactDecimal("2.33333333333333333333"));
    });

    it("compares a numeric exactly, in a list with an infinity too", async () => {
      const events = await open(database(), table);
      expect(await events.total(all.where("amount", "in", [1 / 3, 2, Infinity]))).to.equal(1);
    });

    it("leaves the error of a view's own cast as it is", async () => {
      const broken = await open(database(), `${table}_broken`);
      expect(await failureOf(broken.run(all.sortBy("country")))).to.match(
        /^(Postgres)?error: invalid input syntax/i,
      );
    });

    if (open === sqlSource) return;

    it("sorts by a locale that the database has", async () => {
      await execute(
        database(),
        "create table word (id integer, text text)",
        "insert into word values (1, 'z'), (2, 'ä'), (3, 'B')",
      );
      const words = await open(database(), "word");
      const idsBy = async (locale: string) =>
        (await words.run(all.orderBy("text", { locale }))).map((row) => (row as { id: number }).id);
      expect(await idsBy("en-GB")).to.eql([2, 3, 1]);
      if (engine.name !== "PGlite") expect(await idsBy("sv")).to.eql([3, 1, 2]);
    });
  }

  function describeSqlite(name: string, open: Open, database: () => Db): void {
    const table = `event_${name.toLowerCase()}`;
    const columns = {
      at: { type: "date" },
      big: { type: "bigint" },
      age: { type: "number" },
    } as const;

    before(() =>
      execute(
        database(),
        `create table ${table} (id integer, at, big integer, age integer, bad datetime, name text)`,
        `insert into ${table} values (1, '2026-03-05 18:00:00', 9007199254740993, 'n/a', 'soon', 'é'), (2, 1772733600000, 1, 3, null, '')`,
      ),
    );

    it("compares a date as it is read, whether it is text or a count", async () => {
      const events = await open(database(), table, { columns });
      expect(await events.total(all.where("at", ">=", new Date("2026-03-05T09:00Z")))).to.equal(2);
      expect(await events.total(all.where("at", "<", new Date("1999-01-01")))).to.equal(0);
      expect(await events.run(all.select("big").take(1))).to.eql([{ big: 9007199254740993n }]);
    });

    it("fails on a value that is not of its column's type, rather than show its row", async () => {
      const events = await open(database(), table, {
        columns: { ...columns, bad: { type: "date" }, big: { type: "number" } },
      });
      const refused: [Query<unknown>, string][] = [
        [
          all.where({ not: { path: "age", op: "<", value: 18 } }).select("id"),
          '"age" holds a value that is no number',
        ],
        [all.groupBy([], { n: { sum: "age" } }) as never, '"age" holds a value that is no number'],
        [all.select("age"), '"age" holds a value that is no number'],
        [
          all.where({ not: { path: "bad", op: "<", value: new Date(0) } }).select("id"),
          '"bad" holds a value that is no date',
        ],
        [all.select("bad"), '"bad" holds a value that no Date can stand for'],
        [all.select("big"), '"big" has more digits than a number can hold'],
      ];
      for (const [query, message] of refused) {
        expect(await failureOf(events.run(query))).to.contain(
          `InvalidOperationError: The field ${message}`,
        );
      }
    });

    it("asks for the type of a column that declares none, to compare it with a Date", async () => {
      const events = await openSqlSource(database(), table);
      expect(() => events.compile(all.where("at", "<", new Date(0)))).to.throw(
        'needs the type "date"',
      );
    });

    it("refuses by name what SQLite cannot do to text", async () => {
      const events = await open(database(), table);
      const letters = String.fromCodePoint(
        ...Array.from({ length: 400 }, (_, place) => 0xac00 + place),
      );
      const refused: [Query<unknown>, string][] = [
        [
          all.search("e", ["name"], { ignoreAccents: true }),
          "cannot be searched with ignoreAccents on SQLite",
        ],
        [
          all.where({ path: "name", op: "<", value: "e", ignoreCase: true }),
          "cannot be compared by < with ignoreCase on SQLite",
        ],
        [all.orderBy("name", { locale: "sv" }), 'the locale "sv": SQLite has no collation for it'],
        [all.search(letters, ["name"]), "too many different letters"],
      ];
      for (const [query, message] of refused) expect(() => events.compile(query)).to.throw(message);
    });
  }
}
