import { expect } from "chai";
import fc from "fast-check";
import { ArgumentError, ArgumentOutOfRangeError, from, InvalidOperationError } from "truelinq";
import { Query } from "truelinq/query";
import { check, scrambled, times } from "../support/data.js";
import { ORDERS } from "./orders.js";
import { idsOf, people, type Person } from "./people.js";

const all = Query.of<Person>({ allow: "*" });

describe("a query's order and paging", () => {
  for (const [title, query, ids] of ORDERS) {
    it(title, () => expect(idsOf(query)).to.eql(ids));
  }

  it("sorts strings as the core does", () => {
    expect(idsOf(all.orderBy((person) => person.name))).to.eql([5, 1, 2, 3, 4]);
  });

  it("agrees with the same chain of orderBy and thenBy on an Enumerable", () => {
    const rows = scrambled(27).map((n) => ({ a: n % 3, b: ((n / 3) | 0) % 3, c: (n / 9) | 0 }));
    const step = fc.tuple(fc.boolean(), fc.constantFrom("a", "b", "c"), fc.boolean());
    check(
      fc.property(fc.array(step, { maxLength: 7 }), (steps) => {
        let query = Query.of();
        let expected = from(rows).orderBy(() => 0);
        for (const [primary, name, descending] of steps) {
          const method = primary ? "orderBy" : "thenBy";
          query = query[method](name, descending ? "desc" : "asc");
          expected = expected[descending ? (`${method}Descending` as const) : method](
            (row) => row[name],
          );
        }
        expect(query.run(rows).toArray()).to.eql(expected.toArray());
      }),
    );
  });

  it("agrees with the same chain of skip and take on an Enumerable, through JSON too", () => {
    const count = fc.oneof(fc.integer({ min: -1, max: 6 }), fc.constant(Infinity));
    check(
      fc.property(fc.array(fc.tuple(fc.constantFrom("skip", "take"), count)), (steps) => {
        const query = steps.reduce((paged, [method, n]) => paged[method](n), all);
        const expected = steps.reduce((rows, [method, n]) => rows[method](n), from(people));
        expect([...all.withJSON(JSON.stringify(query)).run(people)]).to.eql([...expected]);
      }),
    );
  });

  it("does not grow when a grid sorts by the same columns again and again", () => {
    const query = times(100, (n) => (n % 2 ? "age" : "id")).reduce((q, key) => q.sortBy(key), all);
    expect(query.toJSON().orderBy?.map((key) => key.path)).to.eql(["age", "id"]);
  });

  it("says whether it has an order of its own", () => {
    const queries = [
      all,
      all.orderBy("id", "none"),
      Query.of({ defaultOrder: "id" }),
      all.thenBy("id"),
    ];
    expect(queries.map((query) => query.isOrdered)).to.eql([false, false, false, true]);
  });

  it("refuses to filter or order after paging", () => {
    for (const paged of [all.skip(0), all.take(2), all.page(1, 2)]) {
      const calls = [
        () => paged.where("id", "=", 1),
        () => paged.search("a", ["name"]),
        () => paged.orderBy("id"),
        () => paged.thenBy("id"),
        () => paged.sortBy("id"),
      ];
      for (const call of calls) expect(call).to.throw(InvalidOperationError, "after skip, take");
      expect(paged.sortBy("").search("", ["name"]).toJSON()).to.eql(paged.toJSON());
    }
  });

  it("refuses bad options and counts", () => {
    const refused: [unknown, string][] = [
      ["up", 'Unknown direction "up"'],
      [{ nulls: "middle" }, 'Unknown place for nulls "middle"'],
      [{ rank: "abc" }, "Expected an array"],
      [{ descending: true }, 'Unknown key "descending"'],
      [true, "Expected a plain object"],
    ];
    for (const [how, message] of refused) {
      expect(() => all.orderBy("id", how as never)).to.throw(ArgumentError, message);
    }
    for (const call of [() => all.page(0, 5), () => all.page(1, 0), () => all.take(1.5)]) {
      expect(call).to.throw(ArgumentOutOfRangeError);
    }
    expect(() => all.skip("1" as never)).to.throw(ArgumentError);
  });
});

describe("running a query", () => {
  it("is lazy, and reads no further than it must", () => {
    let pulls = 0;
    const result = Query.of<{ n: number }>()
      .where("n", ">", 2)
      .take(2)
      .run(function* () {
        for (;;) yield { n: ++pulls };
      });
    expect(pulls).to.equal(0);
    expect(result.toArray()).to.eql([{ n: 3 }, { n: 4 }]);
    expect(pulls).to.equal(4);
  });

  it("reads each sort key once, and prunes only the page", () => {
    const reads = { key: 0, name: 0 };
    const rows = scrambled(1000).map((n) => ({
      get key() {
        return (reads.key++, n);
      },
      get name() {
        return (reads.name++, `#${n}`);
      },
    }));
    const page = Query.of().orderBy("key").page(2, 2).select("name").run(rows).toArray();
    expect(page).to.eql([{ name: "#2" }, { name: "#3" }]);
    expect(reads).to.eql({ key: 1000, name: 2 });
  });

  it("gives the rows themselves when nothing is pruned", () => {
    expect(all.selectFields("*").run(people).first()).to.equal(people[0]);
  });

  it("counts and matches before paging", () => {
    const query = all.where("age", ">=", 30).page(2, 2);
    expect(query.total(people)).to.equal(3);
    expect(people.map((person) => query.matches(person))).to.eql([true, false, false, true, true]);
  });

  it("refuses rows that are not iterable, at the call", () => {
    expect(() => all.run(null as never)).to.throw(ArgumentError);
  });

  it("lists its rules' paths, but not those that are merely allowed", () => {
    const scope = { path: "active", op: "=", value: true } as const;
    const query = Query.of<Person>({ allow: ["name"], scope, defaultOrder: "id" });
    expect(query.paths()).to.eql(["active", "id"]);
  });

  it("lists the paths that it touches, each once", () => {
    const query = all
      .where({ or: [{ not: { path: "orders", any: { path: "total", op: ">", value: 1 } } }] })
      .search("a", ["name"])
      .sortBy("age,name")
      .select("address.city");
    expect(query.paths()).to.eql(["orders", "orders.total", "name", "age", "address.city"]);
  });
});
