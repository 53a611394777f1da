import { expect } from "chai";
import { ArgumentError } from "truelinq";
import { Query } from "truelinq/query";
import { people, type Person } from "./people.js";

const open = Query.of({ allow: "*" });
const row = {
  number: 7,
  internal: { something: 1, other: 2 },
  items: [
    { sku: "a", cost: 1 },
    { sku: "b", cost: 2 },
  ],
};
const { number, internal, items } = row;
const selected = (text: string, source: unknown = row) =>
  open.selectFields(text).run([source]).single();

describe("Query#select", () => {
  const all = Query.of<Person>();

  it("prunes rows to paths and selectors, through arrays too", () => {
    const query = all.select((person) => person.address.city, "orders.lines.quantity");
    expect(query.run(people).first()).to.eql({
      address: { city: "Oslo" },
      orders: [{ lines: [{ quantity: 1 }, { quantity: 2 }] }, { lines: [{ quantity: 9 }] }],
    });
  });

  it("keeps a null link, and leaves out what is missing or is a function", () => {
    const rows = [{ a: null }, {}, null, { a: { b: () => 1 } }, { a: [() => 1] }];
    const expected = [{ a: null }, {}, null, { a: {} }, { a: [undefined] }];
    expect([...open.select("a.b").run(rows)]).to.eql(expected);
  });

  it("narrows an earlier selection", () => {
    const query = all
      .select("id", "address", "orders.total")
      .select("name", "address.zip", "orders");
    expect(query.toJSON().select).to.eql(["address.zip", "orders.total"]);
  });

  it("still filters and orders by what it leaves out", () => {
    const query = all.select("id").where("age", "=", 30).orderBy("active");
    expect([...query.run(people)]).to.eql([{ id: 5 }, { id: 4 }]);
  });

  it("refuses an empty list", () => {
    expect(() => all.select()).to.throw(ArgumentError, "at least one field");
  });
});

describe("Query#selectFields", () => {
  const cases: Record<string, unknown> = {
    "number,internal(something)": { number, internal: { something: 1 } },
    " number , internal ( something ) ": { number, internal: { something: 1 } },
    "internal.something,internal": { internal },
    "items(sku)": { items: [{ sku: "a" }, { sku: "b" }] },
    "internal(*)": { internal },
    "internal.*": { internal },
    "*": row,
    "": row,
    "-items": { number, internal },
    "*,-items,-internal.other": { number, internal: { something: 1 } },
    "items(-cost)": { items: [{ sku: "a" }, { sku: "b" }] },
    "-internal(other),-items(sku,cost)": { number, internal: { something: 1 }, items: [{}, {}] },
    "number,-number": {},
    "items.length": { items: { length: 2 } },
    "items.1.sku": { items: [undefined, { sku: "b" }] },
    "items(length,0)": { items: [items[0], undefined] },
    "items(sku,0.cost)": { items: [items[0], { sku: "b" }] },
    "items(-0,-1.cost)": { items: [undefined, { sku: "b" }] },
  };
  for (const [text, expected] of Object.entries(cases)) {
    it(`reads "${text}"`, () => expect(selected(text)).to.eql(expected));
  }

  it("leaves the rows as they were", () => {
    const copy = structuredClone(row);
    selected("-items.cost,-internal.other,-number", copy);
    expect(copy).to.eql(row);
  });

  it("copies nothing that has nothing to lose", () => {
    const source = { born: new Date(0), name: "x", job: null };
    expect(selected("-born.x,-name.x,-job.x", source)).to.eql(source);
  });

  it("leaves no getter or toJSON that could bring back what it omits", () => {
    class Account {
      id = 1;
      toJSON = () => ({ id: this.id, pin: this.pin });
      get pin() {
        return 1234;
      }
    }
    expect(JSON.stringify(selected("-pin", new Account()))).to.equal('{"id":1}');
  });

  it("keeps a row's own __proto__ key as data", () => {
    const result = selected("-a", JSON.parse('{"a":1,"__proto__":{"admin":true}}'));
    expect(Object.getPrototypeOf(result)).to.equal(Object.prototype);
  });
});
