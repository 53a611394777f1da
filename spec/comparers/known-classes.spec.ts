// tooling/consumers/values runs every type of every package. These need no heavy one.
import { Binary } from "bson";
import { expect } from "chai";
import { Temporal } from "temporal-polyfill";
import { from } from "truelinq";
import { Query } from "truelinq/query";

const durations = (...texts: string[]) => texts.map((text) => Temporal.Duration.from(text));

describe("a Temporal.Duration", () => {
  it("is equal by its length, in whichever units", () => {
    const all = durations("PT1H", "PT60M", "PT3600S", "P1D", "PT24H", "P1M", "P1M", "P30D", "P1W");
    const kept = from(all).distinct().select(String).toArray();
    expect(kept).to.eql(["PT1H", "P1D", "P1M", "P30D", "P1W"]);
  });

  it("is ordered by its length, which a month does not have", () => {
    const rising = ["-PT1S", "PT0S", "PT0.000000001S", "PT0.000001S", "PT0.001S", "PT25H", "P2D"];
    const sorted = from(durations(...rising).reverse()).order();
    expect(sorted.select(String).toArray()).to.eql(rising);
    expect(() => from(durations("P1M", "P30D")).min()).to.throw("have no order");
  });
});

describe("a Temporal.PlainDate in a Query", () => {
  it("is compared as a date before the year 0 and after 9999", () => {
    const rows = [-200, -100, 100, 20_000].map((year) => ({
      on: new Temporal.PlainDate(year, 1, 1),
    }));
    const before = rows.map(({ on }) => Query.of().where("on", "<", on).total(rows));
    expect(before).to.eql([0, 1, 2, 3]);
  });
});

describe("bson's Binary", () => {
  it("is equal by its bytes and its subtype", () => {
    const values = [[1], [1], [2]].map((bytes) => new Binary(Uint8Array.from(bytes)));
    expect(
      from([...values, new Binary(Uint8Array.of(1), 5)])
        .distinct()
        .count(),
    ).to.equal(3);
  });
});
