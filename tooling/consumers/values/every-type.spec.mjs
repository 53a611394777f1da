// The core and Query, over every value type of the packages that the docs list.
import { expect } from "chai";
import currency from "currency.js";
import { Temporal } from "temporal-polyfill";
import { all } from "../orms/library.mjs";
import { COLLECTIONS, ORDERED, UNORDERED } from "./every-type.mjs";
import { truelinq } from "./library.mjs";

const { from } = truelinq;

const NUMBERS = [10, 3, 7, 3, 0, 11, 4];
const RISING = [0, 3, 3, 4, 7, 10, 11];

for (const [type, make] of Object.entries({ ...ORDERED, ...UNORDERED, ...COLLECTIONS })) {
  describe(type, () => {
    const rows = NUMBERS.map((n) => ({ n, x: make(n) }));
    const numbersOf = (results) => [...results].map(({ n }) => n);
    const totalOf = (total) => all.groupBy([], { total }).run(rows).single().total;

    it("is equal by value, alone and in a tuple", () => {
      expect(numbersOf(from(rows).distinctBy(({ x }) => x))).to.eql([10, 3, 7, 0, 11, 4]);
      const tuples = [...NUMBERS, ...NUMBERS, ...NUMBERS].map((n) => [make(n), "a"]);
      expect(from(tuples).distinct().count()).to.equal(6);
    });

    if (type in COLLECTIONS) return;
    it("is matched and counted by a Query", () => {
      expect(numbersOf(all.where("x", "=", make(3)).run(rows))).to.eql([3, 3]);
      expect(all.where("x", "not in", [make(3), make(0)]).total(rows)).to.equal(4);
      expect(totalOf({ countDistinct: "x" })).to.equal(6);
    });

    it(type in ORDERED ? "has one order, in the core and in a Query" : "has no order", () => {
      const sorted = from(rows).orderBy(({ x }) => x);
      if (type in UNORDERED) return void expect(() => sorted.toArray()).to.throw("have no order");
      expect(numbersOf(sorted)).to.eql(RISING);
      expect(numbersOf(all.sortBy("x").run(rows))).to.eql(RISING);
      expect(numbersOf(all.where("x", "<", make(4)).run(rows))).to.eql([3, 3, 0]);
      expect(totalOf({ max: "x" })).to.equal(rows[5].x);
    });
  });
}

describe("A value whose text is not its value", () => {
  it("is added by its amount, if currency.js rounds it to an increment", () => {
    const rows = [1.01, 1.02].map((amount) => ({ x: currency(amount, { increment: 0.05 }) }));
    const sums = all.groupBy([], { sum: { sum: "x" } });
    expect(sums.run(rows).single()).to.eql({ sum: 2.03 });
  });

  it("is one Temporal.Duration, in whichever units", () => {
    const durations = ["PT24H", "P1D", "PT1440M", "P1M", "P1M"].map((text) =>
      Temporal.Duration.from(text),
    );
    expect(from(durations).distinct().select(String).toArray()).to.eql(["PT24H", "P1M"]);
  });
});
