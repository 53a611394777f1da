import { reactive } from "@vue/reactivity";
import { expect } from "chai";
import { ArgumentError, ArgumentNullError, InvalidOperationError } from "truelinq";
import { TreeSelector } from "truelinq/tree";
import type { Loose } from "../support/rows.js";

const empty = TreeSelector.of<Loose>();
const customer = {
  id: 7,
  secret: "hidden",
  address: { city: "Porto", country: "PT", street: "Rua Nova" },
  orders: [
    { date: "May", total: 10 },
    { date: "June", total: 5 },
  ],
};
const selector = empty
  .add((c) => c.id)
  .add(
    (c) => c.address,
    (a) => a.add((x) => x.city).add((x) => x.country),
  )
  .addCollection(
    (c) => c.orders,
    (o) => o.add((x) => x.date),
  );

function outline(node): string {
  const { tag, value } = node.value;
  const below = node.children().select(outline).stringJoin(" ");
  return below ? `${tag}(${below})` : `${tag}=${JSON.stringify(value)}`;
}

describe("TreeSelector#select", () => {
  it("gives a tree of tags and values, with a collection's items under one node", () => {
    expect(outline(selector.select(customer))).to.equal(
      'root(id=7 address(city="Porto" country="PT") orders(item(date="May") item(date="June")))',
    );
    expect(selector.select(customer, "customer").value).to.eql({
      tag: "customer",
      value: customer,
    });
  });

  it("gives nodes on which every axis works", () => {
    const june = selector.select(customer).leaves().last();
    expect(
      june
        .ancestors()
        .select((n) => n.value.tag)
        .toArray(),
    ).to.eql(["item", "orders", "root"]);
    expect(june.parent.siblingsBefore().single().value.value).to.equal(customer.orders[0]);
  });

  it("puts a range's items among the other nodes", () => {
    const ranged = empty
      .addRange((c) => c.orders, { tag: "order", children: (o) => o.add((x) => x.total) })
      .add((c) => c.id);
    expect(outline(ranged.select(customer))).to.equal("root(order(total=10) order(total=5) id=7)");
  });

  it("tags a node with its last property, or as it is told", () => {
    const tagged = empty
      .add((c) => c.address.city)
      .add((c) => c.orders.length * 2, { tag: "twice" })
      .addCollection((c) => new Set([c.id]), { tag: "ids", itemTag: "id" });
    expect(outline(tagged.select(customer))).to.equal('root(city="Porto" twice=4 ids(id=7))');
  });

  it("makes a leaf of a null link, a null list and a null item", () => {
    expect(outline(selector.select({ id: 1, address: null }))).to.equal(
      "root(id=1 address=null orders=undefined)",
    );
    expect(
      outline(
        selector
          .select({ orders: [null] })
          .children()
          .last(),
      ),
    ).to.equal("orders(item=null)");
    expect(outline(selector.select(null))).to.equal("root=null");
    const chains = empty.add((c) => c.address.city).addRange((c) => c.orders);
    expect(outline(chains.select({ address: null }))).to.equal("root(city=undefined)");
  });

  it("reads a property only when its node is asked for", () => {
    const reads = [];
    const watched = (object) =>
      new Proxy(object, { get: (target, name) => (reads.push(name), target[name]) });
    const root = selector.select(watched({ ...customer, address: watched(customer.address) }));
    expect(reads).to.eql([]);
    const address = root.children().elementAt(1);
    expect(reads).to.eql(["id", "address"]);
    address.children().first();
    expect(reads).to.eql(["id", "address", "city"]);
  });

  it("does not run a tagged selector before its node is asked for", () => {
    let calls = 0;
    const root = empty
      .add((c) => c.id)
      .add(() => ++calls, { tag: "count" })
      .select(customer);
    root.children().first();
    expect(calls).to.equal(0);
    expect(root.children().last().value).to.eql({ tag: "count", value: 1 });
  });

  it("follows a link back to the root as far as it is told", () => {
    const loop: Loose = { id: 1 };
    loop.self = loop;
    const twice = empty.add(
      (x) => x.self,
      (s) => s.add((x) => x.self.id),
    );
    expect(outline(twice.select(loop))).to.equal("root(self(id=1))");
  });

  it("names a part that is no list", () => {
    const wrong = empty.addCollection(
      (c) => c.id,
      (item) => item.add((x) => x.name),
    );
    for (const use of [() => outline(wrong.select(customer)), () => wrong.pick(customer)]) {
      expect(use).to.throw(InvalidOperationError, 'list for "id", but got number');
    }
  });
});

describe("building a TreeSelector", () => {
  it("leaves the selector that it starts from alone", () => {
    selector.add((c) => c.secret);
    expect(selector.paths()).to.eql(["id", "address.city", "address.country", "orders.date"]);
  });

  it("gives one that works inside reactive state", () => {
    expect(reactive({ selector }).selector.paths()).to.have.length(4);
  });

  it("refuses a computed selector that has no tag", () => {
    for (const computed of [(c) => c.a + c.b, (c) => c.name.trim(), (c) => c.a ?? 0, (c) => c]) {
      expect(() => empty.add(computed)).to.throw(ArgumentError, "tag");
    }
  });

  it("refuses a children function that does not return its selector", () => {
    const forgetful = (a) => void a.add((x) => x.city);
    expect(() => empty.add((c) => c.address, forgetful)).to.throw(
      ArgumentError,
      "returned undefined",
    );
  });

  it("refuses each bad argument by name", () => {
    const id = (c) => c.id;
    const loose: Loose = empty;
    expect(() => loose.add(null)).to.throw(ArgumentNullError, "'selector'");
    expect(() => loose.add(id, "name")).to.throw(ArgumentError, "'options'");
    expect(() => loose.add(id, { itemTag: "x" })).to.throw(ArgumentError, '"itemTag"');
    expect(() => loose.add(id, { tag: 1 })).to.throw(ArgumentError, "'tag'");
    expect(() => loose.add(id, { children: [] })).to.throw(ArgumentError, "'children'");
    expect(() => loose.addCollection(id, { itemTag: 1 })).to.throw(ArgumentError, "'itemTag'");
    expect(() => loose.select({}, 1)).to.throw(ArgumentError, "'tag'");
    for (const paths of ["id", [""], ["a..b"], ["__proto__.x"], [1], null]) {
      expect(() => TreeSelector.fromPaths(paths as never)).to.throw(ArgumentError, "'paths'");
    }
  });
});

