// Kendo's own DataSource, which its grid reads through, on an endpoint. Kendo UI Core is under the
// Apache licence.
import { once } from "node:events";
import { createServer, type Server } from "node:http";
import { expect } from "chai";
import type { Page } from "puppeteer-core";
import { answerOData } from "truelinq/odata";
import { api, ORDERS, TOKEN } from "../../spec/odata/orders.js";
import { visit } from "./browser.js";

declare const kendo: { data: { DataSource: new (options: object) => DataSource } };
interface DataSource {
  read(): Promise<void>;
  view(): { id: number }[];
  total(): number;
}

const SCRIPTS = ["jquery/dist/jquery.min.js", "kendo-ui-core/umd/kendo.ui.core.min.js"];

// prettier-ignore
const FILTERS: [field: string, operator: string, value: unknown, ids: number[], ignoreCase?: true][] = [
  ["customer", "eq", "O'Neil", [5]],
  ["customer", "eq", "ann", [1, 2], true],
  ["customer", "neq", "Ann", [2, 3, 4, 5, 6, 7, 8]],
  ["customer", "contains", "% & +", [7]],
  ["customer", "doesnotcontain", "nn", [5, 6, 7, 8]],
  ["customer", "startswith", "a", [1, 2], true],
  ["customer", "endswith", "na", [3]],
  ["customer", "isnull", null, [4]],
  ["customer", "isempty", null, [6]],
  ["customer", "isnullorempty", null, [4, 6]],
  ["customer", "isnotnullorempty", null, [1, 2, 3, 5, 7, 8]],
  ["shop.city", "eq", "Köln", [2, 6]],
  ["total", "gte", 10.5, [1, 2, 6, 7]],
  ["total", "lt", -1, [5]],
  ["paid", "eq", false, [2, 5, 8]],
  ["token", "eq", TOKEN, [1, 5]],
  ["placed", "lte", { date: "2024-02-01T00:00:00Z" }, [1, 2, 4]],
];

describe("Kendo's DataSource", () => {
  let server: Server;
  let page: Page;

  before(async () => {
    server = createServer(async ({ url }, response) => {
      if (!url!.startsWith("/orders")) return void response.end("<title>Kendo</title>");
      const body = await answerOData(api, ORDERS, url!).catch((error) => ({
        value: [{ id: String(error) }],
      }));
      response.end(JSON.stringify(body));
    }).listen(0, "127.0.0.1");
    await once(server, "listening");
    page = await visit(server);
    for (const script of SCRIPTS)
      await page.addScriptTag({ path: `tooling/odata/node_modules/${script}` });
  });

  after(() => server.close().closeAllConnections());

  const read = (state: object) =>
    page.evaluate(async (text) => {
      const source = new kendo.data.DataSource({
        type: "odata-v4",
        transport: { read: "/orders" },
        serverFiltering: true,
        serverSorting: true,
        serverPaging: true,
        ...JSON.parse(text, (_, value) => (value?.date ? new Date(value.date) : value)),
      });
      await source.read();
      return { ids: Array.from(source.view(), ({ id }) => id), total: source.total() };
    }, JSON.stringify(state));

  for (const [field, operator, value, ids, ignoreCase] of FILTERS) {
    it(`filters ${field} by ${operator}`, async () => {
      expect(await read({ filter: { field, operator, value, ignoreCase } })).to.eql({
        ids,
        total: ids.length,
      });
    });
  }

  it("sorts and pages", async () => {
    const sort = [
      { field: "paid", dir: "desc" },
      { field: "total", dir: "asc" },
    ];
    expect(await read({ sort, page: 2, pageSize: 3 })).to.eql({ ids: [5, 8, 2], total: 8 });
  });
});
