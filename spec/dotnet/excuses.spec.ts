import { readFileSync } from "node:fs";
import { expect } from "chai";
import { asyncRules, outcomeRules, traceRules } from "./excuses.js";

describe("The rules that excuse a difference from .NET", () => {
  it("each stand in the table of differences", () => {
    const page = readFileSync("docs/differences-from-dotnet.md", "utf8");
    const firstCells = page
      .match(/^\|[^|]+/gm)!
      .join()
      .replaceAll("`", "")
      .toLowerCase();
    const names = Object.keys({ ...outcomeRules, ...traceRules, ...asyncRules });
    expect(names.filter((name) => !firstCells.includes(name.toLowerCase()))).to.deep.equal([]);
  });
});
