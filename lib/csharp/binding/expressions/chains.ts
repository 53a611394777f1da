// Chains of names, calls and elements: `a.b?.c(d)[e]`.
import type { Origin, Type } from "../../bound/symbols.js";
import type { Expression, UnknownMember } from "../../bound/tree.js";
import { describe, is, isFailed, nonNull, STRING, UNKNOWN } from "../../bound/types.js";
import type * as Syntax from "../../syntax/nodes.js";
import { isFlattening } from "../../syntax/queries.js";
import { PLATFORM_METHODS } from "../names/platform.js";
import { didYouMean } from "../names/suggestions.js";
import { resolveType } from "../names/type-syntax.js";
import { resolve } from "../rules/overloads.js";
import { type Given, literal, type Operand, placeholder, settle } from "../state/operand.js";
import { fail, failAfter, operandOf, type Site } from "../state/site.js";
import { argumentsFor, asTheyAre, bindArguments, noOverload } from "./arguments.js";
import { callOf, candidatesOf, type Group, methodsOf, refuseCall, resolveGroup } from "./groups.js";
import { callUndeclaredExtension, guessCall } from "./guesses.js";
import { bindElement } from "./indexing.js";
import { asDelegate } from "./method-groups.js";
import {
  bindName,
  bindQualified,
  instanceMember,
  isOpen,
  type Meaning,
  type Mention,
  sharedName,
} from "./names.js";
import { noMember } from "./reads.js";

type Link = Syntax.MemberAccess | Syntax.ElementAccess;

function isLibraryName(syntax: Syntax.Expression, type: Type): boolean {
  return syntax.kind === "name" && is(type, syntax.name) && syntax.typeArguments.length === 0;
}

function asOperand(site: Site, syntax: Syntax.Expression, meaning: Meaning): Operand {
  switch (meaning.kind) {
    case "group":
      return asDelegate(site, meaning);
    case "typeName":
      // What is pasted may have a member of its own called `Type` or `Index`.
      if (site.world.isSnippet && !site.world.isComplete && isLibraryName(syntax, meaning.type))
        return { kind: "unknownName", syntax, type: UNKNOWN, name: describe(meaning.type) };
      return fail(
        site,
        syntax,
        "invalid",
        `${describe(meaning.type)} is a type, where a value is needed.`,
      );
    case "namespace":
      return fail(
        site,
        syntax,
        "invalid",
        `${meaning.name} is a namespace, where a value is needed.`,
      );
    default:
      return meaning;
  }
}

/** The name after a dot, which has the comments around that dot. */
function originOfName(syntax: Syntax.MemberAccess): Origin {
  const { nameStart, end, leadingComments, trailingComments } = syntax;
  return { start: nameStart, end, leadingComments, trailingComments };
}

function mentionOf(
  site: Site,
  syntax: Syntax.Name | Syntax.MemberAccess,
  isInvoked: boolean,
): Mention {
  const at = syntax.kind === "name" ? syntax : originOfName(syntax);
  const typeArguments = syntax.typeArguments.map((type) => resolveType(site, type));
  return { syntax, at, name: syntax.name, typeArguments, isInvoked };
}

function bindMember(site: Site, node: Syntax.MemberAccess, isInvoked: boolean): Meaning {
  const { target, name } = node;
  const left = node.conditional
    ? site.world.receivers.get(node)!
    : (target.kind === "name" && sharedName(site, target, name)) || bindLink(site, target);
  const mention = mentionOf(site, node, isInvoked);
  if (left.kind === "typeName" || left.kind === "namespace")
    return bindQualified(site, mention, left);
  return instanceMember(site, mention, settle(asOperand(site, target, left)));
}

/** A call of a value. */
function invoke(
  site: Site,
  syntax: Origin,
  target: Expression,
  args: readonly Given[],
  node?: Syntax.Expression,
): Expression {
  const { type } = target;
  if (isFailed(type)) return failAfter(site, syntax, type);
  if (type.kind === "unknown") {
    const typeArguments =
      node?.kind === "name" ? node.typeArguments.map((each) => resolveType(site, each)) : [];
    return {
      kind: "unknownCall",
      syntax,
      type: UNKNOWN,
      target,
      typeArguments,
      arguments: asTheyAre(site, syntax, args),
    };
  }
  const delegate = site.catalog.delegateOf(type);
  if (!delegate)
    return fail(site, syntax, "invalid", `This is ${describe(type)}, which cannot be called.`);
  const match = resolve(site.catalog, [delegate.invoke], { args });
  if (!match) return noOverload(site, syntax, describe(type), [delegate.invoke], args);
  return {
    kind: "invoke",
    syntax,
    type: match.returns,
    target,
    arguments: argumentsFor(site, syntax, match, args),
  };
}

function callMissing(site: Site, syntax: Origin, group: Group, args: readonly Given[]): Expression {
  const { catalog, world } = site;
  const { name, at } = group;
  const { type } = group.receiver!;
  if (isOpen(site, type)) return guessCall(site, syntax, group, args);
  if (catalog.propertyOf(type, name))
    return fail(site, at, "invalid", `${name} is not a method. Leave out the parentheses.`);
  const element = is(type, "string") ? undefined : catalog.elementOf(type);
  // Where all else is declared, a name that is near one of LINQ's is a slip.
  const isSlip = (): boolean =>
    element?.kind !== "unknown" && didYouMean(name, catalog.library.namesIn()) !== "";
  const mayBeOwn = !world.isComplete && element && !PLATFORM_METHODS.has(name) && !isSlip();
  return mayBeOwn
    ? callUndeclaredExtension(site, syntax, group, args)
    : noMember(site, at, type, name);
}

