import { expect } from "chai";
import fc from "fast-check";
import { ArgumentError, from, InvalidOperationError } from "truelinq";
import { compose, field, pathsFor } from "truelinq/query";
import { check } from "../support/data.js";
import { people, type Person } from "../query/people.js";

describe("field", () => {
  it("serves as a key selector", () => {
    const sorted = from(people).orderBy(field("address.city")).select(field("id"));
    expect(sorted.toArray()).to.eql([3, 5, 1, 4, 2]);
  });

  it("gives undefined for a null row or a missing link, and null for a null leaf", () => {
    const rows = [null, undefined, {}, { a: null }, { a: 5 }, { a: { b: null } }];
    expect(rows.map(field("a.b"))).to.eql([...Array(5).fill(undefined), null]);
  });

  it("makes a selector null-safe", () => {
    const city = field((person: Person) => person.address.city);
    expect([city.path, city({} as Person), city(people[0])]).to.eql([
      "address.city",
      undefined,
      "Oslo",
    ]);
  });

  it("reads names with spaces, and with dots when given name by name", () => {
    expect(field("home town.zip code")({ "home town": { "zip code": 1 } })).to.equal(1);
    expect(field(["a.b", 0])({ "a.b": [7], a: { b: [8] } })).to.equal(7);
  });

  it("has a path that reads back as the same names", () => {
    const name = fc.string({ unit: fc.constantFrom("a", ".", "\\", " "), minLength: 1 });
    check(
      fc.property(fc.array(name, { minLength: 1 }), (names) => {
        expect(field(field(names).path).segments).to.eql(names);
      }),
    );
  });

  it("reads class getters", () => {
    class Square {
      #side = 3;
      get area() {
        return this.#side ** 2;
      }
    }
    expect(field("shape.area")({ shape: new Square() })).to.equal(9);
  });

  it("reads from each element of an array, and gives a flat array", () => {
    expect(field("orders.total")(people[0])).to.eql([50, 200]);
    expect(field("orders.lines.quantity")(people[0])).to.eql([1, 2, 9]);
    expect(field("a.b")({ a: [{ b: [1, 2] }, [{ b: 3 }], null] })).to.eql([1, 2, 3, undefined]);
  });

  it("addresses the array itself with an index or length", () => {
    const paths = ["orders.length", "orders.1.total", "orders.9.total", "orders.lines.length"];
    expect(paths.map((path) => field(path)(people[0]))).to.eql([2, 200, undefined, [2, 1]]);
  });

  it("never calls, returns or reads through a function", () => {
    const row = { run: Object.assign(() => expect.fail(), { secret: 1 }), name: "x" };
    for (const path of ["run", "run.secret", "toString", "name.trim", "valueOf.name"]) {
      expect(field(path)(row), path).to.be.undefined;
    }
    expect(field("secret")(row.run)).to.be.undefined;
  });

  it("reports an array that holds itself", () => {
    const list: unknown[] = [];
    list.push(list);
    expect(() => field("a")(list)).to.throw(InvalidOperationError, "cyclic");
  });

  it("refuses a bad path, and says why", () => {
    const refused: [unknown, string][] = [
      ["", "empty name"],
      ["a..b", "empty name"],
      ["a.__proto__.b", '"__proto__" is refused'],
      ["constructor", '"constructor" is refused'],
      [["a", "prototype"], '"prototype" is refused'],
      [[["__proto__"]], "Expected a name"],
      [[-1], "Expected a name"],
      [[], "from 1 to 32 names"],
      ["a.".repeat(32) + "a", "from 1 to 32 names"],
      ["a".repeat(1001), "at most 1000 characters"],
      [["a".repeat(600), "b".repeat(600)], "at most 1000 characters"],
      [5, "a path, a selector or a field"],
      [Object.assign(() => 1, { segments: 5 }), "Expected a path"],
    ];
    for (const [path, reason] of refused) {
      expect(() => field(path as string)).to.throw(ArgumentError, reason);
    }
  });
});

describe("a field's set", () => {
  it("creates missing parents, as arrays before an index", () => {
    const row = { job: null, address: { zip: 1 } };
    field("job.boss.name").set(row, "Ann");
    field("address.city").set(row, "Oslo");
    field("phones.0.number").set(row, 5);
    field("phones.0.number").set(row, 6);
    expect(row).to.eql({
      job: { boss: { name: "Ann" } },
      address: { zip: 1, city: "Oslo" },
      phones: [{ number: 6 }],
    });
  });

  it("refuses what it cannot write, and leaves the row as it was", () => {
    const row = { name: "x", list: [{ a: 1 }], fixed: Object.freeze({}) };
    const reasons = {
      "name.a": "holds a string",
      "list.a": "through a list",
      "fixed.a.b": "read-only",
      "toString.polluted": "holds a function",
    };
    for (const [path, reason] of Object.entries(reasons)) {
      expect(() => field(path).set(row, 2)).to.throw(InvalidOperationError, reason);
    }
    expect(row).to.eql({ name: "x", list: [{ a: 1 }], fixed: {} });
    expect(Object.prototype.toString).not.to.have.property("polluted");
    expect(() => field("a").set(null, 1)).to.throw(ArgumentError, "row");
  });
});

describe("compose", () => {
  type Wrapper = { data?: { label: string } };

  it("moves a selector under a wrapper", () => {
    const label = compose(
      (w: Wrapper) => w.data,
      (d) => d.label,
    );
    expect([label.path, label({ data: { label: "x" } }), label({})]).to.eql([
      "data.label",
      "x",
      undefined,
    ]);
  });

  it("takes paths and fields too", () => {
    expect(compose(["a.b"], field("c.d")).segments).to.eql(["a.b", "c", "d"]);
    expect(pathsFor<Wrapper>().compose("data", "label").path).to.equal("data.label");
  });
});
