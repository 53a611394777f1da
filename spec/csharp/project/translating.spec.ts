import { expect } from "chai";
import { translate, translateProject } from "truelinq/csharp";
import { compilerErrors, loaderOf, port } from "../harness/port.js";

const project = (body = "") =>
  `<Project Sdk="Microsoft.NET.Sdk"><PropertyGroup><TargetFramework>net8.0</TargetFramework></PropertyGroup>${body}</Project>`;
const items = (list: string) => project(`<ItemGroup>${list}</ItemGroup>`);

const CYCLES = {
  "Shape.cs": `public abstract class Shape {
    public static readonly Shape Unit = new Square(1);
    public abstract int Area { get; }
  }`,
  "Square.cs": "public class Square(int side) : Shape { public override int Area => side * side; }",
  "Cube.cs": "public class Cube() : Square(Sizes.Large) { public Stack Holder => new(); }",
  "sizes/Sizes.cs":
    "public class Sizes { public static readonly int Large = Shape.Unit.Area + 2; }",
  "Stack.cs": "public partial class Stack { public Shape Top = new Cube(); }",
  "Stack.Area.cs": "public partial class Stack { public int Area => Top.Area + Shape.Unit.Area; }",
};

const SPOILED = {
  "Notes.cs": `public class Notes {
    public static readonly string Home = Path.GetTempPath();
    public string Read(string name) => File.ReadAllText(name);
    public int Twice(int count) => count * 2;
    public void Copy(Stream target) { target.Flush(); }
  }`,
};

const STATICS = {
  "Words.cs": `public static class Words {
    public static readonly string[] All = Load();
    public static readonly int Longest = 12;
    static string[] Load() => File.ReadAllLines("words");
  }`,
  "Counts.cs": `public class Counts {
    public static readonly int Known = Words.All.Length;
    public static int Twice() => Known * 2;
  }`,
  "Home.cs": `public class Home {
    public static string Folder;
    static Home() { Folder = Path.GetTempPath(); }
    public static int One() => 1;
  }`,
  "Host.cs": `public static class Host {
    public static readonly bool IsLocal = File.Exists("local");
    public static int Port() => IsLocal ? 1 : 2;
  }`,
};

const PLUMBING = {
  "Store.cs": `public interface IWork : IDisposable { Task<int> SaveAsync(); Task<T> FindAsync<T>(); }
  public class Store : DbContext, IWork {
    protected override void OnModelCreating(ModelBuilder builder) { }
    public async Task<T?> FindAsync<T>() => default;
    public IWork Work => this;
  }`,
  "Names.cs": `public interface INames { Task<string> FindAsync(); }
  public class Names : INames {
    public async Task<string> FindAsync() => null;
    public static async Task<int> Measure(INames names) { var name = await names.FindAsync(); return name.Length; }
  }`,
};

