// Gives each type its symbol, and then its bases.
import { addTo } from "../../bound/maps.js";
import type { NamedType, Type, TypeSymbol } from "../../bound/symbols.js";
import { areSame, describe, INT, is, isInteger, parameterType } from "../../bound/types.js";
import type * as Syntax from "../../syntax/nodes.js";
import { mappedEntry } from "../names/type-lookup.js";
import { findType, looksLikeInterface, resolveType } from "../names/type-syntax.js";
import {
  ANY_NAMESPACE,
  complete,
  error,
  type Mutable,
  qualified,
  type Site,
  typeKey,
} from "../state/site.js";
import { accessOf, attributesOf, constrain, typeParametersOf } from "./signatures.js";

/** One declaration of a type. The site is inside it. */
export interface Part {
  readonly site: Site;
  readonly syntax: Syntax.TypeDeclaration;
}

/** The parts of every type, each type before those nested in it. */
export type Declared = Map<TypeSymbol, Part[]>;

export function isTypeDeclaration(
  node: Syntax.Item | Syntax.Member,
): node is Syntax.TypeDeclaration {
  return node.kind === "class" || node.kind === "enum" || node.kind === "delegate";
}

const ownTypeParameters = (syntax: Syntax.TypeDeclaration): readonly Syntax.TypeParameter[] =>
  syntax.kind === "enum" ? [] : syntax.typeParameters;

function createSymbol(site: Site, syntax: Syntax.TypeDeclaration): TypeSymbol {
  const { type: outer, region } = site;
  const { name, modifiers } = syntax;
  const typeParameters = [
    ...(outer?.typeParameters ?? []),
    ...typeParametersOf(ownTypeParameters(syntax)),
  ];
  const type: Mutable<NamedType> = {
    kind: "named",
    name,
    args: typeParameters.map(parameterType),
    declared: undefined,
    isAnnotated: false,
    standsFor: undefined,
  };
  type.declared = {
    kind: "type",
    name,
    form: syntax.kind === "class" ? syntax.keyword : syntax.kind,
    access: accessOf(modifiers, outer && outer.form !== "interface" ? "private" : "internal"),
    modifiers: [],
    attributes: [],
    file: region.file,
    syntax,
    isRecord: syntax.kind === "class" && syntax.record,
    namespace: region.namespace,
    outer,
    typeParameters,
    type,
    parts: [],
    base: undefined,
    interfaces: [],
    members: [],
    nested: [],
    implementations: [],
    underlying: syntax.kind === "enum" ? INT : undefined,
    mapped: outer ? undefined : mappedEntry(site, name, qualified(region.namespace, name)),
  };
  return type.declared;
}

/** Finds the earlier part of a partial type, or makes the symbol. A second type of one name gets none. */
function symbolFor(
  site: Site,
  syntax: Syntax.TypeDeclaration,
  declared: Declared,
): TypeSymbol | undefined {
  const { world, type: outer, region } = site;
  const { name, modifiers } = syntax;
  const around = outer
    ? `${outer.namespace} ${outer.name} ${outer.file!.path} ${outer.syntax!.start}`
    : region.namespace;
  const key = typeKey(around, name, ownTypeParameters(syntax).length);
  const namesakes = world.types.get(key) ?? [];
  const isLocal = (symbol: TypeSymbol): boolean =>
    modifiers.includes("file") || symbol.modifiers.includes("file");
  const earlier = namesakes.find(
    (each) =>
      each.file === region.file || (each.file!.project === region.file.project && !isLocal(each)),
  );
  if (earlier?.modifiers.includes("partial") && modifiers.includes("partial")) return earlier;
  if (earlier && !earlier.file!.isReferenced)
    return void error(site, syntax, "invalid", `There is already a type called ${name} here.`);
  const symbol = createSymbol(site, syntax);
  addTo(world.types, key, symbol);
  if (!outer)
    addTo(world.types, typeKey(ANY_NAMESPACE, name, symbol.typeParameters.length), symbol);
  (outer?.nested as TypeSymbol[] | undefined)?.push(symbol);
  declared.set(symbol, []);
  world.deferred.set(symbol, () => resolveBases(symbol, declared.get(symbol)!));
  return symbol;
}

