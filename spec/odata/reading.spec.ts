import { readFileSync } from "node:fs";
import { expect } from "chai";
import fc from "fast-check";
import { ArgumentError, InvalidOperationError } from "truelinq";
import { answerOData, readOData } from "truelinq/odata";
import { Query } from "truelinq/query";
import { filters } from "./filters.js";
import { api, apiWith, ORDERS, urlOf } from "./orders.js";

const RUNS = Number(process.env.TRUELINQ_ODATA_RUNS ?? 1500);

function refusalOf(url: string, base = api): string {
  try {
    return `It was read as ${JSON.stringify(readOData(base, url))}`;
  } catch (error) {
    expect(error).to.be.instanceOf(ArgumentError);
    return (error as Error).message;
  }
}

// prettier-ignore
const REFUSED: [request: string, position: number, message: string][] = [
  ["$filter=", 0, "Expected a field or a value, but found the end."],
  ["$filter=qty eq", 6, "Expected a field or a value"],
  ["$filter=qty = 1", 4, 'Unexpected "="'],
  ["$filter=(paid", 5, 'Expected ")"'],
  ["$filter=customer eq 'O''Neil", 12, "no closing quote"],
  ["$filter=customer eq Ann", 0, "Comparing one field with another is not supported."],
  ["$filter=shop.city eq 'a'", 0, 'The qualified name "shop.city"'],
  ["$filter=qty add 1 eq 2", 4, 'The operator "add"'],
  ["$filter=qty has A.B'c'", 4, 'The operator "has"'],
  ["$filter=-qty eq 2", 0, "Negation"],
  ["$filter=paid or trim(customer) eq 'a'", 8, 'The function "trim"'],
  ["$filter=substringof('a',customer)", 0, 'The function "substringof"'],
  ["$filter=constructor(qty)", 0, 'The function "constructor"'],
  ["$filter=contains(customer)", 0, "contains takes 2 arguments, not 1."],
  ["$filter=contains('a',customer)", 9, "Expected a field."],
  ["$filter=contains(customer,token)", 18, "Looking for anything but a value"],
  ["$filter=contains(customer,1)", 18, "contains looks for text"],
  ["$filter=indexof(customer,'a') eq 3", 0, 'indexof with "eq 3"'],
  ["$filter=indexof(customer,'a') gt 1", 0, 'indexof with "gt 1"'],
  ["$filter=indexof(customer,'a') eq null", 0, "Comparing indexof"],
  ["$filter=tolower(customer) gt 'a'", 8, '"gt" after tolower'],
  ["$filter=tolower(customer) eq 1", 8, "compare them with text"],
  ["$filter=year(now()) eq 1", 5, 'The function "year" of anything but a field'],
  ["$filter=date(placed) eq 1", 0, "date gives a day"],
  ["$filter=qty eq duration'P1D'", 7, "A duration literal"],
  ["$filter=qty eq binary'AA'", 7, "A binary literal"],
  ["$filter=qty eq geography'SRID=0;Point(1 2)'", 7, "A geography literal"],
  ["$filter=placed eq datetime'2024-01-01T00:00'", 10, "Version 4 writes it with no prefix"],
  ["$filter=placed eq 2024-02-30", 10, 'The date "2024-02-30"'],
  ["$filter=placed eq 2024-02-01T10:00:00", 10, "Expected a time with its zone"],
  ["$filter=customer eq A.B'c,d'", 12, 'The enum value "c,d"'],
  ["$filter=customer gt A.B'c'", 0, '"gt" with an enum value'],
  ["$filter=qty eq 1e5000", 7, "limited to 1000 digits"],
  ["$filter=qty eq {}", 7, "An object as a value"],
  ["$filter=qty eq [1]", 7, 'A list after "eq"'],
  ['$filter=qty in ["\\x"]', 8, "not valid JSON"],
  ["$filter=qty in (total)", 8, "Expected a value"],
  ["$filter=qty in total", 7, "Expected a list"],
  ["$filter=qty in (@a)&@a=(1)", 0, "A list inside a list"],
  ["$filter=not qty eq 5", 0, "write not (…)"],
  ["$filter=5", 0, "Expected a condition"],
  ["$filter=1 lt 2", 0, '"lt" without a field'],
  ["$filter=1 eq 'a'", 0, "Comparing these two values"],
  ["$filter=lines(1)/qty eq 1", 0, 'The function "lines"'],
  ["$filter=shop/near(1)", 0, 'A key or an argument after "near"'],
  ["$filter=lines/any(l:l/qty gt 1 and paid)", 27, 'the outer name "paid"'],
  ["$filter=tags/any(t:contains(t,'a'))", 0, "This test of a list of single values"],
  ["$filter=tags/all(t:t eq 'a')", 0, "This test of a list of single values"],
  ["$filter=tags/any(t:t eq 'a' or t/x eq 1)", 23, "both a list's element and a part"],
  ["$filter=$root/orders eq 1", 0, '"$root" in a path'],
  ["$filter=qty/@Core.Unit eq 1", 0, "The annotation"],
  ["$filter=qty eq @a&@a=@a", 0, "An alias inside an alias"],
  ["$filter=customer eq '%'", 0, "not percent-encoded"],
  ["$filter=paid&filter=paid", 0, "given twice"],
  ["$orderby=qty dsc", 4, 'Unexpected "dsc"'],
  ["$orderby=qty,tolower(customer)", 4, "Sorting by tolower"],
  ["$orderby=qty eq 1", 0, "Sorting by anything but a field"],
  ["$orderby=date(placed)", 0, 'the function "date"'],
  ["$top=-1", 0, "Expected a whole number"],
  ["$top=1.5", 1, 'Unexpected "."'],
  ["$skip=99999999999999999999", 0, "too large"],
  ["$count=1", 0, "Expected true or false"],
  ["$format=xml", 0, 'The format "xml"'],
  ["$format=application/json;IEEE754Compatible=true", 0, "The format"],
  ["$skiptoken=1a", 0, "a cursor is not supported"],
  ["$select=id,", 3, "Expected a field"],
  ["$select=tags($top=1)", 4, "An option inside $select"],
  ["$expand=*", 0, 'Expanding "*"'],
  ["$expand=shop/*", 4, '"*" in a path'],
  ["$select=$it", 0, '"$it" without a field'],
  ["$expand=lines/$ref", 0, '"$ref" in a path'],
  ["$expand=lines/$count", 0, 'Expanding "$count"'],
  ["$expand=lines($filter=qty gt 1)", 6, 'Inside $expand, "$filter"'],
  ["$expand=lines($select=qty;$select=sku)", 18, "given twice"],
  ["$expand=tags($select=name)", 13, "This $select inside $expand"],
  ['$search="a', 0, "no closing quote"],
  ["$search=a ()", 3, "Expected a word"],
  ["$apply=topcount(2,qty)", 0, 'The transformation "topcount"'],
  ["$apply=groupby((rollup(qty,paid)))", 9, 'Grouping by "rollup"'],
  ["$apply=groupby((qty),filter(paid))", 14, 'Inside groupby, "filter"'],
  ["$apply=aggregate(qty with median as m)", 19, 'The method "median"'],
  ["$apply=aggregate(qty)", 10, "A custom aggregate"],
  ["$apply=aggregate(qty with sum)", 22, 'Expected "as"'],
  ["$apply=aggregate(year(placed) with min as y)", 10, "anything but a field"],
  ["$apply=aggregate(qty with sum from paid as y)", 10, '"from"'],
  ["$apply=aggregate($count as n,qty with sum as n)", 22, '"n" is used twice'],
  ["$apply=groupby((qty))/groupby((qty))", 15, "already grouped"],
  ["$apply=groupby((qty))&$orderby=paid", 0, '"paid" is unknown'],
];