describe("A ported project", () => {
  it("has a module for each file, in the same folders", () => {
    const { files } = port(
      {
        "src/A/A.csproj": project(),
        "src/A/One.cs": "public class One { }",
        "src/A/Deep/Two.cs": "public class Two : One { }",
        "src/A/Checks.cs": "using Xunit; public class Checks { [Fact] public void Holds() { } }",
      },
      { inputs: ["src"] },
    );
    expect(files.map(({ path, source }) => [source, path])).to.have.deep.members([
      ["src/A/One.cs", "A/One.ts"],
      ["src/A/Deep/Two.cs", "A/Deep/Two.ts"],
      ["src/A/Checks.cs", "A/Checks.test.ts"],
    ]);
  });

  it("loads whichever module is imported first", async () => {
    const { modules, diagnostics } = port(CYCLES);
    expect(diagnostics.filter(({ severity }) => severity === "error")).to.deep.equal([]);
    const afresh = await loaderOf(modules);
    for (const first of Object.keys(modules)) {
      const load = afresh();
      load(first);
      const { Stack } = { ...load("Stack.ts"), ...load("Stack.Area.ts") };
      expect(new Stack().area, first).to.equal(10);
    }
  });

  it("loses only the members that have errors", async () => {
    const { modules, unported } = port(SPOILED);
    expect(unported.map(({ line, cause }) => [line, cause])).to.deep.equal([
      [2, "Path"],
      [3, "File"],
      [5, "Stream"],
    ]);
    const { Notes } = (await loaderOf(modules))()("Notes.ts");
    expect(new Notes().twice(4)).to.equal(8);
    expect(() => new Notes().read("a")).to.throw("File");
    expect(() => Notes.home).to.throw("Path");
    expect(modules["Notes.ts"]).to.match(/\/\/.*File\.ReadAllText\(name\)/);
  });

  it("loads, although static state needs code that is not ported", async () => {
    const load = (await loaderOf(port(STATICS).modules))();
    expect([load("Words.ts").longest, load("Home.ts").Home.one()]).to.deep.equal([12, 1]);
    expect(() => load("Counts.ts").Counts.twice()).to.throw("File");
    expect(() => load("Home.ts").Home.folder.length).to.throw("Path");
    expect(() => load("Host.ts").Host.port()).to.throw("File");
  });

  it("loses only the file that cannot be read", () => {
    const { modules, diagnostics } = port({ "A.cs": "class A { ", "B.cs": "public class B { }" });
    expect(diagnostics.map(({ file, code }) => [file, code])).to.deep.equal([["A.cs", "syntax"]]);
    expect(modules["B.ts"]).to.include("export class B");
  });

  it("passes the strict compiler, whatever its errors", function () {
    this.timeout(120_000);
    expect(
      compilerErrors(port({ ...CYCLES, ...SPOILED, ...STATICS, ...PLUMBING }).modules),
    ).to.deep.equal([]);
  });

  it("takes what it uses from a referenced project, and none of its errors", async () => {
    const { modules, diagnostics, unported } = port(
      {
        "App/App.csproj": items(
          '<ProjectReference Include="../Lib/Lib.csproj" /><Using Include="Lib" />',
        ),
        "App/Job.cs": "public class Job { public int Run() => new Tool().Half(7); }",
        "Lib/Lib.csproj": project(),
        "Lib/Tool.cs":
          'namespace Lib; public class Tool { public int Half(int n) => n / 2; void Save() => File.Delete("a"); }',
        "Lib/Unused.cs": "namespace Lib; public class Unused { }",
      },
      { inputs: ["App/App.csproj"] },
    );
    expect([diagnostics, unported]).to.deep.equal([[], []]);
    expect(modules).to.have.keys("Job.ts", "referenced/Lib/Tool.ts");
    expect(new ((await loaderOf(modules))()("Job.ts").Job)().run()).to.equal(3);
  });

  it("keeps apart the types of one name in projects that do not see each other", async () => {
    const files = Object.fromEntries(
      [1, 2].flatMap((n) => [
        [`P${n}/P.csproj`, project()],
        [`P${n}/Rate.cs`, `public class Rate { public int Value => ${n}; }`],
        [`P${n}/Use.cs`, "public class Use { public int Value => new Rate().Value; }"],
      ]),
    );
    const { modules, diagnostics } = port(files);
    const load = (await loaderOf(modules))();
    expect(diagnostics).to.deep.equal([]);
    expect(["P1", "P2"].map((name) => new (load(`${name}/Use.ts`).Use)().value)).to.deep.equal([
      1, 2,
    ]);
  });

  it("has a module for each project that compiles one file", () => {
    const linking = items('<Compile Include="../Shared.cs" />');
    const { modules } = port({
      "A/A.csproj": linking,
      "B/B.csproj": linking,
      "B/Use.cs": "public class Use : Shared { }",
      "Shared.cs": "public class Shared { }",
    });
    expect(modules).to.have.keys("Shared.ts", "Shared2.ts", "B/Use.ts");
    expect(modules["B/Use.ts"]).to.include('from "../Shared2.js"');
  });

  it("reads #if with the project's symbols and the caller's", () => {
    const files = {
      "A.csproj": project("<PropertyGroup><DefineConstants>OWN</DefineConstants></PropertyGroup>"),
      "A.cs": "#if OWN && GIVEN && NET8_0_OR_GREATER\npublic class Chosen { }\n#endif",
    };
    expect(port(files, { defines: ["GIVEN"] }).modules["A.ts"]).to.include("Chosen");
    expect(port(files).modules["A.ts"] ?? "").to.not.include("Chosen");
  });

  it("imports what the map names", async () => {
    const files = {
      "deep/Report.cs": `public class Report {
        public string Name(Money price) => Path.GetFileName("a/b") + price.Cents + "x".Shout();
      }`,
      "Money.cs": 'public class Money { public int Cents => File.ReadAllText("a").Length; }',
    };
    const map = {
      types: { Money: "my-money", "System.IO.Path": { from: "./own/path.js", name: "*" } },
      extensions: { Shout: "my-text" },
    };
    const { modules, diagnostics } = port(files, { map });
    expect(diagnostics.filter(({ severity }) => severity === "error")).to.deep.equal([]);
    const own = { "own/path.ts": "export const getFileName = (path: string) => path.slice(2);" };
    const supplied = { "my-money": {}, "my-text": { shout: (text: string) => `${text}!` } };
    const { Report } = (await loaderOf({ ...modules, ...own }, supplied))()("deep/Report.ts");
    expect(new Report().name({ cents: 5 })).to.equal("b5x!");
  });

  it("places a fault of a project file in that file", () => {
    const { diagnostics } = port({
      "A.csproj": items('\n  <ProjectReference Include="B.csproj" />'),
    });
    expect(diagnostics).to.have.length(1);
    expect(diagnostics[0]).to.include({
      file: "A.csproj",
      code: "bad-project",
      line: 2,
      column: 3,
    });
  });

  it("reports its progress", () => {
    const seen: number[][] = [];
    port(CYCLES, { onProgress: (done, total) => seen.push([done, total]) });
    expect(seen.at(-1)).to.deep.equal([6, 6]);
  });

  it("has the limit on size for each file", () => {
    const padded = (name: string, size: number) => `public class ${name} { }${" ".repeat(size)}`;
    const { diagnostics } = port({
      "A.cs": padded("A", 1.5e6),
      "B.cs": padded("B", 1.5e6),
      "C.cs": padded("C", 2e6),
    });
    expect(diagnostics.map(({ file }) => file)).to.deep.equal(["C.cs"]);
  });
});

