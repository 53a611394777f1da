// Turns the syntax of a type into a type, and reports the names that mean nothing.
import { ensure } from "../../bound/maps.js";
import type { Origin, Type, UnknownType } from "../../bound/symbols.js";
import { arrayOf, describe, FAILED, named } from "../../bound/types.js";
import type * as Syntax from "../../syntax/nodes.js";
import { GLOBAL, PREDEFINED_TYPES } from "../../tokens/token.js";
import {
  error,
  type Imports,
  type Namespace,
  type Region,
  type Site,
  warn,
} from "../state/site.js";
import { COVERED_NAMESPACES, outOfScope, PLATFORM_TYPES, SHARED_NAMES } from "./platform.js";
import {
  dottedName,
  findQualified,
  findSimple,
  importsOf,
  isPlatformNamespace,
  siteOfDirectives,
} from "./type-lookup.js";

export function isVar(node: Syntax.TypeNode | undefined): boolean {
  return node?.kind === "namedType" && node.name === "var" && !node.qualifier;
}

export function imports(site: Site, region: Region): Imports {
  return importsOf(site, region, resolveType);
}

/** The type or the namespace that a name with no qualifier means. */
export function findType(
  site: Site,
  at: Origin,
  name: string,
  args: readonly Type[],
): Type | Namespace | undefined {
  if (PREDEFINED_TYPES.has(name)) return named(name);
  if (name === GLOBAL) return { kind: "namespace", name: "" };
  const found = findSimple(site, name, args, resolveType);
  if (found?.kind !== "alias") return found;
  const outside = { ...siteOfDirectives(site, found.region), reports: [] };
  const { target } = found;
  const meant =
    target.kind === "namedType" ? resolveName(outside, target) : resolveType(outside, target);
  for (const report of outside.reports as Site["reports"])
    site.reports.push({ ...report, start: at.start });
  return meant;
}

/** A namespace that the file imports and that may have the name, for all that is known. */
function foreignNamespace(site: Site): string | undefined {
  for (let region: Region | undefined = site.region; region; region = region.parent) {
    const { namespaces, statics } = imports(site, region);
    const unknown = statics.find(({ kind }) => kind === "unknown");
    if (unknown) return describe(unknown);
    for (const name of namespaces)
      if (!COVERED_NAMESPACES.has(name) && !site.world.namespaces.has(name)) return name;
  }
  return undefined;
}

function hasMain({ syntax }: Region["file"]): boolean {
  const isMain = (node: Syntax.Item | Syntax.Member): boolean =>
    node.kind === "class"
      ? node.members.some(isMain)
      : node.kind === "function" && node.name === "Main";
  return syntax.items.some(isMain);
}

const wholePrograms = new WeakMap<Region["file"], boolean>();

function isWholeProgram({ region: { file } }: Site): boolean {
  return ensure(wholePrograms, file, () => hasMain(file));
}

export const looksLikeInterface = (name: string): boolean => /^I[A-Z]/.test(name);

/**
 * Says what is to be said of a name that nothing declares, and gives whether it may be taken for
 * the user's own. A `type` is known to be one; a `name` may be a value too.
 */
