// What a name means, alone or after a dot.
import type { MemberUse, Origin, Type, TypeSymbol, VariableSymbol } from "../../bound/symbols.js";
import type { Expression, MethodUse } from "../../bound/tree.js";
import { areSame, is, isFailed, OBJECT, UNKNOWN } from "../../bound/types.js";
import type * as Syntax from "../../syntax/nodes.js";
import { visibleMembers } from "../names/access.js";
import { PLATFORM_TYPES } from "../names/platform.js";
import { didYouMean } from "../names/suggestions.js";
import { findInType, findQualified } from "../names/type-lookup.js";
import { findType, imports, missingIn, reportUndeclared } from "../names/type-syntax.js";
import type { Operand } from "../state/operand.js";
import {
  fail,
  failAfter,
  type Mutable,
  type Namespace,
  type Region,
  type Site,
  warn,
} from "../state/site.js";
import { type Group, methodsOf, useOf } from "./groups.js";
import { guessMember, unknownMember } from "./guesses.js";
import { hasMethods } from "./method-groups.js";
import { noMember, readMember, readPart, type ValueUse } from "./reads.js";
import { discardAt } from "./variables.js";

export interface TypeName {
  readonly kind: "typeName";
  readonly type: Type;
}

export type Meaning = Operand | Group | TypeName | Namespace;

/** A name as it is written. */
export interface Mention {
  readonly syntax: Origin;
  /** The name itself, without what is before its dot. */
  readonly at: Origin;
  readonly name: string;
  readonly typeArguments: readonly Type[];
  /** Whether it is called, so that only methods and delegates count. */
  readonly isInvoked: boolean;
}

export function bindThis(site: Site, syntax: Origin, kind: "this" | "base" = "this"): Expression {
  const { type, isStatic, catalog } = site;
  if (isStatic && type)
    return fail(site, syntax, "invalid", `There is no \`${kind}\` in static code.`);
  const own = type?.type ?? UNKNOWN;
  return { kind, syntax, type: kind === "this" || !type ? own : (catalog.baseOf(own) ?? OBJECT) };
}

/** Whether it has a base class or a constraint that is not declared, and so may have any member. */
export function isOpen({ catalog }: Site, type: Type): boolean {
  const isUndeclared = (base: Type | undefined): boolean =>
    base?.kind === "unknown" && !base.isFailed;
  if (catalog.isInterface(type) || type.kind === "parameter")
    return catalog.unknownBasesOf(type).some(isUndeclared);
  return catalog.ancestorsOf(type).some((ancestor) => isUndeclared(catalog.baseOf(ancestor)));
}

function membersFor(
  site: Site,
  type: Type,
  { name, isInvoked, typeArguments }: Mention,
): readonly MemberUse[] {
  const members = visibleMembers(site, type, name);
  if (!isInvoked && typeArguments.length === 0) return members;
  const isCallable = (use: MemberUse): boolean => {
    const held = site.catalog.typeOf(use);
    return held.kind === "unknown" || site.catalog.symbolOf(held)?.form === "delegate";
  };
  return members.filter(
    (use) => use.symbol.kind === "method" || (typeArguments.length === 0 && isCallable(use)),
  );
}

/** The nearest member, or if that is a method, all the methods. */
function meaningOf(
  site: Site,
  mention: Mention,
  type: Type,
  members: readonly MemberUse[],
  receiver?: Expression,
): Expression | Group {
  const { syntax, at, name, typeArguments } = mention;
  const [first] = members;
  if (first.symbol.kind === "method") {
    const candidates = members.filter(({ symbol }) => symbol.kind === "method") as MethodUse[];
    return { kind: "group", syntax, at, name, typeArguments, candidates, receiver, type };
  }
  if (!receiver && !first.symbol.isStatic) return noMember(site, at, type, name, true);
  return readMember(site, syntax, receiver, first as ValueUse);
}

function readVariable(syntax: Origin, symbol: VariableSymbol): Expression {
  return { kind: "variable", syntax, type: symbol.type, constant: symbol.constant, symbol };
}

function inScope(
  site: Site,
  mention: Mention,
  scope: Site["scope"],
): Expression | Group | undefined {
  const { syntax, at, name, typeArguments } = mention;
  const found = scope.find(name);
  if (!Array.isArray(found))
    return found && typeArguments.length === 0 ? readVariable(syntax, found) : undefined;
  const candidates = found.map(useOf);
  // A property that was pasted without its class is a function.
  if (found[0].form === "get")
    return {
      kind: "call",
      syntax,
      type: site.catalog.typeOf(candidates[0]),
      method: candidates[0],
      arguments: [],
      name: at,
    };
  return { kind: "group", syntax, at, name, typeArguments, candidates };
}

