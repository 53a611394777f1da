import { mkdirSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { join, relative } from "node:path";
import { expect } from "chai";
import { compilerErrors } from "../harness/port.js";
import { nodeTest, portExample } from "./example.js";

describe("The example project", function () {
  this.timeout(120_000);
  let folder: string;
  let files: string[];

  before(async () => {
    mkdirSync("coverage", { recursive: true });
    folder = mkdtempSync(join("coverage", "example-"));
    files = await portExample(folder);
  });
  after(() => rmSync(folder, { recursive: true }));

  it("passes its ten tests under node --test", () => {
    expect(nodeTest(files).map(({ outcome }) => outcome)).to.deep.equal(Array(10).fill("passed"));
  });

  it("passes the strict compiler", () => {
    const modules = files.map((file) => [
      relative(folder, file).replaceAll("\\", "/"),
      readFileSync(file, "utf8"),
    ]);
    expect(compilerErrors(Object.fromEntries(modules))).to.deep.equal([]);
  });
});
