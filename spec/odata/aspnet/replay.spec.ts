// Compares with the answers of Microsoft.AspNetCore.OData 9.5.0, which record.ts wrote down.
import { readFileSync } from "node:fs";
import { expect } from "chai";
import { answerOData, readOData } from "truelinq/odata";
import { api, ORDERS, urlOf } from "../orders.js";

const recorded = (name: string) =>
  readFileSync(`spec/odata/aspnet/${name}.jsonl`, "utf8")
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));

/** In its lists, '' matches nothing, and a date only midnight. */
const MISREAD_LIST = /customer in \(''|placed in \((?:null,)?[\d-]+[,)]/;

/**
 * For objects, it takes a comparison with a null that is not text to be null, where the
 * specification has true or false. These compare a function's result, a day, or a condition.
 */
const LIFTS_NULL =
  /(?:year|month|day|hour|date|length|indexof)\(|\d{4}-\d\d-\d\d(?![T\d])|\) (?:eq|ne) (?:true|false|null)/;

describe("OData, beside ASP.NET Core", () => {
  it("keeps the same rows for each filter, nulls included", () => {
    const counts = { compared: 0, refused: 0, departs: 0 };
    const different: string[] = [];
    for (const [$filter, forObjects, forDatabases] of recorded("filters")) {
      const query = readOData(api, urlOf({ $filter }));
      for (const [index, order] of ORDERS.entries()) {
        // What it writes for a database follows the specification, but in memory it throws where
        // a function or a path meets null. There its other way has to answer.
        const meetsNull = forDatabases[index] === "!";
        const theirs = meetsNull ? forObjects[index] : forDatabases[index];
        const agrees = theirs === (query.matches(order) ? "+" : "-");
        if (theirs === "!") counts.refused++;
        else if (agrees) counts.compared++;
        else if (MISREAD_LIST.test($filter) || (meetsNull && LIFTS_NULL.test($filter)))
          counts.departs++;
        else different.push(`order ${order.id}: ${$filter}`);
      }
    }
    expect(different).to.eql([]);
    expect(counts).to.eql({ compared: 4815, refused: 808, departs: 129 });
  });

  for (const [request, theirs] of recorded("requests")) {
    it(`gives the same for ${request}`, async () => {
      const { value } = await answerOData(api, ORDERS, request);
      const asTheirs = JSON.parse(JSON.stringify(value).replaceAll(".000Z", "+00:00"));
      expect(request.startsWith("$apply") ? asTheirs : value.map(({ id }) => id)).to.eql(theirs);
    });
  }
});
