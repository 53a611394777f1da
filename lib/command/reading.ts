import { readdirSync, readFileSync, realpathSync, statSync, type Dirent } from "node:fs";
import { isAbsolute, join, relative, resolve, sep } from "node:path";
import type { Readable } from "node:stream";
import { buffer } from "node:stream/consumers";
import type { FileReader, TranslateOptions, TranslationMap } from "truelinq/csharp";
import { decode, type Decoded } from "./decode.js";
import type { Options } from "./options.js";
import { Refusal, refuseFile } from "./refusal.js";

export interface Input extends Decoded {
  readonly name: string;
}

export function readFile(file: string, name = file): Input {
  try {
    return { name, ...decode(readFileSync(file), name) };
  } catch (error) {
    throw error instanceof Refusal ? error : refuseFile("read", name, error);
  }
}

/** C# for one module. `-` is standard input. */
export async function readInput(file: string, stdin: Readable): Promise<Input> {
  if (file === "-") {
    const bytes = await buffer(stdin).catch((error) => {
      throw refuseFile("read", "<stdin>", error);
    });
    return { name: "<stdin>", ...decode(bytes, "<stdin>") };
  }
  const kind = isFolder(file) ? "folder" : /\.(?:csproj|slnx?)$/i.test(file) && "project";
  if (kind) throw new Refusal(`Cannot make one module of ${file}. It is a ${kind}. Add --out-dir.`);
  return readFile(file);
}

function readMap(file: string): TranslationMap {
  const { text } = readFile(file);
  try {
    return JSON.parse(text) as TranslationMap;
  } catch (error) {
    throw new Refusal(`Cannot read ${file}. It is not JSON: ${(error as Error).message}`);
  }
}

/** What the translator is told, whether it writes one module or many. */
export function readSettings(options: Options): TranslateOptions {
  const { exact, keepNames, defines, silence } = options;
  const declarations = options.declarations.map((file) => readFile(file).text).join("\r\n");
  const map = options.map === undefined ? undefined : readMap(options.map);
  return { exact, keepNames, defines, silence, declarations, map };
}

function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}

/** A path as the translator takes it: whole, and with `/`. */
export function wholePath(path: string): string {
  return resolve(path).replaceAll(sep, "/");
}

/** A whole path as the user would type it. */
export function shownPath(path: string): string {
  const near = relative("", path);
  return near.split(sep)[0] === ".." ? path : near;
}

/** A link to a folder that it stands in would be followed for ever. */
function leadsBack(link: string): boolean {
  const target = realpathSync(link);
  for (let path = link, parent; (parent = join(path, "..")) !== path; path = parent) {
    if (realpathSync(parent) === target) return true;
  }
  return false;
}

function nameOf(entry: Dirent, folder: string): string[] {
  const path = join(folder, entry.name);
  if (entry.isSymbolicLink() && isFolder(path)) return leadsBack(path) ? [] : [`${entry.name}/`];
  if (entry.isDirectory()) return [`${entry.name}/`];
  return entry.isFile() || entry.isSymbolicLink() ? [entry.name] : [];
}

/** The disk, for the translator. It keeps the files whose code page had to be guessed. */
export class Disk implements FileReader {
  readonly guessed = new Map<string, Input>();
  readonly #inputs: readonly string[];

  constructor(inputs: readonly string[]) {
    this.#inputs = inputs;
  }

  list(folder: string): string[] {
    // On Windows, `C:` alone is a drive's current folder.
    const path = `${folder}/`;
    if (folder === "" || !isAbsolute(path) || !isFolder(path)) return [];
    try {
      return readdirSync(path, { withFileTypes: true }).flatMap((entry) => nameOf(entry, path));
    } catch (error) {
      // The folders above the input are only searched for settings.
      if (!this.#inputs.some((input) => path.startsWith(`${input}/`))) return [];
      throw refuseFile("read", shownPath(folder), error);
    }
  }

  read(path: string): string {
    const input = readFile(path, shownPath(path));
    if (input.guessed) this.guessed.set(path, input);
    return input.text;
  }
}
