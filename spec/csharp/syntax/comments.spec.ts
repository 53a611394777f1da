import { expect } from "chai";
import { descendants } from "../../../lib/csharp/syntax/walk.js";
import { readPrograms } from "../harness/programs.js";
import { read } from "./read.js";

/** Each comment of `source`, with its place and the kind of its node. */
function placesOfComments(source: string): string[] {
  const program = read(source).program!;
  return [program, ...descendants(program)].flatMap((node) =>
    ["leading", "trailing", "closing"].flatMap((place) =>
      (node[`${place}Comments`] ?? []).map((comment) => `${comment} ${place} ${node.kind}`),
    ),
  );
}

describe("Comments in C#", () => {
  it("go with the statement that they precede or end", () => {
    const source = "// a\nif (x) { // b\n  F(1, /* c */ 2); // d\n  // e\n}\n// f";
    expect(placesOfComments(source)).to.have.members([
      "// a leading if",
      "// b leading expressionStatement",
      "/* c */ leading expressionStatement",
      "// d trailing expressionStatement",
      "// e closing block",
      "// f closing program",
    ]);
  });

  it("go with the call of a chain on their line, or on the next", () => {
    const program = read("xs\n  .A() // a\n  // b\n  .B()").program!;
    const members = [...descendants(program)].filter((node) => node.kind === "member");
    expect(members.map(({ name, leadingComments }) => [name, leadingComments])).to.deep.equal([
      ["B", ["// b"]],
      ["A", ["// a"]],
    ]);
  });

  it("go with an element, even after its comma", () => {
    expect(placesOfComments("var a = new[] {\n  1, // a\n  // b\n  'x',\n};")).to.have.members([
      "// a trailing number",
      "// b leading char",
    ]);
  });

  it("pass from directives and namespaces to the next item", () => {
    expect(placesOfComments("// a\nusing A;\n// b\nnamespace B;\n// c\nclass C;")).to.deep.equal([
      "// a leading class",
      "// b leading class",
      "// c leading class",
    ]);
  });

  it("are each kept once, after whichever line of a program they stand", () => {
    for (const { file, source } of readPrograms(["reports/"])) {
      if (/"""|@"/.test(source)) continue;
      const lines = source.split("\n").map((line, index) => `${line} /*${index}*/\n/*${index}*/`);
      const kept = placesOfComments(lines.join("\n")).filter((place) => /^\/\*\d/.test(place));
      const expected = lines.filter((line) => !line.includes("//")).length + lines.length;
      expect(kept.length, file).to.equal(expected);
    }
  });

  it("leave a mark of the blank line before them", () => {
    const { items } = read("a();\n#region b\nb();\n\n// c\nc();").program!;
    expect(items.map((item) => item.blankLineBefore)).to.deep.equal([undefined, undefined, true]);
  });
});
