// Times the command on a project of 100,000 lines, in a process of its own, from the disk to the
// disk. The peer is TypeScript's own transpiler, on the code that comes out. `--smoke` only shows
// that this runs.
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import ts from "typescript";
import { table } from "../report.mjs";

const LINES = process.argv.includes("--smoke") ? 1000 : 100_000;
const COMMAND = fileURLToPath(new URL("../../dist/command.js", import.meta.url));
const EXAMPLE = fileURLToPath(new URL("../../examples/porting", import.meta.url));
const REPORT_MEMORY = `data:text/javascript,process.on("exit", () => console.log(process.resourceUsage().maxRSS))`;

const filesIn = (folder, ending) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => ending.test(name) && !/\b(?:bin|obj)\b/.test(name))
    .map((name) => [name, readFileSync(join(folder, name), "utf8")]);

function save(file, text) {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text);
}

/** Copies of the example and its tests, each in a namespace of its own that uses the one before. */
function writeProject(folder) {
  const sources = filesIn(EXAMPLE, /\.cs$/);
  const USINGS = "using Xunit; using Shop.Orders; using Shop.Pricing;\n";
  let [lines, files] = [0, 0];
  for (let copy = 0; lines < LINES; copy++) {
    const before = `Shop${Math.max(copy - 1, 0)}.Orders.Order`;
    const link = `namespace Shop;\npublic record Refund(${before} Of) { public decimal Due => Of.Total; }\n`;
    for (const [name, source] of [...sources, ["Refund.cs", link]]) {
      const text = (name.includes("Tests") ? USINGS : "") + source;
      save(join(folder, `Part${copy}`, name), text.replace(/\bShop\b/g, `Shop${copy}`));
      lines += text.split("\n").length - 1;
      files++;
    }
  }
  return { lines, files };
}

function seconds(work) {
  const start = performance.now();
  const result = work();
  return [(performance.now() - start) / 1000, result];
}

const folder = mkdtempSync(join(tmpdir(), "truelinq-perf-"));
try {
  const { lines, files } = writeProject(join(folder, "src"));
  const args = ["--import", REPORT_MEMORY, COMMAND, "translate", "src", "--out-dir", "out"];
  const [ours, run] = seconds(() => spawnSync(process.execPath, args, { cwd: folder }));
  if (run.status !== 0) throw new Error(String(run.stderr).slice(0, 2000));

  const modules = filesIn(join(folder, "out"), /\.ts$/);
  const options = { compilerOptions: { target: "esnext" } };
  const [peer] = seconds(() => modules.map(([, code]) => ts.transpileModule(code, options)));
  const figures = [lines, files, Math.round(Number(run.stdout) / 1024)].map((n) =>
    n.toLocaleString("en"),
  );
  console.log(
    table(
      ["Lines of C#", "Files", "Peak memory, MB", "Seconds", "TypeScript's transpiler"],
      [[...figures, ours.toFixed(1), `${(peer / ours).toFixed(1)}×`]],
    ),
  );
} finally {
  rmSync(folder, { recursive: true });
}
