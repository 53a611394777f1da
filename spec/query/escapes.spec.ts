// What a client may try against a server's rules.
import { expect } from "chai";
import fc from "fast-check";
import { ArgumentError, InvalidOperationError } from "truelinq";
import { Query, type CriterionJSON } from "truelinq/query";
import { check, times } from "../support/data.js";
import { idsOf, people, type Person } from "./people.js";

const where = (...criteria: unknown[]) => ({ version: 1, where: criteria });
const isNull = (path: string): CriterionJSON => ({ path, op: "=", value: null });

function messageOf(action: () => unknown): string {
  try {
    action();
  } catch (error) {
    expect(error).to.be.instanceOf(ArgumentError);
    return (error as Error).message;
  }
  return expect.fail("Nothing was thrown.");
}

describe("a scope", () => {
  const inOslo = Query.of<Person>({
    allow: ["id", "age"],
    scope: { path: "address.city", op: "=", value: "Oslo" },
  });

  it("is escaped by no or and no not", () => {
    for (const criterion of [{ or: [isNull("age"), { and: [] }] }, { not: { or: [] } }]) {
      const query = inOslo.withJSON(where(criterion));
      expect(idsOf(query)).to.eql([1, 4]);
      expect([query.total(people), query.matches(people[2])]).to.eql([2, false]);
    }
  });

  it("cannot be replaced by JSON", () => {
    for (const key of ["scope", "allow", "rules", "wholeRows", "maxTake", "__proto__"]) {
      const json = `{"version":1,"${key}":{}}`;
      expect(() => inOslo.withJSON(json)).to.throw(ArgumentError, `Unknown key "${key}"`);
    }
  });

  it("lets no hidden row show through an error", () => {
    const probe = where({ path: "id", op: "=", value: 2 }, { path: "age", op: "<", value: "x" });
    expect(idsOf(inOslo.withJSON(probe))).to.eql([]);
  });

  it("keeps its path out of the message when it does not fit the rows", () => {
    const query = Query.of({ scope: { path: "address", all: { and: [] } } });
    expect(() => query.total(people))
      .to.throw(InvalidOperationError, /^A field of the query's rules is not a list\.$/)
      .with.deep.property("cause", { path: "address" });
  });
});

describe("a field that is not allowed", () => {
  const base = Query.of({
    allow: {
      id: "id",
      town: "address.city",
      "orders.total": "orders.total",
      "job.title": "job.title",
    },
  });
  const uses: Record<string, (path: string) => unknown> = {
    where: (path) => base.where(path, "=", null),
    search: (path) => base.search("a", ["id", path]),
    "a blank search": (path) => base.search("", [path]),
    orderBy: (path) => base.orderBy(path, "none"),
    thenBy: (path) => base.thenBy(path, { rank: [1] }),
    sortBy: (path) => base.sortBy(path),
    select: (path) => base.select(path),
    selectFields: (path) => base.selectFields(path),
    "an omission": (path) => base.selectFields(`-${path}`),
    "a nested criterion": (path) => base.withJSON(where({ or: [{ not: isNull(path) }] })),
    "a subquery": (path) => base.withJSON(where({ path, any: { and: [] } })),
    "a subquery's criterion": (path) => base.withJSON(where({ path: "orders", all: isNull(path) })),
    "a stored order": (path) => base.withJSON({ version: 1, orderBy: [{ path }] }),
    "a stored selection": (path) => base.withJSON({ version: 1, select: [path] }),
    "a stored omission": (path) => base.withJSON({ version: 1, omit: [path] }),
  };

  for (const [use, attempt] of Object.entries(uses)) {
    it(`is refused in ${use}, in the words used for a field that does not exist`, () => {
      for (const path of [
        "age",
        "AGE",
        "address.city",
        "orders.status",
        "orders.0",
        "orders.length",
      ]) {
        expect(() => attempt(path), path).to.throw(ArgumentError, "unknown or not allowed");
      }
      const message = messageOf(() => attempt("age"));
      expect(message.replaceAll("age", "xyz")).to.equal(messageOf(() => attempt("xyz")));
      expect(message).to.match(/Allowed fields: id, town, orders.total, job.title\.$/);
    });
  }

  it("cannot be compared or sorted through its parent", () => {
    for (const use of ["where", "search", "thenBy", "sortBy"]) {
      expect(() => uses[use]("job")).to.throw(ArgumentError, '"job" is unknown or not allowed');
    }
  });

  it("is not selected by its parent or by *", () => {
    const row = { id: 1, age: 2, job: { title: "Cook", pay: 3 } };
    for (const text of ["job", "job(*)", "job.*", "*,-id", "-id"]) {
      expect(base.selectFields(text).run([row]).single(), text).to.eql({ job: { title: "Cook" } });
    }
  });

  it("does not show when a parent is text where an object was expected", () => {
    expect(base.run([{ job: "secret", orders: ["secret"] }]).single()).to.eql({
      job: {},
      orders: [{}],
    });
  });

  it("does not show in the JSON of its public name", () => {
    const query = base
      .where("town", "=", "Oslo")
      .search("a", ["town"])
      .sortBy("town")
      .select("town");
    expect(JSON.stringify(query)).not.to.match(/address|city/);
  });

  it("is not reached as an element's length when the list's length is allowed", () => {
    const query = Query.of({ allow: ["planks.length", "planks.0.id", "planks.width"] });
    for (const path of ["length", "0.id"]) {
      expect(() => query.where({ path: "planks", any: isNull(path) as never })).to.throw(
        ArgumentError,
      );
    }
  });

  it("is not probed by a subquery on a list that shows only its length", () => {
    const query = Query.of({ allow: ["pins.length"] });
    expect(() => query.where({ path: "pins", any: { and: [] } })).to.throw(ArgumentError);
  });

  it("is not reached through a group of public names, or an alias of an index", () => {
    const query = Query.of({ allow: { "about.years": "age", "list.0": "list.0.id" } });
    expect(() => query.where({ path: "about", any: { and: [] } })).to.throw(ArgumentError);
    expect(
      query
        .select("list")
        .run([{ list: [{ id: 1, pin: 2 }] }])
        .single(),
    ).to.eql({ list: { 0: 1 } });
  });
});

describe("a server's own query under withJSON", () => {
  const open = Query.of<Person>({ allow: "*" });

  it("keeps its filter, and its order first", () => {
    const base = open.where("age", ">", 18).orderBy("age");
    const client = open.where("id", ">", 1).sortBy("-age,-id");
    expect(idsOf(base.withJSON(client.toJSON()))).to.eql([5, 4]);
  });

  it("keeps its selection", () => {
    const base = open.select("id", "address.city");
    const selected = (...select: string[]) =>
      base.withJSON({ version: 1, select }).run(people).first();
    expect(selected("age", "address")).to.eql({ address: { city: "Oslo" } });
    expect(selected("age")).to.eql({});
    const none = base.withJSON({ version: 1, select: ["age"] }).toJSON();
    expect(open.withJSON(none).run(people).first()).to.eql({});
  });

  it("keeps what it omits out, under any path", () => {
    const select = ["name.length", "orders.0.total", "orders.1"];
    const query = open.selectFields("-name,-orders.total").withJSON({ version: 1, select });
    const { status, lines } = people[0].orders[1];
    expect(query.run(people).first()).to.eql({ orders: [{}, { status, lines }] });
  });

  it("keeps its page, which no filter or order may move", () => {
    const base = open.skip(1).take(2);
    expect(idsOf(base.withJSON({ version: 1, skip: 1, take: 9 }))).to.eql([3]);
    expect(() => base.withJSON({ version: 1, skip: -1 })).to.throw(ArgumentError);
    for (const json of [where(isNull("age")), { version: 1, orderBy: [{ path: "age" }] }]) {
      expect(() => base.withJSON(json)).to.throw(ArgumentError, "already paged");
    }
  });
});

describe("two sets of rows that differ only in what is hidden", () => {
  const base = Query.of({
    allow: {
      id: "id",
      "a.b": "a.b",
      "list.b": "list.b",
      "list.length": "list.length",
      alias: "a.b",
      "other.x": "list.b",
    },
    scope: { path: "hidden", op: "!=", value: true },
  });
  const rowsWith = (secret: (id: number) => unknown, extra: unknown[]) => [
    ...times(3, (id) => {
      const part = { b: id % 2, secret: secret(id), length: secret(id), 0: secret(id) };
      return { id, secret: secret(id), a: part, list: times(id, () => part) };
    }),
    ...extra,
  ];
  const worlds = [
    rowsWith((id) => id, []),
    rowsWith((id) => `${9 - id}`, [{ id: "x", hidden: true, a: { b: {} }, list: 5 }]),
  ];

  const path = fc.oneof(
    fc.constantFrom("id", "a.b", "list", "b", "alias", "other", "x", "list.length", "length", "a"),
    fc
      .array(fc.constantFrom("a", "b", "list", "secret", "length", "0", "alias", "other"), {
        minLength: 1,
        maxLength: 3,
      })
      .map((names) => names.join(".")),
  );
  const test = fc.oneof(
    fc.record({ path, op: fc.constantFrom("=", "<"), value: fc.constantFrom(0, 1, "8") }),
    fc.record({ search: fc.constant("1"), fields: fc.tuple(path) }),
  );
  const part = fc.oneof(
    fc.record({ where: fc.tuple(fc.oneof(test, fc.record({ path, any: test }))) }),
    fc.record({ orderBy: fc.tuple(fc.record({ path })) }),
    fc.record({ select: fc.tuple(path) }),
    fc.record({ omit: fc.tuple(path) }),
  );

  it("give every query the same answer, or the same error", () => {
    let answered = 0;
    const outcome = (json: object, rows: unknown[]) => {
      try {
        const query = base.withJSON({ version: 1, ...json });
        const answer = [query.total(rows), query.run(rows).toArray()];
        answered++;
        return answer;
      } catch (error) {
        return String(error);
      }
    };
    check(
      fc.property(
        part,
        (json) => void expect(outcome(json, worlds[0])).to.eql(outcome(json, worlds[1])),
      ),
      3000,
    );
    expect(answered).to.be.above(1000);
  });
});
