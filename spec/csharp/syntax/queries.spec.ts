import { expect } from "chai";
import { codeOf } from "../lowering/translated.js";

const QUERIES = [
  ["from int n in xs select n", "from(xs).select((item) => item as number).select((n) => n);"],
  ["from x in xs select x", "from(xs).select((x) => x);"],
  [
    "from x in xs orderby x.A, x.B descending select x",
    "from(xs).orderBy((x) => x.a).thenByDescending((x) => x.b);",
  ],
  ["from x in xs from y in x.Ys select y", "from(xs).selectMany((x) => x.ys);"],
  ["from x in xs from y in ys select x + y", "from(xs).selectMany((x) => ys, (x, y) => x + y);"],
  [
    "from x in xs let y = x.Y select y",
    "from(xs).select((x) => ({ x, y: x.y })).select(({ y }) => y);",
  ],
  [
    "from x in xs join y in ys on x.K equals y.K select y",
    "from(xs).join(ys, (x) => x.k, (y) => y.k, (x, y) => y);",
  ],
  ["from x in xs group x by x.K", "from(xs).groupBy((x) => x.k);"],
  [
    "from x in xs group x.V by x.K into g select g.Key",
    "from(xs).groupBy((x) => x.k, (x) => x.v).select((g) => g.key);",
  ],
];

describe("query syntax", () => {
  for (const [query, calls] of QUERIES) {
    it(`lowers ${query}`, () => {
      expect(codeOf(query)).to.equal(calls);
    });
  }

  it("keeps the comments of clauses that leave no call", () => {
    expect(codeOf("var q =\n// all\nfrom x in xs\nwhere x.A\n// as is\nselect x;")).to.equal(
      "const q = from(xs)\n  // all\n  .where((x) => x.a); // as is",
    );
  });
});
