import { chmodSync, rmSync } from "node:fs";
import { posix } from "node:path";
import terser from "@rollup/plugin-terser";
import typescript from "@rollup/plugin-typescript";
import { entries } from "./tooling/scripts/entries.mjs";
import {
  compactTranslator,
  mapLinesOnly,
  publicDeclarationsOnly,
  withoutDocComments,
} from "./tooling/scripts/lean-output.mjs";
import { loadBuilt } from "./tooling/scripts/load-built.mjs";

const compileLibrary = typescript({
  tsconfig: "tsconfig.build.json",
  declaration: true,
  declarationDir: "dist/cjs",
  transformers: { before: [withoutDocComments] },
});

const cleanDist = {
  name: "clean-dist",
  buildEnd: () => rmSync("dist", { recursive: true, force: true }),
};

const markAsCommonJs = {
  name: "mark-as-commonjs",
  generateBundle() {
    const source = JSON.stringify({ type: "commonjs", sideEffects: false });
    this.emitFile({ type: "asset", fileName: "cjs/package.json", source });
  },
};

const markAsExecutable = {
  name: "mark-as-executable",
  writeBundle: ({ file }) => chmodSync(file, 0o755),
};

// To TypeScript, two declarations of a class with private members are two types. So those for
// `import` only forward to those for `require`. The SQL entry keeps its own in each format, to
// meet Kysely's declarations of that same format.
const forwardDeclarations = {
  name: "forward-declarations",
  generateBundle(_options, bundle) {
    for (const { fileName, source } of Object.values(bundle)) {
      if (!fileName.endsWith(".d.ts")) continue;
      const twin = fileName.replace(/^cjs/, "esm");
      const target = posix.relative(posix.dirname(twin), fileName).replace(/\.d\.ts$/, ".js");
      this.emitFile({
        type: "asset",
        fileName: twin,
        source: twin.startsWith("esm/sql/") ? source : `export * from "${target}";\n`,
      });
    }
  },
};

function moduleOutput(format, plugin) {
  return {
    format,
    dir: "dist",
    entryFileNames: `${format}/[name].js`,
    chunkFileNames: `${format}/shared/[name].js`,
    minifyInternalExports: false,
    hoistTransitiveImports: false,
    generatedCode: "es2015",
    sourcemap: true,
    plugins: [publicDeclarationsOnly, plugin, compactTranslator(), mapLinesOnly],
  };
}

function onwarn(warning, warn) {
  if (warning.code === "UNRESOLVED_IMPORT") throw new Error(warning.message);
  warn(warning);
}

export default [
  {
    input: Object.fromEntries(entries.map(({ stem }) => [stem, `lib/${stem}.ts`])),
    external: ["kysely"],
    plugins: [compileLibrary, cleanDist],
    output: [moduleOutput("esm", forwardDeclarations), moduleOutput("cjs", markAsCommonJs)],
    onwarn,
  },
  {
    input: "dist/esm/index.js",
    plugins: [loadBuilt],
    output: {
      format: "iife",
      name: "truelinq",
      file: "dist/truelinq.min.js",
      sourcemap: true,
      // Class names show in the console and in error messages.
      plugins: [terser({ keep_classnames: true }), mapLinesOnly],
    },
    onwarn,
  },
  {
    input: "lib/command/main.ts",
    external: [/^node:/, "truelinq/csharp"],
    plugins: [typescript({ tsconfig: "lib/command/tsconfig.json", noEmit: false, noCheck: true })],
    output: {
      file: "dist/command.js",
      banner: "#!/usr/bin/env node",
      sourcemap: true,
      paths: { "truelinq/csharp": "./esm/csharp/index.js" },
      plugins: [markAsExecutable, mapLinesOnly],
    },
    onwarn,
  },
];
