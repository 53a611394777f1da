import { cpSync, rmSync } from "node:fs";
import commonjs from "@rollup/plugin-commonjs";
import { nodeResolve } from "@rollup/plugin-node-resolve";
import esbuild from "rollup-plugin-esbuild";

const copyAssets = {
  name: "copy-assets",
  buildStart() {
    rmSync("dist", { recursive: true, force: true });
    cpSync("src/index.html", "dist/index.html");
    cpSync("src/styles", "dist/styles", { recursive: true });
    for (const font of ["inter", "jetbrains-mono"]) {
      const folder = `node_modules/@fontsource-variable/${font}`;
      cpSync(`${folder}/files/${font}-latin-wght-normal.woff2`, `dist/fonts/${font}.woff2`);
      cpSync(`${folder}/LICENSE`, `dist/fonts/${font}-LICENSE.txt`);
    }
  },
};

// Not minified: the names of classes and functions show in traces and in error messages.
function bundle(input, file, ...plugins) {
  return {
    input,

    output: { file, format: "iife" },
    plugins: [esbuild({ target: "es2022" }), nodeResolve({ browser: true }), ...plugins],
    onwarn(warning, warn) {
      if (warning.code === "UNRESOLVED_IMPORT") throw new Error(warning.message);
      if (warning.code !== "CIRCULAR_DEPENDENCY") warn(warning);
    },
  };
}

export default [
  bundle("src/main.ts", "dist/main.js", copyAssets),
  bundle("src/worker/worker.ts", "dist/worker.js", commonjs()),
];
