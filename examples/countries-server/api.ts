// GET /countries?sort=…&fields=…&page=… from one Query, whatever holds the rows.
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

async function answer(store: Store, method: string, target: string): Promise<[number, unknown]> {
  const [path, ...search] = target.split("?");
  if (path !== "/countries") return [404, { error: "Try /countries?sort=-area&fields=name,area" }];
  if (method !== "GET") return [405, { error: "Only GET is served." }];
  const parameters = new URLSearchParams(search.join("?"));
  try {
    const page = Number(parameters.get("page") ?? 1);
    const query = countries
      .search(parameters.get("search"), ["name.common", "capital"])
      .sortBy(parameters.get("sort"))
      .selectFields(parameters.get("fields"))
      .page(page, PAGE_SIZE);
    return [200, { total: await store.total(query), page, rows: await store.run(query) }];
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
