import { readFileSync } from "node:fs";
import { expect } from "chai";
import { translate } from "truelinq/csharp";
import { CODES } from "../../lib/csharp/codes.js";
import { readPage } from "../docs/markdown.js";

describe("The translator's page", () => {
  it("lists every diagnostic's code", () => {
    const page = readFileSync("docs/translator.md", "utf8");
    expect(Object.keys(CODES).filter((code) => !page.includes(`| \`${code}\``))).to.deep.equal([]);
  });

  it("shows the code that its C# really gives", async () => {
    const blocks = (await readPage("docs/translator.md")).nodes.filter(
      ({ type }) => type === "code",
    );
    const csharp = blocks.findIndex(({ lang }) => lang === "csharp");
    const { code, diagnostics } = translate(blocks[csharp].value!);
    expect(diagnostics).to.deep.equal([]);
    expect(code.trimEnd()).to.equal(blocks[csharp + 1].value);
  });
});
