import { createRequire } from "node:module";
import { posix } from "node:path";

const manifest = createRequire(import.meta.url)("../../package.json");

/** The package's entry points, from `exports`. `stem` is the path under lib/ and dist/esm/. */
export const entries = Object.keys(manifest.exports)
  .filter((subpath) => subpath !== "./package.json")
  .map((subpath) => ({
    name: subpath === "." ? "core" : posix.basename(subpath),
    specifier: posix.join(manifest.name, subpath),
    stem: posix.join(subpath, "index"),
  }));
