import { expect } from "chai";
import { assembliesOf } from "../../../lib/csharp/project/assemblies.js";
import { Folders, readerOf } from "../../../lib/csharp/project/folders.js";
import { readImportMap } from "../../../lib/csharp/project/import-map.js";
import { gatherInputs } from "../../../lib/csharp/project/inputs.js";

const project = (body = "", properties = "<TargetFramework>net8.0</TargetFramework>") =>
  `<Project Sdk="Microsoft.NET.Sdk"><PropertyGroup>${properties}</PropertyGroup>${body}</Project>`;
const items = (list: string) => project(`<ItemGroup>${list}</ItemGroup>`);
const referring = (...paths: string[]) =>
  items(paths.map((path) => `<ProjectReference Include="${path}" />`).join(""));
const empty = (...paths: string[]) => Object.fromEntries(paths.map((path) => [path, ""]));

function read(files: Record<string, string>, ...inputs: string[]) {
  const folders = new Folders(readerOf(files));
  const problems: string[] = [];
  const gathered = gatherInputs(inputs.length > 0 ? inputs : [""], folders, (kind, at, message) =>
    problems.push(`${kind} in ${at.file}: ${message}`),
  );
  const assemblies = assembliesOf(gathered, folders, []);
  const all = assemblies.flatMap(({ files }) => files);
  const modules = (isWanted: boolean) =>
    all.filter((file) => file.isWanted === isWanted).map(({ module }) => module);
  return { assemblies, problems, wanted: modules(true), lent: modules(false) };
}

const only = (text: string, others = {}) => read({ "A/A.csproj": text, ...others }, "A");

describe("The sources of", () => {
  it("a folder are its C# files, but for what builds and tools leave", () => {
    const files = empty("src/B.cs", "src/a/C.CS", "src/bin/D.cs", "src/a/obj/E.cs", "src/.vs/F.cs");
    expect(read({ ...files, "src/G.txt": "" }, "src").wanted).to.deep.equal(["B", "a/C"]);
  });

  it("a project follow its Compile items, in their order", () => {
    const { wanted } = only(
      items(`<Compile Remove="old\\**;**\\*.Gen?.cs" /><Compile Include="Old/Kept%20One.cs" />
        <Compile Include="..\\Shared\\*.cs" Exclude="../Shared/No.cs" />`),
      empty(
        "A/X.cs",
        "A/Old/Y.cs",
        "A/Old/Kept One.cs",
        "A/d/Z.Gen1.cs",
        "Shared/S.cs",
        "Shared/No.cs",
      ),
    );
    expect(wanted).to.deep.equal(["X", "Old/Kept One", "referenced/A/S"]);
  });

  it("a project in the old format, or without default items, are only those listed", () => {
    const listed =
      '<ItemGroup><Compile Include="x.cs"><SubType>Code</SubType></Compile></ItemGroup>';
    const old = `<?xml version="1.0"?><Project ToolsVersion="4.0">${listed}
      <Import Project="$(MSBuildToolsPath)\\Microsoft.CSharp.targets" /></Project>`;
    const off = project(listed, "<EnableDefaultCompileItems>false</EnableDefaultCompileItems>");
    for (const text of [old, off]) {
      expect(only(text, empty("A/X.cs", "A/Y.cs"))).to.deep.include({
        wanted: ["X"],
        problems: [],
      });
    }
  });

  it("a solution are those of its C# projects", () => {
    const files = {
      "A/A.csproj": project(),
      "B/B.csproj": project(),
      ...empty("A/X.cs", "B/Y.cs"),
    };
    const solutions = {
      "S.sln": `\ufeff\r\nMicrosoft Visual Studio Solution File, Format Version 12.00\r
Project("{1}") = "A", "a\\A.csproj", "{2}"\r\nEndProject\r\nProject("{3}") = "docs", "docs", "{4}"`,
      "S.slnx": '<Solution><Folder Name="/src/"><Project Path="A/A.csproj" /></Folder></Solution>',
    };
    for (const name of Object.keys(solutions)) {
      expect(read({ ...files, ...solutions }, name)).to.deep.include({
        wanted: ["A/X"],
        problems: [],
      });
    }
  });

  it("a part of a project have the rest lent to them", () => {
    const files = { "/r/A/A.csproj": project(), ...empty("/r/A/X.cs", "/r/A/Sub/Y.cs") };
    expect(read(files, "/r/A/Sub")).to.deep.include({ wanted: ["Y"], lent: ["referenced/A/X"] });
    expect(read(files, "/r/A/X.cs")).to.deep.include({ wanted: ["X"], lent: ["Sub/Y"] });
  });

  it("a referenced project are lent, through any number of references and around a cycle", () => {
    const { assemblies, wanted, lent } = only(referring("../B/B.csproj"), {
      "B/B.csproj": referring("..\\C\\C.csproj"),
      "C/C.csproj": referring("../A/A.csproj"),
      ...empty("A/X.cs", "B/Y.cs", "C/Z.cs"),
    });
    expect([wanted, lent]).to.deep.equal([["X"], ["referenced/C/Z", "referenced/B/Y"]]);
    expect(assemblies[2].references.map(({ name }) => name)).to.deep.equal(["C", "B"]);
  });

  it("any input get modules that no disk or URL confuses", () => {
    const { wanted } = read(empty("A.cs", "a.cs", "A.test.cs", "C#/B.d.cs"));
    expect(wanted).to.deep.equal(["A", "A.test2", "a2", "C_/B_d"]);
  });
});

