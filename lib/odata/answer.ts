import type { Query } from "../query/query.js";
import { PARTS } from "../query/rules/plan.js";
import type { Given } from "../query/types/paths.js";
import { toPlainJSON } from "./answering/json.js";
import { fetchPage } from "./answering/pages.js";
import { runnerOf, type ODataSource } from "./answering/runner.js";
import { narrow } from "./meaning/narrowing.js";
import type { Mentions } from "./meaning/scope.js";
import { searchedBy, type ODataOptions } from "./read.js";
import { isArgumentError, relocated } from "./request/place.js";
import { readRequest } from "./request/url.js";

/** The body of an answer. It is plain JSON. */
export interface ODataBody {
  value: Record<string, unknown>[];
  /** With `$count=true`, the count of the rows of all pages. */
  "@odata.count"?: number;
  /** The URL of the next page, if the rule `maxTake` has cut this one short. */
  "@odata.nextLink"?: string;
}

/**
 * Answers an OData request for a list, from rows in memory or from a SQL source. The query needs the
 * rule `allow`. It rejects a bad request with an `ArgumentError`, whose message is fit for the client.
 *
 * @param base The query whose rules hold.
 * @param rowsOrSource An array or another iterable, or a source from `truelinq/sql`.
 * @param url A `URL`, its text, or only its path and its query, as in `"/people?$top=10"`.
 *
 * @example
 * const people = [{ id: 1n, age: 41 }, { id: 2n, age: 9 }];
 * const api = Query.of({ allow: ["id", "age"] });
 * await answerOData(api, people, "/people?$orderby=age&$top=1&$count=true");
 * // => { "@odata.count": 2, value: [{ id: 2, age: 9 }] }
 */
export async function answerOData<T, R, F, Own extends string>(
  base: Query<T, R, F, Own>,
  rowsOrSource: Iterable<Given<T>> | (() => Iterable<Given<T>>) | ODataSource,
  url: string | { readonly href: string },
  options?: ODataOptions,
): Promise<ODataBody> {
  const request = readRequest(url);
  const runner = runnerOf(rowsOrSource);
  const searching = { fields: searchedBy(options), isChildList: runner.isChildList };
  const reading = narrow(base, request, searching);
  const fetching = fetchPage(base[PARTS](), reading, request, runner);
  const { rows, count, link } = await fetching.catch((error: unknown) => {
    throw withPlace(error, reading.mentions);
  });
  return {
    ...(count !== undefined && { "@odata.count": count }),
    value: toPlainJSON(rows),
    ...(link !== undefined && { "@odata.nextLink": link }),
  };
}

/** Some faults show only as the query runs. Such an error starts by naming its field. */
function withPlace(error: unknown, mentions: Mentions): unknown {
  if (!isArgumentError(error)) return error;
  if (error.paramName === "after") return relocated({ option: "$skiptoken", position: 0 }, error);
  const mention = [...mentions].find(([label]) => error.message.startsWith(`The field ${label} `));
  return mention ? relocated(mention[1], error) : error;
}
