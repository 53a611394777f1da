import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { checkout, node, tool } from "./run.mjs";

export const compilers = {
  oldest: tool("typescript-oldest"),
  current: join(checkout, "node_modules/typescript"),
  newest: tool("typescript-newest"),
};

/** Type-checks `files` of an app, strictly and with the package's declarations. Throws on errors. */
export function typeCheck(app, compiler, moduleResolution, files, options) {
  const compilerOptions = {
    strict: true,
    exactOptionalPropertyTypes: true,
    noUncheckedIndexedAccess: true,
    skipLibCheck: false,
    noEmit: true,
    target: "ES2022",
    lib: ["ES2022"],
    types: [],
    module: moduleResolution === "node16" ? "node16" : "ESNext",
    moduleResolution,
    ...options,
  };
  // Not tsconfig.json, which the bundler and the runtimes would pick up.
  const project = join(app, "type-check.json");
  writeFileSync(project, JSON.stringify({ compilerOptions, files }));
  node(app, join(compiler, "bin/tsc"), "--project", project);
}
