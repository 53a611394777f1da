// `npm run check [-- COMMIT]`: the quick checks for what has changed since COMMIT, or since main.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync } from "node:fs";
import { availableParallelism } from "node:os";
import { text } from "node:stream/consumers";

/** The folders of lib/ that every entry point rests on. The oracle's replay tests them together. */
const CORE = ["enumerable", "engine", "sorting", "collections", "comparers"];
/** Folders with a package.json of their own, whose checks need more than Node. */
const ELSEWHERE = {
  "playground/": "npm run test:playground",
  "site/": "npm run test:site",
  "tooling/consumers/": "npm run test:consumers",
  "perf/": "npm run perf -- --smoke",
};

const git = (...args) =>
  execFileSync("git", args, { encoding: "utf8" })
    .split(/[\0\n]/)
    .filter(Boolean);
const tool = (name, ...args) => [process.execPath, `node_modules/${name}`, ...args];

function changedFiles(commit) {
  const [base] = git("merge-base", commit, "HEAD");
  return [
    ...git("diff", "-z", "--name-only", base),
    ...git("ls-files", "-z", "--others", "--exclude-standard"),
  ];
}

/** spec/ mirrors lib/, so a change in either runs the specs of that folder. */
function specsFor(file) {
  if (/^spec\/.*\.spec\.ts$/.test(file)) return existsSync(file) ? [file] : [];
  const [top, folder, ...rest] = file.split("/");
  if (top !== "lib" && top !== "spec") return [];
  const isCore = rest.length === 0 || CORE.includes(folder) || folder === "support";
  return (isCore ? [...CORE, "dotnet"] : [folder]).flatMap((name) => specsIn(`spec/${name}`));
}

function specsIn(folder) {
  if (!existsSync(folder)) return [];
  return readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith(".spec.ts"))
    .map((name) => `${folder}/${name}`);
}

function checksFor(changed) {
  const files = changed.filter((file) => existsSync(file));
  const scripts = files.filter((file) => /\.[cm]?[jt]s$/.test(file));
  const documented = files.filter((file) => /^(lib\/.*\.ts|docs\/.*\.md|README\.md)$/.test(file));
  const specs = [...new Set(changed.flatMap(specsFor))];
  const sources = changed.filter((file) => file.startsWith("lib/"));
  const mocha = tool(
    "mocha/bin/mocha.js",
    "--no-config",
    "--require=tsx",
    "--reporter=dot",
    "--timeout=60000",
  );
  const eslint = tool("eslint/bin/eslint.js", "--max-warnings=0", "--no-warn-ignored");
  const prettier = tool("prettier/bin/prettier.cjs", "--check", "--ignore-unknown");
  const docs = tool("tsx/dist/cli.mjs", "spec/docs/check.ts");
  const npm = [process.execPath, process.env.npm_execpath, "run"];
  return [
    { name: "Specs", inputs: specs, command: [...mocha, ...specs] },
    { name: "Lint", inputs: scripts, command: [...eslint, ...scripts] },
    { name: "Examples and links", inputs: documented, command: [...docs, ...documented] },
    { name: "Types", inputs: sources, command: [...npm, "typecheck"] },
    { name: "Layers", inputs: sources, command: [...npm, "layers"] },
    { name: "Format", inputs: files, command: [...prettier, ...files] },
  ].filter(({ inputs }) => inputs.length > 0);
}

async function run({ name, command: [program, ...args] }) {
  const child = spawn(program, args, { stdio: ["ignore", "pipe", "pipe"] });
  const [[status], ...output] = await Promise.all([
    once(child, "close"),
    text(child.stdout),
    text(child.stderr),
  ]);
  if (status === 0) return console.log(`ok      ${name}`);
  console.log(`FAILED  ${name}\n${output.join("")}`);
  process.exitCode = 1;
}

const commit = process.argv[2] ?? "main";
const changed = changedFiles(commit);
if (changed.length === 0) console.log(`Nothing has changed since ${commit}.`);

const waiting = checksFor(changed).values();
const workers = Array.from({ length: availableParallelism() }, async () => {
  for (const check of waiting) await run(check);
});
await Promise.all(workers);

for (const [folder, command] of Object.entries(ELSEWHERE)) {
  if (changed.some((file) => file.startsWith(folder)))
    console.log(`For ${folder}, also run: ${command}`);
}
