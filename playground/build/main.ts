// Writes dist/, which any static server can serve from any path.
import { cpSync, rmSync, writeFileSync } from "node:fs";
import { build, type BuildOptions, type Plugin } from "esbuild";
import { extraNames } from "../src/worker/extras.js";
import { declarationFiles } from "./declarations.js";
import { sandboxPage } from "./sandbox.js";

const COMMON: BuildOptions = { bundle: true, target: "es2022", logLevel: "warning" };

const WITHOUT_EXTRAS: Plugin = {
  name: "without-extras",
  setup: (bundler) =>
    bundler.onLoad({ filter: /worker[\\/]extras\.ts$/ }, () => ({
      contents: "export const extraNames = {}, extraModules = {};",
    })),
};

async function scriptOf(path: string, ...plugins: Plugin[]): Promise<string> {
  // Names are kept: those of classes and functions show in traces and in error messages.
  const options = { ...COMMON, entryPoints: [path], minifyWhitespace: true, plugins };
  return (await build({ ...options, write: false })).outputFiles[0].text;
}

rmSync("dist", { recursive: true, force: true });
cpSync("src/index.html", "dist/index.html");
for (const font of ["inter", "jetbrains-mono"]) {
  const folder = `node_modules/@fontsource-variable/${font}`;
  cpSync(`${folder}/files/${font}-latin-wght-normal.woff2`, `dist/fonts/${font}.woff2`);
  cpSync(`${folder}/LICENSE`, `dist/fonts/${font}-LICENSE.txt`);
}
cpSync("node_modules/typescript/LICENSE.txt", "dist/typescript-LICENSE.txt");

const [frame, worker, fullWorker] = await Promise.all([
  scriptOf("src/running/frame.ts"),
  scriptOf("src/worker/worker.ts", WITHOUT_EXTRAS),
  scriptOf("src/worker/worker.ts"),
  build({
    ...COMMON,
    entryPoints: ["src/main.ts"],
    outdir: "dist",
    format: "esm",
    splitting: true,
    minify: true,
    define: { EXTRA_NAMES: JSON.stringify(Object.keys(extraNames)) },
  }),
  build({
    ...COMMON,
    entryPoints: ["src/styles/index.css"],
    outfile: "dist/styles.css",
    external: ["*.woff2"],
  }),
  build({
    ...COMMON,
    entryPoints: ["src/typescript/worker.ts"],
    outfile: "dist/typescript.js",
    minify: true,
    define: { DECLARATION_FILES: JSON.stringify(declarationFiles()) },
  }),
]);
writeFileSync("dist/sandbox.html", sandboxPage(frame, worker));
writeFileSync("dist/sandbox-full.html", sandboxPage(frame, fullWorker));
