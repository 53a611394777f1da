// The layers of lib/, as rules for dependency-cruiser. The files at the top of lib/, other than
// index.ts, are the bottom layer, which every folder may import.

/** From the bottom up. A folder may import those of the rows before its own. */
const coreLayers = [["comparers"], ["sorting", "collections"], ["engine"], ["enumerable"]];
export const coreFolders = coreLayers.flat();

/** The folders above the core, and what each may import besides the core. */
const upperFolders = {
  paths: [],
  piping: [],
  totals: [],
  operators: ["piping", "totals"],
  tree: ["paths"],
  query: ["paths", "totals"],
  sql: ["paths", "query"],
  odata: ["paths", "query"],
  async: ["piping"],
  trace: [],
  jit: [],
  csharp: [],
  command: [],
};

const inside = (folders) => folders.map((folder) => `^lib/${folder}/`);
const coreIndex = "^lib/index\\.ts$";
const bottom = "^lib/(?!index\\.ts$)[^/]+$";
const core = [coreIndex, bottom, ...inside(coreFolders)];
const mayImport = (from, to) => ({ from: { path: from }, to: { path: to } });

export default {
  allowedSeverity: "error",
  allowed: [
    mayImport(bottom, bottom),
    ...coreLayers.flatMap((layer, height) =>
      layer.map((folder) =>
        mayImport(inside([folder]), [
          bottom,
          ...inside([folder, ...coreLayers.slice(0, height).flat()]),
        ]),
      ),
    ),
    mayImport(coreIndex, core),
    ...Object.entries(upperFolders).map(([folder, others]) =>
      mayImport(inside([folder]), [...core, ...inside([folder, ...others])]),
    ),
    mayImport(inside(["sql"]), "(^|/)node_modules/kysely/"),
    { from: { path: inside(["command"]) }, to: { dependencyTypes: ["core"] } },
    mayImport(inside(["command"]), ["^truelinq/csharp$", "^dist/esm/csharp/"]),
  ],
  forbidden: [
    {
      name: "no-cycle",
      comment: "Not even of types.",
      severity: "error",
      from: {},
      to: { circular: true },
    },
    {
      name: "helpers-stand-alone",
      comment: "Translated code must not load the translator.",
      severity: "error",
      from: { path: inside(["csharp/runtime"]) },
      to: { path: inside(["csharp"]), pathNot: inside(["csharp/runtime"]) },
    },
  ],
  options: {
    tsPreCompilationDeps: true,
    doNotFollow: { path: ["node_modules", "^dist/"] },
    enhancedResolveOptions: { exportsFields: ["exports"], conditionNames: ["import", "default"] },
  },
};
