// Code that an earlier release wrote is in its users' projects, and imports today's runtime. Each
// sample in stored/ is that release's translation of a recorded program, beside what .NET printed.
// None is ever edited.
import { readdirSync, readFileSync } from "node:fs";
import { expect } from "chai";
import { load } from "./harness/execute.js";
import { typeCheck } from "./harness/type-check.js";

const FOLDER = "spec/csharp/stored";
const read = (file: string) => readFileSync(`${FOLDER}/${file}`, "utf8").replaceAll("\r\n", "\n");

describe("Code that an earlier release wrote", () => {
  const files = readdirSync(FOLDER, { recursive: true, encoding: "utf8" }).filter((file) =>
    file.endsWith(".ts.txt"),
  );

  for (const file of files) {
    it(`still prints what .NET printed for ${file}`, async () => {
      const { output, thrown } = await (await load(read(file)))();
      expect(thrown).to.equal(undefined);
      expect(output).to.equal(read(file.replace(".ts.", ".out.")));
    });
  }

  it("still passes the strict compiler", function () {
    this.timeout(180_000);
    const modules = files.map(read);
    expect(modules.length).to.be.at.least(20);
    expect(modules.flatMap(typeCheck(modules))).to.deep.equal([]);
  });
});
