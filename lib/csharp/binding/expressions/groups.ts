// A method's name, which stands for all its overloads until the arguments choose one.
import type { MemberSymbol, Origin, Type } from "../../bound/symbols.js";
import type { Expression, MethodUse } from "../../bound/tree.js";
import { describe, is } from "../../bound/types.js";
import { isAccessible, isInReach, visibleMembers } from "../names/access.js";
import { imports } from "../names/type-syntax.js";
import type { Match } from "../rules/applicability.js";
import { resolve } from "../rules/overloads.js";
import type { Given } from "../state/operand.js";
import { fail, refusalOf, type Region, type Site } from "../state/site.js";
import { argumentsFor, noOverload } from "./arguments.js";
import { isTooLarge, TOO_LARGE } from "./variables.js";

export interface Group {
  readonly kind: "group";
  readonly syntax: Origin;
  /** Where the name itself stands. */
  readonly at: Origin;
  readonly name: string;
  readonly typeArguments: readonly Type[];
  /** Without a receiver, only the static ones can be meant. */
  readonly candidates: readonly MethodUse[];
  readonly receiver?: Expression;
  /** Whether the receiver is written out, so that an extension method may be meant. */
  readonly isExtensible?: boolean;
  /** The type that the methods were looked for in. */
  readonly type?: Type;
}

export interface Resolved {
  readonly match: Match<MethodUse>;
  /** With the receiver first, if the method is an extension. */
  readonly args: readonly Given[];
  readonly isExtension: boolean;
}

export function useOf(symbol: MemberSymbol): MethodUse {
  return { symbol, owner: symbol.owner?.type, typeArguments: [] } as MethodUse;
}

/** The methods that a value has under a name. */
export function methodsOf(site: Site, syntax: Origin, receiver: Expression, name: string): Group {
  const { type } = receiver;
  const candidates = visibleMembers(site, type, name).filter(
    ({ symbol }) => symbol.kind === "method" && !symbol.isStatic,
  ) as MethodUse[];
  return {
    kind: "group",
    syntax,
    at: syntax,
    name,
    typeArguments: [],
    candidates,
    receiver,
    isExtensible: true,
    type,
  };
}

export function isExtension(symbol: MemberSymbol): boolean {
  const first = symbol.kind === "method" ? symbol.parameters.at(0) : undefined;
  return first?.modifier === "this" || first?.isReferenceReceiver === true;
}

/** The extension methods of a name, in the sets that C# tries one after another. */
function* extensionsFor(site: Site, name: string, receiver: Type): Generator<MethodUse[]> {
  const { catalog, world } = site;
  const declared = world.extensions.get(name);
  const isSeen = ({ symbol }: MethodUse): boolean =>
    isInReach(site, symbol) && isAccessible(site, symbol);
  // What is not declared may be a sequence, but is not taken for a span or a stream.
  const isLikely = ({ symbol }: MethodUse): boolean =>
    receiver.kind !== "unknown" ||
    is(symbol.parameters[0].type, "IEnumerable", "IOrderedEnumerable", "object");
  const inNamespaces = (namespaces: Iterable<string>): MethodUse[] => {
    let uses: MethodUse[] = [];
    for (const namespace of namespaces) {
      const own = declared?.get(namespace);
      if (own) uses = uses.concat(own.for(catalog, receiver).filter(isSeen));
      uses.push(...catalog.library.extensions(name, namespace).map(useOf));
    }
    return uses;
  };
  for (let region: Region | undefined = site.region; region; region = region.parent) {
    if (declared) yield inNamespaces([region.namespace]);
    const { namespaces, statics } = imports(site, region);
    const isLast = !region.parent && !world.mappedExtensions.has(name);
    yield inNamespaces(namespaces).concat(
      statics.flatMap((type) =>
        catalog.membersOf(type, name).filter((use): use is MethodUse => isExtension(use.symbol)),
      ),
      isLast ? catalog.library.extensions(name).map(useOf).filter(isLikely) : [],
    );
  }
  // What is pasted often lacks its `using` directives.
  if (world.isSnippet && declared) yield inNamespaces(declared.keys());
}

/** Every method that the group may mean, extensions included. */
export function candidatesOf(
  site: Site,
  { name, candidates, receiver, isExtensible }: Group,
): MethodUse[] {
  const extensions = isExtensible ? [...extensionsFor(site, name, receiver!.type)].flat() : [];
  const fits = (use: MethodUse): boolean => {
    const [first] = use.symbol.parameters;
    const symbol = { ...use.symbol, parameters: [first], typeParameters: [] };
    const type = site.catalog.replace(first.type, () => ({ kind: "unknown" }));
    const alone = { ...use, symbol: { ...symbol, parameters: [{ ...first, type }] } };
    return (
      resolve(site.catalog, [alone], { args: [{ value: receiver! }], isExtension: true }) !==
      undefined
    );
  };
  return [...candidates, ...extensions.filter(fits)];
}

export function resolveGroup(
  site: Site,
  group: Group,
  args: readonly Given[],
): Resolved | undefined {
  const { catalog } = site;
  const { name, typeArguments, receiver } = group;
  const candidates = receiver
    ? group.candidates
    : group.candidates.filter(({ symbol }) => symbol.isStatic || !symbol.owner);
  const own =
    candidates.length > 0 ? resolve(catalog, candidates, { args, typeArguments }) : undefined;
  if (own) return { match: own, args, isExtension: false };
  if (!group.isExtensible) return undefined;
  const all = [{ value: receiver! }, ...args];
  for (const extensions of extensionsFor(site, name, receiver!.type)) {
    const match = resolve(catalog, extensions, { args: all, typeArguments, isExtension: true });
    if (match) return { match, args: all, isExtension: true };
  }
  return undefined;
}

export function callOf(
  site: Site,
  syntax: Origin,
  group: Group,
  { match, args }: Resolved,
): Expression {
  const { use: method, returns: type } = match;
  const refusal = refusalOf(site, group.at, method.symbol);
  if (refusal) return refusal;
  const receiver = method.symbol.isStatic || !method.symbol.owner ? undefined : group.receiver;
  const all = argumentsFor(site, group.at, match, args);
  if (method.typeArguments.length > 0 && isTooLarge(type))
    return fail(site, syntax, "too-complex", TOO_LARGE);
  if (receiver && method.symbol.owner?.form === "delegate")
    return { kind: "invoke", syntax, type, target: receiver, arguments: all };
  return { kind: "call", syntax, type, receiver, method, arguments: all, name: group.at };
}

export function refuseCall(site: Site, group: Group, args: readonly Given[]): Expression {
  const { name, type, receiver, candidates, at } = group;
  if (!receiver && resolve(site.catalog, candidates, { args, typeArguments: group.typeArguments }))
    return fail(
      site,
      at,
      "invalid",
      `${name} is not static, so it needs an object to be called on.`,
    );
  const isNamed = type && candidates.length > 0 && !is(type, "Enumerable");
  return noOverload(
    site,
    at,
    isNamed ? `${describe(type)}.${name}` : name,
    candidatesOf(site, group),
    args,
  );
}
