import { expect } from "chai";
import { ArgumentError, ArgumentOutOfRangeError, InvalidOperationError } from "truelinq";
import { Query, type QueryRules } from "truelinq/query";
import { idsOf, people, type Person } from "./people.js";

const [ann] = people;
const firstOf = (query: Query<Person, unknown, never>) => query.run(people).first();
const under = (rules: QueryRules<Person>) =>
  Query.of<Person>(rules) as Query<Person, unknown, unknown>;

describe("the rule allow", () => {
  const listed = under({ allow: ["id", (person) => person.address.city, "orders.total"] });

  it("cuts results down to the allowed paths", () => {
    const expected = { id: 1, address: { city: "Oslo" }, orders: [{ total: 50 }, { total: 200 }] };
    expect(firstOf(listed)).to.eql(expected);
  });

  it("allows all that lies under a path, whatever else is listed", () => {
    const query = under({ allow: ["address.city", "address"] }).where("address.zip", "=", "0150");
    expect([...query.run(people)]).to.eql([{ address: ann.address }]);
  });

  it("allows nothing when it is empty", () => {
    expect(firstOf(under({ allow: [] }))).to.eql({});
    expect(() => under({ allow: [] }).sortBy("id")).to.throw(
      ArgumentError,
      "Allowed fields: none.",
    );
  });

  it("is needed for outside text, even empty", () => {
    for (const method of ["sortBy", "selectFields", "withJSON"] as const) {
      expect(() => Query.of()[method]("")).to.throw(
        InvalidOperationError,
        `${method} takes outside`,
      );
    }
  });

  it("matches any letter case in outside text, but not in code", () => {
    expect(firstOf(listed.selectFields("ADDRESS(City)"))).to.eql({ address: { city: "Oslo" } });
    expect(listed.withJSON({ version: 1, select: ["ID"] }).toJSON().select).to.eql(["id"]);
    expect(() => listed.orderBy("ID")).to.throw(ArgumentError);
  });

  it("gives rows whole under wholeRows, until something is selected", () => {
    const whole = under({ allow: ["id", "age"], wholeRows: true });
    expect(firstOf(whole)).to.equal(ann);
    expect(firstOf(whole.selectFields("-id"))).to.eql({ age: 41 });
    expect(() => whole.sortBy("name")).to.throw(ArgumentError);
    expect(() => whole.select("name")).to.throw(ArgumentError);
  });

  it("keeps its own copy of the rules", () => {
    const allow: ("id" | "age")[] = ["id"];
    const query = under({ allow });
    allow.push("age");
    expect(firstOf(query)).to.eql({ id: 1 });
  });
});

describe("public names", () => {
  const named = under({
    allow: {
      id: "id",
      town: "address.city",
      home: "address",
      amounts: "orders.total",
      "purchases.sum": "orders.total",
      "purchases.items.count": "orders.lines.quantity",
      "about.years": "age",
      "about.called": "name",
    },
  });

  it("shape the results, and keep lists as lists", () => {
    expect(firstOf(named)).to.eql({
      id: 1,
      town: "Oslo",
      home: ann.address,
      amounts: [50, 200],
      purchases: [
        { sum: 50, items: [{ count: 1 }, { count: 2 }] },
        { sum: 200, items: [{ count: 9 }] },
      ],
      about: { years: 41, called: "Ann" },
    });
  });

  it("filter, sort and select, in subqueries too", () => {
    const query = named
      .where({
        path: "purchases",
        any: { path: "items", any: { path: "count", op: "=", value: 1 } },
      })
      .sortBy("about.years")
      .selectFields("town,home(zip),about(-called)");
    expect([...query.run(people)]).to.eql([
      { town: "Bern", home: { zip: null }, about: { years: 30 } },
      { town: "Oslo", home: { zip: "0150" }, about: { years: 41 } },
    ]);
    const lines = ["orders", "orders.lines", "orders.lines.quantity"];
    expect(query.paths()).to.eql([...lines, "age", "address.city", "address.zip"]);
  });

  it("keep a null link, and leave out what is missing", () => {
    const query = Query.of({ allow: { "home.town": "address.city" } });
    expect([...query.run([{ address: null }, {}])]).to.eql([{ home: null }, {}]);
  });

  it("can name the elements of tuples", () => {
    const query = Query.of({ allow: { id: "0", "at.x": "1.0", "at.y": "1.1" } });
    expect(query.run([[7, [1, 2, 3], "hidden"]]).single()).to.eql({ id: 7, at: { x: 1, y: 2 } });
  });
});

describe("the other rules", () => {
  it("append defaultOrder as the last tie-break, from any path", () => {
    const query = under({ allow: ["id", "age"], defaultOrder: "address.city" });
    expect(idsOf(query)).to.eql([3, 5, 1, 4, 2]);
    expect(idsOf(query.sortBy("age"))).to.eql([3, 2, 5, 4, 1]);
  });

  it("take maxTake rows unless asked for fewer, and refuse more", () => {
    const query = under({ allow: "*", maxTake: 2 });
    expect([query, query.skip(2), query.take(1)].map(idsOf)).to.eql([[1, 2], [3, 4], [1]]);
    expect(query.total(people)).to.equal(5);
    const calls = [
      () => query.take(3),
      () => query.take(Infinity),
      () => query.page(1, 3),
      () => query.withJSON({ version: 1, take: 3 }),
    ];
    for (const call of calls) expect(call).to.throw(ArgumentOutOfRangeError, "at most 2 rows");
  });

  it("are refused when a slip would lift one in silence", () => {
    const refused: [unknown, string][] = [
      [null, "rules"],
      [{ scopes: {} }, 'Unknown key "scopes"'],
      [{ scope: null }, "Expected a criterion"],
      [{ scope: { path: "owner", op: "=", value: undefined } }, "scope is undefined"],
      [{ scope: { path: "owner", op: "in", value: 1 } }, "Expected an array for the scope's in"],
      [{ allow: null }, "allow"],
      [{ allow: "name" }, "a list of paths"],
      [{ allow: ["*"] }, 'Write "*" alone'],
      [{ allow: { a: "x", "a.b": "y" } }, '"a" stands for two things'],
      [{ allow: JSON.parse('{"__proto__":"a"}') }, '"__proto__" is refused'],
      [{ wholeRows: "false" }, "Expected a boolean"],
      [{ maxTake: NaN }, "maxTake"],
      [{ defaultOrder: "id dsc" }, "defaultOrder"],
    ];
    for (const [rules, message] of refused) {
      expect(() => Query.of(rules as never)).to.throw(ArgumentError, message);
    }
  });

  it("all show in the cache key, and none in the JSON", () => {
    const variants: QueryRules<Person>[] = [
      {},
      { allow: [] },
      { allow: ["id"] },
      { allow: { id: "age" } },
      { allow: ["id"], wholeRows: true },
      { defaultOrder: "id" },
      { maxTake: 1 },
      ...[1, "1", 1n, new Date(1), NaN, null].map(
        (value) => ({ scope: { path: "id", op: "=", value } }) as const,
      ),
    ];
    const keys = variants.map((rules) => under(rules).cacheKey());
    expect(new Set([...keys, under({}).skip(1).cacheKey()]).size).to.equal(variants.length + 1);
    expect(variants.map((rules) => under(rules).cacheKey())).to.eql(keys);
    for (const rules of variants) expect(JSON.stringify(under(rules))).to.equal('{"version":1}');
  });
});
