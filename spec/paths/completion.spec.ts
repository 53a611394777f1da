import { expect } from "chai";
import ts from "typescript";

const FILE = `${process.cwd()}/spec/paths/edited.ts`;
const SOURCE = `
  import { pathsFor, Query } from "truelinq/query";
  type Row = { age: number; address: { city: string; zip: string }; boss: Row; greet(): void };
  pathsFor<Row>().field("boss.address.");
  Query.of<Row>().orderBy("");
  Query.of<Row>().where("address.", "=", "Oslo");`;

describe("an editor", () => {
  it("completes a path with the names that can come next", () => {
    const { config } = ts.readConfigFile("tsconfig.json", ts.sys.readFile);
    const { options } = ts.parseJsonConfigFileContent(config, ts.sys, process.cwd());
    const read = (name: string) => (name === FILE ? SOURCE : ts.sys.readFile(name));
    const service = ts.createLanguageService({
      getCompilationSettings: () => options,
      getScriptFileNames: () => [FILE],
      getScriptVersion: () => "1",
      getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(read(name) ?? ""),
      getCurrentDirectory: process.cwd,
      getDefaultLibFileName: ts.getDefaultLibFilePath,
      fileExists: ts.sys.fileExists,
      readFile: read,
    });
    const offered = (typed: string) =>
      service
        .getCompletionsAtPosition(FILE, SOURCE.indexOf(typed) + typed.length, {})
        ?.entries.map(({ name }) => name);

    expect(offered('"boss.address.')).to.have.members(["boss.address.city", "boss.address.zip"]);
    expect(offered('orderBy("')).to.have.members(["age", "address", "boss"]);
    expect(offered('where("address.')).to.have.members(["address.city", "address.zip"]);
  });
});
