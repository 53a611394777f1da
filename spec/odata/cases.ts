// The specs that hold for every way to keep the orders: in memory, and in each database.
import { expect } from "chai";
import fc from "fast-check";
import { Query } from "truelinq/query";
import { answerOData } from "truelinq/odata";
import { filters } from "./filters.js";
import { ALLOWED, api, apiWith, ORDERS, TOKEN, urlOf } from "./orders.js";

const RUNS = Number(process.env.TRUELINQ_SQL_RUNS ?? 150);

// prettier-ignore
const IDS: [string, number[]][] = [
  ["$filter=customer eq 'O''Neil'", [5]],
  ["$filter=customer eq '50%25+%26+%2B_?'", [7]],
  ["$filter=qty ne 5", [1, 3, 4, 6, 7, 8]],
  ["$filter=not (qty gt 1)", [1, 3, 4, 7]],
  ["$filter=not contains(customer,'nn')", [5, 6, 7, 8]],
  ["$filter=not paid", [2, 5, 8]],
  ["$filter=qty ge null", [3, 7]],
  ["$filter=tolower(customer) eq 'ann'", [1, 2]],
  ["$filter=tolower(customer) eq 'Ann'", []],
  ["$filter=contains(tolower(customer),tolower('ANN'))", [1, 2, 3]],
  ["$filter=indexof(customer,'nn') eq -1", [5, 6, 7, 8]],
  ["$filter=serial eq 9007199254740993", [1]],
  ["$filter=serial in (2,3L) or total eq 9999e-2", [2, 3, 6]],
  ["$filter=total gt 10.499999999999999999999 and total lt INF", [1, 2, 6, 7]],
  ["$filter=total eq NaN or total gt NaN or total le -INF", []],
  [`$filter=token eq ${TOKEN.toUpperCase()}`, [1, 5]],
  ["$filter=customer eq Sales.Person'Ann'", [1]],
  ["$filter=placed eq 2024-02-01", [2, 7]],
  ["$filter=placed ge 0001-01-01 and placed le 9999-12-31", [1, 2, 4, 5, 6, 7, 8]],
  ["$filter=placed eq 2024-02-01T01:30+02:00", [1]],
  ["$filter=placed gt 2024-02-01T23:59:59.9989999Z and placed lt 2024-02-02T00:00:00.0000000Z", [7]],
  ["$filter=placed/quarter eq 3", [6]],
  ['$filter=customer in ["Ann","\\u00c9mile"] and qty in @few&@few=(1,2)', [1, 8]],
  ["$filter=qty in ()", []],
  ["$filter=tags/any(t:t eq 'new')", [1, 2, 8]],
  ["$filter=lines/all(l:l/qty gt 1)", [2, 4, 7, 8]],
  ["$filter=lines/any(l:l/sku eq 'tea' and l/qty gt 2)", [4, 8]],
  ["FILTER=Shop/City EQ 'Oslo' AND NOT(paid)&Top=1&page=7", [5]],
  ["$orderby=paid desc,total", [4, 1, 6, 5, 8, 2, 3, 7]],
  ["$orderby=year(placed) desc&$skip=1&$top=2", [1, 2]],
  ["$search=ANN", [1, 2, 3]],
  ["$search=tea oslo", [1, 8]],
  ['$search=(köln OR "%25 %26") AND NOT vip', [6, 7]],
  ["$search='o''neil \"jam'", [5]],
  ["$search=pin", []],
  ["$search=&$format=json&$top=2", [1, 2]],
  // As DevExtreme's ODataStore writes them.
  ["%24orderby=total%20desc&%24top=20&%24filter=(contains(tolower(customer)%2C%27ann%27))%20and%20((qty%20eq%201)%20or%20(qty%20eq%205))&%24count=true", [2, 1]],
  ["$filter=(not contains(tolower(shop/city),'os')) and (not (paid eq true))", [2]],
  ["$filter=(placed ge 2024-02-01T00:00:00Z) and (placed lt 2024-02-02T00:00:00Z) and (total eq 10.5m)", [7]],
  ["$select=id&$expand=shop($select=city)&$skip=7&$top=40", [8]],
  ["$apply=filter(paid)/search(tea)&$filter=qty gt 0", [1, 6]],
];

