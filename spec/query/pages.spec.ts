import { createHmac } from "node:crypto";
import Big from "big.js";
import { ObjectId } from "bson";
import { expect } from "chai";
import fc from "fast-check";
import { Temporal } from "temporal-polyfill";
import { ArgumentError, InvalidOperationError } from "truelinq";
import { Query } from "truelinq/query";
import { Cursors } from "../../lib/query/paging/cursors.js";
import { hmac } from "../../lib/query/paging/hmac.js";
import { seal, unseal } from "../../lib/query/paging/sealing.js";
import { PLAN } from "../../lib/query/rules/plan.js";
import { follow } from "../sql/following.js";
import { times } from "../support/data.js";

const all = Query.of({ allow: "*", defaultOrder: "id" });
const pagesOf = (query: Query<unknown>, rows: unknown[]) =>
  follow((after) => query.runPage(rows, { after }));
const forge = (query: Query<unknown>, position: unknown[]) =>
  new Cursors({ ...query[PLAN](), cursorSecret: undefined }, "memory").write(position);

const KINDS = {
  text: ["", "a", "A", "ä", "a\u0308", "z", "😀", "\ud83d", "%41\0"],
  flag: [true, false],
  number: [
    NaN,
    -Infinity,
    -0,
    0,
    0.1,
    Big("0.10000000000000000001"),
    2 ** 53,
    2n ** 53n + 1n,
    Infinity,
  ],
  time: [
    new Date(NaN),
    new Date(-1),
    new Date(0),
    new Temporal.Instant(1n),
    new Temporal.Instant(1001n),
  ],
  day: ["-000001-01-01", "-000002-01-01", "2026-01-31"].map((day) => Temporal.PlainDate.from(day)),
  key: ["9", "a", "f"].map((digit) => new ObjectId(digit.repeat(24))),
  list: [[], [null], ["ä"], ["z"], ["z", "a"]],
};
const valueOf = (values: unknown[]) => fc.constantFrom(...values, null, undefined);
const fields = Object.entries(KINDS).map(([name, values]) => [name, valueOf(values)]);
const rows = fc
  .sample(fc.record(Object.fromEntries(fields)), { seed: 25, numRuns: 25 })
  .map((row, id) => ({ ...row, id }));

describe("runPage", () => {
  it("gives every row once, in any order", async () => {
    const how = {
      direction: fc.constantFrom("asc", "desc"),
      nulls: fc.constantFrom("first", "last", undefined),
    };
    const key = fc.oneof(
      { weight: 4, arbitrary: fc.record({ path: fc.constantFrom(...Object.keys(KINDS)), ...how }) },
      fc.record({
        path: fc.constantFrom("text", "list", "key"),
        locale: fc.constant("sv"),
        ...how,
      }),
      fc.record({ path: fc.constant("text"), rank: fc.constant(["z", "a"]), ...how }),
    );
    const size = fc.integer({ min: 1, max: 6 });
    const property = fc.asyncProperty(
      fc.array(key, { maxLength: 3 }),
      size,
      async (orderBy, take) => {
        const query = all.withJSON({ version: 2, orderBy, select: ["id"] });
        expect(await pagesOf(query.take(take), rows)).to.eql(query.run(rows).toArray());
      },
    );
    await fc.assert(property, { seed: 25, numRuns: 150 });
  });

  it("gives every row once that stays, while others are added and removed", async () => {
    let changing = times(20, (id) => ({ id, score: id % 3 }));
    const query = all.orderBy("score", "desc").take(3);
    const seen = await follow(
      (after) => query.runPage(changing, { after }),
      (page) =>
        (changing = [
          { id: -page[0].id - 1, score: 9 },
          ...changing.filter((row) => row !== page[2]),
        ]),
    );
    expect(seen.map(({ id }) => id)).to.have.members(times(20, Number));
  });

  it("reads its rows once, counts them all, and skips for the first page only", () => {
    const query = Query.of({ defaultOrder: "id", maxTake: 2 }).where("id", "<", 5).skip(1);
    const once = () => times(9, (id) => ({ id })).values();
    const { next, ...first } = query.runPage(once(), { total: true });
    expect(first).to.eql({ rows: [{ id: 1 }, { id: 2 }], total: 5 });
    expect(query.runPage(once(), { after: next })).to.eql({ rows: [{ id: 3 }, { id: 4 }] });
    for (const after of [null, ""])
      expect(query.runPage(once(), { after }).rows).to.eql(first.rows);
  });

  it("needs no order for all of the rows, or for none", () => {
    expect(Query.of().runPage([1, 1])).to.eql({ rows: [1, 1] });
    expect(Query.of().take(0).runPage([1, 1], { total: true })).to.eql({ rows: [], total: 2 });
  });

  it("says so where the order has no unique key, or a value cannot be stored", () => {
    expect(() => Query.of().take(5).runPage([])).to.throw(InvalidOperationError, "has no order");
    expect(() => all.take(1).runPage([{ id: 1 }, { id: 1n }])).to.throw(
      InvalidOperationError,
      "two rows tie",
    );
    class Grade {
      constructor(readonly level: number) {}
      compareTo(other: Grade) {
        return this.level - other.level;
      }
    }
    expect(() => all.take(1).runPage([{ id: new Grade(1) }, { id: new Grade(2) }])).to.throw(
      "holds Grade, which a cursor cannot store",
    );
  });

  it("refuses bad options", () => {
    for (const options of [null, { afer: "x" }, { after: 1 }, { total: "yes" }]) {
      expect(() => all.runPage([], options as never)).to.throw(ArgumentError);
    }
    expect(() => Query.of({ cursorSecret: "short" })).to.throw(ArgumentError, "at least 16");
  });
});

