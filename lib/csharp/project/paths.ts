// Paths have `/` between their parts. The folder that relative paths start from is "".

const ROOTED = /^(?:\/|[a-z]:(?:\/|$))/i;

/** Where `path`, which may have Windows' backslashes, leads from `folder`. */
export function resolvePath(folder: string, path: string): string {
  const slashed = path.replaceAll("\\", "/");
  const whole = ROOTED.test(slashed) || folder === "" ? slashed : `${folder}/${slashed}`;
  const parts: string[] = [];
  for (const part of whole.split("/")) {
    if (part === ".." && (parts.at(-1) ?? "..") !== "..") parts.pop();
    else if (part !== "." && part !== "") parts.push(part);
  }
  return (whole.startsWith("/") ? "/" : "") + parts.join("/");
}

export function folderOf(path: string): string {
  const end = path.lastIndexOf("/");
  return end === 0 ? "/" : path.slice(0, Math.max(end, 0));
}

export function nameOf(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}

/** In lower case, with its dot. */
export function extensionOf(path: string): string {
  return /\.[^./]*$/.exec(path)?.[0].toLowerCase() ?? "";
}

export function withoutExtension(path: string): string {
  return path.slice(0, path.length - extensionOf(path).length);
}

/** The folder and those above it, nearest first. */
export function ancestry(folder: string): string[] {
  const parent = folderOf(folder);
  return parent === folder || nameOf(folder) === ".." ? [folder] : [folder, ...ancestry(parent)];
}

/** The path from `folder` to what is in it, or `undefined` for what is not. */
export function pathWithin(folder: string, path: string): string | undefined {
  if (path === folder) return "";
  const prefix = folder === "" || folder === "/" ? folder : `${folder}/`;
  const rest = path.slice(prefix.length);
  const isInside = path.startsWith(prefix) && !ROOTED.test(rest) && !rest.startsWith("../");
  return isInside ? rest : undefined;
}

export function commonFolder(folders: readonly string[]): string {
  const holdsAll = (candidate: string): boolean =>
    folders.every((folder) => pathWithin(candidate, folder) !== undefined);
  return ancestry(folders[0] ?? "").find(holdsAll) ?? "";
}
