// Measures what importing the whole core adds to an application, from the built package.
import { relative, resolve, sep } from "node:path";
import { gzipSync } from "node:zlib";
import terser from "@rollup/plugin-terser";
import { rollup } from "rollup";
import { loadBuilt } from "./load-built.mjs";
import { coreFolders } from "./tools/layers.mjs";

// An alarm for growth that nobody meant, not a budget to fill or to squeeze code under.
const limit = 22_000;

const bundle = await rollup({ input: "dist/esm/index.js", plugins: [loadBuilt] });
const { output } = await bundle.generate({ sourcemap: "hidden", plugins: [terser()] });
const [{ code, map }] = output;

const bytes = gzipSync(code, { level: 9 }).length;
const strangers = map.sources.filter((source) => {
  const [folder, ...rest] = relative("lib", resolve(source)).split(sep);
  return rest.length > 0 && !coreFolders.includes(folder);
});

console.log(
  `The core, minified and gzipped: ${bytes} bytes (${(bytes / 1024).toFixed(1)} KB). ` +
    `The limit is ${limit}.`,
);
if (bytes > limit) {
  console.error(`That is ${bytes - limit} bytes too many.`);
  process.exitCode = 1;
}
if (strangers.length > 0) {
  console.error(`It holds code of other entry points: ${strangers.join(", ")}`);
  process.exitCode = 1;
}
