// Builds the library as it was at an earlier commit, without checking that commit out.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, renameSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));
const CACHE = join(ROOT, "perf/node_modules/.cache/truelinq");

/** The entry points that the workloads import, by their folders in `lib/`. */
export const ENTRIES = [".", "jit", "query", "operators", "async"];

const git = (...args) =>
  execFileSync("git", args, { cwd: ROOT, stdio: "pipe", maxBuffer: Infinity });

/** Gives the folder that holds the build of `commit`. Each commit is built only once. */
export async function buildCommit(commit) {
  const hash = hashOf(commit);
  const folder = join(CACHE, hash);
  if (existsSync(folder)) return folder;
  const workshop = `${folder}.building`;
  rmSync(workshop, { recursive: true, force: true });
  mkdirSync(workshop, { recursive: true });
  execFileSync("tar", ["-x", "-C", workshop], { input: git("archive", hash, "lib") });
  await bundle(join(workshop, "lib"), join(workshop, "built"));
  renameSync(join(workshop, "built"), folder);
  rmSync(workshop, { recursive: true });
  return folder;
}

function hashOf(commit) {
  try {
    const name = `${commit}^{commit}`;
    return git("rev-parse", "--verify", "--end-of-options", name).toString().trim();
  } catch (cause) {
    throw new Error(`Git knows no commit "${commit}" here. Is the clone shallow?`, { cause });
  }
}

/** Bundles as `npm run build` does, since code runs at another speed in separate modules. */
export async function bundle(lib, folder) {
  const [{ rollup }, { default: ts }] = await Promise.all([import("rollup"), import("typescript")]);
  const compilerOptions = { target: "ES2022", module: "ES2022", verbatimModuleSyntax: true };
  const typescript = {
    name: "typescript",
    resolveId: (path, importer) =>
      path.startsWith(".") ? join(dirname(importer), path.replace(/\.js$/, ".ts")) : null,
    load: (file) => ts.transpileModule(readFileSync(file, "utf8"), { compilerOptions }).outputText,
  };
  const entries = ENTRIES.map((entry) => [join(entry, "index"), join(lib, entry, "index.ts")]);
  const input = Object.fromEntries(entries.filter(([, file]) => existsSync(file)));
  const build = await rollup({ input, plugins: [typescript], logLevel: "silent" });
  await build.write({ dir: folder, entryFileNames: "[name].mjs", chunkFileNames: "[name].mjs" });
}
