import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect } from "chai";
import { bareApp, expected, gitApp, tarball } from "./support/apps.mjs";
import { compilers, typeCheck } from "./support/compile.mjs";
import { checkout, node, run, tool } from "./support/run.mjs";

describe("The tarball", () => {
  const installed = () => join(bareApp(), "node_modules/truelinq");

  it("passes publint --strict", () => {
    run(checkout, tool(".bin/publint"), "run", "--strict", tarball());
  });

  it("passes Are The Types Wrong", () => {
    run(checkout, tool(".bin/attw"), "--no-definitely-typed", tarball());
  });

  it("holds the build, its source, the manifest, the licence and the manual", () => {
    const manual = ["README.md", "CHANGELOG.md", "docs", "examples"];
    expect(readdirSync(installed())).to.have.members([
      "dist",
      "lib",
      "package.json",
      "LICENSE",
      ...manual,
    ]);
  });

  it("holds every file that its README links to", () => {
    const readme = readFileSync(join(installed(), "README.md"), "utf8");
    const files = [...readme.matchAll(/\]\(([^):#]+)[)#]/g)].map(([, file]) => file);
    expect(files).to.include("docs/getting-started.md");
    expect(files.filter((file) => !existsSync(join(installed(), file)))).to.deep.equal([]);
  });

  it("installs the command", () => {
    writeFileSync(join(bareApp(), "Half.cs"), "int Half(int n) => n / 2;");
    const code = run(bareApp(), "npx", "--no-install", "truelinq", "translate", "Half.cs");
    expect(code).to.match(/function half\(n: number\): number/);
  });

  it("brings no other package with it", () => {
    const names = readdirSync(join(bareApp(), "node_modules"));
    expect(names.filter((name) => !name.startsWith("."))).to.deep.equal(["truelinq"]);
  });

  it("has a source map for every built script, and the TypeScript that they point to", () => {
    const files = readdirSync(installed(), { recursive: true });
    const scripts = files.filter((file) => file.startsWith("dist") && file.endsWith(".js"));
    expect(scripts).to.include(join("dist", "truelinq.min.js"));
    for (const script of scripts) {
      const map = JSON.parse(readFileSync(join(installed(), `${script}.map`), "utf8"));
      const sourcesIn = (folder) =>
        map.sources.map((source) => readFileSync(join(folder, dirname(script), source), "utf8"));
      expect(sourcesIn(installed()), script).to.deep.equal(sourcesIn(checkout));
    }
  });

  for (const script of ["esm/index.js", "cjs/index.js"]) {
    it(`gives stack traces that lead from ${script} to the lines of the source`, () => {
      const program = `import("./node_modules/truelinq/dist/${script}")
        .then(({ from }) => from([]).first())
        .catch((error) => console.log(error.stack))`;
      const stack = node(bareApp(), "--enable-source-maps", "--eval", program);
      const lines = [...stack.matchAll(/truelinq\/(lib\/.+\.ts):(\d+):/g)].map(
        ([, file, line]) => readFileSync(join(installed(), file), "utf8").split("\n")[line - 1],
      );
      expect(lines.length).to.be.above(1);
      expect(lines[0]).to.contain("new InvalidOperationError(");
    });
  }

  it("unpacks to less than 8 MB", () => {
    const sizes = readdirSync(installed(), { recursive: true })
      .map((file) => statSync(join(installed(), file)))
      .filter((entry) => entry.isFile())
      .map(({ size }) => size);
    expect(sizes.reduce((total, size) => total + size)).to.be.below(8_000_000);
  });
});

describe("An install from a git URL", () => {
  for (const format of ["esm", "cjs"]) {
    it(`runs as ${format}`, () => {
      const printed = node(gitApp(), "print.mjs", `./${format}/tour.js`);
      expect(JSON.parse(printed)).to.deep.equal(expected.tour);
    });
  }

  it("has types for import and for require", () => {
    typeCheck(gitApp(), compilers.current, "node16", ["esm/types.ts", "cjs/types.ts"]);
  });
});
