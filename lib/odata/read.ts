import { requireString } from "../arguments.js";
import { requireList, requireRecord } from "../query/parsing/checks.js";
import type { Query } from "../query/query.js";
import type { PartialRow } from "../query/types/paths.js";
import { narrow } from "./meaning/narrowing.js";
import { unsupported } from "./request/place.js";
import { readRequest } from "./request/url.js";

/** What the server says about its requests. */
export interface ODataOptions {
  /** The fields that `$search` looks in, by their public names. By default, all that are allowed. */
  readonly search?: readonly string[] | undefined;
}

/**
 * Adds an OData request to a query, which it can only narrow, as `withJSON` does. The query needs
 * the rule `allow`. A request that is wrong, or that a query cannot say, throws an `ArgumentError`
 * whose message is fit for the client.
 *
 * @param base The query whose rules hold.
 * @param url A `URL`, its text, or only its path or its query, as in `"/people?$top=10"`.
 *
 * @example
 * const people = [{ name: "Ann", age: 41 }, { name: "Bo", age: 9 }];
 * const api = Query.of({ allow: ["name", "age"] });
 * readOData(api, "?$filter=age ge 18&$select=name").run(people).toArray(); // => [{ name: "Ann" }]
 * readOData(api, "?$orderby=salary"); // throws ArgumentError: At position 0 of $orderby
 */
export function readOData<T, R, F, Own extends string>(
  base: Query<T, R, F, Own>,
  url: string | { readonly href: string },
  options?: ODataOptions,
): Query<T, PartialRow<F>, F, Own> {
  const request = readRequest(url);
  const { query } = narrow(base, request, { fields: searchedBy(options) });
  const cursor = request.options.get("$skiptoken");
  if (cursor) throw unsupported(cursor.start, "Here, a cursor", "Use $skip.");
  return query as never;
}

export function searchedBy(options: unknown = {}): string[] | undefined {
  const { search } = requireRecord(options, "options", ["search"]);
  if (search === undefined) return undefined;
  return requireList(search, "search", "conditions").map((field) => requireString(field, "search"));
}
