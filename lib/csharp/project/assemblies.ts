import type { Assembly } from "./assembly.js";
import type { Folders } from "./folders.js";
import type { Inputs } from "./inputs.js";
import type { Project } from "./msbuild/project.js";
import { nameOf, pathWithin, withoutExtension } from "./paths.js";

/** Where the modules go whose sources are outside the folder that the output mirrors. */
const OUTSIDE = "referenced";

/** An import is a URL, in which these would mean something else, and Windows has no `:` in names. */
const UNSAFE = /[#?%:]/g;

/** Gives each source a path of its own within the output, even on a disk that ignores case. */
function moduleNamer(root: string): (source: string, project: Project) => string {
  const taken = new Set<string>();
  const keyOf = (module: string): string => module.toLowerCase().replace(/\.test$/, "");
  return (source, { name, folder }) => {
    const path =
      pathWithin(root, source) ??
      `${OUTSIDE}/${name.replace(/^\.+/, "")}/${pathWithin(folder, source) ?? nameOf(source)}`;
    // TypeScript would take `Shape.d.ts` for declarations.
    const stem = withoutExtension(path).replace(UNSAFE, "_").replace(/\.d$/, "_d");
    let module = stem;
    for (let count = 2; taken.has(keyOf(module)); count++) module = `${stem}${count}`;
    taken.add(keyOf(module));
    return module;
  };
}

/** Reads the projects' sources. An assembly comes after those that it references. */
export function assembliesOf(
  { projects, wanted, root }: Inputs,
  folders: Folders,
  defines: readonly string[],
): Assembly[] {
  const moduleOf = moduleNamer(root);
  const assemblies = new Map<Project, Assembly>();
  for (const [project, references] of projects) {
    const { name, usings, languageVersion, isChecked } = project;
    assemblies.set(project, {
      name,
      usings,
      languageVersion,
      isChecked,
      defines: [...project.defines, ...defines],
      references: references.map((reference) => assemblies.get(reference)!),
      files: project.sources.map((path) => ({
        path,
        text: folders.read(path),
        module: moduleOf(path, project),
        isWanted: wanted.get(project)?.has(path) ?? false,
      })),
    });
  }
  return [...assemblies.values()];
}
