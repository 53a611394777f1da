import { spawnSync } from "node:child_process";
import {
  closeSync,
  existsSync,
  mkdtempSync,
  openSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect } from "chai";
import { truelinq } from "./truelinq.js";

const QUERY = "from w in words where w.Length > 3 select w";
const PROCESS = ["--import", "tsx", "lib/command/main.ts", "translate"];
const TRANSLATED = "from(words).where((w) => w.length > 3)";

describe("The command truelinq", () => {
  let folder: string;
  beforeEach(() => (folder = mkdtempSync(join(tmpdir(), "truelinq-command-"))));
  afterEach(() => rmSync(folder, { recursive: true }));

  function save(name: string, content: string | Buffer): string {
    writeFileSync(join(folder, name), content);
    return join(folder, name);
  }

  it("translates a file or standard input to standard output", async () => {
    for (const files of [[save("Report.cs", QUERY)], [], ["-"]]) {
      const { code, stdout, stderr } = await truelinq(["translate", ...files], QUERY);
      expect([code, stderr]).to.deep.equal([0, ""]);
      expect(stdout).to.include(TRANSLATED);
    }
  });

  it("runs as a process, and sets its exit code", () => {
    const { status, stderr } = spawnSync(process.execPath, PROCESS, { input: "var x = ;" });
    expect(status).to.equal(1);
    expect(String(stderr)).to.match(/^<stdin>:1:9: error: Expected an expression/);
  });

  it("says that the disk under standard output is full", function () {
    if (!existsSync("/dev/full")) this.skip();
    const output = openSync("/dev/full", "w");
    const { status, stderr } = spawnSync(process.execPath, PROCESS, {
      input: QUERY,
      stdio: ["pipe", output, "pipe"],
    });
    closeSync(output);
    expect([status, String(stderr)]).to.deep.equal([
      2,
      "truelinq: Cannot write to standard output. The disk is full.\n",
    ]);
  });

  it("gives the code and the diagnostics as JSON", async () => {
    const { code, diagnostics } = JSON.parse(
      (await truelinq(["translate", "--json"], "a / b")).stdout,
    );
    expect(code).to.include("a / b");
    expect(diagnostics[0]).to.include({ file: "<stdin>", severity: "warning", line: 1 });
  });

  it("says how to end what is typed at a terminal", async () => {
    expect((await truelinq(["translate"], QUERY, true)).stderr).to.include("Ctrl+D");
  });

  it("keeps C#'s names when asked", async () => {
    const source = "orders.Select(o => o.ShipCity)";
    expect((await truelinq(["translate"], source)).stdout).to.include("o.shipCity");
    expect((await truelinq(["translate", "--keep-names"], source)).stdout).to.include("o.ShipCity");
  });

  it("gives exit code 0 for a warning, which declarations in another file remove", async () => {
    const query = save(
      "Query.cs",
      "// Halves\r\nOrder order = Next();\r\nvar half = order.Size / 2;",
    );
    const alone = await truelinq(["translate", query]);
    expect(alone.code).to.equal(0);
    expect(alone.stderr).to.match(/Query\.cs:3:\d+: warning: /);

    const types = save("Order.cs", "using System;\nnamespace Shop;\nrecord Order(int Size);");
    expect((await truelinq(["translate", query, types])).stderr).to.equal("");
  });

  it("places a diagnostic in the file that it belongs to", async () => {
    const files = [save("A.cs", "var a = 1;\r"), save("B.cs", "\n  goto end;"), save("C.cs", "")];
    const { code, stderr } = await truelinq(["translate", ...files]);
    expect(code).to.equal(1);
    expect(stderr).to.match(/^\S+B\.cs:2:3: error: `goto` is not translated.*\n$/);
  });

  describe("with --out", () => {
    it("writes a new file, and prints nothing", async () => {
      const out = join(folder, "report.ts");
      const result = await truelinq(["translate", "--out", out], QUERY);
      expect(result).to.deep.equal({ code: 0, stdout: "", stderr: "" });
      expect(readFileSync(out, "utf8")).to.include(TRANSLATED);
    });

    it("replaces a file only with --force", async () => {
      const out = save("report.ts", "mine");
      const refused = await truelinq(["translate", "-o", out], QUERY);
      expect(refused.code).to.equal(2);
      expect(refused.stderr).to.include("Add --force");
      expect(readFileSync(out, "utf8")).to.equal("mine");

      expect((await truelinq(["translate", "-o", out, "--force"], QUERY)).code).to.equal(0);
      expect(readFileSync(out, "utf8")).to.include(TRANSLATED);
    });

    it("never replaces its own input", async () => {
      const file = save("Report.cs", QUERY);
      const { code } = await truelinq(["translate", file, "-f", "-o", `${folder}/./Report.cs`]);
      expect(code).to.equal(2);
      expect(readFileSync(file, "utf8")).to.equal(QUERY);
    });

    it("never replaces the file that its standard input comes from", () => {
      const file = save("Report.cs", QUERY);
      const input = openSync(file, "r");
      const { status } = spawnSync(process.execPath, [...PROCESS, "-f", "-o", file], {
        stdio: [input],
      });
      closeSync(input);
      expect([status, readFileSync(file, "utf8")]).to.deep.equal([2, QUERY]);
    });

    it("takes - for standard output", async () => {
      expect((await truelinq(["translate", "--out", "-"], QUERY)).stdout).to.include(TRANSLATED);
    });

    it("writes nothing if the C# has errors", async () => {
      const out = join(folder, "report.ts");
      const { code, stderr } = await truelinq(["translate", "-f", "-o", out], "goto end;");
      expect(code).to.equal(1);
      expect(stderr).to.include("was not written");
      expect(existsSync(out)).to.be.false;
    });
  });

  describe("reads a file saved as", () => {
    const source = 'var price = "5 € für Zoë";\r\n';
    const utf16 = (text: string) => Buffer.from(text, "utf16le");
    const encodings = {
      "UTF-8 with a byte-order mark": Buffer.from(`\ufeff${source}`),
      "UTF-16": utf16(`\ufeff${source}`),
      "UTF-16 without a byte-order mark": utf16(source),
      "big-endian UTF-16": utf16(`\ufeff${source}`).swap16(),
      "big-endian UTF-16 without a byte-order mark": utf16(source).swap16(),
    };
    for (const [name, bytes] of Object.entries(encodings)) {
      it(name, async () => {
        const { stdout, stderr } = await truelinq(["translate", save("A.cs", bytes)]);
        expect(stdout).to.match(/^const price = "5 € für Zoë";\n/);
        expect(stderr).to.equal("");
      });
    }

    it("Windows-1252, with a warning that this is a guess", async () => {
      const bytes = Buffer.from(source.replace("€", "\x80"), "latin1");
      const { stdout, stderr } = await truelinq(["translate"], bytes);
      expect(stdout).to.include("5 € für Zoë");
      expect(stderr).to.match(/^<stdin>:1:16: warning: .*Windows-1252/);
    });
  });

  it("shows its help and its version", async () => {
    const { version } = JSON.parse(readFileSync("package.json", "utf8"));
    expect(await truelinq(["--version"])).to.include({ code: 0, stdout: `${version}\n` });
    expect((await truelinq(["--help"])).stdout).to.include("Usage: truelinq translate");
    expect((await truelinq(["translate", "-h"])).stdout).to.include("--keep-names");
  });

  it("refuses wrong arguments and unreadable files, with exit code 2", async () => {
    const refusals: [string[], string][] = [
      [[], "Name a command"],
      [["Report.cs"], 'There is no command "Report.cs"'],
      [["translate", "--fast"], "Unknown option '--fast'. See --help."],
      [["translate", "--out"], "argument missing"],
      [["translate", join(folder, "none.cs")], "none.cs. There is no such file"],
      [["translate", folder], "It is a folder"],
      [["translate", join(save("plain", ""), "inside.cs")], "Cannot read"],
      [["translate", "-o", join(folder, "none/a.ts")], "There is no such file or folder"],
      [["translate", save("A.dll", Buffer.from([77, 90, 144, 0, 3]))], "It is not text"],
      [["translate", save("Cut.cs", Buffer.from([255, 254, 65]))], "It is not text"],
    ];
    for (const [args, message] of refusals) {
      const { code, stdout, stderr } = await truelinq(args);
      expect([code, stdout], message).to.deep.equal([2, ""]);
      expect(stderr).to.include(message);
    }
  });
});
