import { readFileSync } from "node:fs";
import { deflateRawSync, inflateRawSync } from "node:zlib";
import { expect } from "chai";
import { examplesOfSource, sourceFiles } from "../../spec/docs/examples.js";
import { placeAt } from "../src/course/places.js";
import { readData } from "../src/data/read.js";
import { fromFragment, toFragment } from "../src/saving/link.js";
import { fromSaved } from "../src/saving/saved-data.js";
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
        choices: {},
      },
      {
        language: "csharp",
        code: "from n in numbers where n > 1 select n * 2",
        data: '{ "numbers": [1, 2, 3] }',
        choices: {},
      },
    ]);
  });

  it("of version 2 opens, whole", () => {
    expect(fromFragment(readFileSync("spec/stored/link-2.txt", "utf8"))).to.eql({
      language: "typescript",
      code: "from(data).sum((r) => r.Liter)",
      data: "Tanken\nNr;Tag;Liter\n1;15.01.24;41,250\nTotal 2;22.01.24;38,500\nSumme;;79,750",
      choices: {
        separator: ";",
        decimalMark: ",",
        header: [2],
        leftOut: [5],
        kept: [4],
        types: [
          ["Nr", "text"],
          ["Tag", "dayFirst"],
        ],
      },
    });
  });

  it("opens as mail and chat programs pass it on", () => {
    const link = toFragment({ code: "from([1, 2, 3]).sum()" });
    const forms = [
      `${link}.`,
      `${link}),`,
      `${link}%22`,
      `${link}?utm=1`,
      encodeURIComponent(link),
      link.replaceAll("/", "%252f"),
      `${link.slice(0, 20)}%0A%20${link.slice(20)}`,
    ];
    for (const form of forms)
      expect(placeAt(form).step.code, form).to.equal("from([1, 2, 3]).sum()");
    expect(placeAt("where%2Feven.").address).to.equal("where/even");
  });

  it("is deflated JSON in base64url, as zlib reads and writes it", () => {
    const data = Array.from({ length: 9000 }, (_, n) => `${n * n}😀`).join("\r\n");
    const shared = { language: "csharp", code: "\uD800 </script> #%", data, choices: {} } as const;
    const fragment = toFragment(shared);
    expect(fragment).to.match(/^link\/2\/[\w-]+$/);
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
    expect(() => fromFragment("link/3/abc")).to.throw("of version 3");
    const code = " ".repeat(21e6);
    expect(() => fromFragment(packed(JSON.stringify({ code })))).to.throw("more than 20 MB");
    expect(() => toFragment({ code })).to.throw("too large for a link");
  });
});

describe("data from a link or an edit of version 1", () => {
  // The values are those that the released playground gave.
  const samples: [text: string, value: unknown][] = JSON.parse(
    readFileSync("spec/stored/readings-1.json", "utf8"),
  );
  for (const [text, then] of samples) {
    it(`is read as it was, and says if today's reading differs: ${JSON.stringify(text)}`, () => {
      const linked = fromFragment(packed(JSON.stringify({ code: "", data: text })));
      const differs = JSON.stringify(readData(text).value) !== JSON.stringify(then);
      for (const { choices } of [linked, fromSaved(text)]) {
        const { value, doubts } = readData(text, choices);
        expect(value).to.eql(then);
        expect(doubts.some(({ question }) => question.includes("earlier"))).to.equal(differs);
      }
    });
  }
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