export function callGroup(
  site: Site,
  syntax: Origin,
  group: Group,
  args: readonly Given[],
  isStatement = false,
): Expression {
  const { receiver, isExtensible, name } = group;
  if (isExtensible && receiver!.type.kind === "unknown")
    return guessCall(site, syntax, group, args, isStatement);
  const resolved = resolveGroup(site, group, args);
  if (resolved) return callOf(site, syntax, group, resolved);
  if (isExtensible && site.world.mappedExtensions.has(name))
    return callUndeclaredExtension(site, syntax, group, args);
  const isMissing = isExtensible && candidatesOf(site, group).length === 0;
  return isMissing ? callMissing(site, syntax, group, args) : refuseCall(site, group, args);
}

export function callUnknown(
  site: Site,
  { syntax, receiver, name }: UnknownMember,
  args: readonly Given[],
): Expression {
  return guessCall(site, syntax, methodsOf(site, syntax, receiver, name), args);
}

function nameofText(site: Site, { target, arguments: args }: Syntax.Call): string | undefined {
  if (
    target.kind !== "name" ||
    target.name !== "nameof" ||
    args.length !== 1 ||
    site.scope.find("nameof")
  )
    return undefined;
  const [{ value }] = args;
  return value.kind === "name" || value.kind === "member" ? value.name : undefined;
}

/** LINQ's own `SelectMany` needs no selector that only gives its element back. The program's may. */
function argumentsOf(site: Site, node: Syntax.Call, target: Meaning): readonly Syntax.Argument[] {
  if (!isFlattening(node) || target.kind !== "group") return node.arguments;
  const isOwn = candidatesOf(site, target).some(({ symbol }) => symbol.file);
  return isOwn ? [...node.arguments, node.resultSelector] : node.arguments;
}

function bindCall(site: Site, node: Syntax.Call, isStatement = false): Expression {
  const text = nameofText(site, node);
  if (text !== undefined) return literal(node, STRING, text);
  const target = bindLink(site, node.target, true);
  const args = bindArguments(site, argumentsOf(site, node, target));
  if (target.kind === "group") return callGroup(site, node, target, args, isStatement);
  return invoke(site, node, settle(asOperand(site, node.target, target)), args, node.target);
}

/** One link of a chain, whose `?.` have been dealt with. */
export function bindLink(site: Site, node: Syntax.Expression, isInvoked = false): Meaning {
  switch (node.kind) {
    case "name":
      return bindName(site, mentionOf(site, node, isInvoked));
    case "member":
      return bindMember(site, node, isInvoked);
    case "call":
      return bindCall(site, node);
    case "element": {
      const receiver = node.conditional
        ? site.world.receivers.get(node)!
        : settle(linkOperand(site, node.target));
      return bindElement(site, node, receiver, bindArguments(site, node.arguments));
    }
    case "postfix": {
      if (node.operator !== "!") return operandOf(site, node);
      const operand = linkOperand(site, node.operand);
      return operand.kind === "pending" ? operand : { ...operand, isForgiven: true };
    }
    default:
      return operandOf(site, node);
  }
}

export function linkOperand(site: Site, node: Syntax.Expression): Operand {
  return asOperand(site, node, bindLink(site, node));
}

/** The links of a chain that have a `?`, from the left. */
function conditionalLinks(chain: Syntax.Expression): Link[] {
  const links: Link[] = [];
  for (let node = chain; ;) {
    if ((node.kind === "member" || node.kind === "element") && node.conditional)
      links.unshift(node);
    if (node.kind === "member" || node.kind === "element" || node.kind === "call")
      node = node.target;
    else if (node.kind === "postfix" && node.operator === "!") node = node.operand;
    else return links;
  }
}

/** Binds `rest`, which ends the chain, inside a conditional access for each `?.` in the chain. */
export function withinChain(
  site: Site,
  syntax: Origin,
  chain: Syntax.Expression,
  rest: () => Operand,
): Operand {
  const { receivers } = site.world;
  const from = ([link, ...others]: readonly Link[]): Operand => {
    if (!link) return rest();
    const receiver = settle(linkOperand(site, link.target));
    const subject = placeholder(receiver.syntax, nonNull(receiver.type));
    receivers.set(link, subject);
    const access = settle(from(others));
    receivers.delete(link);
    if (access.kind === "failed") return access;
    return {
      kind: "conditionalAccess",
      syntax,
      type: site.catalog.nullableOf(access.type),
      receiver,
      subject,
      access,
    };
  };
  const links = conditionalLinks(chain);
  return links.length > 0 ? from(links) : rest();
}

export function bindChain(site: Site, node: Syntax.Expression, isStatement = false): Operand {
  return withinChain(site, node, node, () =>
    node.kind === "call" ? bindCall(site, node, isStatement) : linkOperand(site, node),
  );
}
