import { expect } from "chai";
import fc from "fast-check";
import { tokenize } from "../../../lib/csharp/tokens/tokenize.js";

const kept = (source: string, ...defines: string[]) =>
  tokenize(source, defines)
    .tokens.map(({ value }) => value)
    .join("");

describe("The preprocessor", () => {
  it("keeps the first branch whose condition holds", () => {
    const source = "#if A\na\n#elif B // why\nb\n  #  else\nc\n#endif\nz";
    const results = [kept(source, "A", "B"), kept(source, "B"), kept(source)];
    expect(results).to.deep.equal(["az", "bz", "cz"]);
  });

  it("reads nothing in a branch that is left out, but the sections in it", () => {
    const source = '#if A\r\n"/* {\r\n#if ?\r\n#else\r\nb\r\n#endif\r\n#error no\r\n#endif\r\nz';
    expect(kept(source)).to.equal("z");
  });

  it("follows #define and #undef, where they are compiled", () => {
    const source = "#define A\n#undef B\n#if C\n#undef A\n#endif\n#if A && !B\na\n#endif";
    expect(kept(source, "B")).to.equal("a");
  });

  it("sees no directive in a string or a comment", () => {
    expect(kept('@"\n#if A\n" /*\n#endif\n*/')).to.equal("\n#if A\n");
  });

  it("works out a condition as JavaScript does, whose operators bind alike", () => {
    const { condition } = fc.letrec<{ condition: string }>((tie) => ({
      condition: fc.oneof(
        { maxDepth: 4 },
        fc.constantFrom("A", "B", "true", "false"),
        tie("condition").map((inner) => `!${inner}`),
        tie("condition").map((inner) => `(${inner})`),
        fc
          .tuple(tie("condition"), fc.constantFrom("&&", "||", "==", "!="), tie("condition"))
          .map((parts) => parts.join(" ")),
      ),
    }));
    const agrees = (text: string) =>
      (kept(`#if ${text}\na\n#endif`, "A") === "a") ===
      new Function("A", "B", `return ${text}`)(true, false);
    fc.assert(fc.property(condition, agrees), { seed: 1, numRuns: 300 });
  });

  it("says what is wrong with a directive", () => {
    const faults = {
      "#if A\na": "has no `#endif`",
      "#endif": "belongs to no `#if`",
      "#if A\n#else\n#elif B\n#endif": "belongs to no `#if`",
      "#if A B\n#endif": "cannot be read",
      "#if (A\n#endif": "cannot be read",
      "#if\n#endif": "cannot be read",
      [`#if ${"!".repeat(50_000)}A\n#endif`]: "cannot be read",
      "#error Pick a platform.": "Pick a platform.",
      "#include <stdio.h>": "not a directive",
    };
    for (const [source, message] of Object.entries(faults)) {
      expect(() => kept(source)).to.throw(message);
    }
  });
});
