import type { Folders } from "../folders.js";
import { extensionOf, folderOf, nameOf, withoutExtension } from "../paths.js";
import type { Report } from "../problems.js";
import type { Mention } from "../solutions.js";
import { readXml, type Element } from "../xml.js";
import { evaluate, type Evaluation, type Item } from "./evaluation.js";
import { languageOf, NEWEST_LANGUAGE, newestOf, readFramework, symbolsOf } from "./frameworks.js";
import { hasWildcard, matches, sourcesMatching } from "./globs.js";
import { locate, splitList } from "./properties.js";
import { DEFAULT_USINGS, usingsOf } from "./usings.js";

/** What a `.csproj` file says about its C#. */
export interface Project {
  readonly name: string;
  readonly folder: string;
  readonly sources: readonly string[];
  readonly references: readonly Mention[];
  readonly defines: readonly string[];
  readonly usings: string;
  readonly languageVersion: number;
  readonly isChecked: boolean;
}

/** For C# that no project file speaks of. */
export function looseProject(folder: string, sources: readonly string[]): Project {
  return {
    name: nameOf(folder) || "Sources",
    folder,
    sources,
    references: [],
    defines: [],
    usings: DEFAULT_USINGS,
    languageVersion: NEWEST_LANGUAGE,
    isChecked: false,
  };
}

function evaluateForNewestTarget(root: Element, folders: Folders, report: Report): Evaluation {
  const outer = evaluate(root, new Map(), folders, () => {});
  const target = outer.property("TargetFramework")
    ? undefined
    : newestOf(splitList(outer.property("TargetFrameworks")));
  const fixed = new Map(target ? [["targetframework", target]] : []);
  // The SDK sets these after the project's properties, and before its items.
  const framework = readFramework(target ?? outer.property("TargetFramework"));
  if (framework) {
    fixed.set("targetframeworkidentifier", framework.family);
    fixed.set("targetframeworkversion", `v${framework.version}`);
  }
  return evaluate(root, fixed, folders, report);
}

function sourcesOf(
  project: Evaluation,
  folder: string,
  folders: Folders,
  report: Report,
): string[] {
  const isAmong = (patterns: readonly string[]) => (file: string) =>
    patterns.some((pattern) => matches(locate(folder, pattern), file));
  let sources: string[] = [];
  function add(files: string[], exclude: readonly string[]): void {
    sources = sources.concat(files.filter((file) => !isAmong(exclude)(file)));
  }
  function apply({ element, include, exclude, remove }: Item): void {
    if (element.name !== "compile") return;
    if (remove.length > 0) sources = sources.filter((file) => !isAmong(remove)(file));
    for (const pattern of include.map((path) => locate(folder, path))) {
      const files = sourcesMatching(pattern, folders);
      if (files.length === 0 && !hasWildcard(pattern)) {
        report("missing", element, `The C# file ${nameOf(pattern)} was not found.`);
      }
      add(files, exclude);
    }
  }

  project.earlyItems.forEach(apply);
  const isOff = (name: string): boolean => project.property(name).toLowerCase() === "false";
  if (project.sdks.length > 0 && !["EnableDefaultItems", "EnableDefaultCompileItems"].some(isOff)) {
    add(folders.filesUnder(folder, ".cs"), splitList(project.property("DefaultItemExcludes")));
  }
  project.items.forEach(apply);
  return [...new Set(sources)];
}

function referencesOf({ earlyItems, items }: Evaluation, folder: string): Mention[] {
  let references: Mention[] = [];
  for (const { element, include, remove, metadata } of [...earlyItems, ...items]) {
    if (element.name !== "projectreference") continue;
    const isRemoved = (path: string): boolean =>
      remove.some((pattern) => matches(locate(folder, pattern), path));
    references = references.filter(({ path }) => !isRemoved(path));
    if (metadata.get("referenceoutputassembly")?.toLowerCase() === "false") continue;
    const { file, start } = element;
    references.push(...include.map((path) => ({ file, start, path: locate(folder, path) })));
  }
  return references.filter(({ path }) => extensionOf(path) === ".csproj");
}

/** A project, or `undefined` after a report of why it cannot be read. */
export function readProject(file: string, folders: Folders, report: Report): Project | undefined {
  const root = readXml(file, folders.read(file), report);
  if (!root) return undefined;
  if (root.name !== "project") return void report("unreadable", root, "This is not a <Project>.");

  const project = evaluateForNewestTarget(root, folders, report);
  const folder = folderOf(file);
  const framework = readFramework(project.property("TargetFramework"));
  const language = project.property("LangVersion");
  const asksForNewest = /^(?:latest|preview)/i.test(language);
  return {
    name: withoutExtension(nameOf(file)),
    folder,
    sources: sourcesOf(project, folder, folders, report),
    references: referencesOf(project, folder),
    defines: [
      ...(project.property("DefineConstants").match(/[^;,\s]+/g) ?? []),
      ...(project.sdks.length > 0 ? ["DEBUG"] : []),
      ...(framework ? symbolsOf(framework) : []),
    ],
    usings: usingsOf(project, report),
    languageVersion:
      Number.parseInt(language) ||
      (asksForNewest ? NEWEST_LANGUAGE : framework ? languageOf(framework) : 7),
    isChecked: project.property("CheckForOverflowUnderflow").toLowerCase() === "true",
  };
}
