import { expect } from "chai";
import { compilerErrors, port, runTests } from "../harness/port.js";
import { type Framework, FRAMEWORKS, suiteOf, surprisesIn } from "./suites.js";

const frameworks = Object.keys(FRAMEWORKS) as Framework[];

describe("Ported tests", () => {
  for (const framework of frameworks) {
    for (const exact of [false, true]) {
      it(`end as they do on ${framework}${exact ? ", with exact" : ""}`, async () => {
        const { files, counts } = suiteOf(framework);
        const { modules, diagnostics } = port(files, { exact });
        expect(diagnostics.filter(({ severity }) => severity === "error")).to.deep.equal([]);
        expect(surprisesIn(await runTests(modules), counts)).to.deep.equal([]);
      });
    }
  }

  it("pass the strict compiler", function () {
    this.timeout(120_000);
    const all = frameworks.flatMap((framework) =>
      Object.entries(port(suiteOf(framework).files).modules).map(([path, code]) => [
        `${framework}/${path}`,
        code,
      ]),
    );
    expect(compilerErrors(Object.fromEntries(all))).to.deep.equal([]);
  });
});

describe("FluentAssertions' Be(default) has a warning", () => {
  const rows = {
    "for a struct": "(1, 2).Should().Be(default);",
    "for a subject that is out of sight": "var that = 0.Should(); that.Be(default);",
  };
  for (const [title, code] of Object.entries(rows)) {
    it(title, () => {
      const { diagnostics } = port({
        "A.cs": `using Xunit; using FluentAssertions; public class A { [Fact] public void B() { ${code} } }`,
      });
      expect(diagnostics.map(({ message }) => message).join()).to.contain("taken to be null");
    });
  }
});

describe("What is not translated is an error, and a test that fails:", () => {
  const rows = {
    "an assertion": "[Fact] public void Bad() => Assert.Raises<EventArgs>(null, null, null);",
    "an assertion of another library": "[Fact] public void Bad() => 1.ShouldBe(1);",
    "code whose error the test expects":
      '[Fact] public void Bad() => Assert.ThrowsAny<Exception>(Read); void Read() => File.Delete("a");',
    "code whose error the test catches":
      '[Fact] public void Bad() { try { Read(); } catch { } } void Read() => File.Delete("a");',
    "data from another library": "[Theory, AutoData] public void Bad(int count) { }",
    "a row that does not fit": '[Theory, InlineData("one")] public void Bad(int count) { }',
    "a row that is too long": "[Theory, InlineData(1, 2)] public void Bad(int count) { }",
    "a row that is too short": "[Theory, InlineData(1)] public void Bad(int a, int b) { }",
    "a source that is missing": '[Theory, MemberData("Rows")] public void Bad(int count) { }',
    "a mark that extends the framework's": "[SkippableFact] public void Bad() { }",
    "a mark that the program derives":
      "[Slow] public void Bad() { } class SlowAttribute : FactAttribute { }",
  };
  for (const [name, members] of Object.entries(rows)) {
    it(name, async () => {
      const source = `using Xunit; public class Tests { [Fact] public void Good() { } ${members} }`;
      const { modules, diagnostics, unported } = port({ "Tests.cs": source });
      expect(diagnostics.map(({ severity }) => severity)).to.include("error");
      expect(unported).to.not.be.empty;
      const results = await runTests(modules);
      expect(results.map(({ title, outcome }) => `${title} ${outcome}`)).to.deep.equal([
        "Good passed",
        "Bad failed",
      ]);
    });
  }

  it("a fixture that is not declared", async () => {
    const { modules } = port({
      "T.cs": "using Xunit; public class T(Server server) { [Fact] public void A() { } }",
    });
    expect((await runTests(modules)).map(({ outcome }) => outcome)).to.deep.equal(["failed"]);
  });
});
