// The core's table of operators, as it applies to the async class.
import { fromAsync } from "truelinq/async";
import { CORE_OPERATORS } from "../support/core-operators.js";
import { asAsync } from "../support/policed-source.js";
import { callback, deferred, integer, plain, type Loose, type Row } from "../support/rows.js";
import type { Subject } from "../support/trial.js";

/** Each needs its answer at once, or speaks of the sync type. */
export const SYNC_ONLY = ["asEnumerable", "toJSON", "tryGetNonEnumeratedCount"];

function acceptingPromises(row: Row): Row {
  const args = Object.entries(row.args).map(([name, argument]) => {
    const refused = argument.refused.filter((value) => !(value instanceof Promise));
    return [name, argument.kind === "sequence" ? { ...argument, refused } : argument];
  });
  return { ...row, args: Object.fromEntries(args) };
}

/** The operators that pull only what is asked of them. */
export const SEQUENTIAL_ROWS: Row[] = [
  ...CORE_OPERATORS.filter((row) => !SYNC_ONLY.includes(row.method)).map(acceptingPromises),
  deferred(
    "withCancellation",
    { signal: plain(new AbortController().signal, [null, undefined, 42, new AbortController()]) },
    [3, 1, 4, 1, 5],
  ),
  deferred(
    "selectConcurrent",
    { selector: callback((n) => n * 10), limit: integer(1, 0, -1, Infinity) },
    [30, 10, 40, 10, 50],
  ),
  deferred(
    "selectConcurrent",
    {
      selector: callback((n) => n * 10),
      limit: integer(1),
      options: plain({ ordered: false }, [null, false, { order: false }]),
    },
    [30, 10, 40, 10, 50],
  ),
  deferred(
    "chunk",
    { size: integer(2, 0), options: plain({ within: 60_000 }, [null, 50, { timeout: 50 }]) },
    [[3, 1], [4, 1], [5]],
  ),
  // With more sources it reads ahead, which live.spec.ts covers.
  deferred("merge", {}, [3, 1, 4, 1, 5]),
];

/** The callbacks whose results are not awaited. */
const NOT_AWAITED = ["comparer", "keyComparer", "random", "operator"];

/** The arguments of a row, with each selector and predicate passed through `wrap`. */
export function wrapCallbacks(row: Row, args: unknown[], wrap: (f: Loose) => unknown): unknown[] {
  return Object.entries(row.args).map(([name, { kind }], index) =>
    kind === "callback" && !NOT_AWAITED.includes(name) && typeof args[index] === "function"
      ? wrap(args[index])
      : args[index],
  );
}

export const OVER_SYNC_SOURCES: Subject = { from: (source) => fromAsync(source), async: true };

export const OVER_ASYNC_SOURCES: Subject = {
  from: (source) => fromAsync(asAsync(source)),
  sequence: asAsync,
  async: true,
};

export const WITH_ASYNC_CALLBACKS: Subject = {
  ...OVER_ASYNC_SOURCES,
  apply: (query, row, args) =>
    query[row.method](
      ...wrapCallbacks(
        row,
        args,
        (f) =>
          async (...given: unknown[]) =>
            f(...given),
      ),
    ),
};
