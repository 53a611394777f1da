import { expect } from "chai";
import { pairs, runTypeScript } from "./pairs.js";

describe("The C# and TypeScript pairs", () => {
  it("are at least thirty", () => {
    expect(pairs.length).to.be.at.least(30);
  });

  for (const pair of pairs) {
    it(`give .NET's recorded result in "${pair.title}"`, async () => {
      expect(await runTypeScript(pair)).to.deep.equal(JSON.parse(pair.json.value!));
    });
  }
});