export function reportUndeclared(
  site: Site,
  at: Origin,
  name: string,
  role: "type" | "name" | "method",
  advice = "",
): boolean {
  const { isComplete } = site.world;
  const isWhole = isComplete || isWholeProgram(site);
  // Programs often have a File of their own, and only a whole program shows that it has not.
  const mayBeOwn =
    role === "type" &&
    SHARED_NAMES.has(name) &&
    !isWhole &&
    site.region.file.syntax.usings.length === 0;
  const area = mayBeOwn || role === "method" ? undefined : PLATFORM_TYPES.get(name);
  const code = role === "type" ? "unknown-type" : "unknown-name";
  if (area !== undefined) error(site, at, "untranslated-type", outOfScope(name, area), name);
  else if (isComplete) {
    const message = `${name} is not declared.${advice || (/^\p{Lu}/u.test(name) ? " If a package or .NET has it, name your own code for it with --map." : "")}`;
    // An interface leaves no trace at run time, so only the use of its members is an error.
    (role === "type" && looksLikeInterface(name) ? warn : error)(site, at, code, message, name);
  } else {
    const foreign = /^\p{Lu}/u.test(name) ? foreignNamespace(site) : undefined;
    const where = foreign
      ? `If it is in ${foreign}, that is not translated.`
      : "Nor is it among the parts of .NET that are translated.";
    if (advice) warn(site, at, code, `${name} is not declared here.${advice}`, name);
    else if (foreign || isWhole)
      warn(
        site,
        at,
        code,
        `${name} is not declared here. ${where} Paste its declaration, or supply it in TypeScript.`,
        name,
      );
    return true;
  }
  return false;
}

/** Reports that a namespace or a type has no `name`, and gives the type to go on with. */
export function missingIn(
  site: Site,
  at: Origin,
  left: Type | Namespace,
  name: string,
  args: readonly Type[],
): UnknownType {
  const unknown: UnknownType = { kind: "unknown", name, args };
  if (left.kind === "unknown") return { ...unknown, isFailed: left.isFailed };
  if (left.kind === "namespace" && !isPlatformNamespace(left.name))
    return reportUndeclared(site, at, name, "type") ? unknown : { ...unknown, isFailed: true };
  const isOwn = left.kind === "named" && left.declared !== undefined;
  if (isOwn) error(site, at, "unknown-type", `${describe(left)} has no type ${name}.`, name);
  else
    error(
      site,
      at,
      "untranslated-type",
      outOfScope(name, PLATFORM_TYPES.get(name) ?? "this part of .NET"),
      name,
    );
  return { ...unknown, isFailed: true };
}

function resolveName(site: Site, node: Syntax.NamedType, isQualifier = false): Type | Namespace {
  const { name, qualifier } = node;
  const args = node.typeArguments.map((argument) => resolveType(site, argument));
  if (qualifier) {
    const left = resolveName(site, qualifier, true);
    const found = findQualified(site, left, name, args);
    if (found) return found;
    if (isQualifier && left.kind === "namespace")
      return { kind: "namespace", name: dottedName(node) };
    return missingIn(site, node, left, name, args);
  }
  const found = findType(site, node, name, args);
  if (found) return found;
  if (isVar(node)) {
    error(site, node, "invalid", "Only a local variable can be declared with var. Name the type.");
    return FAILED;
  }
  if (isQualifier && !PLATFORM_TYPES.has(name)) return { kind: "namespace", name };
  if (name === "dynamic")
    error(
      site,
      node,
      "untranslated-type",
      "dynamic is not translated. Give the value its real type.",
      name,
    );
  const isOwn = name !== "dynamic" && reportUndeclared(site, node, name, "type");
  return { kind: "unknown", name, args, isFailed: !isOwn };
}

export function resolveType(site: Site, node: Syntax.TypeNode): Type {
  switch (node.kind) {
    case "nullableType":
      return site.catalog.nullableOf(resolveType(site, node.element));
    case "tupleType":
      return {
        kind: "tuple",
        elements: node.elements.map(({ name, type }) => ({ name, type: resolveType(site, type) })),
      };
    case "arrayType":
      return arrayOf(resolveType(site, node.element), node.rank);
    case "namedType": {
      const found = resolveName(site, node);
      if (found.kind !== "namespace") return found;
      // A namespace of the program's may share its name with a type of .NET's.
      const args = node.typeArguments.map((argument) => resolveType(site, argument));
      const type = site.catalog.library.typeNamed(node.name, args);
      if (!type)
        error(site, node, "unknown-type", `${found.name} is a namespace, not a type.`, node.name);
      return type ?? { kind: "unknown", name: node.name, isFailed: true };
    }
  }
}
