// Code means the same wherever it stands. Each change here must leave the rest of the output alone.
import { expect } from "chai";
import { translate } from "truelinq/csharp";
import { load } from "../harness/execute.js";
import { readPrograms } from "../harness/programs.js";

/** Every third program. For all of them: `INVARIANCE_STEP=1 npx mocha …`. */
const STEP = Number(process.env.INVARIANCE_STEP ?? 3);
const programs = readPrograms().filter((_, index) => index % STEP === 0);

/** The code without its layout, which a longer name or text may change. */
const tokensOf = (code: string) => code.replace(/,(\s*[)\]}])/g, "$1").replace(/\s+/g, "");
const withoutImports = (code: string) => code.replace(/^import [^;]*;\n|^export \{\};\n/gm, "");

/** It has all that could make a translator treat the rest of a program otherwise. */
const UNRELATED = `
class Unrelated
{
    int? first;
    static readonly int[] huge = [2_000_000_000];
    object boxed = 1.5;
    public int Count { get { Console.WriteLine("await"); return first ?? 0; } }
    public decimal Third(decimal all) => all / 3;
    public int Length(string text)
    {
        try { return first.HasValue ? huge[0] * huge[0] : text.Length; } catch { }
        boxed = 'c';
        text = null;
        return new HashSet<string>(StringComparer.OrdinalIgnoreCase).Count;
    }
}`;

/** Words that mean something in C# or in TypeScript. */
const LOADED_TEXT = "await yield self this export return => .select( - 1) == null";

describe("a translation stays the same", () => {
  for (const { file, source, options } of programs) {
    const translated = (text: string) => withoutImports(translate(text, options).code);

    it(`when a class is appended to ${file}`, () => {
      const after = translated(source + UNRELATED).replace(/^class Unrelated \{\n[^]*?^\}\n/m, "");
      expect(tokensOf(after)).to.equal(tokensOf(translated(source)));
    });

    it(`when the strings that ${file} prints are reworded`, () => {
      const saying = (text: string) =>
        translated(source.replaceAll(/Console\.WriteLine\(\$"/g, (start) => start + text));
      expect(tokensOf(saying(LOADED_TEXT)).replaceAll(tokensOf(LOADED_TEXT), "plain")).to.equal(
        tokensOf(saying("plain")),
      );
    });

    it(`when the variables of ${file} are renamed`, () => {
      const variables = new Set(source.match(/(?<=\bvar )[a-z]\w*(?= =| in )/g));
      const isOnlyVariable = (name: string) => !new RegExp(`\\.${name}\\b|nameof`).test(source);
      const names = [...variables].filter(
        (name) => isOnlyVariable(name) && !isInText(source, name),
      );
      const ending = (end: string) =>
        names.reduce(
          (text, name) => text.replace(new RegExp(`(?<![@\\\\])\\b${name}\\b`, "g"), name + end),
          source,
        );
      const renamed = translated(ending("QqTotalDate")).replace(/QqTotalDate/g, "Qq");
      expect(tokensOf(renamed)).to.equal(tokensOf(translated(ending("Qq"))));
    });
  }
});

/** Whether a string that is not interpolated holds the word, whose length might then matter. */
function isInText(source: string, word: string): boolean {
  return (source.match(/(?<!\$)"[^"\n]*"|'.'/g) ?? []).some((text) =>
    new RegExp(`\\b${word}\\b`).test(text),
  );
}

describe("a library that is translated alone", () => {
  const LIBRARY = `public static class Shares {
    public static decimal Third(decimal all) => all / 3;
    public static int Nth(int[] all, int n) => all[n];
  }`;

  it("has the code that it has beside its caller", () => {
    const caller = "try { Console.WriteLine(Shares.Third(1) + Shares.Nth([1], 2)); } catch { }";
    const alone = withoutImports(translate(LIBRARY).code).replaceAll("export ", "");
    expect(translate(caller + LIBRARY).code).to.include(alone.trim());
  });

  it("takes a string that nothing has set for null", async () => {
    const source =
      'public class Tag { public string Name { get; set; } public string Text => "#" + Name; }';
    const { exports } = await (await load(translate(source).code))();
    expect(new (exports.Tag as new () => { text: string })().text).to.equal("#");
  });

  it("keeps .NET's digits and checks", async () => {
    const { Decimal } = await import("decimal.js");
    const { exports } = await (await load(translate(LIBRARY).code))();
    const { third, nth } = exports as Record<string, (...args: unknown[]) => unknown>;
    expect(String(third(new Decimal(1)))).to.equal("0.3333333333333333333333333333");
    expect(() => nth([1], 2)).to.throw("outside the bounds");
  });
});
