import { expect } from "chai";
import { createChecker } from "./checker.js";
import { examplesOfPage, examplesOfSource, sourceFiles } from "./examples.js";
import { brokenLinks } from "./links.js";
import { readManual } from "./markdown.js";

const pages = await readManual();
const inPages = pages.flatMap(examplesOfPage);
const inComments = sourceFiles().flatMap((file) => examplesOfSource(file));

const expectNone = (faults: string[]) => expect(faults.length, faults.join("\n")).to.equal(0);

describe("The manual", () => {
  const examples = [...inPages, ...inComments];
  let faultsOf: ReturnType<typeof createChecker>;

  before(() => {
    faultsOf = createChecker(examples);
  });

  it("has examples both in its pages and in the doc comments", () => {
    expect(inPages).to.not.be.empty;
    expect(inComments).to.not.be.empty;
  });

  for (const example of examples) {
    it(`has an example at ${example.file}:${example.line} that compiles and gives what it states`, async () => {
      expectNone(await faultsOf(example));
    });
  }

  for (const page of pages) {
    it(`has no broken link in ${page.file}`, async () => {
      expectNone(await brokenLinks(page));
    });
  }
});
