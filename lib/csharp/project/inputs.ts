import { ArgumentError } from "../../errors.js";
import type { Folders } from "./folders.js";
import { looseProject, readProject, type Project } from "./msbuild/project.js";
import { ancestry, commonFolder, extensionOf, folderOf, nameOf, pathWithin } from "./paths.js";
import type { Report } from "./problems.js";
import { readSolution, type Mention } from "./solutions.js";

/** The projects that some folders and files come to. */
export interface Inputs {
  /** Each with the projects that it references, which come before it. */
  readonly projects: ReadonlyMap<Project, readonly Project[]>;
  /** The sources that were asked for, by their project. */
  readonly wanted: ReadonlyMap<Project, ReadonlySet<string>>;
  /** The folder that the output mirrors. */
  readonly root: string;
}

class Gatherer {
  readonly projects = new Map<Project, readonly Project[]>();
  readonly wanted = new Map<Project, Set<string>>();
  readonly roots: string[] = [];
  readonly loose = new Set<string>();
  readonly #byFile = new Map<string, Project | undefined>();
  readonly #folders: Folders;
  readonly #report: Report;

  constructor(folders: Folders, report: Report) {
    this.#folders = folders;
    this.#report = report;
  }

  add(input: string): void {
    const path = this.#folders.find(input);
    if (path === undefined) throw new ArgumentError(`There is no file or folder "${input}".`);
    if (!this.#folders.isFile(path)) return this.#addFolder(path);
    this.roots.push(folderOf(path));
    const extension = extensionOf(path);
    if (extension === ".cs") this.#addSources(folderOf(path), [path]);
    else if (extension === ".csproj") this.#want(this.#load(path));
    else if (extension === ".sln" || extension === ".slnx") this.#addSolution(path);
    else {
      throw new ArgumentError(`"${input}" is not a folder, or a .cs, .csproj, .sln or .slnx file.`);
    }
  }

  #addSolution(file: string): void {
    for (const mention of readSolution(file, this.#folders, this.#report)) {
      const project = this.#follow(mention);
      this.#want(project);
      if (project) this.roots.push(project.folder);
    }
  }

  #addFolder(folder: string): void {
    this.roots.push(folder);
    const projectFiles = this.#folders.filesUnder(folder, ".csproj");
    const projects = projectFiles.map((file) => this.#load(file));
    projects.forEach((project) => this.#want(project));
    const compiled = new Set(projects.flatMap((project) => project?.sources ?? []));
    const isSpokenFor = (source: string): boolean =>
      compiled.has(source) ||
      projectFiles.some((file) => pathWithin(folderOf(file), source) !== undefined);
    const others = this.#folders.filesUnder(folder, ".cs").filter((file) => !isSpokenFor(file));
    if (others.length > 0) this.#addSources(folder, others);
  }

  /** A part of a project is translated with the whole project's types and settings. */
  #addSources(folder: string, sources: readonly string[]): void {
    const around = ancestry(folder)
      .map((above) => this.#folders.filesIn(above, ".csproj"))
      .find((files) => files.length > 0);
    for (const file of around ?? []) {
      const compiled = new Set(readProject(file, this.#folders, () => {})?.sources);
      const own = sources.filter((source) => compiled.has(source));
      if (own.length > 0) return this.#want(this.#load(file), own);
    }
    for (const source of sources) this.loose.add(source);
  }

  #want(project: Project | undefined, sources = project?.sources ?? []): void {
    if (!project) return;
    this.wanted.set(project, new Set([...(this.wanted.get(project) ?? []), ...sources]));
  }

  #follow(mention: Mention): Project | undefined {
    const file = this.#folders.findFile(mention.path);
    if (file !== undefined) return this.#load(file);
    this.#report("missing", mention, `The project ${nameOf(mention.path)} was not found.`);
    return undefined;
  }

  #load(file: string): Project | undefined {
    if (this.#byFile.has(file)) return this.#byFile.get(file);
    // Until it is read, a project that refers back to it finds nothing, so a cycle ends.
    this.#byFile.set(file, undefined);
    const project = readProject(file, this.#folders, this.#report);
    if (!project) return undefined;
    const direct = project.references.flatMap((mention) => this.#follow(mention) ?? []);
    const all = direct.flatMap((reference) => [...this.projects.get(reference)!, reference]);
    this.projects.set(project, [...new Set(all)]);
    this.#byFile.set(file, project);
    return project;
  }
}

export function gatherInputs(paths: readonly string[], folders: Folders, report: Report): Inputs {
  const gatherer = new Gatherer(folders, report);
  for (const path of paths) gatherer.add(path);
  const { projects, wanted, loose } = gatherer;
  const root = commonFolder(gatherer.roots);
  if (loose.size > 0) {
    const project = looseProject(root, [...loose]);
    projects.set(project, [...projects.keys()]);
    wanted.set(project, loose);
  }
  return { projects, wanted, root };
}
