import { readFileSync } from "node:fs";

/** A rollup plugin for input from dist/. With its source maps, the bundle's map leads to lib/. */
export const loadBuilt = {
  name: "load-built",
  load: (id) => ({ code: readFileSync(id, "utf8"), map: readFileSync(`${id}.map`, "utf8") }),
};
