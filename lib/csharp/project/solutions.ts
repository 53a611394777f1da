import type { Folders } from "./folders.js";
import { extensionOf, folderOf, resolvePath } from "./paths.js";
import type { Place, Report } from "./problems.js";
import { descendants, readXml } from "./xml.js";

/** A path that a solution or a project gives. */
export interface Mention extends Place {
  readonly path: string;
}

const PROJECT_LINE = /^[ \t]*Project\("[^"]*"\)\s*=\s*"[^"]*"\s*,\s*"([^"]*)"/gm;

function mentionsIn(file: string, text: string, report: Report): Mention[] {
  if (extensionOf(file) === ".slnx") {
    const root = readXml(file, text, report);
    return (root ? descendants(root) : [])
      .filter(({ name }) => name === "project")
      .map(({ start, attributes }) => ({ file, start, path: attributes.get("path") ?? "" }));
  }
  if (!text.includes("Microsoft Visual Studio Solution File")) {
    report("unreadable", { file, start: 0 }, "This does not start as a solution file does.");
  }
  return [...text.matchAll(PROJECT_LINE)].map(({ 1: path, index }) => ({
    file,
    start: index,
    path,
  }));
}

/** The C# projects of a `.sln` or `.slnx` file. */
export function readSolution(file: string, folders: Folders, report: Report): Mention[] {
  return mentionsIn(file, folders.read(file), report)
    .filter(({ path }) => extensionOf(path) === ".csproj")
    .map((mention) => ({ ...mention, path: resolvePath(folderOf(file), mention.path) }));
}
