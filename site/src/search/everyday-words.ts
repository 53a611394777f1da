// What people type when they do not know our word for it. Other libraries' names for the operators
// are in docs/other-names.md. The build fails if an address here is not a page's or a heading's.

const OPERATORS: Readonly<Record<string, string>> = {
  where: "filter rows, keep matching, remove nulls, condition",
  whereIf: "optional filter, conditional filter",
  select: "transform, project, pluck, pick fields, convert each",
  selectMany: "flatten, nested arrays, unnest",
  index: "enumerate, with index, row number",
  take: "limit, first n, top n",
  takeLast: "last n",
  skip: "offset, drop first",
  chunk: "batch, split array, split into groups, buffer count",
  orderBy: "sort, sort ascending, sort by property, sort by date, alphabetical",
  orderByDescending: "sort descending, order descending, largest first, newest first, reverse sort",
  thenBy: "sort by multiple, sort by two, multiple columns, secondary sort, tie break",
  shuffle: "random, random order, random sample",
  concat: "combine arrays, merge arrays",
  distinct: "remove duplicates, unique, unique values, select distinct, dedupe, deduplicate",
  distinctBy: "remove duplicates, unique by, dedupe, deduplicate",
  duplicatesBy: "find duplicates, repeated values",
  except: "set difference, subtract, not in, anti join",
  intersect: "common elements, in both",
  diffBy: "compare lists, added removed, changes between, sync lists",
  groupBy: "group, group by multiple, bucket, categorize",
  countBy: "frequency, histogram, tally, count occurrences, count per group",
  join: "match two lists, merge by key, vlookup",
  leftJoin: "outer join",
  first: "sequence contains no elements",
  firstOrDefault: "find one, find first, first or null",
  single: "more than one element, exactly one",
  minBy: "smallest, lowest, cheapest, earliest, argmin",
  maxBy: "largest, highest, biggest, latest, argmax",
  any: "is empty, exists",
  sequenceEqual: "compare arrays, arrays equal",
  count: "how many, number of elements",
  sum: "total, add up",
  decimalSum: "money, currency, prices, cents, rounding error, floating point, exact sum",
  aggregate: "fold, accumulate",
  stringJoin: "comma separated, join strings, concatenate strings",
  toDictionary: "index by, hash map, lookup by id",
  toRecord: "to object, array to object",
  memoize: "cache, enumerate twice, multiple enumeration",
  pipe: "custom operator, extension method, own operator",
  summarize: "statistics, several totals, count distinct, min and max, summary",
  summarizeBy: "sum by group, total per group, group and sum, subtotal, average per group",
  running:
    "running total, running sum, running balance, cumulative, cumsum, year to date, window function",
  moving: "moving average, rolling average, rolling mean, rolling sum, moving sum",
  pivot: "pivot table, crosstab, cross tabulation, rows to columns, long to wide",
  percentile: "quantile, quartile, p90, p95, p99",
  rank: "leaderboard, ranking, ties",
  window: "sliding window",
  lag: "previous row, previous element",
  lead: "next row, next element",
  tap: "side effect, peek, log elements",
  partition: "split in two",
  cartesian: "cross product, all pairs",
  selectConcurrent:
    "parallel, concurrency, limit concurrency, promise pool, p-map, p-limit, mergeMap, unordered, backpressure",
  merge: "merge streams, combine streams, fan in, multiple streams",
  withCancellation: "abort, cancel, timeout, abort signal",
};

const PAGES: Readonly<Record<string, string>> = {
  "index.html#install": "install, installation, npm, setup, download",
  "docs/getting-started.html": "tutorial, quick start, introduction, beginner, hello world",
  "docs/recipes.html": "cookbook, examples",
  "docs/recipes.html#a-paged-and-sorted-table": "pagination, paginate, page size",
  "docs/recipes.html#the-top-three-of-each-group": "top per group, greatest per group",
  "docs/recipes.html#a-monthly-report":
    "monthly report, sales report, group by month, missing months",
  "docs/recipes.html#a-pipeline-with-retries": "retry, rate limit, throttle, etl, log pipeline",
  "docs/operator-index.html": "cheat sheet, all operators, list of methods",
  "docs/other-names.html": "lodash, underscore, migrate from lodash",
  "docs/equality-and-order.html":
    "case insensitive, ignore case, locale, natural sort, deep equal, custom comparer",
  "docs/equality-and-order.html#value-classes":
    "ObjectId, value object, decimal key, date key, luxon, temporal",
  "docs/frameworks.html": "react, vue, jest, vitest, unit test",
  "docs/async.html": "stream, promise, await, async iterator, large file",
  "docs/async.html#batches-from-a-live-source":
    "bufferTime, batch by time, batch timeout, flush interval",
  "docs/queries.html#cursors":
    "infinite scroll, load more, cursor pagination, keyset pagination, next page token",
  "docs/queries.html#parts-of-dates":
    "group by month, group by year, date_trunc, time zone, timezone",
  "docs/sql.html#parent-rows-and-child-lists":
    "child rows, eager loading, include related, one to many, load relations",
  "docs/serving-queries.html#scopes": "multi tenant, row level security, global query filter",
  "docs/queries.html": "dynamic query, dynamic linq, expression tree, iqueryable",
  "docs/serving-queries.html": "rest api, endpoint, allowlist, tenant, hide fields, security",
  "docs/stored-queries.html": "serialize, saved filter, saved view, query json",
  "docs/sql.html": "database, postgres, postgresql, sqlite, kysely, entity framework",
  "docs/odata.html":
    "odata, $filter $orderby, $top $skip, data grid, kendo, devextreme, ag grid, tanstack table, infinite scroll",
  "docs/paths.html": "nested property, dot notation",
  "docs/trees.html": "hierarchy, recursive, parent child, graph",
  "docs/porting.html":
    "convert c#, migrate c#, c# to typescript, port project, port solution, csproj, xunit, nunit",
  "docs/translator.html": "transpile, transpiler, converter",
  "docs/playground.html": "course, exercises, learn, repl, try online",
  "docs/tracing.html": "debug, lazy evaluation, deferred execution",
  "docs/performance.html": "speed, benchmark, slow, fast, bundle size",
  "docs/compatibility.html": "browser support, node version, commonjs, esm, cdn, deno, bun",
  "CHANGELOG.html": "upgrade, release notes, breaking changes",
};

/** The phrases for each topic, by its address. */
export const EVERYDAY_WORDS: Readonly<Record<string, readonly string[]>> = Object.fromEntries([
  ...Object.entries(OPERATORS).map(([name, list]) => [`operators/${name}.html`, list.split(", ")]),
  ...Object.entries(PAGES).map(([url, list]) => [url, list.split(", ")]),
]);
