import { expect } from "chai";
import { createChecker } from "./checker.js";
import { examplesOfPage, examplesOfSource } from "./examples.js";
import { brokenLinks } from "./links.js";
import { readPage } from "./markdown.js";

const sound = {
  "a right result": "from([2, 1]).order().toArray(); // => [1, 2]",
  "a result over several lines, with prose after it": "[1, 2];\n// => [1,\n//   2]\n// Prose.",
  "an error that is thrown": "from([]).first(); // throws InvalidOperationError: Sequence",
  "an awaited result": "await Promise.resolve(1); // => 1",
  "an awaited error": "await Promise.reject(new RangeError()); // throws RangeError",
  "a name of its own that hides a public one": "const from = 1;\nfrom; // => 1",
  "a string that looks like a result": 'const text = "// => 1";',
  "a type error that it expects": "// @ts-expect-error No sum.\n() => from(['a']).sum();",
};

const faulty: Record<string, [code: string, fault: RegExp]> = {
  "a wrong result": ["1;\n1 + 1; // => 3", /^lib\/a\.ts:11: It states 3, but gives 2$/],
  "a wrong result on the next line": ["[1];\n// => [2]", /states \[ 2 \], but gives \[ 1 \]/],
  "a result that is only loosely equal": ["[undefined]; // => [null]", /states \[ null \]/],
  "a wrong result inside a block": ["for (const n of [1, 2]) {\n  n; // => 1\n}", /gives 2/],
  "a promise that was not awaited": ["Promise.resolve(1); // => 1", /gives Promise/],
  "an error in place of a result": ["from([]).first(); // => 1", /but throws InvalidOp/],
  "an error that is not thrown": ["from([1]).first(); // throws InvalidOperationError", /gives 1/],
  "an error of another name": ["from([]).first(); // throws ArgumentError", /but throws Inv/],
  "an error with another message": ["BigInt(0.5); // throws RangeError: Half", /but throws Ra/],
  "an error that it does not state": ["from([]).first();", /failed: InvalidOperationError/],
  "a type error": ["1;\nconst n: string = from([1]).first();", /^lib\/a\.ts:11: TS2322/],
  "a result after a declaration": ["const n = 1; // => 1", /must come right after/],
  "a result in the middle of a chain": ["[1] // => [1]\n  .length;", /must come right after/],
  "a second result": ["1; // => 1\n// => 2", /must come right after/],
  "a result in words": ["1; // => just one", /not a literal/],
  "a result that is never reached": ["() => {\n  1; // => 1\n};", /never reached/],
};

describe("The checker of examples", () => {
  const codes = [...Object.values(sound), ...Object.values(faulty).map(([code]) => code)];
  const inComments = codes.map((code) => ({ file: "lib/a.ts", line: 10, code, setup: "" }));
  const withoutImport = { file: "docs/a.md", line: 1, code: "from([1]);", setup: "" };
  const withSetup = { file: "docs/a.md", line: 1, code: "n; // => 1", setup: "const n = 1;\n" };
  let faultsOf: ReturnType<typeof createChecker>;
  const faultsOfCode = (code: string) => faultsOf(inComments[codes.indexOf(code)]);

  before(() => {
    faultsOf = createChecker([...inComments, withoutImport, withSetup]);
  });

  for (const [name, code] of Object.entries(sound)) {
    it(`passes ${name}`, async () => {
      expect(await faultsOfCode(code)).to.deep.equal([]);
    });
  }

  for (const [name, [code, fault]] of Object.entries(faulty)) {
    it(`fails ${name}`, async () => {
      const faults = await faultsOfCode(code);
      expect(faults).to.have.lengthOf(1);
      expect(faults[0]).to.match(fault);
    });
  }

  it("fails an example in a page that lacks its import", async () => {
    expect((await faultsOf(withoutImport))[0]).to.include("Cannot find name 'from'");
  });

  it("puts an example's setup in scope", async () => {
    expect(await faultsOf(withSetup)).to.deep.equal([]);
  });
});

describe("Finding examples", () => {
  it("takes a page's TypeScript blocks, in lists too, with the setup before them", async () => {
    const text = "```ts setup\na;\n```\n\n```sh\nb\n```\n\n- Item\n\n  ```ts\n  c;\n  ```\n";
    expect(examplesOfPage(await readPage("a.md", text))).to.deep.equal([
      { file: "a.md", line: 2, code: "a;", setup: "" },
      { file: "a.md", line: 12, code: "c;", setup: "a;\n" },
    ]);
  });

  it("takes each @example of a comment, as far as the next tag", () => {
    const text =
      "\n/**\n * @example\n * a;\n * b;\n * @see x\n * @example\n * c;\n */\n/** @example d; */";
    expect(examplesOfSource("a.ts", text).map(({ line, code }) => [line, code])).to.deep.equal([
      [4, "a;\nb;"],
      [8, "c;"],
      [10, "d;"],
    ]);
  });
});

describe("The checker of links", () => {
  const brokenIn = async (text: string) => brokenLinks(await readPage("docs/a.md", text));

  it("passes links to files, to headings and to other sites", async () => {
    const links = "[a](../LICENSE) [b](#a-b-c) [c](#a-b-c-1) [d](https://example.com/none)";
    expect(await brokenIn(`# A \`b\`, c\n\n# A b c\n\n${links}`)).to.deep.equal([]);
  });

  const broken = ["[a](none.md)", "![a](none.png)", '<img src="none.png">', "[a]: none.md"];
  for (const link of [...broken, "[a](#none)", "[a](recipes.md#none)"]) {
    it(`fails ${link}`, async () => {
      expect(await brokenIn(link)).to.have.lengthOf(1);
    });
  }
});
