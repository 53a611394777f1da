// Rows and arguments as applications really hold them.
import { runInNewContext } from "node:vm";
import { reactive } from "@vue/reactivity";
import { expect } from "chai";
import dayjs from "dayjs";
import { observable } from "mobx";
import { Temporal } from "temporal-polyfill";
import { ArgumentError, InvalidOperationError } from "truelinq";
import { Query } from "truelinq/query";

const open = Query.of({ allow: "*" });

const SOURCE = `[
  { id: 1, born: new Date(1000), job: { team: "red", pay: 9 }, orders: [{ total: 200 }] },
  { id: 2, born: new Date(2000), job: null, orders: [{ total: 300 }] },
  { id: 3, born: new Date(3000), job: null, orders: [] },
]`;
const plainRows = (): Record<string, unknown>[] => structuredClone(runInNewContext(SOURCE));

class Entity {
  readonly #data: Record<string, unknown>;
  constructor(data: Record<string, unknown>) {
    this.#data = data;
  }
  get id() {
    return this.#data.id;
  }
  get born() {
    return this.#data.born;
  }
  get job() {
    return this.#data.job;
  }
  get orders() {
    return this.#data.orders;
  }
}
class Employee extends Entity {}

const ROWS: Record<string, () => Iterable<unknown>> = {
  "with no prototype": () => plainRows().map((row) => Object.assign(Object.create(null), row)),
  "from another realm": () => runInNewContext(SOURCE),
  "behind Vue's proxies": () => reactive(plainRows()),
  "behind MobX's proxies": () => observable(plainRows()),
  "with inherited getters": () => plainRows().map((row) => new Employee(row)),
  "that are frozen": () => Object.freeze(plainRows().map((row) => Object.freeze(row))),
};

describe("a query over real values", () => {
  for (const [kind, rows] of Object.entries(ROWS)) {
    it(`filters, sorts and omits from rows ${kind}`, () => {
      const query = open
        .where("born", "in", [new Date(1000), new Date(2000), new Date(3000)])
        .where({ path: "orders", any: { path: "total", op: ">", value: 100 } })
        .sortBy("-born")
        .selectFields("-born,-orders,-job.pay");
      const results = [...query.run(rows())] as Record<string, unknown>[];
      expect(results.map(({ id, born, job, orders }) => [id, born, job, orders])).to.eql([
        [2, undefined, null, undefined],
        [1, undefined, { team: "red" }, undefined],
      ]);
    });
  }

  it("takes a Set from another realm, or an observable one", () => {
    const sets = [
      runInNewContext("new Set([1, 3])"),
      observable(new Set([1, 3])),
      reactive(new Set([1, 3])),
    ];
    for (const set of sets) expect(open.where("id", "in", set).total(plainRows())).to.equal(2);
  });

  it("sorts by whatever has an order in the core", () => {
    const version = (n: number) => ({ n, compareTo: (other: { n: number }) => n - other.n });
    for (const key of [
      dayjs,
      Temporal.Instant.fromEpochMilliseconds,
      version,
      (n: number) => [n],
    ]) {
      const rows = [2, 1].map((id) => ({ id, key: key(id) }));
      expect([...open.sortBy("key").select("id").run(rows)]).to.eql([{ id: 1 }, { id: 2 }]);
    }
  });

  it("blames whoever sorts by what has no order, and names the field", () => {
    for (const name of ["job", "orders"]) {
      expect(() => [...open.sortBy(name).run(plainRows())]).to.throw(
        ArgumentError,
        `The field "${name}" holds plain object, which has no order.`,
      );
    }
    expect(() => [...Query.of({ defaultOrder: "job" }).run(plainRows())]).to.throw(
      InvalidOperationError,
      "A field of the query's rules",
    );
  });
});
