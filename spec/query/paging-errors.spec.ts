import { expect } from "chai";
import { ArgumentOutOfRangeError } from "truelinq";
import { Query } from "truelinq/query";

describe("a page that is out of range", () => {
  const api = Query.of({ allow: "*", maxTake: 100 });
  const tooMany = "Ask for at most 100 rows at a time, not 1000.";
  const CASES: [() => unknown, string][] = [
    [() => api.take(1000), tooMany],
    [() => api.page(1, 1000), tooMany],
    [() => api.withJSON({ version: 1, take: 1000 }), tooMany],
    [() => api.page(0, 10), "Expected the page number to be a whole number from 1, but got 0."],
    [() => api.page(NaN, 10), "Expected the page number to be a whole number from 1, but got NaN."],
    [() => api.take(NaN), "Expected the number of rows to be a whole number, but got NaN."],
  ];

  it("is refused in words that a client can be shown", () => {
    for (const [ask, message] of CASES) {
      expect(ask).to.throw(ArgumentOutOfRangeError).with.property("message", message);
    }
  });
});