describe("a cursor", () => {
  const staff = times(4, (id) => ({ id, name: `n${id}`, pay: 9000 - id }));
  const byId = all.take(2);
  const next = byId.runPage(staff).next!;
  const expectRefused = (query: Query<unknown>, after: string) =>
    expect(() => query.runPage(staff, { after }), after)
      .to.throw(ArgumentError, "The cursor is damaged")
      .with.property("paramName", "after");

  it("is refused if any part of it is changed or missing", () => {
    for (let index = 0; index < next.length; index++) {
      expectRefused(
        byId,
        next.slice(0, index) + (next[index] === "A" ? "B" : "A") + next.slice(index + 1),
      );
      if (index > 0) expectRefused(byId, next.slice(0, index));
    }
    expectRefused(byId, `${next}%`);
  });

  it("is refused under another order, but not under another filter or size", () => {
    const orders = [{ direction: "desc" }, { nulls: "last" }, { locale: "sv" }, { rank: [1] }];
    for (const how of orders) expectRefused(all.orderBy("id", how as never).take(2), next);
    expectRefused(all.orderBy("pay").take(2), next);
    expect(all.where("id", "!=", 2).take(9).runPage(staff, { after: next }).rows).to.eql([
      staff[3],
    ]);
  });

  it("that is forged is refused, or stays within the scope", () => {
    const scoped = Query.of({ scope: { path: "id", op: ">", value: 1 }, defaultOrder: "id" });
    expect(scoped.runPage(staff, { after: forge(scoped, [-1]) }).rows).to.eql(staff.slice(2));
    const values = [
      "x",
      {},
      [],
      ["bigint", "1.5"],
      ["decimal", "x"],
      ["instant", ""],
      ["list", [1]],
      ["list", 1],
    ];
    for (const position of [[], [1, 1], ...values.map((value) => [value])]) {
      expectRefused(scoped, forge(scoped, position));
    }
  });

  it("can be neither read nor forged where the order has a field that is hidden", async () => {
    const open = Query.of({ allow: "*", defaultOrder: "pay" }).take(2);
    const hiding = [
      Query.of({ allow: ["name"], defaultOrder: "pay" }),
      Query.of({ allow: { pay: "name" }, defaultOrder: "pay" }),
      Query.of({ allow: ["name", "pay"], defaultOrder: "pay" }).selectFields("-pay"),
      open.select("name"),
      open.selectFields("-pay"),
    ];
    const anyones = new Cursors(open[PLAN](), "memory");
    expect(anyones.read(open.runPage(staff).next!)).to.eql([8998]);
    for (const query of hiding.map((each) => each.take(2))) {
      expect(() => anyones.read(query.runPage(staff).next!)).to.throw(ArgumentError);
      expectRefused(query, anyones.write([8998]));
      expect(await pagesOf(query as never, staff)).to.have.length(4);
    }
  });

  it("opens only with the secret that made it", () => {
    const under = (cursorSecret: string) => Query.of({ defaultOrder: "id", cursorSecret }).take(2);
    const after = under("a".repeat(16)).runPage(staff).next!;
    expect(under("a".repeat(16)).runPage(staff, { after }).rows).to.eql(staff.slice(2));
    expectRefused(under("b".repeat(16)), after);
    expectRefused(under("a".repeat(16)), next);
  });

  it("is signed as Node's own HMAC would sign it, and gives its text back", () => {
    const bytes = fc.uint8Array({ maxLength: 200, size: "max" });
    const property = fc.property(
      bytes,
      bytes,
      fc.string({ unit: "binary" }),
      (key, message, text) => {
        expect(Buffer.from(hmac(key, message))).to.eql(
          createHmac("sha256", key).update(message).digest(),
        );
        const json = JSON.stringify(text);
        expect(unseal(seal(json, key, "a"), key, "a")).to.equal(json);
      },
    );
    fc.assert(property, { seed: 25, numRuns: 300 });
  });
});