export function declareType(
  outer: Site,
  syntax: Syntax.TypeDeclaration,
  declared: Declared,
): TypeSymbol | undefined {
  const symbol: Mutable<TypeSymbol> | undefined = symbolFor(outer, syntax, declared);
  if (!symbol) return undefined;
  // What the user supplies is never translated, so nothing is said of it.
  const site: Site = { ...outer, type: symbol, reports: symbol.mapped ? [] : outer.reports };
  declared.get(symbol)!.push({ site, syntax });
  (symbol.parts as Mutable<TypeSymbol["parts"]>[number][]).push({ file: site.region.file, syntax });
  symbol.modifiers = [...new Set([...symbol.modifiers, ...syntax.modifiers])];
  symbol.access = accessOf(symbol.modifiers, symbol.access);
  symbol.attributes = [...symbol.attributes, ...attributesOf(syntax)];
  if (syntax.kind === "class")
    for (const member of syntax.members)
      if (isTypeDeclaration(member)) declareType(site, member, declared);
  return symbol;
}

function derivesFrom(site: Site, type: Type, ancestor: TypeSymbol): boolean {
  const found = new Set([type.kind === "named" ? type.declared : undefined]);
  for (const symbol of found) {
    if (!symbol) continue;
    complete(site.world, symbol);
    for (const base of [symbol.base, ...symbol.interfaces])
      if (base?.kind === "named") found.add(base.declared);
  }
  return found.has(ancestor);
}

function addBase(
  site: Site,
  symbol: Mutable<TypeSymbol>,
  node: Syntax.TypeNode,
  isFirst: boolean,
): void {
  // Only reflection tells an attribute from any other class.
  if (
    node.kind === "namedType" &&
    node.name === "Attribute" &&
    !findType(site, node, node.name, [])
  )
    return;
  let base = resolveType(site, node);
  if (base.kind === "tuple" && base.isClass) {
    error(
      site,
      node,
      "untranslated-type",
      "Deriving from Tuple is not translated. Use a record.",
      "Tuple",
    );
    base = { kind: "unknown", name: "Tuple", isFailed: true };
  }
  const isInterface =
    base.kind === "unknown"
      ? !isFirst || symbol.form !== "class" || looksLikeInterface(base.name ?? "")
      : site.catalog.isInterface(base);
  const isClass =
    base.kind === "unknown" ||
    (site.catalog.symbolOf(base)?.form === "class" && symbol.form === "class");
  if (derivesFrom(site, base, symbol) || !(isInterface || isClass))
    error(site, node, "invalid", `${symbol.name} cannot derive from ${describe(base)}.`);
  else if (!isInterface) symbol.base = is(base, "object") ? undefined : base;
  else if (!symbol.interfaces.some((known) => areSame(known, base)))
    symbol.interfaces = [...symbol.interfaces, base];
}

function resolveBases(symbol: Mutable<TypeSymbol>, parts: readonly Part[]): void {
  for (const { site, syntax } of parts) {
    if (syntax.kind === "class")
      syntax.bases.forEach((node, index) => addBase(site, symbol, node, index === 0));
    const underlying =
      syntax.kind === "enum" && syntax.underlying && resolveType(site, syntax.underlying);
    if (underlying && isInteger(underlying)) symbol.underlying = underlying as NamedType;
  }
}

export function constrainType(symbol: TypeSymbol, parts: readonly Part[]): void {
  const own = symbol.typeParameters.slice(symbol.outer?.typeParameters.length ?? 0);
  for (const { site, syntax } of parts) constrain(site, own, ownTypeParameters(syntax));
}
