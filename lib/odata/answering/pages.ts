// Fetches the page that a request asks for. `$top` is all that the client wants, so only the rule
// `maxTake` makes a next page.
import { badCursor } from "../../query/paging/cursors.js";
import { noUniqueKey } from "../../query/paging/page.js";
import { PARTS, type Parts } from "../../query/rules/plan.js";
import type { Reading } from "../meaning/narrowing.js";
import { fault } from "../request/place.js";
import { nextLink, type Request } from "../request/url.js";
import type { Runner } from "./runner.js";

export interface Fetched {
  readonly rows: readonly unknown[];
  readonly count: number | undefined;
  readonly link: string | undefined;
}

export async function fetchPage(
  base: Parts,
  reading: Reading,
  request: Request,
  runner: Runner,
): Promise<Fetched> {
  const { query, wantsCount, skip } = reading;
  const { state, rules } = query[PARTS]();
  const pageSize = state.take === Infinity ? rules.maxTake : undefined;
  const hasLastKey = rules.defaultOrder.length > 0 || state.grouping !== undefined;
  // A cursor could lead out of the page that the base has taken.
  const takesCursors = hasLastKey && !base.state.isPaged;

  const cursor = request.options.get("$skiptoken");
  if (cursor && !(takesCursors && cursor.text)) throw badCursor();
  if (cursor && skip > 0) throw fault(cursor.start, "A cursor cannot be given with $skip.");
  if (takesCursors && (cursor ?? pageSize)) {
    const { rows, total, next } = await runner.runPage(query, {
      after: cursor?.text,
      total: wantsCount,
    });
    return {
      rows,
      count: total,
      link: next && pageSize ? nextLink(request, "$skiptoken", next) : undefined,
    };
  }

  const [rows, count] = await both(runner.run(query), wantsCount ? runner.total(query) : undefined);
  const goesOn =
    rows.length === pageSize && (await runner.run(query.skip(pageSize).take(1))).length > 0;
  if (!goesOn) return { rows, count, link: undefined };
  if (!hasLastKey && !runner.keepsTies) throw noUniqueKey("this query has no defaultOrder");
  return { rows, count, link: nextLink(request, "$skip", skip + rows.length) };
}

/** Waits for both, so that neither outlives a transaction that the other's failure ends. */
async function both<First, Second>(
  first: First,
  second: Second,
): Promise<[Awaited<First>, Awaited<Second>]> {
  await Promise.allSettled([first, second]);
  return [await first, await second];
}