describe("readOData", () => {
  it("gives the query that code would make", () => {
    expect(
      readOData(
        api,
        "/orders?$filter=((qty gt 1) and (customer ne 'a'))&$orderby=total desc&$select=id&$skip=5&$top=2",
      ),
    ).to.eql(
      api
        .where("qty", ">", 1)
        .where("customer", "!=", "a")
        .orderBy("total", "desc")
        .select("id")
        .skip(5)
        .take(2),
    );
  });

  it("takes a URL, a path or a query alone", () => {
    const query = "$filter=customer eq 'a?b'";
    const urls = [
      query,
      `?${query}`,
      `orders?${query}#x`,
      new URL(`http://127.0.0.1/orders?${query}#x`),
      urlOf({ $filter: query.slice(8) }),
    ];
    for (const url of urls) expect(readOData(api, url)).to.eql(api.where("customer", "=", "a?b"));
    for (const url of ["", "/orders", "/orders?&id=5&%=1"]) expect(readOData(api, url)).to.eql(api);
  });

  it("takes fields that are named as its own words", () => {
    const url =
      "?$filter=not eq 'a' and year eq 'b' and nullable eq 'c' and größe eq 'd' and not and";
    const row = { not: "a", year: "b", nullable: "c", größe: "d", and: false };
    expect(readOData(Query.of({ allow: "*" }), url).matches(row)).to.equal(true);
  });

  it("only narrows its base", () => {
    const base = api.where("paid", "=", true).orderBy("total").select("id");
    const url = "?$filter=true or paid eq false&$orderby=id desc&$select=id,qty&$expand=lines";
    expect(readOData(base, url).run(ORDERS).toArray()).to.eql([{ id: 4 }, { id: 1 }, { id: 6 }]);
    expect(refusalOf("?$filter=paid", api.take(2))).to.contain("already paged");
    expect(refusalOf("?$top=6", apiWith({ maxTake: 5 }))).to.equal(
      "At position 0 of $top: Ask for at most 5 rows at a time, not 6.",
    );
    expect(refusalOf("?$apply=aggregate($count as n)", apiWith({ allowTotals: false }))).to.contain(
      "Totals are not allowed",
    );
  });

  it("does not search what the base leaves out", () => {
    expect(readOData(api.selectFields("-customer"), "?$search=neil").total(ORDERS)).to.equal(0);
    expect(readOData(api.select("id"), "?$search=neil").total(ORDERS)).to.equal(0);
    expect(refusalOf("?$search=a", apiWith({ allow: "*" }))).to.contain("no fields to search");
  });

  it("stores an expansion", () => {
    // Users have stored queries like this one. Never change the file.
    const text = readFileSync("spec/query/stored/version-2-expand.json", "utf8");
    const query = readOData(api, "?$expand=lines,shop");
    expect(query.paths()).to.include.members(["lines.qty", "shop.city"]);
    expect(query.toJSON()).to.eql(JSON.parse(text));
    expect(api.withJSON(text).cacheKey()).to.equal(query.cacheKey()).and.not.equal(api.cacheKey());
  });

  for (const [request, position, message] of REFUSED) {
    it(`refuses ${request}`, () => {
      const refusal = refusalOf(`?${request}`);
      expect(refusal).to.match(new RegExp(`^At position ${position} of [$@]\\w+: `));
      expect(refusal).to.contain(message).and.not.contain("Parameter");
    });
  }

  it("refuses an option that it lacks", () => {
    for (const option of ["$compute", "compute", "$inlinecount", "$fliter"]) {
      expect(refusalOf(`?${option}=x`)).to.contain(`The option "${option}" is not supported.`);
    }
  });

  it("refuses a value of another type than the declared one", () => {
    const typed = apiWith({ types: { qty: "number", customer: "string" } });
    expect(refusalOf("?$filter=paid or qty eq '1'", typed)).to.equal(
      'At position 8 of $filter: The field "qty" holds number, which cannot be compared with string.',
    );
    expect(refusalOf("?$filter=year(qty) eq 1", typed)).to.contain(
      '"year" of a field that is declared as number',
    );
  });

  it("says of a hidden field what it says of a missing one", () => {
    const requests = [
      "$filter=paid or X eq 1",
      "$filter=true or X eq NaN",
      "$filter=contains(X,null)",
      "$filter=X/any()",
      "$filter=X/any(x:x/a eq 1)",
      "$filter=year(X) eq 1",
      "$filter=X in ()",
      "$orderby=X",
      "$select=id,X",
      "$expand=X",
      "$apply=groupby((X))",
      "$apply=aggregate(X with max as m)",
    ];
    for (const [hidden, missing] of [
      ["secret", "absent"],
      ["lines/cost", "lines/gone"],
      ["shop/id", "shop/no"],
    ]) {
      for (const request of requests) {
        const [first, second] = [hidden, missing].map((path) =>
          refusalOf(`?${request.replace("X", path)}`).replace(path.replace("/", "."), "X"),
        );
        expect(first, request).to.equal(second).and.contain("is unknown or not allowed");
      }
    }
  });

  it("keeps to a query's limits, whatever the size of the text", () => {
    const times = (text: string, count: number, between = "") =>
      Array(count).fill(text).join(between);
    const tooMuch = {
      "levels of nesting": [
        `$filter=${times("(", 1e5)}`,
        `$filter=${times("not ", 1e5)}paid`,
        `$filter=${times("true", 1e5, " eq ")}`,
        `$filter=${times("tolower(", 1e5)}`,
        `$search=${times("NOT ", 1e5)}a`,
        `$expand=${times("lines($expand=", 1e4)}`,
      ],
      conditions: [
        `$filter=${times("paid", 1e5, " or ")}`,
        `$filter=${times("(", 30)}true${times(") eq null", 30)}`,
      ],
      values: [
        `$filter=qty in (${times("1", 2e5, ",")})`,
        `$filter=${times("qty in @a", 9, " or ")}&@a=(${times("1", 2000, ",")})`,
      ],
      "words in a search": [`$search=${times("a ", 2e5)}`],
      "sort keys": [`$orderby=${times("qty", 1e4, ",")}`],
      "selected fields": [
        `$select=${times("qty", 1e4, ",")}`,
        `$expand=${times("lines", 1e4, ",")}&$select=${times("id", 1e4, ",")}`,
      ],
      characters: [
        `$filter=customer eq '${times("''", 4e5)}'`,
        times("&", 1e6),
        `$filter=customer in (${times("@a", 9000, ",")})&@a='${times("a", 9000)}'`,
      ],
    };
    for (const [limit, requests] of Object.entries(tooMuch)) {
      for (const request of requests) {
        expect(refusalOf(`?${request}`), request.slice(0, 30)).to.match(
          new RegExp(`limited to \\d+ ${limit}`),
        );
      }
    }
  });

  it("answers damaged requests, or refuses them with a position", async () => {
    const pieces = [
      ..."()[]'\"/,:;*@$-. \\\0é😀",
      " eq ",
      " in ",
      "not ",
      "null",
      "$it",
      "$count",
      "__proto__",
      "any(",
      "1e9",
      "T",
    ];
    const sound = fc.oneof(
      filters.map(({ text }) => ["$filter", text]),
      fc.constantFrom(...REFUSED.map(([request]) => /^(.*?)=(.*)/.exec(request)!.slice(1))),
    );
    const edits = fc.array(fc.tuple(fc.nat(), fc.nat(4), fc.constantFrom("", ...pieces)), {
      minLength: 1,
      maxLength: 3,
    });
    const property = fc.asyncProperty(sound, edits, async ([option, given], changes) => {
      const text = changes.reduce((edited, [seed, length, piece]) => {
        const at = seed % (edited.length + 1);
        return edited.slice(0, at) + piece + edited.slice(at + length);
      }, given);
      const outcome = await answerOData(api, ORDERS, urlOf({ [option]: text })).catch(
        (error) => error,
      );
      if (!(outcome instanceof Error))
        return void expect(JSON.stringify(outcome)).not.to.match(/pin \d|"cost"/);
      expect(outcome, text).to.be.instanceOf(ArgumentError);
      expect(
        Number(/^At position (\d+) of/.exec(outcome.message)?.[1]),
        `${text}: ${outcome}`,
      ).to.be.within(0, text.length);
    });
    await fc.assert(property, { seed: 25, numRuns: RUNS });
  });

  it("checks what the server gives it", () => {
    expect(() => readOData(Query.of(), "")).to.throw(
      InvalidOperationError,
      "which fields it allows",
    );
    expect(() => readOData({} as never, "")).to.throw(ArgumentError, "a Query");
    expect(() => readOData(api, new URLSearchParams("$top=1") as never)).to.throw(
      ArgumentError,
      "a URL",
    );
    expect(() => readOData(api, "", { serach: [] } as never)).to.throw(
      ArgumentError,
      "Unknown key",
    );
  });
});
