import { expect } from "chai";
import { translate } from "truelinq/csharp";
import { load } from "../csharp/harness/execute.js";
import { typeCheck } from "../csharp/harness/type-check.js";
import { asJson, csharpSetup, pairs } from "./pairs.js";

describe("The translator, given the C# of each pair,", () => {
  const translations = pairs.map(({ csharp }) =>
    translate(`${csharpSetup.value}\n${csharp.value}`),
  );

  for (const [index, { title, json }] of pairs.entries()) {
    it(`gives .NET's recorded result in "${title}"`, async () => {
      const { code, diagnostics } = translations[index];
      expect(diagnostics.filter(({ severity }) => severity === "error")).to.deep.equal([]);
      const run = await load(`${code}\nexport default result;`);
      const { exports, thrown } = await run("Asia/Kathmandu");
      expect(thrown).to.be.undefined;
      expect(asJson(exports.default)).to.deep.equal(JSON.parse(json.value!));
    });
  }

  it("writes code that passes the strict compiler, with no any", () => {
    const modules = translations.map(({ code }) => code);
    expect(modules.flatMap(typeCheck(modules))).to.deep.equal([]);
  });
});
