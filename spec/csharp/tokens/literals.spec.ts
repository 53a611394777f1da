import { expect } from "chai";
import { descendants } from "../../../lib/csharp/syntax/walk.js";
import { read } from "../syntax/read.js";

const literal = (source: string) => [...descendants(read(source).program!)][1];

const partsOf = (source: string) =>
  literal(source).parts.map((part) =>
    typeof part === "string" ? part : [part.value.name, part.alignment?.value, part.format],
  );

describe("C#'s literals", () => {
  it("give a number as JavaScript would write it", () => {
    const texts = ["007", "0_1.5_0m", "1__000L", "0x_F_F", "0b1u", "1e+3f", "0", "00.5d"];
    expect(texts.map((text) => literal(text).text).join(" ")).to.equal(
      "7 1.5_0 1_000 0xF_F 0b1 1e+3 0 0.5",
    );
  });

  it("part an interpolated string into text and holes", () => {
    expect(partsOf('$"{{{a,5:h\\\\:m}}}\\n{b}"')).to.deep.equal([
      "{",
      ["a", 5, "h\\:m"],
      "}\n",
      ["b", undefined, undefined],
    ]);
    expect(partsOf('@$"\\""{a:h\\:m}"')).to.deep.equal(['\\"', ["a", undefined, "h\\:m"]]);
  });

  it("take the margin from a raw string, around its holes too", () => {
    expect(partsOf('$$"""\r\n    {a}\r\n      {{b}}  c\r\n    """')).to.deep.equal([
      "{a}\r\n  ",
      ["b", undefined, undefined],
      "  c",
    ]);
  });

  it("may stand among a byte-order mark, odd spaces and directives", () => {
    const source = "\ufeff#!/usr/bin/env dotnet\n#nullable enable\n\u00a0'a'\x1a";
    expect(literal(source)).to.include({ kind: "char", value: "a" });
  });
});
