// Reads a list of fields: "number,internal(something)", with `*` and `-name`.
import type { Segments } from "../../paths/segments.js";
import { requireWithin } from "../model/limits.js";
import type { Selection } from "../model/selection.js";
import type { Reader } from "./argument-reader.js";
import { Scanner, type Name } from "./text-scanner.js";

export function parseFieldText(text: unknown, reader: Reader): Selection {
  const scanner = new Scanner(text, "text");
  const include: Segments[] = [];
  const omit: Segments[] = [];

  function add(names: readonly Name[], paths: Segments[]): void {
    const admit = (path: Segments): Segments => reader.part(path, "text");
    const path = names.length > 0 ? scanner.resolve(names, reader, admit) : [];
    requireWithin("selected fields", paths.push(path));
  }

  function parseList(parents: readonly Name[], paths: Segments[]): void {
    requireWithin("levels of nesting", parents.length);
    let onlyOmits = true;
    do {
      const omits = paths === include && scanner.accept("-");
      onlyOmits &&= omits;
      parseItem([...parents], omits ? omit : paths);
    } while (scanner.accept(","));
    // "-name" means all but the name.
    if (onlyOmits) add(parents, include);
  }

  function parseItem(names: Name[], paths: Segments[]): void {
    do {
      if (paths === include && scanner.accept("*")) return add(names, paths);
      names.push(scanner.name());
    } while (scanner.accept("."));
    if (!scanner.accept("(")) return add(names, paths);
    parseList(names, paths);
    if (!scanner.accept(")")) throw scanner.expected('a comma or ")"');
  }

  if (scanner.atEnd) return { omit };
  parseList([], include);
  if (!scanner.atEnd) throw scanner.expected("a comma");
  return include.some((path) => path.length === 0) ? { omit } : { include, omit };
}
