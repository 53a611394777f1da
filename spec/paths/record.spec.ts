import { expect } from "chai";
import { ArgumentError, ArgumentNullError } from "truelinq";
import { field, pathOf, pathsOf } from "truelinq/query";

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- a row of any shape
type Selector = (row: any) => unknown;

describe("pathOf", () => {
  const chains: [Selector, string][] = [
    [(e) => e.address.streetNumber, "address.streetNumber"],
    [(e) => e?.address?.city, "address.city"],
    [(e) => e.address && e.address.city, "address.city"],
    [({ job: { title } }) => title, "job.title"],
    [(e) => e.orders[0].total, "orders.0.total"],
    [(e) => e.orders.length, "orders.length"],
    [(e) => e["first name"], "first name"],
    [(e) => e["a.b"].c, "a\\.b.c"],
    [(e) => field("city")(e.address), "address.city"],
    [field("orders.total"), "orders.total"],
  ];
  for (const [selector, path] of chains) {
    it(`gives ${path} for a selector that reads it`, () => {
      expect(pathOf(selector)).to.equal(path);
    });
  }

  const others: Record<string, Selector> = {
    adds: (e) => e.age + 1,
    compares: (e) => e.age === 1,
    negates: (e) => !e.active,
    "fills a template": (e) => `${e.name}`,
    "calls a method": (e) => e.name.trim(),
    "reads two chains": (e) => e.first && e.last,
    "reads past what it returns": (e) => e.address.city && e.address,
    "falls back with ??": (e) => e.name ?? "none",
    "falls back with ||": (e) => e.nickname || e.name,
    "falls back at a link": (e) => (e.address ? e.address.city : "none"),
    "throws on a null leaf": (e) => e.name ?? e.missing(),
    "returns the row": (e) => e,
    "returns a constant": () => 1,
    "returns an object": (e) => ({ age: e.age }),
    spreads: (e) => [...e.orders][0],
    "lists keys": (e) => Object.keys(e) && e.name,
    "tests with in": (e) => ("a" in e ? e.a : e.b),
    writes: (e) => (e.a = e.b),
    "walks an endless chain": (e) => {
      while (e.parent) e = e.parent;
      return e;
    },
    "waits for a flag": (e) => {
      while (e.busy);
      return e.busy;
    },
  };
  for (const [what, selector] of Object.entries(others)) {
    it(`refuses a selector that ${what}`, () => {
      expect(() => pathOf(selector)).to.throw(ArgumentError, "must only read and return one chain");
    });
  }

  it("refuses what is no selector", () => {
    expect(() => pathOf(null as never)).to.throw(ArgumentNullError);
    expect(() => pathOf(async (e: { a: 1 }) => e.a)).to.throw(ArgumentError, "async");
  });

  it("refuses the names that lead to code", () => {
    expect(() => pathOf((e: object) => e.constructor.name)).to.throw(ArgumentError, "constructor");
  });
});

describe("pathsOf", () => {
  const pathsOfAny = (selector: Selector) => pathsOf(selector);

  it("lists the paths in an object", () => {
    expect(pathsOfAny((p) => ({ age: p.age, pay: p.job.salary }))).to.eql(["age", "job.salary"]);
  });

  it("looks into arrays and nested objects, and lists each path once", () => {
    expect(pathsOfAny((p) => [p.a, { b: [p.b?.c, p.a] }, p.b])).to.eql(["a", "b.c", "b"]);
  });

  it("takes a single chain", () => {
    expect(pathsOfAny((p) => p.job.salary)).to.eql(["job.salary"]);
  });

  it("refuses a member that is computed, constant or not plain", () => {
    const cyclic: unknown[] = [];
    cyclic.push(cyclic);
    const selectors: Selector[] = [
      (p) => ({ age: p.age, pay: p.pay * 12 }),
      (p) => ({ age: p.age, kind: "person" }),
      (p) => ({ age: p.age ?? 0 }),
      (p) => [new Set([p.age])],
      () => cyclic,
    ];
    for (const selector of selectors) expect(() => pathsOf(selector)).to.throw(ArgumentError);
  });
});
