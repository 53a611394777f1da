import { readFileSync } from "node:fs";
import { runInNewContext } from "node:vm";
import { expect } from "chai";
import { DIST } from "../src/folders.js";
import { createSearch, type Search } from "../src/search/ranking.js";

/** A name, here or elsewhere, has one right answer. */
const FIRST = {
  map: "select",
  "Array.prototype.flatMap": "selectMany",
  "Array.prototype.join": "stringJoin",
  "array join": "stringJoin",
  uniqBy: "distinctBy",
  "lodash uniqBy": "distinctBy",
  "uniqBy lodash": "distinctBy",
  "_.keyBy": "toDictionary",
  "_.join": "stringJoin",
  "_.last": "lastOrDefault",
  "_.head": "firstOrDefault",
  "_.sortBy": "orderBy",
  join: "join",
  last: "last",
  toArray: "toArray",
  "to array": "toArray",
  HAVING: "where",
  "SELECT DISTINCT": "distinct",
  "sql limit": "take",
  "left outer join": "leftJoin",
  FirstOrDefault: "firstOrDefault",
  "C# SelectMany": "selectMany",
  "string.Join": "stringJoin",
  DENSE_RANK: "denseRank",
  money: "decimalSum",
  "running total": "running",
  "cumulative sum": "running",
  "moving average": "moving",
  pivot: "pivot",
  "pivot table": "pivot",
  percentile: "percentile",
  p95: "percentile",
  "merge streams": "merge",
  "rxjs mergeMap": "selectConcurrent",
};

/** For a question, the right page is among the first three. */
const AMONG_THREE = {
  "sum money": "operators/decimalSum",
  "how do I add up prices": "operators/decimalSum",
  "remove duplicates": "operators/distinct",
  "remove duplicates from array": "operators/distinct",
  "removing duplicate objects": "operators/distinctBy",
  "find duplicates": "operators/duplicatesBy",
  "sort descending": "operators/orderByDescending",
  "sort descending please": "operators/orderByDescending",
  "ORDER BY DESC": "operators/orderByDescending",
  "sort by two fields": "operators/thenBy",
  "group by multiple columns": "operators/groupBy",
  "flatten nested arrays": "operators/selectMany",
  "count occurrences": "operators/countBy",
  "lodash chunk example": "operators/chunk",
  "uniqBy equivalent": "operators/distinctBy",
  "limit concurrent requests": "operators/selectConcurrent",
  distinkt: "operators/distinct",
  pagination: "docs/recipes",
  "csv file": "docs/recipes",
  "nulls last": "docs/recipes",
  "top 3 per group": "docs/recipes",
  installation: "index",
  "npm install": "index",
  "case insensitive sort": "docs/equality-and-order",
  ObjectId: "docs/equality-and-order",
  postgres: "docs/sql",
  "convert C# to TypeScript": "docs/porting",
  react: "docs/frameworks",
  "bundle size": "docs/performance",
  "Sequence contains no elements": "operators/first",
  "7 day rolling average": "operators/moving",
  "pandas cumsum": "operators/running",
  "95th percentile latency": "operators/percentile",
  "sum per group": "operators/summarizeBy",
  "merge two async iterators": "operators/merge",
  "p-limit": "operators/selectConcurrent",
  backpressure: "operators/selectConcurrent",
  "sql window functions": "operators/running",
  "decimal as a key": "docs/equality-and-order",
  "monthly sales report": "docs/recipes",
  "fill missing months": "docs/recipes",
  "retry failed requests": "docs/recipes",
  "rxjs bufferTime": "docs/async",
  "batch with a timeout": "docs/async",
  "infinite scroll": "docs/queries",
  "keyset pagination": "docs/queries",
  "group by month": "docs/queries",
  odata: "docs/odata",
  "$filter $orderby": "docs/odata",
  "kendo grid server paging": "docs/odata",
  "eager load child rows": "docs/sql",
  transaction: "docs/sql",
  "multi-tenant": "docs/serving-queries",
  "save a filter": "docs/stored-queries",
  "port a project": "docs/porting",
  "convert xunit tests": "docs/porting",
};

describe("search", () => {
  let search: Search;
  const pagesFor = (query: string) => search(query).map(({ topic }) => topic.url.split(".html")[0]);

  before(() => {
    const window = { topics: [] };
    runInNewContext(readFileSync(`${DIST}assets/topics.js`, "utf8"), { window });
    search = createSearch(window.topics);
  });

  for (const [query, operator] of Object.entries(FIRST)) {
    it(`finds ${operator} first for "${query}"`, () => {
      expect(pagesFor(query)[0]).to.equal(`operators/${operator}`);
    });
  }

  for (const [query, page] of Object.entries(AMONG_THREE)) {
    it(`finds ${page} for "${query}"`, () => {
      expect(pagesFor(query).slice(0, 3)).to.include(page);
    });
  }

  it("reads the whole of an operator's page, and the code of any page", () => {
    expect(pagesFor("stable")).to.include("operators/orderBy");
    expect(pagesFor("Voltaire")).to.include("docs/getting-started");
  });

  it("shows the text that matched", () => {
    const { excerpt } = search("stable").find(({ topic }) => topic.title === "orderBy")!;
    expect(excerpt.filter(({ isMatch }) => isMatch)).to.eql([{ text: "stable", isMatch: true }]);
    expect(excerpt.map(({ text }) => text).join("")).to.contain("is stable.");
  });

  it("finds nothing for no words, or for words that are nowhere", () => {
    for (const query of ["", " ", "?!", "zzqqxx"]) expect(search(query), query).to.eql([]);
  });
});
