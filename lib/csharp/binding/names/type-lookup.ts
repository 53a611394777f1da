// Finds the type or the namespace that a name means.
import { ensure, groupBy } from "../../bound/maps.js";
import type { Type, TypeSymbol } from "../../bound/symbols.js";
import { declarationOf, named, parameterType } from "../../bound/types.js";
import type * as Syntax from "../../syntax/nodes.js";
import { GLOBAL } from "../../tokens/token.js";
import {
  ANY_NAMESPACE,
  complete,
  type Imports,
  type Namespace,
  qualified,
  type Region,
  type Site,
  typeKey,
} from "../state/site.js";
import { isInReach } from "./access.js";
import { NAMESPACE_PARTS } from "./platform.js";

/** An alias is given as its syntax, with the region that it is to be read in. */
export type Found = Type | Namespace | { kind: "alias"; target: Syntax.TypeNode; region: Region };

export function dottedName({ qualifier, name }: Syntax.NamedType): string {
  return qualifier ? qualified(dottedName(qualifier), name) : name === GLOBAL ? "" : name;
}

export function isPlatformNamespace(name: string): boolean {
  return name === "System" || name.startsWith("System.");
}

function instanceOf(symbol: TypeSymbol, args: readonly Type[]): Type {
  return args.length === 0 ? symbol.type : { ...symbol.type, args };
}

/** The entry of the map for a type, which need not be declared. */
export function mappedEntry(site: Site, name: string, fullName?: string): string | undefined {
  const entries = site.world.mappedTypes.get(name);
  return entries?.find((entry) => fullName === undefined || entry === fullName || entry === name);
}

function mappedType(site: Site, name: string, args: readonly Type[]): Type | undefined {
  const mapped = mappedEntry(site, name);
  return mapped === undefined ? undefined : { kind: "unknown", name, args, mapped };
}

function typeInNamespace(
  site: Site,
  namespace: string,
  name: string,
  args: readonly Type[],
): Type | undefined {
  const { file } = site.region;
  const namesakes = site.world.types.get(typeKey(namespace, name, args.length));
  const seen = namesakes?.filter(
    (symbol) =>
      symbol.file === file || (isInReach(site, symbol) && !symbol.modifiers.includes("file")),
  );
  // A snippet's own type hides one of its `declarations`.
  const symbol =
    seen?.find((each) => each.file === file) ??
    seen?.find((each) => each.file!.project === file.project) ??
    seen?.find(({ access }) => access === "public") ??
    seen?.at(0);
  if (symbol) return instanceOf(symbol, args);
  const { library } = site.catalog;
  if (!library.hasNamespace(namespace) || !library.find(`${namespace}.${name}`, args.length))
    return undefined;
  return mappedType(site, name, args) ?? named(`${namespace}.${name}`, ...args);
}

function namespaceIn(site: Site, namespace: string, name: string): Namespace | undefined {
  const full = qualified(namespace, name);
  const exists =
    site.world.namespaces.has(full) ||
    site.catalog.library.hasNamespace(full) ||
    full === "System" ||
    (isPlatformNamespace(namespace) && NAMESPACE_PARTS.has(name));
  return exists ? { kind: "namespace", name: full } : undefined;
}

/** A type that is nested in `outer`, or in one of its bases. */
function nestedType(
  site: Site,
  outer: Type,
  name: string,
  args: readonly Type[],
): Type | undefined {
  let owner: Type | undefined = outer;
  while (owner?.kind === "named" && owner.declared) {
    const arity = owner.args.length + args.length;
    const symbol = nestedByName(owner.declared)
      .get(name)
      ?.find((each) => each.typeParameters.length === arity);
    if (symbol && (owner === outer || symbol.access !== "private"))
      return instanceOf(symbol, [...owner.args, ...args]);
    complete(site.world, owner.declared);
    owner = site.catalog.baseOf(owner);
  }
  if (outer.kind !== "named" || outer.declared) return undefined;
  const all = [...outer.args, ...args];
  const { library } = site.catalog;
  if (library.find(`${outer.name}.${name}`, all.length))
    return named(`${outer.name}.${name}`, ...all);
  return undefined;
}

const nestedIndexes = new WeakMap<TypeSymbol, Map<string, TypeSymbol[]>>();

function nestedByName(symbol: TypeSymbol): ReadonlyMap<string, readonly TypeSymbol[]> {
  return ensure(nestedIndexes, symbol, () => groupBy(symbol.nested, ({ name }) => name));
}

