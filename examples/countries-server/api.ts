// An OData endpoint for a list of countries, whatever holds the rows, and a page with a grid on it.
import { readFile } from "node:fs/promises";
import { createServer, type IncomingMessage, type Server } from "node:http";
import { ArgumentError } from "truelinq";
import { answerOData } from "truelinq/odata";
import { Query } from "truelinq/query";
import type { Country, Store } from "./stores.js";

const countries = Query.of<Country>({
  allow: ["code", "name.common", "name.official", "region", "capital", "area", "landlocked"],
  scope: { path: "independent", op: "=", value: true },
  // A unique last key gives every store the same pages.
  defaultOrder: "code",
  maxTake: 50,
  allowTotals: true,
});

/** The page's files, under page/, by the paths that serve them. */
const FILES = new Map([
  ["/", "index.html"],
  ["/grid.js", "grid.js"],
  ["/ag-grid.js", "node_modules/ag-grid-community/dist/ag-grid-community.min.js"],
  ["/odata-query.js", "node_modules/odata-query/dist/index.mjs"],
]);

type Answer = readonly [status: number, type: string, body: string | Buffer];

function json(status: number, body: unknown): Answer {
  return [status, "application/json", `${JSON.stringify(body)}\n`];
}

/** An error as OData writes one, which is where a grid looks for its message. */
function failure(status: number, message: string): Answer {
  return json(status, { error: { code: String(status), message } });
}

async function answer(store: Store, { method, url = "" }: IncomingMessage): Promise<Answer> {
  if (method !== "GET") return failure(405, "Only GET is served.");
  const [path] = url.split("?");
  if (path === "/countries") return json(200, await answerOData(countries, store, url));
  const file = FILES.get(path);
  if (!file) return failure(404, "Try /countries?$orderby=area desc&$top=3");
  const type = file.endsWith(".html") ? "text/html" : "text/javascript";
  return [200, type, await readFile(new URL(`page/${file}`, import.meta.url))];
}

function explain(error: unknown): Answer {
  // An ArgumentError is the client's doing, and names only what the client may see.
  if (error instanceof ArgumentError) return failure(400, error.message);
  console.error(error);
  return failure(500, "The request failed.");
}

/** Serves a store on loopback. Port 0 picks a free one. */
export function serve(store: Store, port: number): Promise<Server> {
  const server = createServer(async (request, response) => {
    const [status, type, body] = await answer(store, request).catch(explain);
    response.writeHead(status, { "content-type": `${type}; charset=utf-8` }).end(body);
  });
  return new Promise((resolve, reject) => {
    server.once("error", reject).listen(port, "127.0.0.1", () => resolve(server));
  });
}
