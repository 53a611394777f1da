import { readFileSync } from "node:fs";
import { expect } from "chai";
import { ourResult, PAIRS, RECORDED_ANSWERS, type Answer } from "./cases.js";

const lines = readFileSync(RECORDED_ANSWERS, "utf8").trimEnd().split("\n");
const answers: Answer[] = lines.map((line) => JSON.parse(line));

describe("the helpers give .NET's recorded answers", () => {
  for (const name of Object.keys(PAIRS)) {
    it(name, () => {
      const recorded = answers.filter((answer) => answer[0] === name);
      expect(recorded).to.have.length.above(30);
      expect(recorded.map(([, args]) => [name, args, ourResult(name, args)])).to.eql(recorded);
    });
  }
});
