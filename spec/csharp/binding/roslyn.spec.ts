import { expect } from "chai";
import { bindFiles } from "./bound.js";
import { recorded, REJECTED, VALID } from "./cases.js";
import { compare } from "./comparison.js";

describe("The binder gives Roslyn's types, constants and targets:", () => {
  const meanings = recorded();

  VALID.forEach((file, index) => {
    it(file.path, () => {
      const { agreed, differences, falseAlarms, gaps } = compare([file], [meanings[index]]);
      expect([...differences, ...falseAlarms, ...gaps].map(({ text }) => text)).to.deep.equal([]);
      expect(agreed).to.equal(meanings[index].expressions.length);
    });
  });

  it("and the comparison notices another type or another target", () => {
    const [{ expressions }] = meanings;
    const call = expressions.find(({ target }) => target?.declaration);
    const changed = [
      { ...call, type: "string" },
      { ...call, target: { name: "F", declaration: "elsewhere:1" } },
    ];
    const { differences } = compare([VALID[0]], [{ errors: [], expressions: changed }]);
    expect(differences).to.have.length(2);
  });
});

describe("The binder marks what the C# compiler rejects:", () => {
  for (const { text, says } of REJECTED) {
    it(text, () => {
      const [{ reports }] = bindFiles([{ path: "case", text }]).files;
      expect(reports.map(({ message }) => message).join("\n")).to.include(says);
    });
  }
});