describe("A project's", () => {
  const settings = (properties: string, body = "", others = {}) =>
    only(project(body, properties), others).assemblies[0];

  it("symbols are those of its newest target, built for Debug", () => {
    const { defines, languageVersion } = settings(
      `<TargetFrameworks>net48;net6.0-windows;netstandard2.0</TargetFrameworks>
      <DefineConstants Condition="'$(Configuration)' == 'Release'">FAST</DefineConstants>
      <DefineConstants Condition="$(TargetFramework.StartsWith('net6'))">$(DefineConstants);SIX</DefineConstants>`,
    );
    const present = [
      "DEBUG",
      "TRACE",
      "SIX",
      "NET",
      "NET6_0",
      "NETCOREAPP3_1_OR_GREATER",
      "WINDOWS",
    ];
    expect(defines).to.include.members(present);
    for (const absent of ["FAST", "NET7_0_OR_GREATER", "NET48"])
      expect(defines).not.to.include(absent);
    expect(languageVersion).to.equal(10);
    expect(settings("<TargetFramework>net472</TargetFramework>").defines).to.include.members([
      "NETFRAMEWORK",
      "NET472",
      "NET45_OR_GREATER",
    ]);
  });

  it("usings are the implicit ones and its own", () => {
    const { usings } = settings(
      "<ImplicitUsings>enable</ImplicitUsings>",
      `<ItemGroup><Using Remove="System.IO" /><Using Include="System.Math" Static="True" />
      <Using Include="System.Collections.Generic.List&lt;int&gt;"><Alias>Ints</Alias></Using></ItemGroup>`,
    );
    expect(usings).to.include("global using System.Linq;").and.not.include("System.IO");
    expect(usings).to.include("global using static System.Math;");
    expect(usings).to.include("global using Ints = System.Collections.Generic.List<int>;");
    expect(settings("").usings).to.equal("");
  });

  it("settings may come from Directory.Build.props, and from what that imports", () => {
    const set = (name: string, value: string, rest = "") =>
      `<Project>${rest}<PropertyGroup><${name}>${value}</${name}></PropertyGroup></Project>`;
    const above = `$([MSBuild]::GetPathOfFileAbove('Directory.Build.props', '$(MSBuildThisFileDirectory)../'))`;
    const assembly = settings("<LangVersion>11.0</LangVersion>", "", {
      "Directory.Build.props": set("CheckForOverflowUnderflow", "true"),
      "A/Directory.Build.props": set("LangVersion", "9", `<Import Project="${above}" />`),
      "Directory.Build.targets": set("DefineConstants", "<![CDATA[LATE]]>"),
    });
    expect(assembly).to.include({ isChecked: true, languageVersion: 11 });
    expect(assembly.defines).to.include("LATE");
  });

  const conditions = {
    " '$(Configuration)|$(Platform)' == 'debug|AnyCPU' ": true,
    "'$(Missing)' != '' and $([System.IO.File]::Odd())": false,
    "!(true and false) Or false": true,
    "Exists('A.csproj') and !Exists('$(MSBuildProjectDirectory)/none')": true,
    "'$(TargetFrameworkVersion)' &gt;= '10.0'": false,
    "'$(TargetFrameworkIdentifier)' == '.NETCoreApp'": true,
    "$([MSBuild]::IsTargetFrameworkCompatible('$(TargetFramework)', 'netstandard2.1'))": true,
    "$([MSBuild]::IsTargetFrameworkCompatible($(TargetFramework), 'net9.0'))": false,
    "'$(MSBuildProjectName.ToLower())' == 'a'": true,
  };
  for (const [condition, holds] of Object.entries(conditions)) {
    it(`condition ${condition} is ${holds}`, () => {
      const define = (name: string) =>
        `<PropertyGroup><DefineConstants>${name}</DefineConstants></PropertyGroup>`;
      const choice = `<When Condition="${condition}">${define("YES")}</When><Otherwise>${define("NO")}</Otherwise>`;
      const { assemblies, problems } = only(project(`<Choose>${choice}</Choose>`));
      expect([assemblies[0].defines[0], problems]).to.deep.equal([holds ? "YES" : "NO", []]);
    });
  }
});

