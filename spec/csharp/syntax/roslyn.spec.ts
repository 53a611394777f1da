import { readFileSync } from "node:fs";
import { expect } from "chai";
import { RECORDED_SHAPES, shapesOf } from "./shapes.js";

describe("The C# parser", () => {
  it("builds the trees that Roslyn built for the recorded expressions", () => {
    const lines = readFileSync(RECORDED_SHAPES, "utf8").trim().split("\n");
    expect(lines.length).to.be.at.least(300);
    for (const line of lines) {
      const [expression, ...shapes] = JSON.parse(line);
      expect(shapesOf(expression), expression).to.deep.equal(shapes);
    }
  });

  it("reads right the three expressions that other parsers misread", () => {
    expect(shapesOf("x is not null && y")).to.deep.equal([
      "0-13 is",
      "0-18 binary &&",
      "5-13 notPattern",
    ]);
    expect(shapesOf("a == b?.C")).to.deep.equal(["0-9 binary ==", "5-9 member ?C/0"]);
    expect(shapesOf("Skip(size * page)")).to.deep.equal(["0-17 call", "5-16 binary *"]);
  });
});
