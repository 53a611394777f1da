import { expect } from "chai";
import { gapsIn } from "../src/data/gaps.js";
import { readData } from "../src/data/read.js";
import { remarksOnGaps, remarksOnRounding } from "../src/remarks.js";
import { run, runCSharp, textOf } from "./support/running.js";

describe("beside the result, a remark", () => {
  it("counts the empty cells of a field that the code names", () => {
    const json = '{ "films": [{ "my rating": 1, "b": null }, { "my rating": null }, {}] }';
    for (const text of ["my rating;b\n1;\n;x\nN/A;x", json]) {
      const gaps = gapsIn(readData(text).value);
      expect(remarksOnGaps(gaps, 'm["my rating"] < 3', "typescript")[0]).to.match(
        /^my rating is empty in 2 rows. In TypeScript/,
      );
      expect(remarksOnGaps(gaps, "m.MyRating < 3", "csharp")[0]).to.match(
        /^MyRating is empty in 2 rows. In C#/,
      );
      expect(remarksOnGaps(gaps, "from(data).count()", "typescript")).to.eql([]);
    }
  });

  it("points to exact sums when a number has a rounding error", async () => {
    const remarkOn = async (code: string): Promise<string | undefined> =>
      remarksOnRounding((await run(code)).results!, "typescript")[0];
    for (const code of ["14643.529999999999", "[{ a: [0.1 + 0.2] }]", "1234567.8900000013"]) {
      expect(await remarkOn(code), code).to.include("decimalSum");
    }
    for (const code of ["1 / 3", "0.00001", "1.99995", "1e15 + 1", "'0.30000000000000004'"]) {
      expect(await remarkOn(code), code).to.equal(undefined);
    }
  });

  it("gives advice that works", async () => {
    const csv = "amount;x\n0,1;a\n0,2;b\n;c";
    const outcomes = [
      await run("from(data).pipe(decimalSum((r) => r.amount))", csv),
      await runCSharp("data.Sum(r => (decimal?)r.Amount)", csv),
    ];
    expect(outcomes.map(({ results }) => textOf(results![0].table))).to.eql([["0.3"], ["0.3"]]);
  });
});