describe("A project file is reported for", () => {
  const odd = "$([System.DateTime]::Now.Year)";
  const faults = {
    "</ItemGroup> closes nothing": project("</ItemGroup>"),
    "never closed": "<Project>",
    "this tag cannot be read": "<Project Sdk=x />",
    "it has no element": "",
    "outside the first": "<Project /><Project />",
    "nests too deeply": "<a>".repeat(5000),
    "not a <Project>": "<html />",
    "The project B.csproj was not found": referring("../B/B.csproj"),
    "The C# file Gone.cs was not found": items('<Compile Include="Gone.cs" />'),
    "gone.props was not found": project('<Import Project="gone.props" />'),
    "names no namespace": items('<Using Include="A%3B class B { }" />'),
    [`only MSBuild can work out ${odd}`]: project(
      "",
      `<Y>${odd}</Y><DefineConstants>Y$(Y)</DefineConstants>`,
    ),
    "only MSBuild can work out 'a' ==": items(`<Compile Remove="X.cs" Condition="'a' ==" />`),
  };
  for (const [message, text] of Object.entries(faults)) {
    it(message, () => {
      const { problems } = only(text);
      expect(problems).to.have.length(1);
      expect(problems[0]).to.include("in A/A.csproj").and.include(message);
    });
  }

  it("no doubt that cannot change the code", () => {
    const text = project(
      `<ItemGroup Condition="${odd}"><None Include="x" /></ItemGroup>`,
      `<Y>${odd}</Y>`,
    );
    expect(only(text).problems).to.deep.equal([]);
  });
});

describe("A map", () => {
  it("names each export after the C#, unless it says otherwise", () => {
    const { types, extensions } = readImportMap({
      types: { "Shop.Money": "./money.js", Path: { from: "node:path", name: "*" } },
      extensions: { IsBlank: "./text.js" },
    });
    expect([...types, ...extensions]).to.deep.equal([
      ["Shop.Money", { from: "./money.js", name: "Money" }],
      ["Path", { from: "node:path", name: "*" }],
      ["IsBlank", { from: "./text.js", name: "isBlank" }],
    ]);
  });

  it("is refused with what is wrong in it", () => {
    const faults: [unknown, string][] = [
      [[], "it must be an object"],
      [{ Money: "./money.js" }, 'but not "Money"'],
      [{ types: { "List<T>": "x" } }, "Leave out any type arguments"],
      [{ types: { A: {} } }, "names no module"],
      [{ types: { A: { from: "x", name: "a } from" } } }, "not that of an export"],
    ];
    for (const [map, message] of faults)
      expect(() => readImportMap(map as never)).to.throw(message);
  });
});
