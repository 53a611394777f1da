// The requests that the odata-query package writes.
import { expect } from "chai";
import buildQuery, { alias, decimal, guid, ITEM_ROOT } from "odata-query";
import { answerOData } from "truelinq/odata";
import { api, ORDERS, TOKEN } from "../../spec/odata/orders.js";

const answer = (query: object) => answerOData(api, ORDERS, `/orders${buildQuery(query)}`);

// prettier-ignore
const IDS: [object, number[]][] = [
  [{ filter: { customer: "O'Neil", paid: false } }, [5]],
  [{ filter: { customer: { contains: "% & +_?" } } }, [7]],
  [{ filter: { qty: { gt: 1, le: 5 }, shop: { city: "Oslo" } } }, [5, 8]],
  [{ filter: { or: [{ total: null }, { total: decimal("10.5") }] } }, [1, 3, 7]],
  [{ filter: { not: { customer: { startswith: "A" } } } }, [2, 3, 5, 6, 7, 8]],
  [{ filter: { "tolower(customer)": { in: ["ann", "émile"] } } }, [1, 2, 8]],
  [{ filter: { "indexof(customer, 'nn')": { eq: -1 } } }, [5, 6, 7, 8]],
  [{ filter: { "length(customer)": 3 } }, [1, 2]],
  [{ filter: { "year(placed)": 2024, placed: { lt: new Date("2024-02-01T12:00:00Z") } } }, [1, 2]],
  [{ filter: { token: guid(TOKEN) } }, [1, 5]],
  [{ filter: { qty: { eq: alias("least", 5) } } }, [2, 5]],
  [{ filter: { lines: { any: { sku: "tea", qty: { gt: 2 } } } } }, [4, 8]],
  [{ filter: { lines: { all: { qty: { ne: null } } } } }, [1, 2, 4, 6, 7, 8]],
  [{ filter: { lines: { any: {} } } }, [1, 3, 4, 5, 6, 8]],
  [{ filter: { tags: { any: "vip" } } }, [2, 4]],
  [{ filter: { tags: { all: "new" } } }, [3, 4, 5, 6, 7]],
  [{ filter: { tags: { any: { [ITEM_ROOT]: { in: ["old", "vip"] } } } } }, [2, 4, 7]],
  [{ orderBy: [["paid", "desc"], "total"], skip: 1, top: 3 }, [1, 6, 5]],
  [{ search: "jam OR köln", format: "json" }, [1, 2, 5, 6]],
];

describe("odata-query", () => {
  for (const [query, ids] of IDS) {
    it(`asks ${buildQuery(query)}`, async () => {
      expect((await answer(query)).value.map(({ id }) => id)).to.eql(ids);
    });
  }

  it("selects, expands and counts", async () => {
    expect(
      await answer({ select: ["id"], expand: { lines: { select: ["qty"] } }, top: 1, count: true }),
    ).to.eql({
      "@odata.count": 8,
      value: [{ id: 1, lines: [{ qty: 2 }, { qty: 1 }] }],
    });
  });

  it("groups", async () => {
    const aggregate = { qty: { with: "sum", as: "items" }, $count: { as: "n" } };
    const transform = [
      { filter: { paid: { ne: null } } },
      { groupBy: { properties: ["paid"], transform: { aggregate } } },
    ];
    expect((await answer({ transform })).value).to.eql([
      { paid: false, items: 12, n: 3 },
      { paid: true, items: 13, n: 3 },
    ]);
  });
});
