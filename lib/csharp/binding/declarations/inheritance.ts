// Ties each override to what it overrides, and each member of an interface to what implements it.
import type { Catalog } from "../../bound/catalog.js";
import { isByReference, lineageOf } from "../../bound/members.js";
import type {
  Implementation,
  MemberSymbol,
  MemberUse,
  NamedType,
  Type,
  TypeSymbol,
  VariableSymbol,
} from "../../bound/symbols.js";
import {
  ANY_OBJECT,
  areSame,
  describe,
  OBJECT,
  parameterType,
  partsOf,
} from "../../bound/types.js";
import { hasUnreadMembers } from "../checks/members.js";
import { areAlike } from "../rules/conversions.js";
import { error, type Mutable, type Site } from "../state/site.js";

function haveSameSignature(catalog: Catalog, own: MemberUse, other: MemberUse): boolean {
  const [a, b] = [own.symbol, other.symbol];
  if (a.isStatic !== b.isStatic || (a.kind === "method") !== (b.kind === "method")) return false;
  const [first, second] = [a, b].map((symbol) =>
    symbol.kind === "field" ? [] : symbol.parameters,
  );
  const [arity, otherArity] = [a, b].map((symbol) =>
    symbol.kind === "method" ? symbol.typeParameters.length : 0,
  );
  if (first.length !== second.length || arity !== otherArity) return false;
  const typeArguments = a.kind === "method" ? a.typeParameters.map(parameterType) : [];
  return first.every((parameter, index) => {
    const mine = catalog.substitute(parameter.type, own);
    const theirs = catalog.substitute(second[index].type, { ...other, typeArguments });
    const isSame =
      mine.kind === "unknown" || theirs.kind === "unknown"
        ? areSame(mine, theirs)
        : areAlike(mine, theirs);
    return isSame && isByReference(parameter.modifier) === isByReference(second[index].modifier);
  });
}

function useIn({ type }: TypeSymbol, symbol: MemberSymbol): MemberUse {
  return { symbol, owner: type, typeArguments: [] };
}

export function tieOverrides({ catalog }: Site, type: TypeSymbol): void {
  for (const member of type.members) {
    if (!member.modifiers.includes("override")) continue;
    const inherited = catalog
      .membersOf(type.base ?? OBJECT, member.name)
      .filter(({ symbol }) => symbol.access !== "private");
    const overridden = inherited.find((use) =>
      haveSameSignature(catalog, useIn(type, member), use),
    );
    (member as Mutable<MemberSymbol>).overrides = overridden;
    // An override has the `params` and the constraints of the method that it overrides.
    if (member.kind !== "method" || overridden?.symbol.kind !== "method") continue;
    const last = member.parameters.at(-1) as Mutable<VariableSymbol>;
    if (overridden.symbol.parameters.at(-1)?.modifier === "params") last.modifier = "params";
    const use = { ...overridden, typeArguments: member.typeParameters.map(parameterType) };
    overridden.symbol.typeParameters.forEach(
      ({ constraints, isClass, isStruct, hasConstructor }, index) => {
        const substituted = constraints.map((constraint) => catalog.substitute(constraint, use));
        Object.assign(member.typeParameters[index], {
          constraints: substituted,
          isClass,
          isStruct,
          hasConstructor,
        });
      },
    );
  }
}

function membersOfInterface(catalog: Catalog, owner: NamedType): MemberUse[] {
  const symbol = catalog.symbolOf(owner)!;
  const members =
    owner.declared?.members ??
    catalog.library.namesIn(owner).flatMap((name) => catalog.declaredIn(symbol, name));
  const isOpen = ({ file, isStatic, modifiers }: MemberSymbol): boolean =>
    file ? modifiers.includes("abstract") || modifiers.includes("virtual") : !isStatic;
  return members
    .filter((member) => !member.explicitInterface && isOpen(member))
    .map((member) => ({ symbol: member, owner, typeArguments: [] }));
}

/** The non-generic `IEnumerable` is held as an `IEnumerable<object>`, but is not one. */
function isSameInterface(a: Type, b: Type): boolean {
  return areSame(a, b) && (partsOf(a)[0] === ANY_OBJECT) === (partsOf(b)[0] === ANY_OBJECT);
}

function explicitIn(catalog: Catalog, owner: NamedType, member: MemberUse): MemberUse | undefined {
  const namesakes = owner.declared?.members.filter(
    ({ name, explicitInterface }) => explicitInterface && name === member.symbol.name,
  );
  return namesakes
    ?.map((symbol): MemberUse => ({ symbol, owner, typeArguments: [] }))
    .find(
      (use) =>
        isSameInterface(catalog.substitute(use.symbol.explicitInterface!, use), member.owner!) &&
        haveSameSignature(catalog, use, member),
    );
}

function implementationOf(
  catalog: Catalog,
  type: TypeSymbol,
  member: MemberUse,
): MemberUse | undefined {
  const { name, file, modifiers } = member.symbol;
  const fits = (use: MemberUse): boolean =>
    use.symbol.access === "public" && haveSameSignature(catalog, use, member);
  let owner: Type | undefined = type.type;
  for (; owner?.kind === "named" && owner.declared; owner = catalog.baseOf(owner)) {
    const [holder, own] = [owner, catalog.declaredIn(owner.declared, name)];
    const found =
      explicitIn(catalog, holder, member) ??
      own.map((symbol) => ({ symbol, owner: holder, typeArguments: [] })).find(fits);
    if (found) return found;
  }
  const inherited = catalog.membersOf(owner ?? OBJECT, name).find(fits);
  const inInterface = catalog
    .ancestorsOf(type.type)
    .map((ancestor) => explicitIn(catalog, ancestor, member))
    .find(Boolean);
  return inherited ?? inInterface ?? (file && !modifiers.includes("abstract") ? member : undefined);
}

export function tieImplementations(site: Site, type: Mutable<TypeSymbol>): void {
  const { catalog } = site;
  if (type.form === "interface") return;
  const interfaces: NamedType[] = [];
  for (const ancestor of type.interfaces.flatMap((each) => catalog.ancestorsOf(each)))
    if (catalog.isInterface(ancestor) && !interfaces.some((known) => areSame(known, ancestor)))
      interfaces.push(ancestor);
  const mayLackMembers =
    catalog.hasUnknownBase(type.type) || lineageOf(type).some(hasUnreadMembers);
  const implementations: Implementation[] = [];
  for (const member of interfaces.flatMap((each) => membersOfInterface(catalog, each))) {
    const by = implementationOf(catalog, type, member);
    if (by) implementations.push({ member, by });
    else if (
      member.symbol.file &&
      !mayLackMembers &&
      !type.members.some(({ name, access }) => name === member.symbol.name && access === "public")
    )
      error(
        site,
        type.syntax!,
        "invalid",
        `${type.name} does not implement ${describe(member.owner!)}.${member.symbol.name} as a public member.`,
      );
  }
  type.implementations = implementations;
}
