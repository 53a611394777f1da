import { resolve } from "node:path";
import { entries } from "../entries.mjs";

export default {
  entryPoints: entries.map(({ stem }) => resolve(`lib/${stem}.ts`)),
  tsconfig: resolve("tsconfig.json"),
  out: resolve("docs/reference"),
  readme: "none",
  excludeInternal: true,
  // There is no public repository to link to.
  disableSources: true,
  validation: { notExported: false },
  treatWarningsAsErrors: true,
  plugin: [nameModulesAsImported],
};

function nameModulesAsImported(application) {
  application.converter.on("resolveBegin", ({ project }) => {
    for (const module of project.children) {
      const name = module.name === "index" ? "core" : module.name;
      module.name = entries.find((entry) => entry.name === name).specifier;
    }
  });
}
