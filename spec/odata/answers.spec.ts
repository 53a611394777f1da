import { Binary, Decimal128, Long, ObjectId } from "bson";
import { expect } from "chai";
import Decimal from "decimal.js";
import { answerOData, readOData } from "truelinq/odata";
import { Query } from "truelinq/query";
import { answersOrders } from "./cases.js";
import { TESTS } from "./filters.js";
import { api, apiWith, ORDERS, urlOf } from "./orders.js";

const open = Query.of({ allow: "*" });

describe("OData, over an array", () => {
  answersOrders(() => ORDERS as never);

  it("keeps the rows for which the specification makes each single test true, or false", () => {
    for (const { text, of } of TESTS) {
      for (const [$filter, outcome] of [
        [text, true],
        [`not (${text})`, false],
      ] as const) {
        const query = readOData(api, urlOf({ $filter }));
        expect(
          ORDERS.map((order) => query.matches(order)),
          $filter,
        ).to.eql(ORDERS.map((order) => of(order) === outcome));
      }
    }
  });

  it("takes a date to be a day of the rule timeZone", async () => {
    const idsIn = async (timeZone: string, filter: string) =>
      (await answerOData(apiWith({ timeZone }), ORDERS, `?$filter=${filter}`)).value.map(
        ({ id }) => id,
      );
    expect(await idsIn("Europe/Oslo", "placed eq 2024-02-01")).to.eql([1, 2]);
    expect(await idsIn("Europe/Oslo", "placed le 2024-02-01")).to.eql([1, 2, 4]);
    expect(await idsIn("America/Lima", "placed gt 2024-01-31")).to.eql([5, 6, 7, 8]);
  });

  it("does not take a time in text for no match", async () => {
    const rows = [{ at: "2024-02-01T00:00:00Z" }];
    const typed = Query.of({ allow: "*", types: { at: "date" } });
    for (const url of ["?$filter=at eq 2024-02-01T00:00:00Z", "?$filter=at eq 2024-02-01"]) {
      expect(await answerOData(open, rows, url).catch(String)).to.contain('The field "at" ');
      expect((await answerOData(typed, rows, url)).value).to.eql(rows);
    }
  });

  it("does not round a large bound to the double that is written like it", async () => {
    const rows = [{ id: 1234567890123456790n }, { id: 1234567890123456801n }];
    const { value } = await answerOData(open, rows, "?$filter=id gt 1234567890123456800");
    expect(value).to.eql([{ id: "1234567890123456801" }]);
  });

  it("compares a time of day as text", async () => {
    const rows = [{ at: "09:30:00" }, { at: "09:30:00.5" }, { at: "14:00:00" }];
    expect(
      (await answerOData(open, rows, "?$filter=at gt 09:30 and at ne 14:00:00.000")).value,
    ).to.eql([rows[1]]);
  });

  it("reads a generator once, and links by $skip where there is no defaultOrder", async () => {
    const paged = Query.of({ allow: ["id"], maxTake: 2 });
    expect(await answerOData(paged, ORDERS.values(), "/orders?$skip=1&$count=true")).to.eql({
      "@odata.count": 8,
      value: [{ id: 2 }, { id: 3 }],
      "@odata.nextLink": "/orders?$count=true&$skip=3",
    });
    expect(await answerOData(paged, ORDERS, "/orders?$skip=6")).to.have.all.keys("value");
  });

  it("writes each number as a number, unless a double would change it", async () => {
    const id = new ObjectId();
    const row = {
      big: [2n ** 53n - 1n, -(2n ** 53n), Long.fromNumber(7)],
      decimals: [
        new Decimal("0.10"),
        new Decimal("0.12345678901234567890"),
        Decimal128.fromString("2.5"),
        new Decimal(NaN),
      ],
      special: [NaN, Infinity, -Infinity],
      bytes: [Buffer.from([251, 255]), new Binary(Buffer.from("a"))],
      id,
    };
    expect((await answerOData(open, [row], "/rows")).value[0]).to.eql({
      big: [9007199254740991, "-9007199254740992", 7],
      decimals: [0.1, "0.1234567890123456789", 2.5, "NaN"],
      special: ["NaN", "INF", "-INF"],
      bytes: ["-_8", "YQ=="],
      id: id.toHexString(),
    });
  });

  it("keeps the mask of a decimal", async () => {
    const pay = Object.assign(new Decimal(90), { toJSON: () => "***" });
    expect((await answerOData(open, [{ pay }], "/rows")).value).to.eql([{ pay: "***" }]);
  });

  it("keeps to a $select inside $expand, under a value that is selected whole", async () => {
    const rows = [{ id: 1, shop: { city: "Oslo", owner: { name: "Ann", age: 41 } } }];
    const base = Query.of({ allow: ["id", "shop.city", "shop.owner.name", "shop.owner.age"] });
    const { value } = await answerOData(
      base,
      rows,
      "?$select=shop&$expand=shop/owner($select=name)",
    );
    expect(value).to.eql([{ shop: { city: "Oslo", owner: { name: "Ann" } } }]);
  });

  it("shows no more of a row than its own toJSON does", async () => {
    class User {
      hash = "5f4d";
      toJSON() {
        return { id: 1n };
      }
    }
    expect((await answerOData(open, [{ user: new User() }], "?$expand=user")).value).to.eql([
      { user: { id: 1 } },
    ]);
  });
});
