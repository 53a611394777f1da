// A list of countries, and a report of their totals, from one Query, whatever holds the rows.
import { createServer, type Server } from "node:http";
import { ArgumentError } from "truelinq";
import { Query } from "truelinq/query";
import type { Country, Store } from "./stores.js";

const PAGE_SIZE = 10;

const countries = Query.of<Country>({
  allow: ["code", "name.common", "name.official", "region", "capital", "area", "landlocked"],
  types: {
    code: "string",
    "name.common": "string",
    "name.official": "string",
    region: "string",
    capital: "string",
    area: "number",
    landlocked: "boolean",
  },
  scope: { path: "independent", op: "=", value: true },
  // A unique last key gives every store the same pages.
  defaultOrder: "code",
  maxTake: PAGE_SIZE,
});

/** GET /countries?search=…&sort=…&fields=…&page=… */
function list(parameters: URLSearchParams) {
  return countries.search(parameters.get("search"), ["name.common", "capital"]);
}

/** GET /report?by=region,landlocked takes the same, but sorts, selects and pages the groups. */
function report(parameters: URLSearchParams) {
  // The query checks a client's names against `allow`, as it would any others.
  const by = (parameters.get("by")?.split(",").filter(Boolean) ?? []) as "region"[];
  return list(parameters).groupBy(by, {
    countries: "count",
    totalArea: { sum: "area" },
    largestArea: { max: "area" },
  });
}

async function pageOf<R, F>(store: Store, all: Query<Country, R, F>, parameters: URLSearchParams) {
  const page = Number(parameters.get("page") ?? 1);
  const query = all
    .sortBy(parameters.get("sort"))
    .selectFields(parameters.get("fields"))
    .page(page, PAGE_SIZE);
  return { total: await store.total(query), page, rows: await store.run(query) };
}

async function answer(store: Store, method: string, target: string): Promise<[number, unknown]> {
  const [path, ...search] = target.split("?");
  if (path !== "/countries" && path !== "/report") {
    return [404, { error: "Try /countries?sort=-area&fields=name,area or /report?by=region" }];
  }
  if (method !== "GET") return [405, { error: "Only GET is served." }];
  const parameters = new URLSearchParams(search.join("?"));
  try {
    if (path === "/report") return [200, await pageOf(store, report(parameters), parameters)];
    return [200, await pageOf(store, list(parameters), parameters)];
  } catch (error) {
    // An ArgumentError is the client's doing, and names only what the client may see.
    if (error instanceof ArgumentError) return [400, { error: error.message }];
    console.error(error);
    return [500, { error: "The query failed." }];
  }
}

/** Serves a store on loopback. Port 0 picks a free one. */
export function serve(store: Store, port: number): Promise<Server> {
  const server = createServer(async (request, response) => {
    const [status, body] = await answer(store, request.method!, request.url!);
    response.writeHead(status, { "content-type": "application/json; charset=utf-8" });
    response.end(`${JSON.stringify(body)}\n`);
  });
  return new Promise((resolve, reject) => {
    server.once("error", reject).listen(port, "127.0.0.1", () => resolve(server));
  });
}
