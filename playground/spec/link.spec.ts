import { readFileSync } from "node:fs";
import { deflateRawSync, inflateRawSync } from "node:zlib";
import { expect } from "chai";
import { examplesOfSource, sourceFiles } from "../../spec/docs/examples.js";
import { fromFragment, toFragment } from "../src/saving/link.js";
import { run } from "./support/running.js";

const packed = (json: string): string => `link/1/${deflateRawSync(json).toString("base64url")}`;

describe("a link's fragment", () => {
  it("of version 1 opens, whole", () => {
    const samples = readFileSync("spec/stored/link-1.txt", "utf8").trim().split("\n");
    expect(samples.map(fromFragment)).to.eql([
      {
        language: "typescript",
        code: "from(data)\n  .maxBy((row) => row.days)?.town;",
        data: "town;days\nTromsø;3\n東京;4",
      },
      {
        language: "csharp",
        code: "from n in numbers where n > 1 select n * 2",
        data: '{ "numbers": [1, 2, 3] }',
      },
    ]);
  });

  it("is deflated JSON in base64url, as zlib reads and writes it", () => {
    const data = Array.from({ length: 9000 }, (_, n) => `${n * n}😀`).join("\r\n");
    const shared = { language: "csharp", code: "\uD800 </script> #%", data } as const;
    const fragment = toFragment(shared);
    expect(fragment).to.match(/^link\/1\/[\w-]+$/);
    expect(
      JSON.parse(inflateRawSync(Buffer.from(fragment.slice(7), "base64url")).toString()),
    ).to.eql(shared);
    expect(fromFragment(packed(JSON.stringify(shared)))).to.eql(shared);
  });

  it("is refused if it is cut short anywhere, or holds something else", () => {
    const whole = toFragment({ code: "from(numbers).where((n) => n > 4)", data: "[1]" });
    const cuts = Array.from(whole.slice(5, -2), (_, length) => whole.slice(0, 5 + length));
    for (const fragment of [...cuts, "link/1/%%%", packed("null"), packed('{"code":1}')]) {
      expect(() => fromFragment(fragment), fragment).to.throw("cut short or damaged");
    }
  });

  it("is refused if it is of a later version, or inflates past 20 MB", () => {
    expect(() => fromFragment("link/2/abc")).to.throw("of version 2");
    const code = " ".repeat(21e6);
    expect(() => fromFragment(packed(JSON.stringify({ code })))).to.throw("more than 20 MB");
    expect(() => toFragment({ code })).to.throw("too large for a link");
  });
});

describe("the doc comments' examples, which the manual links to", () => {
  function examples(): ReturnType<typeof examplesOfSource> {
    process.chdir("..");
    try {
      const isLinked = (file: string): boolean =>
        /^lib\/(enumerable|operators|async|tree|query|trace|collections|comparers)\//.test(file);
      return sourceFiles()
        .filter(isLinked)
        .flatMap((file) => examplesOfSource(file));
    } finally {
      process.chdir("playground");
    }
  }

  it("run, and show a result for each that they state", async () => {
    const all = examples();
    expect(all.length).to.be.above(150);
    const faults: string[] = [];
    for (const { file, line, code } of all) {
      const { problem, results } = await run(code, "");
      const stated = code.match(/\/\/ (=>|throws)/g)?.length ?? 0;
      if (problem || results!.length < stated)
        faults.push(`${file}:${line} ${problem?.original ?? problem?.advice}`);
    }
    expect(faults).to.eql([]);
  });
});
