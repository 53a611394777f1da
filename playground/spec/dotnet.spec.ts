import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect } from "chai";
import { SAMPLE_DATA, sampleJson, type DataName } from "../src/course/sample-data.js";
import { toTable } from "../src/worker/table.js";
import { ANSWERS } from "./answers/answers.js";
import { findProgram } from "./support/programs.js";
import { run, TWINS } from "./support/running.js";

const dotnet = findProgram("dotnet");

const PROJECT = `<Project Sdk="Microsoft.NET.Sdk"><PropertyGroup>
  <OutputType>Exe</OutputType><TargetFramework>net10.0</TargetFramework>
  <ImplicitUsings>enable</ImplicitUsings><UseAppHost>false</UseAppHost><NuGetAudit>false</NuGetAudit>
</PropertyGroup></Project>`;

/** Sample data in C#: rows are anonymous types, and the lists in them hold strings. */
function literal(value: unknown): string {
  if (Array.isArray(value)) return `new List<string> { ${value.map(literal).join(", ")} }`;
  if (typeof value !== "object") return JSON.stringify(value);
  const fields = Object.entries(value!).map(
    ([name, field]) => `${name[0].toUpperCase()}${name.slice(1)} = ${literal(field)}`,
  );
  return `new { ${fields.join(", ")} }`;
}

function program(): string {
  const declared = (names: readonly DataName[]): string =>
    names
      .map(
        (name) => `var ${name} = new[] { ${SAMPLE_DATA[name].map(literal).join(", ")} }.ToList();`,
      )
      .join("\n");
  const runs = TWINS.map(
    ({ names, csharp }) => `Run(() => {\n${declared(names)}\n${csharp}\nreturn result; });`,
  );
  // These only have to compile.
  const answers = ANSWERS.filter(({ language }) => language === "csharp").map(({ code }) =>
    code.endsWith(";") ? `{ ${code} }` : `_ = ${code};`,
  );
  return `using System.Text.Json;
    var output = Console.Out;
    ${runs.join("\n")}
    if (args.Length > 0) {
      ${declared(Object.keys(SAMPLE_DATA) as DataName[])}
      ${answers.join("\n")}
    }
    object Plain(object value) => value is IEnumerable<IGrouping<string, object>> groups
      ? groups.Select(g => new { g.Key, Elements = g.ToList() }) : value;
    void Run(Func<object> query) {
      var printed = new StringWriter { NewLine = "\\n" };
      Console.SetOut(printed);
      object result = null, error = null;
      try { result = Plain(query()); } catch (Exception e) { error = $"{e.GetType().Name}: {e.Message}"; }
      var answer = new { result, error, printed = printed.ToString() };
      output.WriteLine(JsonSerializer.Serialize(answer, JsonSerializerOptions.Web));
    }`;
}

function answersOf(dotnet: string): { result: unknown; error: string | null; printed: string }[] {
  const cwd = mkdtempSync(join(tmpdir(), "truelinq-lessons-"));
  const env = { ...process.env, DOTNET_NOLOGO: "1", DOTNET_CLI_TELEMETRY_OPTOUT: "1" };
  try {
    writeFileSync(join(cwd, "lessons.csproj"), PROJECT);
    writeFileSync(join(cwd, "Program.cs"), program());
    const build = ["build", "--disable-build-servers", "--source", cwd, "--output", "out"];
    execFileSync(dotnet, [...build, "-v:q", "-clp:NoSummary"], { cwd, env, stdio: "inherit" });
    const output = execFileSync(dotnet, ["out/lessons.dll"], { cwd, env, encoding: "utf8" });
    return output
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line));
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

if (dotnet) {
  describe("on .NET, the C# gives the same answer", () => {
    let answers: ReturnType<typeof answersOf>;
    before(function () {
      this.timeout(300_000);
      answers = answersOf(dotnet);
    });

    TWINS.forEach(({ title, code, names }, index) => {
      it(`in ${title}`, async () => {
        const { result, error, printed } = answers[index];
        const ours = await run(code, sampleJson(names));
        expect(ours.logs!.map((line) => `${line}\n`).join("")).to.equal(printed);
        if (error) expect(ours.problem?.original).to.include(error.replace("Exception", "Error"));
        else expect(ours.results![0].table).to.eql(toTable(result));
      });
    });
  });
} else {
  console.warn("dotnet is not on PATH, so the lessons' C# is not checked.");
}
