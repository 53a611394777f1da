import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { expect } from "chai";
import { truelinq } from "./truelinq.js";

const GOOD = "public class Good { public long Big(long n) => n * n; }";
const BAD =
  'public class Bad {\n  void A() => File.Delete("a");\n  void B() => File.Delete("b");\n}';

describe("The command truelinq, with --out-dir,", () => {
  let folder: string;
  beforeEach(() => (folder = fs.mkdtempSync(join(tmpdir(), "truelinq-folders-"))));
  afterEach(() => fs.rmSync(folder, { recursive: true }));

  const at = (path: string) => join(folder, path);
  const read = (path: string) => fs.readFileSync(at(path), "utf8");
  const port = (...args: string[]) =>
    truelinq(["translate", at("src"), "--out-dir", at("out"), ...args]);
  const modules = () =>
    fs
      .readdirSync(folder, { recursive: true, encoding: "utf8" })
      .filter((name) => /\.(?:ts|tmp)$/.test(name))
      .map((name) => name.replaceAll("\\", "/"))
      .sort();

  function save(files: Record<string, string | Buffer>): void {
    for (const [path, content] of Object.entries(files)) {
      fs.mkdirSync(dirname(at(path)), { recursive: true });
      fs.writeFileSync(at(path), content);
    }
  }

  it("writes all that it can, sums up what is left, and exits with 1", async () => {
    save({ "src/Good.cs": GOOD, "src/io/Bad.cs": BAD, "src/obj/Made.cs": "goto" });
    const { code, stdout, stderr } = await port();
    expect([code, stdout]).to.deep.equal([1, ""]);
    expect(modules()).to.deep.equal(["out/Good.ts", "out/io/Bad.ts"]);
    expect(stderr).to.match(/Bad\.cs:2:15: error: .*--map.* \[untranslated-type\]\n/);
    expect(stderr).to.match(
      /Wrote 2 files to .*\n2 errors, 0 warnings\.\n2 members left to port, by cause:\n +2 {2}File\n$/,
    );
  });

  it("gives the diagnostics as JSON, and silences them by their code", async () => {
    save({ "src/Bad.cs": BAD });
    const { files, diagnostics, unported } = JSON.parse((await port("--json")).stdout);
    expect(files).to.deep.equal([
      { path: "Bad.ts", source: at("src/Bad.cs").replaceAll("\\", "/") },
    ]);
    expect(diagnostics[1]).to.include({ severity: "error", code: "untranslated-type", line: 3 });
    expect(unported).to.have.length(2);

    const silenced = await port("--force", "--silence", "untranslated-type");
    expect(silenced.code).to.equal(0);
    expect(silenced.stderr).to.include("0 errors").and.include("2 members left to port");
  });

  it("passes on --exact, --define, --map and --declarations", async () => {
    save({
      "src/Good.cs": `#if A && B\n${GOOD}\n#endif`,
      "src/Bad.cs": BAD,
      "src/Half.cs": "public class Half { int Of(Box box) => box.Size / 2; }",
      "map.json": '\ufeff{ "types": { "File": "./file.js" } }',
      "box.cs": "class Box { public int Size; void Wrong() => Nothing(); }",
    });
    const { code } = await port(
      "--exact",
      "-D",
      "A,B",
      "--map",
      at("map.json"),
      "--declarations",
      at("box.cs"),
    );
    expect(code).to.equal(0);
    expect(read("out/Good.ts")).to.include("n: bigint");
    expect(read("out/Bad.ts")).to.include('import { File } from "./file.js";');
    expect(read("out/Half.ts")).to.match(/Math\.trunc|\| 0/);
  });

  it("writes nothing if a file exists, unless it is forced", async () => {
    save({
      "src/A.cs": "class A { }",
      "src/Good.cs": GOOD,
      "out/Good.ts": "mine",
      "out/own.ts": "mine",
    });
    const { code, stderr } = await port();
    expect([code, read("out/Good.ts")]).to.deep.equal([2, "mine"]);
    expect(stderr).to.include("Add --force");
    expect(modules()).to.deep.equal(["out/Good.ts", "out/own.ts"]);

    expect((await port("--force")).code).to.equal(0);
    expect(read("out/Good.ts")).to.include("class Good");
    expect(read("out/own.ts")).to.equal("mine");
  });

  it("writes nothing outside the folder, whatever the project includes", async () => {
    const items = '<Compile Include="../far/Good.cs" Link="../../Good.cs" />';
    save({
      "src/A.csproj": `<Project Sdk="Microsoft.NET.Sdk"><PropertyGroup><AssemblyName>../..</AssemblyName></PropertyGroup><ItemGroup>${items}</ItemGroup></Project>`,
      "far/Good.cs": GOOD,
    });
    await port();
    expect(modules()).to.deep.equal(["out/referenced/A/Good.ts"]);
  });

  it("does not follow a link out of the folder, or round in a circle", async () => {
    save({ "src/deep/Good.cs": GOOD, "far/keep": "", "out/keep": "" });
    fs.symlinkSync(at("src"), at("src/deep/again"), "junction");
    fs.symlinkSync(at("far"), at("out/deep"), "junction");
    const { code, stderr } = await port("--force");
    expect(code).to.equal(2);
    expect(stderr).to.include("is a link");
    expect(fs.readdirSync(at("far"))).to.deep.equal(["keep"]);
  });

  it("warns of a file whose code page it guessed", async () => {
    save({ "src/A.cs": Buffer.from("class A { } // für", "latin1") });
    expect((await port()).stderr).to.match(/A\.cs:1:17: warning: .*Windows-1252/);
  });

  it("shows its progress on a terminal only, and takes it away", async () => {
    save({ "src/Good.cs": GOOD });
    const { stderr } = await truelinq(["translate", at("src"), "-d", at("out")], "", true);
    expect(stderr).to.include("Translating: 1 of 1\r\x1b[KWrote 1 file");
    expect((await port("--force")).stderr).to.match(/^Wrote 1 file/);
  });

  it("refuses wrong arguments, with exit code 2", async () => {
    save({
      "src/Good.cs": GOOD,
      "empty/a.txt": "",
      "cut.json": "{",
      "wrong.json": '{ "type": {} }',
    });
    const to = ["-d", at("out")];
    const refusals: [string[], string][] = [
      [to, "name a folder"],
      [[at("src"), ...to, "-o", "a.ts"], "not both"],
      [[at("src"), "-d", ""], "needs the name of a folder"],
      [[at("none"), ...to], "There is no such file"],
      [[at("empty"), ...to], "There is no C#"],
      [[at("empty/a.txt"), ...to], "is not a folder, or a .cs"],
      [[at("src"), "-d", at("empty/a.txt")], "Cannot write"],
      [[at("src"), ...to, "--map", at("cut.json")], "It is not JSON"],
      [[at("src"), ...to, "--map", at("wrong.json")], 'but not "type"'],
      [[at("src"), ...to, "--silence", "noise"], 'no diagnostic "noise"'],
    ];
    for (const [args, message] of refusals) {
      const { code, stderr } = await truelinq(["translate", ...args]);
      expect(code, message).to.equal(2);
      expect(stderr).to.include(message);
    }
    expect(modules()).to.deep.equal([]);
  });
});