describe("A silenced code", () => {
  it("leaves the diagnostics and the comments, but its member is still to be ported", () => {
    const { modules, diagnostics, unported } = port(SPOILED, {
      silence: ["untranslated-type", "depends-on-error"],
    });
    expect(diagnostics).to.deep.equal([]);
    expect(unported).to.have.length(3);
    expect(port(SPOILED).modules["Notes.ts"]).to.include("truelinq error untranslated-type");
    expect(modules["Notes.ts"]).to.not.include("truelinq error untranslated-type");
  });

  it("must be one that exists", () => {
    expect(() => translate("1", { silence: ["may-difer"] })).to.throw('no diagnostic "may-difer"');
  });
});

describe("translateProject refuses", () => {
  const rows: [string, () => unknown, string][] = [
    ["files that are not an object", () => translateProject("class A { }" as never), "files"],
    ["a file that is not text", () => translateProject({ "A.cs": 1 } as never), "A.cs"],
    [
      "an input that is missing",
      () => translateProject({}, { inputs: ["src"] }),
      'no file or folder "src"',
    ],
    [
      "defines that are not a list",
      () => translateProject({}, { defines: "A" as never }),
      "defines",
    ],
  ];
  for (const [name, call, message] of rows) it(name, () => void expect(call).to.throw(message));
});