function backingField(site: Site, syntax: Origin): Expression | undefined {
  const { member, type, catalog, region } = site;
  if (
    member?.kind !== "method" ||
    member.name === "this[]" ||
    !type ||
    ((region.file.languageVersion ?? 0) < 14 && catalog.membersOf(type.type, "field").length > 0)
  )
    return undefined;
  const property = type.members.find(
    (each) => each.kind === "property" && (each.getter === member || each.setter === member),
  );
  if (property?.kind !== "property") return undefined;
  (property as Mutable<typeof property>).isStored = true;
  return { kind: "backingField", syntax, type: property.type, property };
}

function inType(site: Site, mention: Mention, type: TypeSymbol): Meaning | undefined {
  const { syntax, name, typeArguments, isInvoked } = mention;
  const hasThis = type === site.type && !site.isStatic;
  const members = membersFor(site, type.type, mention);
  // A nested type inherits from `object` too, so those of the types around it are never meant.
  if (members.length > 0)
    return meaningOf(
      site,
      mention,
      type.type,
      members,
      hasThis ? bindThis(site, syntax) : undefined,
    );
  const [first] = type.members;
  const parameter =
    hasThis &&
    first?.kind === "method" &&
    first.isPrimary &&
    first.parameters.find((each) => each.name === name);
  if (parameter) {
    (parameter as Mutable<VariableSymbol>).isCaptured = true;
    return readVariable(syntax, parameter);
  }
  const nested = isInvoked ? undefined : findInType(site, type, name, typeArguments);
  return nested && { kind: "typeName", type: nested };
}

function inStaticImports(site: Site, mention: Mention): Meaning | undefined {
  for (let region: Region | undefined = site.region; region; region = region.parent) {
    const { statics } = imports(site, region);
    const members = statics.flatMap((type) =>
      membersFor(site, type, mention).filter(({ symbol }) => symbol.isStatic),
    );
    if (members.length > 0) return meaningOf(site, mention, members[0].owner!, members);
  }
  // Top-level statements are in a class too.
  const inherited = membersFor(site, OBJECT, mention).filter(({ symbol }) => symbol.isStatic);
  return inherited.length > 0 ? meaningOf(site, mention, OBJECT, inherited) : undefined;
}

function asMeaning(site: Site, { syntax, name }: Mention, found: Type | Namespace): Meaning {
  if (found.kind === "namespace") return found;
  if (found.kind !== "unknown") return { kind: "typeName", type: found };
  if (isFailed(found)) return failAfter(site, syntax, found);
  return {
    kind: "unknownName",
    syntax,
    type: found,
    name: found.name ?? name,
    mapped: found.mapped,
  };
}

/** Enough to find a slip of the hand, and few enough that many errors take no long time. */
const MAX_NAMES_TRIED = 200;

function namesAround({ scope, type }: Site): string[] {
  const members = type?.members.slice(0, MAX_NAMES_TRIED) ?? [];
  return [...scope.names(MAX_NAMES_TRIED), ...members.map(({ name }) => name)];
}

function undeclared(site: Site, mention: Mention): Meaning {
  const { syntax, name, isInvoked } = mention;
  const { type, catalog } = site;
  if (name === "_") return discardAt(syntax);
  if (type && catalog.membersOf(type.type, name).length > 0)
    return isInvoked && visibleMembers(site, type.type, name).length > 0
      ? fail(site, syntax, "invalid", `${name} is not a method.`)
      : noMember(site, syntax, type.type, name);
  const mayBeInherited =
    type && !site.isStatic && /^\p{Lu}|^_/u.test(name) && isOpen(site, type.type);
  if (mayBeInherited && (isInvoked || !PLATFORM_TYPES.has(name))) {
    const message = `${name} is not declared, so it is taken for a member that ${type.name} inherits. Declare its base class to be sure.`;
    if (!isInvoked) warn(site, syntax, "guessed-type", message, name);
    return unknownMember(syntax, bindThis(site, syntax), name);
  }
  const { isSnippet, globals } = site.world;
  // A snippet's own names are often near those that it leaves out, as `order` is to `orders`.
  const names = isSnippet ? globals.names(MAX_NAMES_TRIED) : namesAround(site);
  const isOwn = reportUndeclared(
    site,
    syntax,
    name,
    isInvoked ? "method" : "name",
    didYouMean(name, names),
  );
  return isOwn
    ? { kind: "unknownName", syntax, type: UNKNOWN, name }
    : failAfter(site, syntax, UNKNOWN);
}

