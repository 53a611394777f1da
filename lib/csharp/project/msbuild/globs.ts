import type { Folders } from "../folders.js";
import { extensionOf, folderOf } from "../paths.js";

export const hasWildcard = (pattern: string): boolean => /[*?]/.test(pattern);

/** Whether `items` fit `pattern`, in which `run` stands for any number of them. */
function fits<T>(
  pattern: ArrayLike<T>,
  items: ArrayLike<T>,
  run: T,
  fitsOne: (part: T, item: T) => boolean,
): boolean {
  // Going back only to the last run keeps a pattern with many from taking for ever.
  let [part, item, lastRun, itemAtRun] = [0, 0, -1, 0];
  while (item < items.length) {
    if (pattern[part] === run) [lastRun, itemAtRun, part] = [part, item, part + 1];
    else if (part < pattern.length && fitsOne(pattern[part], items[item])) {
      [part, item] = [part + 1, item + 1];
    } else if (lastRun < 0) return false;
    else [part, item] = [lastRun + 1, ++itemAtRun];
  }
  while (pattern[part] === run) part++;
  return part === pattern.length;
}

/** In a pattern, `?` is a character, `*` a part of a name, and `**` any folders. */
export function matches(pattern: string, path: string): boolean {
  const [patterns, names] = [pattern, path].map((text) => text.toLowerCase().split("/"));
  return fits(patterns, names, "**", (part, name) =>
    fits(part, name, "*", (wanted, character) => wanted === "?" || wanted === character),
  );
}

/** The C# files that a pattern names. */
export function sourcesMatching(pattern: string, folders: Folders): string[] {
  if (!hasWildcard(pattern)) {
    const file = folders.findFile(pattern);
    return file !== undefined && extensionOf(file) === ".cs" ? [file] : [];
  }
  const start = folders.find(folderOf(pattern.slice(0, pattern.search(/[*?]/))));
  const candidates = start === undefined ? [] : folders.filesUnder(start, ".cs");
  return candidates.filter((file) => matches(pattern, file));
}