/** What `left.name` means. */
export function findQualified(
  site: Site,
  left: Type | Namespace,
  name: string,
  args: readonly Type[],
): Type | Namespace | undefined {
  if (left.kind !== "namespace") return nestedType(site, left, name, args);
  return (
    typeInNamespace(site, left.name, name, args) ??
    mappedType(site, name, args) ??
    (isPlatformNamespace(left.name) ? site.catalog.library.typeNamed(name, args) : undefined) ??
    namespaceIn(site, left.name, name)
  );
}

/** Gives the type that a `using static` names, without reporting anything. */
export type ReadStatic = (site: Site, node: Syntax.TypeNode) => Type;

/** The site at which a region's directives are read. They do not see one another. */
export function siteOfDirectives(site: Site, region: Region): Site {
  const imports: Imports = { namespaces: new Set(), statics: [], aliases: new Map() };
  return { ...site, region: { ...region, imports }, type: undefined, scope: site.world.globals };
}

export function importsOf(site: Site, region: Region, read: ReadStatic): Imports {
  if (region.imports) return region.imports;
  const namespaces = new Set<string>();
  const statics: Type[] = [];
  const aliases = new Map<string, Syntax.TypeNode>();
  const outside = { ...siteOfDirectives(site, region), reports: [] };
  for (const { alias, target, static: isStatic } of region.usings) {
    if (alias) aliases.set(alias, target);
    else if (isStatic) statics.push(read(outside, target));
    else if (target.kind === "namedType") {
      const name = dottedName(target);
      let around: Region | undefined = region;
      while (around?.parent && !site.world.namespaces.has(qualified(around.namespace, name)))
        around = around.parent;
      namespaces.add(qualified(around?.namespace ?? "", name));
    }
  }
  return (region.imports = { namespaces, statics, aliases });
}

function findInRegion(
  site: Site,
  region: Region,
  name: string,
  args: readonly Type[],
  read: ReadStatic,
): Found | undefined {
  const own = typeInNamespace(site, region.namespace, name, args);
  if (own) return own;
  const { namespaces, statics, aliases } = importsOf(site, region, read);
  const target = args.length === 0 ? aliases.get(name) : undefined;
  if (target) return { kind: "alias", target, region };
  const namespace = args.length === 0 ? namespaceIn(site, region.namespace, name) : undefined;
  if (namespace) return namespace;
  const imported = [...namespaces].flatMap((each) => typeInNamespace(site, each, name, args) ?? []);
  // Another project's internal type is seen only by its friends, and they would have no rival to it.
  const isOffered = (type: Type): boolean => {
    const symbol = declarationOf(type);
    return !symbol || symbol.access === "public" || symbol.file!.project === region.file.project;
  };
  if (imported.length > 0) return imported.find(isOffered) ?? imported[0];
  for (const outer of statics) {
    const type = nestedType(site, outer, name, args);
    if (type) return type;
  }
  return undefined;
}

/** A type parameter of a type, or a type nested in it. */
export function findInType(
  site: Site,
  type: TypeSymbol,
  name: string,
  args: readonly Type[],
): Type | undefined {
  const own = type.typeParameters.slice(type.outer?.typeParameters.length ?? 0);
  const parameter = args.length === 0 ? own.find((each) => each.name === name) : undefined;
  return parameter ? parameterType(parameter) : nestedType(site, type.type, name, args);
}

/** What a name with no qualifier means. */
export function findSimple(
  site: Site,
  name: string,
  args: readonly Type[],
  read: ReadStatic,
): Found | undefined {
  const parameter = args.length === 0 ? site.scope.findTypeParameter(name) : undefined;
  if (parameter) return parameterType(parameter);
  for (let type = site.type; type; type = type.outer) {
    const found = findInType(site, type, name, args);
    if (found) return found;
  }
  for (let region: Region | undefined = site.region; region; region = region.parent) {
    const found = findInRegion(site, region, name, args, read);
    if (found) return found;
  }
  return (
    mappedType(site, name, args) ??
    site.catalog.library.typeNamed(name, args) ??
    unimported(site, name, args)
  );
}

/** What is pasted often lacks its `using` directives, so a snippet sees any type whose name is unique. */
function unimported(site: Site, name: string, args: readonly Type[]): Type | undefined {
  if (!site.world.isSnippet) return undefined;
  const found = site.world.types.get(typeKey(ANY_NAMESPACE, name, args.length)) ?? [];
  return found.length === 1 ? instanceOf(found[0], args) : undefined;
}