export function bindName(site: Site, mention: Mention): Meaning {
  const { syntax, name, typeArguments, isInvoked } = mention;
  if (typeArguments.length === 0 && site.scope.isUpcoming(name))
    return fail(site, syntax, "invalid", `${name} is used before it is declared.`);
  const local =
    inScope(site, mention, site.scope) ??
    (name === "field" ? backingField(site, syntax) : undefined);
  if (local) return local;
  for (let type = site.type; type; type = type.outer) {
    const member = inType(site, mention, type);
    if (member) return member;
  }
  const global = inScope(site, mention, site.world.globals);
  if (global) return global;
  const type = isInvoked ? undefined : findType(site, syntax, name, typeArguments);
  // The library's types are seen everywhere, and so yield to what is imported by name.
  const isImported = type && (type.kind !== "named" || type.declared);
  return (
    (isImported ? undefined : inStaticImports(site, mention)) ??
    (type ? asMeaning(site, mention, type) : undeclared(site, mention))
  );
}

function staticMember(site: Site, mention: Mention, type: Type): Meaning {
  const { at, name, typeArguments, isInvoked } = mention;
  if (type.kind === "parameter")
    return fail(
      site,
      at,
      "untranslated-member",
      `A static member of the type parameter ${type.name} is not translated. Pass a function instead.`,
    );
  const all = membersFor(site, type, mention);
  const statics = all.filter(({ symbol }) => symbol.isStatic);
  const operators = is(type, "Enumerable") ? site.catalog.library.extensions(name).map(useOf) : [];
  if (statics.length + operators.length > 0)
    return meaningOf(site, mention, type, statics.concat(operators));
  const nested = isInvoked ? undefined : findQualified(site, type, name, typeArguments);
  return nested ? asMeaning(site, mention, nested) : noMember(site, at, type, name, true);
}

export function instanceMember(
  site: Site,
  mention: Mention,
  receiver: Expression,
): Expression | Group {
  const { syntax, at, name, typeArguments, isInvoked } = mention;
  const { type } = receiver;
  const group = (): Group =>
    Object.assign(methodsOf(site, syntax, receiver, name), { at, typeArguments });
  if (type.kind === "unknown")
    return isInvoked ? group() : guessMember(site, syntax, at, receiver, name);
  const part = readPart(syntax, receiver, name);
  if (part && (!isInvoked || part.type.kind === "unknown" || site.catalog.delegateOf(part.type)))
    return part;
  const first = membersFor(site, type, mention).find(({ symbol }) => !symbol.isStatic);
  if (first && first.symbol.kind !== "method")
    return readMember(site, syntax, receiver, first as ValueUse);
  const methods = group();
  if (isInvoked || hasMethods(site, methods)) return methods;
  return isOpen(site, type)
    ? unknownMember(syntax, receiver, name)
    : noMember(site, at, type, name);
}

/** In `Color.Red`, Color may be both a property and its type. Gives the type, if that is meant. */
export function sharedName(site: Site, left: Syntax.Name, member: string): TypeName | undefined {
  const own =
    site.scope.find(left.name) ??
    (site.type && site.catalog.membersOf(site.type.type, left.name)[0]?.symbol);
  if (!own || Array.isArray(own) || own.kind === "method" || !/^\p{Lu}/u.test(left.name))
    return undefined;
  const type = findType({ ...site, reports: [] }, left, left.name, []);
  if (
    !type ||
    type.kind === "namespace" ||
    !areSame(type, own.type.kind === "nullable" ? own.type.inner : own.type)
  )
    return undefined;
  const members = site.catalog.membersOf(type, member);
  const isStatic =
    members.length > 0
      ? members.every(({ symbol }) => symbol.isStatic)
      : findQualified(site, type, member, []) !== undefined;
  return isStatic ? { kind: "typeName", type } : undefined;
}

/** What `left.name` means, where `left` is a type or a namespace. */
export function bindQualified(site: Site, mention: Mention, left: TypeName | Namespace): Meaning {
  const { at, name, typeArguments } = mention;
  if (left.kind === "typeName") return staticMember(site, mention, left.type);
  const found = findQualified(site, left, name, typeArguments);
  if (found) return asMeaning(site, mention, found);
  // A namespace of the program's may share its name with a type of .NET's, as `Numeric.Math` does.
  const type = site.catalog.library.typeNamed(left.name.split(".").at(-1)!, []);
  return type
    ? staticMember(site, mention, type)
    : asMeaning(site, mention, missingIn(site, at, left, name, typeArguments));
}
