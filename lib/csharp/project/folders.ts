import { ancestry, extensionOf, folderOf, nameOf, resolvePath } from "./paths.js";

/** Files that are read on demand, as from a disk. Paths have `/` between their parts. */
export interface FileReader {
  /** The names in a folder, with `/` after those of folders. Empty if there is no such folder. */
  list(folder: string): readonly string[];
  /** The text of a file that `list` has named. */
  read(path: string): string;
}

/** What builds and tools leave among the sources. */
const NOT_SOURCE = /^(?:bin|obj|node_modules|\..*)\/$/i;

export function readerOf(texts: Readonly<Record<string, string>>): FileReader {
  const files = new Map(Object.entries(texts).map(([path, text]) => [resolvePath("", path), text]));
  const folders = new Map<string, Set<string>>();
  for (const file of files.keys()) {
    for (const path of ancestry(file).slice(0, -1)) {
      const names = folders.get(folderOf(path)) ?? new Set();
      folders.set(folderOf(path), names.add(nameOf(path) + (path === file ? "" : "/")));
    }
  }
  return { list: (folder) => [...(folders.get(folder) ?? [])], read: (path) => files.get(path)! };
}

/** Finds files as Windows does, where most projects are written: whatever their capitals. */
export class Folders {
  readonly #reader: FileReader;
  readonly #listings = new Map<string, readonly string[]>();

  constructor(reader: FileReader) {
    this.#reader = reader;
  }

  read(path: string): string {
    return this.#reader.read(path).replace(/^\ufeff/, "");
  }

  isFile(path: string): boolean {
    return this.#list(folderOf(path)).includes(nameOf(path));
  }

  /** The path of a file or a folder as it is really spelled, if there is one. */
  find(path: string): string | undefined {
    if (this.isFile(path) || this.#list(path).length > 0) return path;
    const parent = folderOf(path) === path ? undefined : this.find(folderOf(path));
    if (parent === undefined) return undefined;
    const name = this.#list(parent)
      .map((entry) => entry.replace(/\/$/, ""))
      .find((entry) => entry.toLowerCase() === nameOf(path).toLowerCase());
    return name === undefined ? undefined : resolvePath(parent, name);
  }

  findFile(path: string): string | undefined {
    const found = this.find(path);
    return found !== undefined && this.isFile(found) ? found : undefined;
  }

  /** The nearest file of this name, in the folder or above it. */
  findAbove(folder: string, name: string): string | undefined {
    return ancestry(folder)
      .map((above) => this.findFile(resolvePath(above, name)))
      .find((path) => path !== undefined);
  }

  /** The files with this extension that are directly in the folder. */
  filesIn(folder: string, extension: string): string[] {
    return this.#list(folder)
      .filter((name) => extensionOf(name) === extension)
      .map((name) => resolvePath(folder, name));
  }

  /** The same, at any depth. */
  filesUnder(folder: string, extension: string): string[] {
    const deeper = this.#list(folder)
      .filter((name) => name.endsWith("/") && !NOT_SOURCE.test(name))
      .flatMap((name) => this.filesUnder(resolvePath(folder, name), extension));
    return [...this.filesIn(folder, extension), ...deeper];
  }

  #list(folder: string): readonly string[] {
    let names = this.#listings.get(folder);
    if (!names) this.#listings.set(folder, (names = [...this.#reader.list(folder)].sort()));
    return names;
  }
}
