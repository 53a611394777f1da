import type { Folders } from "../folders.js";
import { folderOf, nameOf, resolvePath, withoutExtension } from "../paths.js";
import { canUse, compareVersions, readFramework, type Framework } from "./frameworks.js";

/** Text that only MSBuild itself can work out. Its message is that text. */
export class Unevaluated extends Error {}

/** What the text of a project file is worked out against. */
export interface Scope {
  readonly folders: Folders;
  readonly project: string;
  /** The file that holds the text: the project, or one that it imports. */
  readonly file: string;
  /** By their names in lower case. */
  readonly properties: Map<string, string | Unevaluated>;
}

type Method = (scope: Scope, ...args: string[]) => string | boolean;

function frameworkOf(moniker: string): Framework {
  const framework = readFramework(moniker);
  if (!framework) throw new Unevaluated(moniker);
  return framework;
}

/** Paths that properties give have to lead to the same place from any folder. */
const ANCHOR = "\0";
const anchored = (path: string): string => `${ANCHOR}${path || "."}`;

/** Where a path that may hold such a property leads from `folder`. */
export function locate(folder: string, path: string): string {
  return path.startsWith(ANCHOR) ? resolvePath("", path.slice(1)) : resolvePath(folder, path);
}

function above({ folders, file }: Scope, name: string, start = ""): string | undefined {
  return folders.findAbove(locate(folderOf(file), start), name);
}

/** A string's methods, whose first argument is the string, and MSBuild's own functions. */
const METHODS = new Map(
  Object.entries<Method>({
    startswith: (_, text, part) => text.startsWith(part),
    endswith: (_, text, part) => text.endsWith(part),
    contains: (_, text, part) => text.includes(part),
    replace: (_, text, part, other) => text.split(part).join(other),
    tolower: (_, text) => text.toLowerCase(),
    toupper: (_, text) => text.toUpperCase(),
    istargetframeworkcompatible: (_, target, library) =>
      canUse(frameworkOf(target), frameworkOf(library)),
    gettargetframeworkidentifier: (_, target) => frameworkOf(target).family,
    versiongreaterthanorequals: (_, left, right) => compareVersions(left, right) >= 0,
    versionlessthan: (_, left, right) => compareVersions(left, right) < 0,
    getpathoffileabove(scope, name, start) {
      const path = above(scope, name, start);
      return path === undefined ? "" : anchored(path);
    },
    getdirectorynameoffileabove(scope, start, name) {
      const path = above(scope, name, start);
      return path === undefined ? "" : anchored(folderOf(path));
    },
  }),
);

export function valueOf({ properties, project, file }: Scope, name: string): string {
  switch (name.toLowerCase()) {
    case "msbuildthisfiledirectory":
      return `${anchored(folderOf(file))}/`;
    case "msbuildprojectdirectory":
      return anchored(folderOf(project));
    case "msbuildprojectname":
      return withoutExtension(nameOf(project));
  }
  const value = properties.get(name.toLowerCase()) ?? "";
  if (value instanceof Unevaluated) throw value;
  return value;
}

const CALL = /^(?:\[MSBuild\]::|([\w-]+)\.)(\w+)\(([^()]*)\)$/i;
const ARGUMENT = /'[^']*'|`[^`]*`|"[^"]*"|[^,\s][^,]*/g;
const MAX_LENGTH = 100_000;

function evaluate(scope: Scope, expression: string): string {
  if (/^[\w-]+$/.test(expression)) return valueOf(scope, expression);
  const [, receiver, name = "", list = ""] = CALL.exec(expression) ?? [];
  const method = METHODS.get(name.toLowerCase());
  if (!method) throw new Unevaluated(`$(${expression})`);
  const args = (list.match(ARGUMENT) ?? []).map((text) => text.replace(/^['`"]|['`"]$/g, ""));
  if (receiver) args.unshift(valueOf(scope, receiver));
  return String(method(scope, ...args, "", "", ""));
}

/** Where the `$(` that starts at `start` is closed. */
export function endOfProperty(text: string, start: number): number {
  let depth = 0;
  for (let index = start + 1; index < text.length; index++) {
    if (text[index] === "(") depth++;
    if (text[index] === ")" && --depth === 0) return index + 1;
  }
  throw new Unevaluated(text.slice(start));
}

/** The text with the value of each `$(Property)` in its place. */
export function expand(scope: Scope, text: string): string {
  if (/[@%]\(/.test(text)) throw new Unevaluated(text);
  let result = text;
  // From the last to the first, which does the inner before the outer.
  for (const { index } of [...text.matchAll(/\$\(/g)].reverse()) {
    const end = endOfProperty(result, index);
    const value = evaluate(scope, result.slice(index + 2, end - 1).trim());
    result = result.slice(0, index) + value + result.slice(end);
    if (result.length > MAX_LENGTH) throw new Unevaluated(text);
  }
  return result;
}

/** The items of a list such as `a.cs;b.cs`, with escapes such as `%20` resolved. */
export function splitList(list: string): string[] {
  const unescape = (_: string, code: string): string => String.fromCharCode(parseInt(code, 16));
  return list
    .split(";")
    .map((item) => item.trim().replace(/%([\da-f]{2})/gi, unescape))
    .filter((item) => item !== "");
}
