// Reading a field, a property, or a part of a tuple or of an anonymous object.
import type { FieldSymbol, MemberUse, Origin, PropertySymbol, Type } from "../../bound/symbols.js";
import type { Expression } from "../../bound/tree.js";
import { describe, isFailed, UNKNOWN } from "../../bound/types.js";
import { hasUnreadMembers } from "../checks/members.js";
import { visibleMembers } from "../names/access.js";
import { outOfScope, PLATFORM_METHODS } from "../names/platform.js";
import { didYouMean } from "../names/suggestions.js";
import { foldConversion, limitOf } from "../rules/constants.js";
import { castTo } from "../rules/convert.js";
import { complete, fail, failAfter, refusalOf, type Site } from "../state/site.js";

export type ValueUse = MemberUse<FieldSymbol | PropertySymbol>;

export function readMember(
  site: Site,
  syntax: Origin,
  receiver: Expression | undefined,
  member: ValueUse,
): Expression {
  const { symbol } = member;
  const refusal = symbol.kind === "property" && refusalOf(site, syntax, symbol.getter);
  if (refusal) return refusal;
  const type = site.catalog.typeOf(member);
  if (symbol.modifiers.includes("const")) complete(site.world, symbol);
  const constant = symbol.file ? symbol.constant : (limitOf(type, symbol.name) ?? symbol.constant);
  const held =
    typeof constant === "number" ? (foldConversion(constant, type, type) ?? constant) : constant;
  const read: Expression = {
    kind: "member",
    syntax,
    type,
    constant: held,
    receiver: symbol.isStatic ? undefined : receiver,
    member,
  };
  // Inside an enum, its members are plain integers.
  const isInItsEnum = site.type?.form === "enum" && symbol.owner === site.type;
  return isInItsEnum ? castTo(site, read, site.type.underlying!, syntax) : read;
}

export function readPart(
  syntax: Origin,
  receiver: Expression,
  name: string,
): Expression | undefined {
  const { type } = receiver;
  if (type.kind === "anonymous") {
    const property = type.properties.find((each) => each.name === name);
    return property && { kind: "anonymousMember", syntax, type: property.type, receiver, name };
  }
  if (type.kind !== "tuple") return undefined;
  const index = type.elements.findIndex(
    (each, position) => each.name === name || name === `Item${position + 1}`,
  );
  return index < 0
    ? undefined
    : { kind: "tupleElement", syntax, type: type.elements[index].type, receiver, index };
}

/** A field or property of a value whose type is known, if it has one of that name. */
export function tryRead(
  site: Site,
  syntax: Origin,
  receiver: Expression,
  name: string,
): Expression | undefined {
  const part = readPart(syntax, receiver, name);
  if (part) return part;
  const member = visibleMembers(site, receiver.type, name).find(
    ({ symbol }) => symbol.kind !== "method" && !symbol.isStatic,
  );
  return member && readMember(site, syntax, receiver, member as ValueUse);
}

function ownNames(type: Type): string[] {
  if (type.kind === "anonymous") return type.properties.map(({ name }) => name);
  if (type.kind === "tuple")
    return type.elements.map(({ name }, index) => name ?? `Item${index + 1}`);
  const members = type.kind === "named" ? (type.declared?.members ?? []) : [];
  return [
    ...new Set(
      members
        .filter(({ name, access }) => access !== "private" && name !== "new")
        .map(({ name }) => name),
    ),
  ];
}

const MAX_NAMES_SHOWN = 8;

/** Reports that a type has no member of that name that the site can use. */
export function noMember(
  site: Site,
  at: Origin,
  type: Type,
  name: string,
  isStatic = false,
): Expression {
  const { catalog } = site;
  const owner = describe(type);
  const [present] = catalog.membersOf(type, name);
  if (present && visibleMembers(site, type, name).length === 0)
    return fail(site, at, "invalid", `${owner}.${name} is ${present.symbol.access}.`);
  if (present && present.symbol.isStatic !== isStatic) {
    const advice = isStatic
      ? "is not static, so it needs an object"
      : `is static: write ${owner}.${name}`;
    return fail(site, at, "invalid", `${name} ${advice}.`);
  }
  const isInherited = catalog.isInterface(type) || type.kind === "parameter";
  const bases = isInherited
    ? catalog.unknownBasesOf(type)
    : catalog.ancestorsOf(type).map((each) => catalog.baseOf(each));
  const failedBase = bases.find((base) => base && isFailed(base));
  if (failedBase) return failAfter(site, at, failedBase);
  if (catalog.ancestorsOf(type).some(({ declared }) => declared && hasUnreadMembers(declared)))
    return failAfter(site, at, UNKNOWN);
  const area = PLATFORM_METHODS.get(name);
  if (area) return fail(site, at, "untranslated-member", outOfScope(name, area), name);
  const own = ownNames(type);
  const inherited = catalog
    .ancestorsOf(type)
    .flatMap((each) => (each.declared ? ownNames(each) : catalog.library.namesIn(each)));
  const hint = didYouMean(name, [
    ...own,
    ...inherited,
    ...(catalog.elementOf(type) ? catalog.library.namesIn() : []),
  ]);
  if (own.length > 0 || (type.kind === "named" && type.declared)) {
    const shown =
      own.length > MAX_NAMES_SHOWN
        ? `${own.slice(0, MAX_NAMES_SHOWN).join(", ")} and more`
        : own.join(", ");
    return fail(
      site,
      at,
      "unknown-member",
      `${owner} has no ${name}.${hint}${shown && ` It has ${shown}.`}`,
      name,
    );
  }
  const cause = `${type.kind === "named" ? owner.split("<")[0] : "Array"}.${name}`;
  if (hint)
    return fail(
      site,
      at,
      "unknown-member",
      `${owner} has no ${name} that is translated.${hint}`,
      cause,
    );
  const message = `${owner}.${name} is not translated, or there is no such member. If it is an extension method, declare it or name your own code for it with --map.`;
  return fail(site, at, "untranslated-member", message, cause);
}
