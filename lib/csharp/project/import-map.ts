import { ArgumentError } from "../../errors.js";
import type { ImportMap, MappedImport } from "./assembly.js";

/**
 * A module, whose export has the C# name (in camelCase, for a method). Or a module and the name of
 * its export, which may be `"default"`, or `"*"` for the whole module. A relative path starts at the
 * top of the output.
 */
export type MapEntry = string | { readonly from: string; readonly name?: string };

/** The C# types and extension methods that are imports of your own. */
export interface TranslationMap {
  /** By name, with or without its namespace, and without type arguments. */
  readonly types?: Readonly<Record<string, MapEntry>>;
  /** By the method's name. The export is a function that takes the receiver first. */
  readonly extensions?: Readonly<Record<string, MapEntry>>;
}

const IDENTIFIER = /^[\p{L}_$][\p{L}\p{N}_$]*$/u;

function refuse(problem: string): never {
  throw new ArgumentError(`The map is wrong: ${problem}.`);
}

function entriesOf(value: unknown, what: string, keys?: string[]): [string, unknown][] {
  if (typeof value !== "object" || value === null || Array.isArray(value)) {
    refuse(`${what} must be an object`);
  }
  const stray = keys && Object.keys(value).find((key) => !keys.includes(key));
  if (stray !== undefined)
    refuse(`${what} may have "${keys!.join('" and "')}", but not "${stray}"`);
  return Object.entries(value);
}

function readSection(
  section: unknown,
  title: string,
  exportFor: (name: string) => string,
): Map<string, MappedImport> {
  const imports = new Map<string, MappedImport>();
  for (const [key, entry] of entriesOf(section ?? {}, `"${title}"`)) {
    const parts = key.split(".");
    if (!parts.every((part) => IDENTIFIER.test(part))) {
      refuse(`"${key}" is not a name in C#. Leave out any type arguments`);
    }
    const fields = typeof entry === "string" ? { from: entry } : entry;
    const { from, name = exportFor(parts[parts.length - 1]) } = Object.fromEntries(
      entriesOf(fields, `"${key}", unless it is a string,`, ["from", "name"]),
    );
    if (typeof from !== "string" || from === "") refuse(`"${key}" names no module`);
    if (typeof name !== "string" || (name !== "*" && !IDENTIFIER.test(name))) {
      refuse(`the "name" of "${key}" is not that of an export`);
    }
    imports.set(key, { from, name });
  }
  return imports;
}

/** Checks a map, which may be a user's JSON. */
export function readImportMap(map: TranslationMap = {}): ImportMap {
  entriesOf(map, "it", ["types", "extensions"]);
  const camelCase = (name: string): string => name.charAt(0).toLowerCase() + name.slice(1);
  return {
    types: readSection(map.types, "types", (name) => name),
    extensions: readSection(map.extensions, "extensions", camelCase),
  };
}