/** `store` gives the orders, or a source of them. */
export function answersOrders(store: () => never): void {
  const answer = (url: string, base = api) => answerOData(base, store(), url);
  const idsOf = async (url: string, base = api) =>
    (await answer(url, base)).value.map(({ id }) => id);

  for (const [request, ids] of IDS) {
    it(`answers ${request}`, async () => expect(await idsOf(`/orders?${request}`)).to.eql(ids));
  }

  it("keeps the rows for which the specification makes a random filter true", async () => {
    const typed = apiWith({
      types: { total: "number", serial: "bigint", placed: "date", paid: "boolean" },
    });
    const agrees = fc.asyncProperty(
      filters,
      fc.constantFrom(api, typed),
      async ({ text, of }, base) => {
        const ids = ORDERS.filter((order) => of(order) === true).map(({ id }) => id);
        expect(await idsOf(urlOf({ $filter: text, $select: "id" }), base), text).to.eql(ids);
      },
    );
    await fc.assert(agrees, { seed: 25, numRuns: RUNS });
  });

  it("gives plain JSON, with every digit, and counts before it pages", async () => {
    expect(await answer("?$select=serial,placed,shop,total&$top=2&$count=true")).to.eql({
      "@odata.count": 8,
      value: [
        {
          serial: "9007199254740993",
          placed: "2024-01-31T23:30:00.000Z",
          shop: { city: "Oslo" },
          total: 10.5,
        },
        { serial: 2, placed: "2024-02-01T00:00:00.000Z", shop: { city: "Köln" }, total: 200 },
      ],
    });
    expect(await answer("?$top=0&$count=true&$filter=paid")).to.eql({
      "@odata.count": 3,
      value: [],
    });
  });

  it("expands a list under the same allow, with $select and without", async () => {
    const lines = [{ sku: "tea", qty: 7 }];
    const fourth = async (options: string, base = api) =>
      (await answer(`?$filter=id eq 4&${options}`, base)).value[0];
    expect(await fourth("$select=id&$expand=lines")).to.eql({ id: 4, lines });
    expect(await fourth("$select=id,lines&$expand=lines($select=qty),shop")).to.eql({
      id: 4,
      lines: [{ qty: 7 }],
      shop: { city: null },
    });
    expect((await fourth("$expand=lines($select=qty)")).lines).to.eql([{ qty: 7 }]);
    const few = apiWith({ allow: ["id", "lines.sku", "lines.qty"] });
    expect(await fourth("$expand=lines", few)).to.eql({ id: 4, lines });
    expect(await fourth("$select=*&$expand=lines($select=sku)", few)).to.eql({
      id: 4,
      lines: [{ sku: "tea" }],
    });
    expect(
      await fourth("$expand=lines", apiWith({ allow: ["id", "lines.sku"], wholeRows: true })),
    ).to.eql({
      id: 4,
      lines: [{ sku: "tea" }],
    });
    const whole = await fourth("$expand=lines,shop", apiWith({ allow: "*" }));
    expect(whole).to.deep.include({ id: 4, secret: "pin 5", shop: { id: 3, city: null } });
    expect(whole.lines[0]).to.include({ sku: "tea", cost: 1 });
  });

  it("uses public names, and keeps to the scope", async () => {
    const renamed = Query.of({
      allow: { id: "id", who: "customer", "items.n": "lines.qty" },
      scope: { path: "secret", op: "!=", value: "pin 1" },
      defaultOrder: "id",
    });
    expect(
      await answer("?$filter=items/any(i:i/n gt 5) or true eq false&$expand=items", renamed),
    ).to.eql({
      value: [{ id: 4, who: null, items: [{ n: 7 }] }],
    });
  });

  it("searches beside a list that is allowed whole, or in the fields that it is told", async () => {
    expect(
      await idsOf("?$search=neil", apiWith({ allow: ["id", "customer", "lines", "shop"] })),
    ).to.eql([5]);
    const { value } = await answerOData(api, store(), "?$search=n", { search: ["shop.city"] });
    expect(value.map(({ id }) => id)).to.eql([2, 6]);
  });

  it("groups, and then filters, sorts and counts the groups", async () => {
    const $apply =
      "filter(placed ne null)/groupby((placed/year,paid),aggregate($count as n,total with sum as sum," +
      "lines/qty with sum as items,lines/$count as lines,qty with countdistinct as sizes))/filter(sum ne 0)";
    expect(
      await answer(
        urlOf({ $apply, $filter: "paid ne null", $orderby: "n desc,sum", $top: 2, $count: "true" }),
      ),
    ).to.eql({
      "@odata.count": 3,
      value: [
        { placed: { year: 2024 }, paid: false, n: 3, sum: 203.75, items: 21, lines: 4, sizes: 2 },
        { placed: { year: 2024 }, paid: true, n: 1, sum: 10.5, items: 3, lines: 2, sizes: 1 },
      ],
    });
  });

  it("compares a group's time, or a renamed one, with a day", async () => {
    const latest = "?$apply=groupby((paid),aggregate(placed with max as last))&$select=paid";
    expect((await answer(`${latest}&$filter=last eq 2024-02-29`)).value).to.eql([{ paid: false }]);
    const renamed = apiWith({ allow: { id: "id", when: "placed" } });
    expect(await idsOf("?$filter=when lt 2024-02-01", renamed)).to.eql([1, 4]);
  });

  async function follow(url: string | undefined, base: typeof api) {
    const pages: Record<string, unknown>[][] = [];
    while (url !== undefined) {
      const body = await answer(url, base);
      pages.push(body.value);
      url = body["@odata.nextLink"];
    }
    return pages;
  }
  const pagedIds = async (url: string, base: typeof api) =>
    (await follow(url, base)).map((page) => page.map(({ id }) => id));

  it("links from page to page until the rows end", async () => {
    const paged = apiWith({ maxTake: 3 });
    expect(await pagedIds("/orders?$orderby=paid desc,total", paged)).to.eql([
      [4, 1, 6],
      [5, 8, 2],
      [3, 7],
    ]);
    expect(await pagedIds("/orders?skip=2&$expand=lines", paged)).to.eql([
      [3, 4, 5],
      [6, 7, 8],
    ]);
    expect(await pagedIds("/orders?$top=3", paged)).to.eql([[1, 2, 3]]);
    const groups = await follow("/orders?$apply=groupby((qty))", paged);
    expect(groups.map((page) => page.map(({ qty }) => qty))).to.eql([
      [null, 0, 1],
      [2, 5, 12],
    ]);
    const { "@odata.nextLink": link } = await answer(
      "http://127.0.0.1/orders?x=%20&$count=true#top",
      paged,
    );
    expect(link).to.match(/^http:\/\/127.0.0.1\/orders\?x=%20&\$count=true&\$skiptoken=[\w-]+$/);
    expect(await answer(`${link}&$top=1&$select=id`, paged)).to.eql({
      "@odata.count": 8,
      value: [{ id: 4 }],
    });
  });

  it("leads nowhere outside a page that the base has taken", async () => {
    const paged = apiWith({ maxTake: 3 });
    expect(await pagedIds("/orders", paged.skip(1).take(2))).to.eql([[2, 3]]);
    expect(await pagedIds("/orders", paged.skip(2))).to.eql([
      [3, 4, 5],
      [6, 7, 8],
    ]);
    const link = (await answer("/orders", paged))["@odata.nextLink"]!;
    for (const [url, base] of [
      [link, paged.skip(6)],
      [link, Query.of({ allow: ALLOWED })],
      [`${link}x`, paged],
      [`${link}&$orderby=qty`, paged],
      ["?$skiptoken=", paged],
    ] as const) {
      expect(await answer(url, base).catch(String)).to.match(
        /^ArgumentError: At position 0 of \$skiptoken: The cursor is damaged/,
      );
    }
    expect(await answer(`${link}&$skip=1`, paged).catch(String)).to.contain(
      "cannot be given with $skip",
    );
  });

  it("gives the position of a fault that shows only as the query runs", async () => {
    expect(await answer("?$filter=paid and qty gt 'x'").catch(String)).to.match(
      /^ArgumentError: At position 9 of \$filter: The field "qty" /,
    );
    for (const filter of ["'nn' in customer", "customer/any(c:c eq 'nn')"]) {
      expect(await answer(`?$filter=${filter}`).catch(String)).to.contain(
        '"customer" is not a list',
      );
    }
  });
}