describe("TreeSelector#paths", () => {
  it("goes by property names, and by the tag only for a computed part", () => {
    const tagged = empty.add((c) => c.id, { tag: "number" }).add((c) => c.id + 1, { tag: "a.b" });
    expect(tagged.add((c) => c.id).paths()).to.eql(["id", "a\\.b"]);
  });
});

describe("TreeSelector.fromPaths", () => {
  it("refuses a spent iterator", () => {
    const paths = ["id"].values();
    expect(TreeSelector.fromPaths(paths).paths()).to.eql(["id"]);
    expect(() => TreeSelector.fromPaths(paths)).to.throw("only once");
  });

  it("merges shared prefixes", () => {
    const merged = TreeSelector.fromPaths(["address.city", "id", ["address", "country"], "id"]);
    expect(outline(merged.select(customer))).to.equal(
      'root(address(city="Porto" country="PT") id=7)',
    );
  });

  it("describes what the selector that gave the paths does", () => {
    const rebuilt = TreeSelector.fromPaths(selector.paths());
    expect(outline(rebuilt.select(customer))).to.equal(outline(selector.select(customer)));
    expect(rebuilt.pick(customer)).to.eql(selector.pick(customer));
  });

  it("takes a value whole when a path ends at it", () => {
    expect(TreeSelector.fromPaths(["address.city", "address"]).paths()).to.eql(["address"]);
  });

  it("addresses an array itself by an index or length", () => {
    const indexed = TreeSelector.fromPaths(["orders.length", "orders.1.total"]);
    expect(outline(indexed.select(customer))).to.equal("root(orders(length=2 1(total=5)))");
    expect(indexed.pick(customer)).to.eql({ orders: [undefined, { total: 5 }] });
    const both = TreeSelector.fromPaths(["orders.date", "orders.1.total", "orders.length"]);
    expect(both.pick(customer)).to.eql({ orders: [{ date: "May" }, { date: "June", total: 5 }] });
  });

  it("leads through nested arrays, but not round one that holds itself", () => {
    const named = TreeSelector.fromPaths(["n"]);
    expect(named.pick([[{ n: 1, m: 2 }], []])).to.eql([[{ n: 1 }], []]);
    const loop = [];
    loop.push(loop);
    expect(() => named.pick(loop)).to.throw(InvalidOperationError, "cyclic");
    expect(() => named.select(loop).leaves().toArray()).to.throw(InvalidOperationError, "cyclic");
  });
});

describe("TreeSelector#pick", () => {
  it("copies only the selected parts", () => {
    expect(selector.pick(customer)).to.eql({
      id: 7,
      address: { city: "Porto", country: "PT" },
      orders: [{ date: "May" }, { date: "June" }],
    });
  });

  it("keeps null, and leaves out what is undefined", () => {
    expect(selector.pick({ address: null, orders: [null] })).to.eql({
      address: null,
      orders: [null],
    });
    expect(selector.pick(null)).to.equal(null);
  });

  it("merges parts that overlap, and never writes to the original", () => {
    const address = Object.freeze({ ...customer.address });
    const city = empty.add((c) => c.address.city);
    expect(
      city
        .add(
          (c) => c.address,
          (a) => a.add((x) => x.country),
        )
        .pick({ address }),
    ).to.eql({
      address: { city: "Porto", country: "PT" },
    });
    expect(city.add((c) => c.address).pick<Loose>({ address }).address).to.equal(address);
  });

  it("puts a property under its name and a computed part under its tag", () => {
    const tagged = empty
      .add((c) => c.id, { tag: "number" })
      .add(
        (c) => c.orders,
        (list) => list.add((all) => all.at(-1).date, { tag: "latest" }),
      )
      .addRange((c) => c.orders.slice(1), { tag: "later", children: (o) => o.add((x) => x.total) });
    expect(tagged.pick(customer)).to.eql({
      id: 7,
      orders: { latest: "June" },
      later: [{ total: 5 }],
    });
  });

  it("tells the length of each item from that of the list, which may be any iterable", () => {
    const lengths = empty.addCollection(
      (h) => h.walls,
      (wall) => wall.add((w) => w.length),
    );
    const walls = new Set([{ length: 4, height: 2 }]);
    expect(lengths.pick({ walls })).to.eql({ walls: [{ length: 4 }] });
  });

  it("reads the getters of a class", () => {
    class Circle {
      #radius = 2;
      get diameter() {
        return 2 * this.#radius;
      }
    }
    expect(empty.add((c) => c.diameter).pick(new Circle())).to.eql({ diameter: 4 });
  });

  it("takes any tag for a plain name", () => {
    const copy = empty.add(() => ({ admin: true }), { tag: "__proto__" }).pick<Loose>({});
    expect([copy.admin, Object.keys(copy)]).to.eql([undefined, ["__proto__"]]);
  });

  it("refuses to copy a computed part over another", () => {
    const clash = empty.add((c) => c.id).add((c) => c.id + 1, { tag: "id" });
    expect(() => clash.pick(customer)).to.throw(InvalidOperationError, '"id"');
  });
});
