// Applications that have installed the package, each in a new folder outside the checkout.
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync } from "node:fs";
import { rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { compilers } from "./compile.mjs";
import { checkout, run, tool } from "./run.mjs";

const ts = createRequire(import.meta.url)(compilers.current);
const sources = join(checkout, "tooling/consumers/app");
const scratch = mkdtempSync(join(tmpdir(), "truelinq-consumers-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));

export const expected = JSON.parse(readFileSync(join(sources, "plain/expected.json"), "utf8"));

function once(make) {
  let made;
  return () => (made ??= make());
}

/** Copies app/typescript into `folder`, with its JavaScript beside it. */
function compile(folder, type, module) {
  cpSync(join(sources, "typescript"), folder, { recursive: true });
  writeFileSync(join(folder, "package.json"), JSON.stringify({ type }));
  for (const name of readdirSync(folder).filter((name) => name.endsWith(".ts"))) {
    const { outputText } = ts.transpileModule(readFileSync(join(folder, name), "utf8"), {
      compilerOptions: { module, target: "ES2022" },
    });
    writeFileSync(join(folder, name.replace(/\.ts$/, ".js")), outputText);
  }
}

function createApp(name, packageSpec, neighbours = {}) {
  const app = join(scratch, name);
  mkdirSync(app);
  writeFileSync(join(app, "package.json"), JSON.stringify({ private: true }));
  run(app, "npm", "install", "--prefer-offline", "--no-audit", "--no-fund", packageSpec);

  // Copied, so that their versions are those of the lock files.
  for (const [neighbour, folder] of Object.entries(neighbours)) {
    cpSync(folder, join(app, "node_modules", neighbour), { recursive: true });
  }
  cpSync(join(sources, "plain"), app, { recursive: true });
  compile(join(app, "esm"), "module", "ES2022");
  compile(join(app, "cjs"), "commonjs", "CommonJS");
  return app;
}

const withKysely = (kysely) => ({
  kysely,
  "node-sqlite3-wasm": join(checkout, "node_modules/node-sqlite3-wasm"),
});

export const tarball = once(() => {
  run(checkout, "npm", "pack", "--pack-destination", scratch);
  const name = readdirSync(scratch).find((name) => name.endsWith(".tgz"));
  return join(scratch, name);
});

/** Has the tarball and nothing else. */
export const bareApp = once(() => createApp("bare", tarball()));

/** Has the checkout's last commit, installed by its git URL. */
export const gitApp = once(() => createApp("git", `git+${pathToFileURL(checkout)}`));

export const sqlApp = once(() =>
  createApp("sql", tarball(), withKysely(join(checkout, "node_modules/kysely"))),
);

export const newestSqlApp = once(() =>
  createApp("newest-sql", tarball(), withKysely(tool("kysely-newest"))),
);
